package org.krkal.lexer.internal.advice;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;

/**
 * Changes to one file that belong together. A fix is one replacement, so it covers them all and the
 * text between them. A change that overlaps an earlier one is dropped.
 */
public final class Edits {
  private final List<Diagnostic.Fix> changes = new ArrayList<>();

  /** Puts {@code text} in place of {@code span}. */
  @CanIgnoreReturnValue
  public Edits replace(Span span, String text) {
    if (changes.stream().noneMatch(earlier -> overlap(earlier.span(), span))) {
      changes.add(new Diagnostic.Fix(span, text));
    }
    return this;
  }

  /** Puts {@code text} before {@code span}. */
  @CanIgnoreReturnValue
  public Edits before(Span span, String text) {
    return replace(new Span(span.file(), span.start(), span.start()), text);
  }

  /** Puts {@code text} after {@code span}. */
  @CanIgnoreReturnValue
  public Edits after(Span span, String text) {
    return replace(new Span(span.file(), span.end(), span.end()), text);
  }

  /** Deletes {@code span} and the spaces after it. */
  @CanIgnoreReturnValue
  public Edits remove(Span span) {
    int end = span.end();
    while (span.file().text().startsWith(" ", end)) {
      end++;
    }
    return replace(new Span(span.file(), span.start(), end), "");
  }

  /** Takes over all of {@code other}, unless any of it overlaps a change that is here. */
  void addIfApart(Edits other) {
    boolean clashes =
        other.changes.stream()
            .anyMatch(
                change -> changes.stream().anyMatch(own -> overlap(own.span(), change.span())));
    if (!clashes) {
      changes.addAll(other.changes);
    }
  }

  private static boolean overlap(Span first, Span second) {
    return first.start() < second.end() && second.start() < first.end();
  }

  /** The one replacement that makes all the changes, if there are any. */
  public Optional<Diagnostic.Fix> asFix() {
    if (changes.isEmpty()) {
      return Optional.empty();
    }
    changes.sort(
        Comparator.<Diagnostic.Fix>comparingInt(change -> change.span().start())
            .thenComparingInt(change -> change.span().end()));
    Span first = changes.get(0).span();
    StringBuilder text = new StringBuilder();
    int position = first.start();
    for (Diagnostic.Fix change : changes) {
      text.append(first.file().text(), position, change.span().start());
      text.append(change.replacement());
      position = change.span().end();
    }
    return Optional.of(
        new Diagnostic.Fix(new Span(first.file(), first.start(), position), text.toString()));
  }

  /** {@code report} with this help, and with the changes as its fix. */
  public Diagnostic offer(Diagnostic report, String help) {
    return asFix()
        .map(fix -> report.withFix(help, fix.span(), fix.replacement()))
        .orElseGet(() -> report.withHelp(help));
  }
}
