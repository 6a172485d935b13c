package org.krkal.bench;

import com.google.errorprone.annotations.FormatMethod;
import java.util.Locale;

/** A Markdown table of figures. */
final class Table {
  private final StringBuilder text = new StringBuilder();

  Table(String... headings) {
    add(headings);
    text.append("|---".repeat(headings.length)).append("|\n");
  }

  void add(String... cells) {
    text.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }

  /** A target, marked if the figure beside it falls short. */
  static String target(String goal, boolean isMet) {
    return isMet ? goal : goal + ", **missed**";
  }

  @FormatMethod
  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
