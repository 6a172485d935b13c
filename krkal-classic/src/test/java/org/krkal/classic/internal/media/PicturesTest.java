package org.krkal.classic.internal.media;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.krkal.classic.testing.Bytes;
import org.krkal.classic.testing.Containers;
import org.krkal.classic.testing.Installation;
import org.krkal.classic.testing.Tree;

class PicturesTest {
  private final Map<String, byte[]> packaged = new HashMap<>();
  private Workshop workshop;

  @BeforeEach
  void writePackage(@TempDir Path top) throws IOException {
    workshop = new Workshop(top);
    Tree index =
        new Tree()
            .ints("ResType", 1, 0, 1, 2, 2)
            .texts("ResName", "flat.els", "tall.els", "Plain.tex", "rich.tex");
    packaged.put("index", index.register("KRKAL package"));
    packaged.put("flat.els", shape(-1, 0, 0, 0).register("KRKAL_ELSOURCE"));
    Tree tall = shape(-2, -1, 5, 40).ints("Flags", 1, 0).doubles("Px", 0, 20).doubles("Py", 4, 6);
    packaged.put("tall.els", tall.register("KRKAL_ELSOURCE"));
    packaged.put("plain.tex", stored(texture(2, 4, 0, new Bytes().u8(1, 2, 3, 4, 5, 6))));
    Bytes planes = new Bytes().u8(200).u8(64, 64, 64).u8(10, 20, 30).u8(-127, 5, 0).u8(9, 1, 2, 3);
    Tree rich =
        texture(1, 231, 2, planes)
            .ints("shadow_sx", 2)
            .ints("shadow_sy", 1)
            .ints("shadow_dx", -7)
            .ints("shadow_dy", -8)
            .bytes("shadowimg", new Bytes().u8(255, 0));
    packaged.put("rich.tex", stored(rich));
    packaged.put("once.ani", animation(0, 3, 4));
    packaged.put("round.ani", animation(-842150451, 3, 3));
  }

  private static Tree shape(double left, double top, double underside, double height) {
    return new Tree().doubles("pb", left, top, underside).doubles("zdz", height);
  }

  private static Tree texture(int width, int channels, int shape, Bytes planes) {
    return new Tree()
        .ints("sx", width)
        .ints("sy", 1)
        .ints("channels", channels)
        .ints("ElSourceIndex", shape)
        .bytes("data", planes);
  }

  private static byte[] stored(Tree texture) {
    return texture.register("KRKAL_LIGHTTEX");
  }

  private static byte[] animation(int repeat, int... slots) {
    Tree frames = new Tree().ints("numFrm", 2).ints("Frames", slots).ints("Times", 30, 70);
    return frames.ints("repeat", repeat).register("KRKAL_ANIM");
  }

  private String convert(String... paths) throws IOException {
    workshop.game.write(Installation.GAME + "art.pkg", Containers.archive(packaged));
    Tree names = new Tree().tree("Rule", new Tree().ints("Type", 0).texts("Textures", paths));
    workshop.game.write(
        Installation.GAME + "one.a", new Tree().tree("Names", names).register("KRKAL AUTOMATICS"));
    workshop.convertGame();
    return workshop.text("data/rules.txt");
  }

  @Test
  void aPlainTextureIsOpaqueAndFlat() throws IOException {
    assertThat(convert("art.pkg\\PLAIN.tex"))
        .isEqualTo(
            """
            krkal-rules 1
            drawing plain -1 0 2 1
              body 0 0
              frame plain 0
              icon plain-icon
            picture Rule
              show plain
            """);
    assertThat(workshop.warnings).isEmpty();
    assertThat(workshop.samples("plain")).isEqualTo(new int[] {1, 3, 5, 255, 2, 4, 6, 255});
    assertThat(workshop.samples("plain.normals"))
        .isEqualTo(new int[] {128, 128, 255, 128, 128, 255});
    assertThat(workshop.paths())
        .containsNoneOf("pictures/plain.heights.png", "pictures/plain.glow.png");
  }

