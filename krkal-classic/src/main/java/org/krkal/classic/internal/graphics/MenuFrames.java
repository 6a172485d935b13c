package org.krkal.classic.internal.graphics;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import org.krkal.classic.internal.assets.ConvertedFiles;
import org.krkal.classic.internal.assets.Image;
import org.krkal.classic.internal.files.GameFileException;
import org.krkal.classic.internal.files.GameFolder;

/** The pictures that the menu is built from. */
public final class MenuFrames {
  /** The file of each, by the name that the engine knows it by. */
  private static final ImmutableMap<String, String> FILES =
      ImmutableMap.of(
          "menu-background", "MenuRamp.png",
          "menu-bar", "gameMenuProgressBar.png",
          "menu-item", "MenuPozadi2.png",
          "menu-lamp", "MenuSvetlo.png");

  private MenuFrames() {}

  /** Adds them to {@code converted}. */
  public static void convert(GameFolder game, ConvertedFiles converted) {
    FILES.forEach((name, file) -> converted.addAsset(name, () -> copy(game, file, name)));
  }

  private static Map<String, byte[]> copy(GameFolder game, String file, String name)
      throws GameFileException {
    return Image.read(game.get("$TEX$/gameMenu/" + file, game.top())).copyAs(name);
  }
}
