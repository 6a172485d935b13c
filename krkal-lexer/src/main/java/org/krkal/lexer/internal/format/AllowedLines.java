package org.krkal.lexer.internal.format;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Keeps whole each line on which a comment allows a warning. If it were broken, the code that draws
 * the warning could end up on a line that the comment does not cover.
 */
final class AllowedLines {
  private static final Pattern ALLOWS = Pattern.compile("/[/*][ \\t]*krkalc:[ \\t]*allow\\b");

  private AllowedLines() {}

  static void keepWhole(List<Gap> gaps) {
    for (int index = 0; index < gaps.size(); index++) {
      boolean followsCode = index > 0;
      for (Blank blank : gaps.get(index).blanks) {
        followsCode &= !blank.endsLine();
        if (!blank.comment().isEmpty() && ALLOWS.matcher(blank.comment()).lookingAt()) {
          keepLineOf(followsCode ? index - 1 : index, gaps);
        }
      }
    }
  }

  private static void keepLineOf(int token, List<Gap> gaps) {
    int first = token;
    while (first > 0 && !gaps.get(first).endsLineInSource()) {
      first--;
    }
    if (first > 0) {
      gaps.get(first).breakAlways();
    }
    int next = first + 1;
    while (next < gaps.size() - 1 && !gaps.get(next).endsLineInSource()) {
      gaps.get(next++).lineBreak = Gap.Break.NEVER;
    }
    if (next < gaps.size()) {
      gaps.get(next).breakAlways();
    }
  }
}
