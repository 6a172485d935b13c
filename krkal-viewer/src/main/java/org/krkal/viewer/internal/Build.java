package org.krkal.viewer.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.krkal.build.BuildResult;
import org.krkal.compiler.Compilation;
import org.krkal.compiler.ir.Program;
import org.krkal.compiler.model.SourceUnit;

/** One version of the game, built around the viewer's own {@code main}. */
public record Build(Path executable, Compilation compilation) {
  /** The game that a successful build has made. */
  public static Build of(BuildResult result) {
    return new Build(result.product().orElseThrow(), result.compilation());
  }

  Program program() {
    return compilation.program().value().orElseThrow();
  }

  /** The text of a line that a run-time error names. */
  Optional<String> sourceLine(String path, int line) {
    return compilation.files().value().stream()
        .map(SourceUnit::file)
        .filter(
            file ->
                file.toString().equals(path)
                    && line > 0
                    && line <= file.lineOf(file.text().length()))
        .findFirst()
        .map(file -> file.line(line));
  }
}
