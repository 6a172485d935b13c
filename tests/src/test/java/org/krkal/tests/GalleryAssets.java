package org.krkal.tests;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntBinaryOperator;
import javax.imageio.ImageIO;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;

/** The pictures and sounds of {@code tests/playing/Gallery.kcp}. */
final class GalleryAssets {
  private static final int SIZE = 40;
  private static final int LARGE = 200;
  private static final int HALF = SIZE / 2;
  private static final int SAMPLES_PER_SECOND = 8000;

  private GalleryAssets() {}

  static void write(Path folder) throws IOException {
    Sources.write(
        folder.resolve("wide.svg"),
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 60 20'>"
            + "<rect width='60' height='20' fill='#f0f'/></svg>");
    paint(folder.resolve("white.png"), (x, y) -> 0xFFFFFF);
    paint(folder.resolve("green.gif"), (x, y) -> 0x00FF00);
    paint(folder.resolve("photo.jpg"), (x, y) -> 0x808080);
    int[] quarters = {0xFF0000, 0x00FF00, 0x0000FF, 0xFFFFFF};
    paint(folder.resolve("quarters.png"), (x, y) -> quarters[x / HALF + y / HALF * 2]);

    // Its halves lean left and right, by 3 to 4, and the bottom quarter glows green.
    paint(folder.resolve("roof.png"), (x, y) -> 0xC8C8C8);
    paint(folder.resolve("roof.normals.png"), (x, y) -> x < HALF ? 0x3480E6 : 0xCC80E6);
    paint(folder.resolve("roof.heights.png"), (x, y) -> 0x0A0A0A);
    paint(folder.resolve("roof.glow.png"), (x, y) -> y >= SIZE * 3 / 4 ? 0x006400 : 0);
    paint(folder.resolve("floor.png"), LARGE, (x, y) -> 0xC8C8C8);
    paint(folder.resolve("floor.normals.png"), LARGE, (x, y) -> 0x8080FF);

    Sources.write(folder.resolve("noise.ogg"), "no sound");
    byte[] samples = new byte[SAMPLES_PER_SECOND];
    AudioFormat format = new AudioFormat(SAMPLES_PER_SECOND, Byte.SIZE, 1, true, false);
    AudioSystem.write(
        new AudioInputStream(new ByteArrayInputStream(samples), format, samples.length),
        AudioFileFormat.Type.WAVE,
        folder.resolve("tune.wav").toFile());
  }

  private static void paint(Path file, IntBinaryOperator colourAt) throws IOException {
    paint(file, SIZE, colourAt);
  }

  private static void paint(Path file, int size, IntBinaryOperator colourAt) throws IOException {
    BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < size; y++) {
      for (int x = 0; x < size; x++) {
        image.setRGB(x, y, colourAt.applyAsInt(x, y));
      }
    }
    String name = file.toString();
    ImageIO.write(image, name.substring(name.lastIndexOf('.') + 1), file.toFile());
  }
}
