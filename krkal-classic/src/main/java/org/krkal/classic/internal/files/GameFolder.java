package org.krkal.classic.internal.files;

import static org.krkal.classic.internal.files.GameFileException.quote;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** An installation of Krkal 2: the folder that holds KRKALfs.cfg. Threads may share it. */
public final class GameFolder {
  private static final String CONFIGURATION = "KRKALfs.cfg";
  private static final String SHIPPED_GAME = "Krkal_4F88_78B7_A01C_48AB";

  private final GameFile top;
  private final GameFile start;
  private final GameFile games;
  private final GameFile game;
  private final Roots roots;

  private GameFolder(GameFile top, GameFile start) throws GameFileException {
    GameFile configuration = top.get(CONFIGURATION);
    Roots defined = Roots.read(top, configuration);
    this.top = top;
    this.start = start;
    this.games =
        defined
            .find("$GAMES$", configuration)
            .orElseThrow(() -> configuration.damaged("the folder that it calls GAMES is missing"));
    this.game = chooseGame(games, start);
    this.roots = defined.with("$GAME$", game);
  }

  /** Whether {@code path} is a folder in an installation, or the installation itself. */
  public static boolean surrounds(Path path) {
    try {
      return Files.isDirectory(path) && topAbove(path.toRealPath()).isPresent();
    } catch (IOException e) {
      return false;
    }
  }

  /** Opens the installation that {@code path} is, or lies in: a level's folder, for example. */
  public static GameFolder around(Path path) throws GameFileException {
    Path real;
    try {
      real = path.toRealPath();
    } catch (IOException e) {
      throw new GameFileException(path.toString(), "there is no such folder");
    }
    Optional<Path> topPath = topAbove(real);
    if (topPath.isEmpty()) {
      throw new GameFileException(
          path.toString(),
          "it is not inside the folder of Krkal 2: no folder above it holds " + CONFIGURATION);
    }
    DiskFile top = new DiskFile(topPath.get());
    DiskFile start = top;
    for (int i = topPath.get().getNameCount(); i < real.getNameCount(); i++) {
      start = start.child(real.getName(i));
    }
    return new GameFolder(top, start);
  }

  /** The folder that holds KRKALfs.cfg. */
  public GameFile top() {
    return top;
  }

  /** What {@link #around} was given. */
  public GameFile start() {
    return start;
  }

  /** {@code $GAMES$}. */
  public GameFile games() {
    return games;
  }

  /** {@code $GAME$}, which holds the scripts and levels. */
  public GameFile game() {
    return game;
  }

  /**
   * The file at {@code path}, if there is one. The path was read in {@code source}, which messages
   * blame. One without a root starts at the folder that holds {@code source}.
   *
   * @throws GameFileException if the path leaves the installation, or crosses a damaged archive
   */
  public Optional<GameFile> find(String path, GameFile source) throws GameFileException {
    return roots.find(path, source);
  }

  /** Like {@link #find}, for a file that must be there. */
  public GameFile get(String path, GameFile source) throws GameFileException {
    return find(path, source)
        .orElseThrow(() -> source.damaged("it needs " + quote(path) + ", which is missing"));
  }

  /** The folders of the levels in {@code $GAME$}, in alphabetical order. */
  public ImmutableList<GameFile> levels() throws GameFileException {
    return levelsIn(game);
  }

  private static ImmutableList<GameFile> levelsIn(GameFile folder) throws GameFileException {
    return folder.list().stream()
        .filter(LevelHeader::isLevel)
        .collect(ImmutableList.toImmutableList());
  }

  /** The game that {@code start} lies in, else the shipped one, else the first with levels. */
  private static GameFile chooseGame(GameFile games, GameFile start) throws GameFileException {
    for (GameFile step = start; step.parent().isPresent(); step = step.parent().get()) {
      if (step.parent().get().path().equals(games.path()) && !LevelHeader.isLevel(step)) {
        return step;
      }
    }
    Optional<GameFile> shipped = games.find(SHIPPED_GAME);
    if (shipped.isPresent()) {
      return shipped.get();
    }
    for (GameFile candidate : games.list()) {
      if (Files.isDirectory(candidate.path()) && !levelsIn(candidate).isEmpty()) {
        return candidate;
      }
    }
    throw games.damaged("it holds no game: no folder in it has levels");
  }

  private static Optional<Path> topAbove(Path path) {
    for (Path folder = path; folder != null; folder = folder.getParent()) {
      if (holdsConfiguration(folder)) {
        return Optional.of(folder);
      }
    }
    return Optional.empty();
  }

  private static boolean holdsConfiguration(Path folder) {
    if (Files.exists(folder.resolve(CONFIGURATION))) {
      return true;
    }
    try (Stream<Path> listing = Files.list(folder)) {
      return listing
          .limit(Limits.ENTRIES)
          .anyMatch(entry -> CONFIGURATION.equalsIgnoreCase(String.valueOf(entry.getFileName())));
    } catch (IOException | UncheckedIOException e) {
      return false; // A file, or a folder that is not ours to list.
    }
  }
}
