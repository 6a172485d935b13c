package org.krkal.migrate.internal.verify;

import com.google.common.collect.ImmutableList;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.krkal.compiler.KrkalCompiler;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.diag.Span;
import org.krkal.migrate.internal.emit.OutputFile;

/**
 * Has the compiler check a translation before anyone sees it. This finds the type errors of a
 * script, and ensures that a project which is written can be built.
 */
public final class Verifier {
  private Verifier() {}

  /**
   * The errors in {@code files}, of which the first is the project, each at the 2.0 code that its
   * line stands for. The value tells which warnings to allow.
   */
  public static Outcome<UsualWarnings> verify(ImmutableList<OutputFile> files) throws IOException {
    // The compiler searches folders for includes, so the files have to be in one.
    Path folder = Files.createTempDirectory("krkalc-migrate");
    try {
      for (OutputFile file : files) {
        Files.writeString(folder.resolve(file.name()), file.text());
      }
      DiagnosticLog log = new DiagnosticLog();
      List<Diagnostic> reports =
          new KrkalCompiler().compile(folder.resolve(files.get(0).name()), List.of()).diagnostics();
      reports.stream()
          .filter(Diagnostic::isError)
          .forEach(error -> log.report(atOrigin(error, files)));
      return log.finish(new UsualWarnings(reports));
    } finally {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  private static Diagnostic atOrigin(Diagnostic error, List<OutputFile> files) {
    Span span = error.span();
    Span origin =
        files.stream()
            .filter(file -> file.name().equals(span.file().name()))
            .map(file -> file.origins().get(Math.min(span.line(), file.origins().size()) - 1))
            .findFirst()
            .orElse(files.get(0).origins().get(0));
    return Diagnostic.of(error.code(), origin, error.message())
        .withHelp("in Krkal C 3.0 this would be `" + span.file().line(span.line()).strip() + "`");
  }
}
