package org.krkal.compiler.internal.bind;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.advice.Edits;
import org.krkal.lexer.internal.advice.ReservedWords;

/** One statement of a {@link FixTrial}, as the fixes so far have left it. */
final class TriedStatement {
  private static final int LONGEST_QUOTATION = 160;

  private final Span original;
  private final Set<String> firstMessages;
  private String text;

  /** Where the statement starts in the text that was bound last. */
  private int start;

  private int keptAtStart;
  private int keptAtEnd;
  private int fixes;
  private Optional<Diagnostic> obstacle = Optional.empty();

  TriedStatement(Span original, List<Diagnostic> reports) {
    this.original = original;
    text = original.text();
    start = original.start();
    keptAtStart = text.length();
    keptAtEnd = text.length();
    firstMessages =
        reports.stream()
            .filter(report -> holds(report.span()))
            .map(Diagnostic::message)
            .collect(toImmutableSet());
  }

  Span original() {
    return original;
  }

  private boolean holds(Span span) {
    return start <= span.start() && span.start() < start + text.length();
  }

  /** Whether {@code report} is an error in the statement as it was written. */
  boolean had(Diagnostic report) {
    return report.isError()
        && original.start() <= report.span().start()
        && report.span().start() < original.end();
  }

  /**
   * Applies the fixes that {@code reports} have for this statement, and tells if there were any.
   */
  boolean advance(List<Diagnostic> reports, boolean isLastRound) {
    List<Diagnostic> own =
        reports.stream()
            .filter(report -> holds(report.span()) && (report.isError() || isNew(report)))
            .toList();
    Edits edits = new Edits();
    List<Diagnostic.Fix> usable =
        own.stream()
            .filter(report -> !isLastRound && !ReservedWords.explains(report))
            .flatMap(report -> report.fix().stream())
            .filter(fix -> start <= fix.span().start() && fix.span().end() <= start + text.length())
            .toList();
    usable.forEach(fix -> edits.replace(fix.span(), fix.replacement()));
    fixes += usable.size();
    Optional<Diagnostic.Fix> all = edits.asFix();
    all.ifPresent(this::apply);
    obstacle =
        own.stream()
            .filter(report -> all.isEmpty() && report.isError() && isNew(report))
            .findFirst();
    return all.isPresent();
  }

  private boolean isNew(Diagnostic report) {
    return !firstMessages.contains(report.message());
  }

  private void apply(Diagnostic.Fix fix) {
    int from = fix.span().start() - start;
    int to = fix.span().end() - start;
    keptAtStart = Math.min(keptAtStart, from);
    keptAtEnd = Math.min(keptAtEnd, text.length() - to);
    text = text.substring(0, from) + fix.replacement() + text.substring(to);
  }

  void writeTo(StringBuilder file) {
    start = file.length();
    file.append(text);
  }

  /** Whether one fix was not the end of it. */
  boolean wentFurther() {
    return fixes > 1 || obstacle.isPresent();
  }

  /** The error that the fixes have led to, and that has no fix itself. */
  Optional<Diagnostic> obstacle() {
    return obstacle;
  }

  Diagnostic.Fix fix() {
    return new Diagnostic.Fix(
        new Span(original.file(), original.start() + keptAtStart, original.end() - keptAtEnd),
        text.substring(keptAtStart, text.length() - keptAtEnd));
  }

  String quotation() {
    return Ascii.truncate(
        CharMatcher.whitespace().trimAndCollapseFrom(text, ' '), LONGEST_QUOTATION, "...");
  }
}
