package org.krkal.migrate;

import static com.google.common.truth.Truth.assertThat;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Outcome;

/** Migrates scripts that tests write to a folder. */
record Scripts(Path folder) {
  @CanIgnoreReturnValue
  Path write(String name, String text) throws IOException {
    Path path = folder.resolve(name);
    Files.createDirectories(path.resolveSibling(""));
    return Files.writeString(path, text);
  }

  /** The project of a script that must migrate without a report. */
  static MigratedProject project(Path script) throws IOException {
    Outcome<Optional<MigratedProject>> outcome = Migration.of(script);
    assertThat(outcome.diagnostics()).isEmpty();
    return outcome.value().orElseThrow();
  }

  /** The component that a lone script becomes. */
  String translate(String script) throws IOException {
    return project(write("Old.kc", script)).files().values().asList().get(1);
  }

  /** The one error in a script. */
  Diagnostic errorIn(String script) throws IOException {
    Outcome<Optional<MigratedProject>> outcome = Migration.of(write("Old.kc", script));
    assertThat(outcome.value()).isEmpty();
    assertThat(outcome.diagnostics()).hasSize(1);
    return outcome.diagnostics().get(0);
  }

  /** A script whose third line is {@code statements}, in a class with a variable of each type. */
  static String inBody(String statements) {
    return "objectname A; methodname M, N returns name; paramname p;\n"
        + "object A { int i, t[2]; char c; name n; objptr o; inta a; string s;"
        + " void M(int p) {} void direct D(int *q) { *q = 1; } constructor() {\n"
        + statements
        + "\n} }";
  }
}
