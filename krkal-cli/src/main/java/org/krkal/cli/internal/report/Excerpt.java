package org.krkal.cli.internal.report;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import org.krkal.lexer.diag.Span;

/**
 * The first source line of a span, fit for a terminal.
 *
 * @param start the column, counted from 0, at which the span starts in {@code line}
 * @param width how many columns it covers there; at least one
 */
record Excerpt(String line, int start, int width) {
  private static final int MOST_CONTEXT = 100;
  private static final String TAB = "    ";
  private static final String CUT = "...";

  static Excerpt of(Span span) {
    String line = span.file().line(span.line());
    int from = Math.min(span.column() - 1, line.length());
    int to = Math.min(from + Math.min(span.end() - span.start(), MOST_CONTEXT), line.length());
    String before =
        printable(
            from > MOST_CONTEXT
                ? CUT + line.substring(from - MOST_CONTEXT, from)
                : line.substring(0, from));
    String marked = printable(line.substring(from, to));
    String after = printable(Ascii.truncate(line.substring(to), MOST_CONTEXT, CUT));
    return new Excerpt(before + marked + after, columns(before), Math.max(1, columns(marked)));
  }

  /** Source text must not be able to steer the terminal. */
  static String printable(String text) {
    return CharMatcher.javaIsoControl().replaceFrom(text.replace("\t", TAB), ' ');
  }

  private static int columns(String text) {
    return text.codePointCount(0, text.length());
  }
}
