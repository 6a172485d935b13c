package org.krkal.lexer.diag;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * One mistake in a program.
 *
 * @param notes other places that bear on it, such as an earlier declaration
 * @param help what to do about it, where that is known
 * @param fix the edit that follows the help, where a tool can make it
 */
public record Diagnostic(
    Code code,
    Span span,
    String message,
    ImmutableList<Note> notes,
    Optional<String> help,
    Optional<Fix> fix) {

  /** A second place in the source, with its part in the mistake. */
  public record Note(Span span, String message) {}

  /** Text to put in place of a span. */
  public record Fix(Span span, String replacement) {}

  /** A diagnostic with neither notes nor help. */
  public static Diagnostic of(Code code, Span span, String message) {
    return new Diagnostic(
        code, span, message, ImmutableList.of(), Optional.empty(), Optional.empty());
  }

  /** A copy that also points at {@code place}. */
  public Diagnostic withNote(Span place, String text) {
    ImmutableList<Note> all =
        ImmutableList.<Note>builder().addAll(notes).add(new Note(place, text)).build();
    return new Diagnostic(code, span, message, all, help, fix);
  }

  /** A copy with this advice. */
  public Diagnostic withHelp(String advice) {
    return new Diagnostic(code, span, message, notes, Optional.of(advice), fix);
  }

  /** A copy with this advice, which is to put {@code replacement} in place of {@code place}. */
  public Diagnostic withFix(String advice, Span place, String replacement) {
    return new Diagnostic(
        code, span, message, notes, Optional.of(advice), Optional.of(new Fix(place, replacement)));
  }

  /** A copy in which every place is put through {@code move}. */
  public Diagnostic withSpans(UnaryOperator<Span> move) {
    ImmutableList<Note> moved =
        notes.stream()
            .map(note -> new Note(move.apply(note.span()), note.message()))
            .collect(toImmutableList());
    return new Diagnostic(
        code,
        move.apply(span),
        message,
        moved,
        help,
        fix.map(edit -> new Fix(move.apply(edit.span()), edit.replacement())));
  }

  /** Whether this stops a build. */
  public boolean isError() {
    return code.severity() == Severity.ERROR;
  }

  /** The first line of a report, in the form that editors parse. */
  @Override
  public String toString() {
    return span
        + ": "
        + Ascii.toLowerCase(code.severity().name())
        + "["
        + code.id()
        + "]: "
        + message;
  }
}
