package org.krkal.lexer.diag;

import com.google.common.collect.ImmutableList;
import java.util.function.Function;

/** What a stage made, which is as complete as the input allowed, and what it found wrong. */
public record Outcome<T>(T value, ImmutableList<Diagnostic> diagnostics) {
  /** Whether any diagnostic is an error. */
  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(Diagnostic::isError);
  }

  /** The same diagnostics with a value derived from this one. */
  public <R> Outcome<R> map(Function<T, R> function) {
    return new Outcome<>(function.apply(value), diagnostics);
  }
}
