package org.krkal.classic.internal.media;

import java.util.List;
import java.util.function.Consumer;
import org.krkal.classic.internal.assets.ConvertedFiles;
import org.krkal.classic.internal.files.GameFile;
import org.krkal.classic.internal.files.GameFileException;
import org.krkal.classic.internal.files.GameFolder;
import org.krkal.classic.internal.graphics.GraphicsRules;
import org.krkal.classic.internal.graphics.MenuFrames;
import org.krkal.classic.internal.intro.Intros;
import org.krkal.classic.internal.sound.Sounds;

/**
 * Converts rules, pictures, sounds and intros. A damaged picture, sound or intro is a warning.
 * Damaged rules are an exception, since levels store their names.
 */
public final class Media {
  private Media() {}

  /** What all levels share. */
  public static ConvertedFiles ofGame(GameFolder game, Consumer<String> warnings)
      throws GameFileException {
    ConvertedFiles converted = new ConvertedFiles(warnings);
    GraphicsRules.convert(game, List.of(game.game(), game.games()), "data/rules.txt", converted);
    Sounds.convert(game, "data/sounds.txt", converted);
    MenuFrames.convert(game, converted);
    return converted;
  }

  /** What belongs to {@code level}, whose converted files go into {@code folder}. */
  public static ConvertedFiles ofLevel(
      GameFolder game, GameFile level, String folder, Consumer<String> warnings)
      throws GameFileException {
    ConvertedFiles converted = new ConvertedFiles(warnings);
    if (!GraphicsRules.filesIn(level).isEmpty()) {
      List<GameFile> folders = List.of(level, game.game(), game.games());
      GraphicsRules.convert(game, folders, folder + "/rules.txt", converted);
    }
    Intros.convert(game, level, folder, converted);
    return converted;
  }
}
