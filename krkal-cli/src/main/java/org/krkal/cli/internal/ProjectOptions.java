package org.krkal.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.krkal.cli.internal.report.TextReport;
import org.krkal.compiler.Compilation;
import org.krkal.compiler.KrkalCompiler;
import org.krkal.filesystem.FileProblems;
import org.krkal.lexer.diag.Outcome;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say which project to compile, and how to report on it. */
final class ProjectOptions {
  @Parameters(
      index = "0",
      paramLabel = "PROJECT",
      description = "The project file, such as Game.kcp.")
  private Path project = Path.of("");

  @Option(
      names = "-I",
      paramLabel = "DIR",
      description = "Also look for included files in and below DIR.")
  private List<Path> includeFolders = new ArrayList<>();

  Compilation compile() throws IOException {
    for (Path folder : includeFolders) {
      if (!Files.isDirectory(folder)) {
        throw new IOException("-I " + folder + ": no such folder");
      }
    }
    if (Files.isDirectory(project)) {
      throw new IOException(
          project + " is a folder; name the project file in it, which ends in .kcp");
    }
    try {
      return new KrkalCompiler().compile(project, includeFolders);
    } catch (IOException problem) {
      throw new IOException(
          "cannot read " + project + ": " + FileProblems.reason(problem), problem);
    }
  }

  /**
   * Prints the diagnostics of {@code outcome}, and gives its value unless they stop the command.
   */
  <T> Optional<T> accept(Outcome<Optional<T>> outcome, Shell shell) {
    new TextReport(shell.wantsColour()).print(outcome.diagnostics(), shell.err());
    return outcome.value();
  }
}
