package org.krkal.cli.internal;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.krkal.build.BuildRequest;
import org.krkal.compiler.Compilation;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.diag.UsageException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The project that a command works on, and the options for compiling it. */
final class ProjectOptions {
  @Parameters(
      index = "0",
      paramLabel = "PROJECT",
      description = "The project file, such as Game.kcp.")
  private Path project = Path.of("");

  @Mixin private CompilerOptions compiler = new CompilerOptions();

  Path path() {
    return project;
  }

  BuildRequest.Builder request(Shell shell) {
    return compiler.request(project, shell);
  }

  Compilation compile(Shell shell) throws IOException, UsageException {
    return compiler.compile(project, shell);
  }

  void print(List<Diagnostic> reports, Shell shell) {
    compiler.print(reports, shell);
  }

  /**
   * Prints the diagnostics of {@code outcome}, and gives its value unless they stop the command.
   */
  <T> Optional<T> accept(Outcome<Optional<T>> outcome, Shell shell) {
    return compiler.accept(outcome, shell);
  }

  Optional<TypeInformation> acceptTypes(Compilation compilation, Shell shell) {
    return compiler.acceptTypes(compilation, shell);
  }

  Optional<ImmutableList<SourceUnit>> acceptFiles(Compilation compilation, Shell shell) {
    return accept(compilation.files().map(Optional::of), shell)
        .filter(units -> !compilation.files().hasErrors());
  }
}
