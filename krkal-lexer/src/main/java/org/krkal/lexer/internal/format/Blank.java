package org.krkal.lexer.internal.format;

import com.google.common.collect.ImmutableList;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A run of white space in the source, which may be empty.
 *
 * @param comment the comment that follows it; empty if a token does
 */
record Blank(int start, int end, ImmutableList<String> lineEnds, String comment) {
  static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

  /** Divides the text between two tokens. The last blank has no comment. */
  static ImmutableList<Blank> between(String text, int start, int end) {
    ImmutableList.Builder<Blank> blanks = ImmutableList.builder();
    int blankStart = start;
    int position = start;
    while (position < end) {
      if (text.charAt(position) == '/') {
        int commentEnd = endOfComment(text, position);
        blanks.add(of(text, blankStart, position, commentEnd));
        blankStart = commentEnd;
        position = commentEnd;
      } else {
        position++;
      }
    }
    return blanks.add(of(text, blankStart, end, end)).build();
  }

  private static Blank of(String text, int start, int end, int commentEnd) {
    ImmutableList<String> lineEnds =
        LINE_END
            .matcher(text)
            .region(start, end)
            .results()
            .map(MatchResult::group)
            .collect(ImmutableList.toImmutableList());
    return new Blank(start, end, lineEnds, text.substring(end, commentEnd));
  }

  private static int endOfComment(String text, int start) {
    if (text.startsWith("/*", start)) {
      return text.indexOf("*/", start + 2) + 2;
    }
    int end = start;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return end;
  }

  boolean endsLine() {
    return !lineEnds.isEmpty();
  }

  boolean hasEmptyLine() {
    return lineEnds.size() > 1;
  }
}
