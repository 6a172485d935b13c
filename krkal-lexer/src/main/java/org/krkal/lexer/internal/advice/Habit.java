package org.krkal.lexer.internal.advice;

import java.util.Optional;
import org.krkal.lexer.diag.Span;

/**
 * A form from another language.
 *
 * @param advice what the Krkal C form does not show by itself; it can be empty if there are edits
 * @param edits what makes Krkal C of it; none if that takes a person
 */
record Habit(Span span, String message, String advice, Edits edits) {
  static Optional<Habit> of(Span span, String message, String advice, Edits edits) {
    return Optional.of(new Habit(span, message, advice, edits));
  }

  static Optional<Habit> replacing(Span span, String message, String replacement) {
    return of(span, message, "", new Edits().replace(span, replacement));
  }

  static Optional<Habit> withoutFix(Span span, String message, String advice) {
    return of(span, message, advice, new Edits());
  }
}
