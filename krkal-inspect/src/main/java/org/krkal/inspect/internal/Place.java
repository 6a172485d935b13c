package org.krkal.inspect.internal;

import org.krkal.lexer.diag.Span;

/** A position in a report. */
public record Place(String file, int line, int column) {
  /** Where {@code span} starts. */
  public static Place of(Span span) {
    return new Place(span.file().toString(), span.line(), span.column());
  }

  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}
