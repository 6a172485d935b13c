package org.krkal.compiler;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.krkal.compiler.ir.Program;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Outcome;

/** Compiles one-file projects that exist only in memory. */
public final class Projects {
  public static final String HEAD = "#head { version 1000_0000_0000_0001; }\n";

  private Projects() {}

  public static Compilation compile(KrkalCompiler compiler, String declarations) {
    try {
      return compiler.compile(
          Path.of("T.kcp"), List.of(), path -> new SourceFile(path, HEAD + declarations));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Program valid(String declarations) {
    Outcome<Optional<Program>> outcome = compile(new KrkalCompiler(), declarations).program();
    return outcome.value().orElseThrow(() -> new AssertionError(outcome.diagnostics()));
  }

  public static List<Diagnostic> diagnostics(String declarations) {
    return compile(new KrkalCompiler(), declarations).program().diagnostics();
  }

  public static List<String> codes(String declarations) {
    return diagnostics(declarations).stream().map(report -> report.code().id()).toList();
  }

  public static KsidName name(TypeInformation types, String text) {
    return types.symbols().keySet().stream()
        .filter(name -> name.toString().equals(text))
        .findFirst()
        .orElseThrow();
  }
}
