package org.krkal.lexer.diag;

import org.krkal.filesystem.SourceFile;

/**
 * A stretch of a source file.
 *
 * @param start offset of the first character
 * @param end offset after the last character
 */
public record Span(SourceFile file, int start, int end) {
  /** The empty span before a file's first character, for what concerns the file as a whole. */
  public static Span startOf(SourceFile file) {
    return new Span(file, 0, 0);
  }

  /** The line on which the span starts, counted from 1. */
  public int line() {
    return file.lineOf(start);
  }

  /** The column at which the span starts, counted from 1. */
  public int column() {
    return file.columnOf(start);
  }

  /** The source text that the span covers. */
  public String text() {
    return file.text().substring(start, end);
  }

  /** The span from the start of this one to the end of {@code last}. */
  public Span through(Span last) {
    return new Span(file, start, last.end);
  }

  @Override
  public String toString() {
    return file + ":" + line() + ":" + column();
  }
}
