package org.krkal.classic.testing;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.collect.ImmutableMap;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;

/** The pictures and the sound of {@link Cellar}: squares of one colour, and silence. */
public final class CellarArt {
  public static final int WALL_COLOUR = 0x806040;
  public static final int GILDED_COLOUR = 0xE0C020;
  public static final int HERO_COLOUR = 0x2060E0;

  /** A rule that a level can give a wall as its {@code @APicture}. */
  public static final String GILDED = "Gilded_" + Cellar.VERSION;

  public static final String PACKAGE = "art.pkg";
  public static final String RULES = "cellar.a";

  private CellarArt() {}

  static void write(Installation game) throws IOException {
    game.write(Installation.GAME + PACKAGE, Containers.archive(packaged()));
    game.write(Installation.GAME + RULES, Containers.compressed(rules()));
    game.write("Data/sound.cfg", Cellar.identifier("Chime") + " = \"$GAME$/art.pkg/chime.ms\"\n");
    Map<String, byte[]> frames = new HashMap<>();
    for (String name : List.of("MenuRamp", "gameMenuProgressBar", "MenuPozadi2", "MenuSvetlo")) {
      frames.put("gameMenu/" + name + ".png", png());
    }
    game.write("Data/tex", Containers.archive(frames));
  }

  /** The files of the package, by name. */
  public static ImmutableMap<String, byte[]> packaged() {
    Tree index =
        new Tree()
            .ints("ResType", 1, 0, 2, 2, 2, 3, 6)
            .texts(
                "ResName",
                "flat.els",
                "wall.tex",
                "gilded.tex",
                "hero.tex",
                "hero.ani",
                "chime.ms");
    Tree shape = new Tree().doubles("pb", -20, -20, 0).doubles("zdz", 0).ints("Flags", 0, 0);
    Tree animation =
        new Tree().ints("numFrm", 2).ints("Frames", 4, 4).ints("Times", 100, 50).ints("repeat", 1);
    return ImmutableMap.of(
        "index", index.register("KRKAL package"),
        "flat.els", shape.register("KRKAL_ELSOURCE"),
        "wall.tex", texture(WALL_COLOUR),
        "gilded.tex", texture(GILDED_COLOUR),
        "hero.tex", texture(HERO_COLOUR),
        "hero.ani", animation.register("KRKAL_ANIM"),
        "chime.ms", sound());
  }

  /** The file of rules, not compressed. */
  public static byte[] rules() {
    Tree reference = new Tree().ints("Type", 6);
    Tree names =
        new Tree()
            .tree("_KSAD_" + Cellar.versioned("Wall"), reference)
            .tree("_KSAD_" + Cellar.versioned("Hero"), reference)
            .tree(Cellar.versioned("Bricks"), picture("art.pkg/wall.tex"))
            .tree(Cellar.versioned("Walker"), picture("$GAME$\\ART.pkg/Hero.ani"))
            .tree(GILDED, picture("art.pkg/gilded.tex"));
    return new Tree()
        .tree("Names", names)
        .ints("Dependencies", 0, 2, 1, 3)
        .register("KRKAL AUTOMATICS");
  }

  private static Tree picture(String path) {
    return new Tree().ints("Type", 0).ints("Sons Num", 1).texts("Textures", path);
  }

  private static byte[] texture(int colour) {
    Bytes planes = new Bytes();
    for (int shift = 16; shift >= 0; shift -= 8) {
      byte[] plane = new byte[Cellar.CELL * Cellar.CELL];
      Arrays.fill(plane, (byte) (colour >> shift));
      planes.raw(plane);
    }
    return new Tree()
        .ints("sx", Cellar.CELL)
        .ints("sy", Cellar.CELL)
        .ints("channels", 4)
        .ints("ElSourceIndex", 0)
        .bytes("data", planes)
        .register("KRKAL_LIGHTTEX");
  }

  /** Four samples of 16 bits. */
  private static byte[] sound() {
    Bytes sound = new Bytes().raw("KRKALmusic".getBytes(US_ASCII)).i32(1);
    sound.raw("RIFF".getBytes(US_ASCII)).i32(44).raw("WAVEfmt ".getBytes(US_ASCII));
    sound.i32(16).u16(1).u16(1).i32(8000, 16000).u16(2).u16(16);
    return sound.raw("data".getBytes(US_ASCII)).i32(8, 0, 0).toArray();
  }

  private static byte[] png() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), "png", file);
    return file.toByteArray();
  }
}
