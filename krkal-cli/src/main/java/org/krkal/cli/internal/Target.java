package org.krkal.cli.internal;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.krkal.classic.ClassicGame;
import org.krkal.classic.ClassicGame.Purpose;
import org.krkal.lexer.diag.UsageException;

/**
 * What a command builds: the project that it names, or that into which it has converted a level of
 * Krkal 2.
 *
 * @param folder the build folder, unless it is the usual one
 * @param level the level's id
 */
record Target(Path project, Optional<Path> folder, Optional<String> level) {
  /** Converts a level if need be. There is nothing if its script has errors, which it prints. */
  static Optional<Target> of(
      ProjectOptions options, Optional<Path> output, Purpose purpose, Shell shell)
      throws IOException, UsageException {
    Optional<ClassicGame> game = options.classicGame(shell);
    if (game.isEmpty()) {
      return Optional.of(new Target(options.path(shell), output, Optional.empty()));
    }
    ClassicBuilds builds = ClassicBuilds.of(game.get(), output, shell);
    String level = builds.requireLevel();
    return options
        .accept(game.get().prepareLevel(level, purpose, builds.project(shell)), shell)
        .map(
            project ->
                new Target(
                    project,
                    Optional.of(output.orElse(builds.folderOf(project, ""))),
                    Optional.of(level)));
  }

  /** Whether it is a level of Krkal 2, or a project that was converted from that game. */
  boolean isClassic(Shell shell) {
    return level.isPresent() || ClassicGame.isConverted(shell.locate(project));
  }

  /** The program's arguments, of which the user has given {@code own}. */
  List<String> arguments(List<String> own, Shell shell) {
    if (!isClassic(shell)) {
      return own;
    }
    return ImmutableList.<String>builder()
        .addAll(level.stream().iterator())
        .addAll(own)
        .addAll(ClassicBuilds.argumentsFor(project, shell))
        .build();
  }
}
