package org.krkal.lexer.diag;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import org.krkal.filesystem.SourceFile;
import org.krkal.filesystem.StrayBytes;

/** Collects the diagnostics of one stage. Not safe for use by several threads. */
public final class DiagnosticLog {
  private static final int MOST_STRAY_BYTE_WARNINGS = 10;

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

  /** Warns at the first few places where {@code file} has bytes that are not UTF-8. */
  public void reportStrayBytes(SourceFile file) {
    for (StrayBytes run : Iterables.limit(file.strayBytes(), MOST_STRAY_BYTE_WARNINGS)) {
      Span span = new Span(file, run.start(), run.end());
      String message =
          String.format(
              Locale.ROOT,
              "the byte 0x%02X is not UTF-8, unlike the rest of the file",
              run.firstByte());
      report(
          Diagnostic.of(Code.STRAY_BYTE, span, message)
              .withHelp("it is read as Windows-1250; type the character again, or delete it"));
    }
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
