package org.krkal.classic;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.krkal.classic.internal.files.GameFile;
import org.krkal.classic.internal.files.GameFileException;
import org.krkal.classic.internal.files.GameFolder;
import org.krkal.classic.internal.files.LevelHeader;
import org.krkal.classic.internal.project.BuildProject;
import org.krkal.classic.internal.project.LevelIndex;
import org.krkal.classic.internal.project.WholeProject;
import org.krkal.lexer.diag.Outcome;

/**
 * An installation of Krkal 2, which is only ever read. Levels go by their <em>ids</em>, the names
 * that their folders have in a converted project. A damaged file is an {@link IOException} whose
 * message is meant for the user.
 */
public final class ClassicGame {
  private final Path path;
  private final GameFolder game;
  private final Consumer<String> warnings;

  /** What a level is converted for. */
  public enum Purpose {
    /** A run without a screen, which needs no pictures or sounds. */
    RUN,
    /** A page. */
    PLAY,
    /** As for a page, and so that the executable plays this level unless it is told of another. */
    BUILD
  }

  private ClassicGame(Path path, GameFolder game, Consumer<String> warnings) {
    this.path = path;
    this.game = game;
    this.warnings = warnings;
  }

  /** Whether {@code path} is named like a level's folder, or is a folder of an installation. */
  public static boolean isMeantBy(Path path) {
    String name = Ascii.toLowerCase(String.valueOf(path.normalize().getFileName()));
    return (name.endsWith(".lv") && !Files.isRegularFile(path)) || GameFolder.surrounds(path);
  }

  /** Whether {@code projectFile} lies in a project that has been converted from the game. */
  public static boolean isConverted(Path projectFile) {
    return Files.isRegularFile(projectFile.resolveSibling(LevelIndex.IN_ENGLISH))
        || BuildProject.isAt(projectFile.resolveSibling(""));
  }

  /**
   * Opens the game at {@code path}: its top folder, one on the way to its levels, or a level's.
   *
   * @param warnings is told of each file that is damaged, but that the game can do without
   */
  public static ClassicGame open(Path path, Consumer<String> warnings) throws IOException {
    GameFolder game = GameFolder.around(path);
    if (!LevelHeader.isLevel(game.start()) && !game.game().path().startsWith(game.start().path())) {
      throw game.start()
          .damaged(
              "it is neither a level's folder, which ends in .lv, nor the game's, " + game.top());
    }
    return new ClassicGame(path, game, warnings);
  }

  /** The id of the level whose folder was opened; nothing if the game's was. */
  public Optional<String> level() {
    return Optional.of(game.start()).filter(LevelHeader::isLevel).map(LevelIndex::idOf);
  }

  /** The folder that holds KRKALfs.cfg, with links resolved. */
  public Path folder() throws IOException {
    return game.top().path();
  }

  /** Whether {@code place}, which need not exist yet, is in the game's folder. */
  public boolean holds(Path place) throws IOException {
    return realPath(place.toAbsolutePath()).startsWith(folder());
  }

  /**
   * Converts what a level needs into the folder {@code project}, apart from what is there and up to
   * date. Several threads and processes may do so at once.
   *
   * @return the project file to build, unless the level's script has errors
   */
  public Outcome<Optional<Path>> prepareLevel(String id, Purpose purpose, Path project)
      throws IOException {
    GameFolder current = GameFolder.around(path);
    GameFile level = find(id, current);
    try (BuildProject target = new BuildProject(current, project, warnings)) {
      Outcome<Optional<Path>> result = target.addLevel(level, purpose != Purpose.RUN);
      if (purpose == Purpose.BUILD && result.value().isPresent()) {
        target.makeFirst(level);
      }
      return result;
    }
  }

  /** The same for the list of levels. It gives the project file of a program that offers them. */
  public Path prepareChooser(Path project) throws IOException {
    try (BuildProject target = new BuildProject(GameFolder.around(path), project, warnings)) {
      return target.addChooser();
    }
  }

  /** Converts the level that was opened, or else all, in memory; nothing if a script has errors. */
  public Outcome<Optional<ConvertedGame>> convert() throws IOException {
    List<GameFile> levels = level().isPresent() ? List.of(game.start()) : game.levels();
    if (levels.isEmpty()) {
      throw game.game().damaged("it holds no level");
    }
    return WholeProject.of(game, levels, warnings)
        .map(result -> result.map(files -> new ConvertedGame(files, levels.size())));
  }

  private GameFile find(String id, GameFolder current) throws GameFileException {
    if (level().equals(Optional.of(id))) {
      return current.start();
    }
    return current.levels().stream()
        .filter(level -> LevelIndex.idOf(level).equals(id))
        .findFirst()
        .orElseThrow(() -> current.game().damaged("it has no level " + id));
  }

  private static Path realPath(Path absolute) throws IOException {
    Path parent = absolute.getParent();
    if (parent == null || Files.exists(absolute)) {
      return absolute.toRealPath();
    }
    Path place = realPath(parent).resolve(absolute.getFileName()).normalize();
    // Writing follows a link even if nothing is at its end yet.
    return Files.isSymbolicLink(place)
        ? place.resolveSibling(Files.readSymbolicLink(place)).normalize()
        : place;
  }
}
