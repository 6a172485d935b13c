package org.krkal.classic.internal.level;

import com.google.common.base.CharMatcher;
import java.util.List;

/** Spells the values of a level's text. */
final class Literals {
  private static final CharMatcher UNPRINTABLE =
      CharMatcher.javaIsoControl().and(CharMatcher.isNot('\t'));

  private Literals() {}

  static String text(String text) {
    String escaped =
        text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n").replace("\r", "\\r");
    return '"' + UNPRINTABLE.replaceFrom(escaped, '?') + '"';
  }

  static String reference(int order) {
    return order == 0 ? "null" : "#" + order;
  }

  static String list(List<String> elements) {
    return "{" + String.join(", ", elements) + "}";
  }
}
