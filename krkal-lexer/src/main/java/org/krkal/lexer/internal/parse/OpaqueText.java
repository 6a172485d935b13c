package org.krkal.lexer.internal.parse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Knows the comments and literals of a language, in which braces and names mean nothing. */
enum OpaqueText {
  KRKAL,
  CPP;

  private static final Pattern RAW_STRING_START = Pattern.compile("R\"([^ ()\\\\\\s]{0,16})\\(");

  /** The offset after the brace that closes the one at {@code open}, or -1 if there is none. */
  int endOfBraces(String text, int open) {
    int depth = 0;
    int position = open;
    while (position < text.length()) {
      char c = text.charAt(position);
      if (c == '{') {
        depth++;
      } else if (c == '}' && --depth == 0) {
        return position + 1;
      }
      position = next(text, position);
    }
    return -1;
  }

  /** The offset after the comment or literal at {@code position}, or else after that character. */
  int next(String text, int position) {
    char c = text.charAt(position);
    return switch (c) {
      case '/' -> afterComment(text, position);
      case '"', '\'' -> afterQuoted(text, position);
      case '@' -> this == KRKAL ? afterVerbatim(text, position) : position + 1;
      case 'R' -> this == CPP ? afterRawString(text, position) : position + 1;
      default ->
          this == CPP && startsNumber(text, position) ? afterNumber(text, position) : position + 1;
    };
  }

  private int afterComment(String text, int slash) {
    if (text.startsWith("/*", slash)) {
      return after("*/", text, slash + 2);
    }
    int position = slash + 1;
    if (text.startsWith("//", slash)) {
      while (position < text.length() && !isLineEnd(text.charAt(position))) {
        position = this == CPP ? afterCharacter(text, position) : position + 1;
      }
    }
    return position;
  }

  /** An unclosed literal ends with its line, so that it takes no more than that with it. */
  private int afterQuoted(String text, int open) {
    int position = open + 1;
    while (position < text.length() && !isLineEnd(text.charAt(position))) {
      if (text.charAt(position) == text.charAt(open)) {
        return position + 1;
      }
      position = afterCharacter(text, position);
    }
    // Braces after a forgotten quote are more likely code than text.
    return open + 1;
  }

  /** Takes a backslash together with what it escapes, which in C++ may be a line end. */
  private int afterCharacter(String text, int position) {
    if (text.charAt(position) != '\\' || position + 1 == text.length()) {
      return position + 1;
    }
    if (this == KRKAL && isLineEnd(text.charAt(position + 1))) {
      return position + 1;
    }
    return position + (text.startsWith("\r\n", position + 1) ? 3 : 2);
  }

  private static int afterVerbatim(String text, int at) {
    int position = at + 1;
    while (text.startsWith("\"", position)) {
      position = after("\"", text, position + 1);
    }
    return position;
  }

  private static int afterRawString(String text, int position) {
    Matcher start = RAW_STRING_START.matcher(text).region(position, text.length());
    return start.lookingAt() ? after(")" + start.group(1) + "\"", text, start.end()) : position + 1;
  }

  private static boolean startsNumber(String text, int position) {
    return Character.isDigit(text.charAt(position))
        && !Character.isJavaIdentifierPart(text.charAt(position - 1));
  }

  /** In {@code 1'000} the apostrophe opens no literal. */
  private static int afterNumber(String text, int start) {
    int position = start;
    while (position < text.length()
        && (Character.isLetterOrDigit(text.charAt(position)) || text.charAt(position) == '\'')) {
      position++;
    }
    return position;
  }

  private static int after(String closer, String text, int from) {
    int found = text.indexOf(closer, from);
    return found < 0 ? text.length() : found + closer.length();
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }
}
