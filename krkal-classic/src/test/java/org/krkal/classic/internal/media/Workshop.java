package org.krkal.classic.internal.media;

import static com.google.common.collect.MoreCollectors.onlyElement;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.krkal.classic.internal.assets.ConvertedFiles;
import org.krkal.classic.internal.files.GameFolder;
import org.krkal.classic.testing.Containers;
import org.krkal.classic.testing.Installation;

/** A game that has only the menu's frames, for a test to add to and convert. */
final class Workshop {
  static final String LEVEL = Installation.GAME + "One_0000_0000_0000_0001.lv/";

  final Installation game;
  final List<String> warnings = new ArrayList<>();
  final Map<String, byte[]> files = new HashMap<>();

  Workshop(Path top) throws IOException {
    game = new Installation(top);
    Map<String, byte[]> frames = new HashMap<>();
    for (String name : List.of("MenuRamp", "gameMenuProgressBar", "MenuPozadi2", "MenuSvetlo")) {
      frames.put("gameMenu/" + name + ".png", image("png", 1, 1));
    }
    game.write("Data/tex", Containers.archive(frames));
  }

  static byte[] image(String format, int width, int height) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB), format, file);
    return file.toByteArray();
  }

  void convertGame() throws IOException {
    keep(Media.ofGame(GameFolder.around(game.top().resolve(Installation.GAME)), warnings::add));
  }

  void convertLevel() throws IOException {
    GameFolder folder = GameFolder.around(game.top().resolve(LEVEL));
    keep(Media.ofLevel(folder, folder.start(), "levels/one", warnings::add));
  }

  private void keep(ConvertedFiles converted) {
    files.clear();
    files.putAll(converted.data());
    files.putAll(converted.assets());
  }

  /** A converted text, with the hash in each file's name left out. */
  String text(String path) {
    return withoutHashes(new String(requireNonNull(files.get(path), path), UTF_8));
  }

  List<String> paths() {
    return files.keySet().stream().map(Workshop::withoutHashes).toList();
  }

  byte[] asset(String path) {
    return files.entrySet().stream()
        .filter(file -> withoutHashes(file.getKey()).equals(path))
        .map(Map.Entry::getValue)
        .collect(onlyElement());
  }

  BufferedImage picture(String name) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(asset("pictures/" + name + ".png")));
  }

  /** Every sample of a picture, pixel by pixel. */
  int[] samples(String name) throws IOException {
    BufferedImage picture = picture(name);
    int[] samples =
        new int[picture.getWidth() * picture.getHeight() * picture.getRaster().getNumBands()];
    return picture.getRaster().getPixels(0, 0, picture.getWidth(), picture.getHeight(), samples);
  }

  private static String withoutHashes(String text) {
    return text.replaceAll("-[0-9a-f]{8}", "");
  }
}
