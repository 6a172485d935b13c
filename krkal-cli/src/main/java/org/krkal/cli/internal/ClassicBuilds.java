package org.krkal.cli.internal;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.krkal.classic.ClassicGame;
import org.krkal.cli.internal.platform.OperatingSystem;
import org.krkal.cli.internal.platform.UserFolders;
import org.krkal.filesystem.Fingerprint;
import org.krkal.lexer.diag.UsageException;

/**
 * Krkal 2 as a command line names it, and where it is converted and built.
 *
 * @param base holds the converted project, and a build folder for each script
 */
record ClassicBuilds(ClassicGame game, Path base) {
  private static final String USUAL_NAME = "Krkal2";

  /** The game that {@code path} is the folder of, or holds a level of. */
  static Optional<ClassicGame> gameAt(Path path, Shell shell) throws IOException, UsageException {
    if (!ProjectFiles.isClassic(path, shell)) {
      return Optional.empty();
    }
    return Optional.of(
        ClassicGame.open(shell.locate(path), warning -> shell.say("warning: " + warning)));
  }

  /** Chooses a place outside the game's folder, unless {@code -o} has. */
  static ClassicBuilds of(ClassicGame game, Optional<Path> output, Shell shell)
      throws IOException, UsageException {
    Path base = output.isPresent() ? output.get() : usualBase(game, shell);
    requireOutside(game, base, shell);
    return new ClassicBuilds(game, base);
  }

  static void requireOutside(ClassicGame game, Path output, Shell shell)
      throws IOException, UsageException {
    if (game.holds(shell.locate(output))) {
      throw new UsageException(
          output
              + " is in the game's folder, which krkalc never writes to; choose another with -o");
    }
  }

  private static Path usualBase(ClassicGame game, Shell shell) throws IOException, UsageException {
    Path here = Path.of("build", USUAL_NAME);
    if (!game.holds(shell.locate(here)) && canMake(shell.locate(here).toAbsolutePath())) {
      return here;
    }
    String name = USUAL_NAME + "-" + new Fingerprint().add(game.folder().toString());
    return new UserFolders(OperatingSystem.current(), shell.environment())
        .cache()
        .orElseThrow(() -> new UsageException("cannot build here; choose a folder with -o"))
        .resolve(name);
  }

  private static boolean canMake(Path folder) {
    Path parent = folder.getParent();
    if (parent != null && !Files.exists(folder)) {
      return canMake(parent);
    }
    return Files.isDirectory(folder) && Files.isWritable(folder);
  }

  /** The arguments by which a program finds its project, and the player's language. */
  static List<String> argumentsFor(Path projectFile, Shell shell) {
    Path folder = shell.locate(projectFile).toAbsolutePath().resolveSibling("");
    return List.of("--folder", folder.toString(), "--system-language", languageOf(shell));
  }

  /** The variables come first, since Java ignores a locale that is not installed. */
  private static String languageOf(Shell shell) {
    String locale =
        Stream.of("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")
            .map(variable -> shell.environment().getOrDefault(variable, ""))
            .filter(value -> !value.isEmpty())
            .findFirst()
            .orElseGet(() -> Locale.getDefault(Locale.Category.DISPLAY).getLanguage());
    return locale.startsWith("cs") ? "cs" : "en";
  }

  /** The id of the level, for a command that cannot take the whole game. */
  String requireLevel() throws UsageException {
    return game.level()
        .orElseThrow(
            () ->
                new UsageException(
                    "this is the whole of Krkal 2; name a level's folder, which ends in .lv, or"
                        + " choose one with `krkalc play`"));
  }

  /** The folder of the converted project. */
  Path project(Shell shell) {
    return shell.locate(base.resolve("krkal2-project")).toAbsolutePath().normalize();
  }

  /** The build folder of one of the project's programs. */
  Path folderOf(Path projectFile, String suffix) {
    return base.resolve(MoreFiles.getNameWithoutExtension(projectFile) + suffix);
  }
}
