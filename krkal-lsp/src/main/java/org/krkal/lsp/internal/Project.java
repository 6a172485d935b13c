package org.krkal.lsp.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.assist.Analysis;
import org.krkal.compiler.assist.Analyzer;

/** One project, and its latest analysis. */
final class Project {
  private static final int MOST_CHARACTERS_CHECKED_AT_ONCE = 500_000;

  private final Path file;
  private final Analyzer analyzer;
  private @Nullable Object analysedState;
  private volatile Optional<Analysis> latest = Optional.empty();

  Project(Path file, Analyzer analyzer) {
    this.file = file;
    this.analyzer = analyzer;
  }

  Path file() {
    return file;
  }

  /** Whether this is a component that no project was found for. */
  boolean isStray() {
    return !ProjectFinder.isProject(file);
  }

  /** The analysis of {@code state}; empty if the project's file is gone. */
  @SuppressWarnings("ReferenceEquality") // An equal state is made anew when the disk has changed.
  Optional<Analysis> analyse(EditorState state) {
    if (analysedState != state) {
      try {
        latest = Optional.of(analyzer.analyse(state));
      } catch (IOException gone) {
        latest = Optional.empty();
      }
      analysedState = state;
    }
    return latest;
  }

  /** The last analysis, if the project is so large that a fresh one can keep a typist waiting. */
  Optional<Analysis> latestIfLarge() {
    return latest.filter(
        analysis ->
            analysis.units().stream().mapToInt(unit -> unit.file().text().length()).sum()
                > MOST_CHARACTERS_CHECKED_AT_ONCE);
  }
}
