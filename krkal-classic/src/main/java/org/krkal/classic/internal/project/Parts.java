package org.krkal.classic.internal.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.krkal.classic.internal.assets.ConvertedFiles;
import org.krkal.classic.internal.files.GameFile;
import org.krkal.classic.internal.files.GameFolder;
import org.krkal.classic.internal.files.LevelFile;
import org.krkal.classic.internal.level.LevelConverter;
import org.krkal.classic.internal.media.Media;

/** Converts what a project holds besides its scripts. Each result is content by relative path. */
final class Parts {
  /** Names the files that a build for the web must take along. */
  private static final String DATA_LIST = "krkal-data.txt";

  private static final String KEYS = "keyboard.cfg";

  private final GameFolder game;
  private final Consumer<String> warnings;

  Parts(GameFolder game, Consumer<String> warnings) {
    this.game = game;
    this.warnings = warnings;
  }

  /** What all levels read, and with {@code isShown} also what they show and sound. */
  Map<String, byte[]> common(boolean isShown) throws IOException {
    Map<String, byte[]> files = filesOf(Media.ofGame(game, warnings), isShown);
    files.put(DATA_LIST, "data\nlevels\n".getBytes(UTF_8));
    Optional<GameFile> keys = game.find("$DATA$/" + KEYS, game.top());
    if (keys.isPresent()) {
      files.put("data/" + KEYS, keys.get().text().getBytes(UTF_8));
    }
    return files;
  }

  /** {@code names} is the table of names of the level's script. */
  Map<String, byte[]> level(LevelFile level, byte[] names, boolean isShown) throws IOException {
    GameFile source = level.header().folder();
    String folder = LevelIndex.folderOf(source);
    Map<String, byte[]> files = filesOf(Media.ofLevel(game, source, folder, warnings), isShown);
    files.putAll(LevelConverter.convert(level, folder, new String(names, UTF_8)));
    return files;
  }

  private static Map<String, byte[]> filesOf(ConvertedFiles media, boolean isShown)
      throws IOException {
    Map<String, byte[]> files = new TreeMap<>(media.data());
    if (isShown) {
      files.putAll(media.assets());
    }
    return files;
  }
}