  @Test
  void eachChannelGetsItsFile() throws IOException {
    assertThat(convert("art.pkg/rich.tex"))
        .contains(
            "  body 40 15 under\n  frame rich 0\n  icon rich-icon\n  shadow rich-shadow -7 -8 5");
    assertThat(workshop.samples("rich")).isEqualTo(new int[] {10, 20, 30, 200});
    assertThat(workshop.samples("rich.normals")).isEqualTo(new int[] {1, 133, 128});
    assertThat(workshop.samples("rich.heights")).isEqualTo(new int[] {9});
    assertThat(workshop.samples("rich.glow")).isEqualTo(new int[] {1, 2, 3});
    assertThat(workshop.samples("rich-shadow")).isEqualTo(new int[] {0, 0, 0, 115});
  }

  @Test
  void anIconIsLitAlready() throws IOException {
    packaged.put("plain.tex", stored(texture(1, 4, 0, new Bytes().u8(100, 200, 0))));
    convert("art.pkg/plain.tex", "art.pkg/rich.tex");
    assertThat(workshop.samples("plain-icon")).isEqualTo(new int[] {81, 163, 0, 255});
    // It faces away from the sun, which leaves a third of its ambient colour, and the glow.
    assertThat(workshop.samples("rich-icon")).isEqualTo(new int[] {22, 23, 24, 200});
  }

  @Test
  void anyRepeatButZeroLoops() throws IOException {
    assertThat(convert("art.pkg/round.ani")).contains("frame plain 30\n  frame plain 70\n  loops");
    assertThat(convert("art.pkg/once.ani")).doesNotContain("loops");
  }

  @Test
  void framesOfDifferentShapesShareABoxAndTheLastBody() throws IOException {
    assertThat(convert("art.pkg/once.ani")).contains("drawing once -2 -1 3 2\n  body 40 15 under");
    assertThat(workshop.picture("plain--2_-1_3_2").getRGB(2, 1)).isEqualTo(0xFF020406);
    assertThat(workshop.picture("plain--2_-1_3_2").getRGB(0, 0)).isEqualTo(0);
    assertThat(workshop.picture("rich--2_-1_3_2").getRGB(0, 0)).isEqualTo(0xC80A141E);
  }

  @Test
  void equalNamesInTwoPackagesStayApart() throws IOException {
    workshop.game.write(Installation.GAME + "more.pkg", Containers.archive(packaged));
    convert("art.pkg/plain.tex", "$GAME$/ART.PKG/Plain.tex", "more.pkg/plain.tex");
    assertThat(workshop.paths().stream().filter("pictures/plain.png"::equals).count()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 4, 0, 0 is not a size from 1 to 512",
    "70000, 4, 0, 70000 is not a size",
    "3, 4, 0, cut short",
    "2, 1, 0, lacks the colour",
    "2, 12, 0, unknown channel",
    "2, 4, 1, no file with the number 1",
    "2, 4, 4, expected a register of 'KRKAL_ELSOURCE'"
  })
  void aDamagedTextureIsLeftOut(int width, int channels, int shape, String cause)
      throws IOException {
    packaged.put("plain.tex", stored(texture(width, channels, shape, new Bytes().i32(1).u16(2))));
    assertThat(convert("art.pkg/plain.tex", "art.pkg/rich.tex")).endsWith("Rule\n  show rich\n");
    assertThat(workshop.warnings).hasSize(1);
    assertThat(workshop.warnings.get(0)).contains(cause);
  }

  @Test
  void aPathOutOfTheGameIsLeftOut() throws IOException {
    assertThat(convert("../../../plain.tex")).doesNotContain("show");
    assertThat(workshop.warnings.get(0)).contains("leaves the game's folder");
  }

  @Test
  void anyDamageIsAtMostAWarning() throws IOException {
    Random random = new Random(1);
    for (String name : List.of("index", "tall.els", "rich.tex", "once.ani")) {
      byte[] whole = packaged.getOrDefault(name, new byte[0]);
      for (int i = 0; i < 25; i++) {
        byte[] mutant = whole.clone();
        mutant[random.nextInt(mutant.length)] = (byte) random.nextInt();
        packaged.put(name, mutant);
        assertThat(convert("art.pkg/once.ani")).contains("picture Rule");
      }
      packaged.put(name, whole);
    }
    assertThat(workshop.warnings).isNotEmpty();
  }
}
