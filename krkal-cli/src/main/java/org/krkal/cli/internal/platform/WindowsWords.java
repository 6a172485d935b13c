package org.krkal.cli.internal.platform;

import java.util.ArrayList;
import java.util.List;

/** The arguments of a command on Windows, where Java loses the letters outside the code page. */
public final class WindowsWords {
  private static final char LAST_ASCII = 127;

  private final String line;
  private int next;

  private WindowsWords(String line) {
    this.line = line;
  }

  /**
   * The words of {@code typed}. If that is all ASCII, those that Java has {@code given} are right,
   * and have their wildcards expanded too.
   */
  public static List<String> recover(List<String> given, String typed) {
    return typed.chars().allMatch(letter -> letter <= LAST_ASCII) ? given : split(typed);
  }

  /** Splits by the rules of Microsoft's C library. */
  static List<String> split(String line) {
    WindowsWords reader = new WindowsWords(line);
    List<String> words = new ArrayList<>();
    while (reader.next < line.length()) {
      if (reader.isAtBlank()) {
        reader.next++;
      } else {
        words.add(reader.word());
      }
    }
    return words;
  }

  private boolean isAtBlank() {
    return line.charAt(next) == ' ' || line.charAt(next) == '\t';
  }

  /** Backslashes are special only before a quote. */
  private String word() {
    StringBuilder word = new StringBuilder();
    boolean isQuoted = false;
    int backslashes = 0;
    for (; next < line.length() && (isQuoted || !isAtBlank()); next++) {
      char letter = line.charAt(next);
      if (letter != '"') {
        word.append(letter);
        backslashes = letter == '\\' ? backslashes + 1 : 0;
        continue;
      }
      word.setLength(word.length() - (backslashes + 1) / 2);
      if (backslashes % 2 == 1) {
        word.append('"');
      } else if (isQuoted && line.startsWith("\"\"", next)) {
        word.append('"');
        next++;
      } else {
        isQuoted = !isQuoted;
      }
      backslashes = 0;
    }
    return word.toString();
  }
}
