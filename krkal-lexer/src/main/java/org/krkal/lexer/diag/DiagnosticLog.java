package org.krkal.lexer.diag;

import com.google.common.collect.ImmutableList;
import java.util.LinkedHashSet;
import java.util.Set;

/** Collects the diagnostics of one stage. Not safe for use by several threads. */
public final class DiagnosticLog {
  // A set, because two declarators that share a type would report its mistake twice.
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();

  /** Records a diagnostic. */
  public void report(Diagnostic diagnostic) {
    diagnostics.add(diagnostic);
  }

  /** Records a diagnostic with neither notes nor help. */
  public void report(Code code, Span span, String message) {
    report(Diagnostic.of(code, span, message));
  }

  /** Records the diagnostics of a stage's result and gives its value. */
  public <T> T take(Outcome<T> outcome) {
    diagnostics.addAll(outcome.diagnostics());
    return outcome.value();
  }

  /** Whether any diagnostic so far is an error. */
  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(Diagnostic::isError);
  }

  /** Pairs a stage's value with everything recorded so far. */
  public <T> Outcome<T> finish(T value) {
    return new Outcome<>(value, ImmutableList.copyOf(diagnostics));
  }
}
