package org.krkal.classic.internal.files;

import java.util.Optional;

/**
 * A level's file {@code !level}.
 *
 * @param script the script that, with its includes, is the level's whole program
 */
public record LevelFile(LevelHeader header, Register content, GameFile script) {
  private static final int VERSION_AND_SUFFIX = "0123_4567_89AB_CDEF.kc".length();

  /** Reads the level in {@code folder}, and finds its script. */
  public static LevelFile read(GameFolder game, GameFile folder) throws GameFileException {
    LevelHeader header = LevelHeader.read(folder);
    GameFile file = folder.get("!level");
    Register content = file.register("KRKAL LEVEL");
    LevelHeader.requireVersion(content, header.version());
    return new LevelFile(header, content, script(game, content.get("Scripts File").text(), file));
  }

  /** The version identifies a script, so one that has been renamed is still found. */
  private static GameFile script(GameFolder game, String path, GameFile source)
      throws GameFileException {
    Optional<GameFile> script = game.find(path, source);
    if (script.isEmpty() && path.length() > VERSION_AND_SUFFIX) {
      String ending = path.substring(path.length() - VERSION_AND_SUFFIX);
      script = game.game().list().stream().filter(file -> file.hasSuffix(ending)).findFirst();
    }
    GameFile found = script.isPresent() ? script.get() : game.get(path, source);
    if (!found.hasSuffix(".kc")) {
      throw source.damaged("its script " + GameFileException.quote(path) + " is no .kc file");
    }
    return found;
  }
}
