package org.krkal.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.krkal.compiler.Compilation;
import org.krkal.lexer.diag.Outcome;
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

  Compilation compile(Shell shell) throws IOException {
    return compiler.compile(project, shell);
  }

  /**
   * Prints the diagnostics of {@code outcome}, and gives its value unless they stop the command.
   */
  <T> Optional<T> accept(Outcome<Optional<T>> outcome, Shell shell) throws IOException {
    return compiler.accept(outcome, shell);
  }
}
