package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Slow
class KrunimirTest {
  private static final int SIZE = 701;
  private static final int MIDDLE = 350;
  private static final int WHITE = 0xFFFFFF;
  private static final int BLACK = 0;
  private static final int RED = 0xFF0000;
  private static final int BLUE = 0x0000FF;

  private Tool krunimir;

  /** The two files of one run. */
  private record Picture(BufferedImage png, Path svg) {
    static Picture at(String base) throws IOException {
      return new Picture(ImageIO.read(Path.of(base + ".png").toFile()), Path.of(base + ".svg"));
    }

    /** The colour at a distance from where the turtle starts. */
    int colour(int right, int up) {
      return png.getRGB(MIDDLE + right, MIDDLE - up) & WHITE;
    }

    int[] pixels() {
      return png.getRGB(0, 0, SIZE, SIZE, null, 0, SIZE);
    }

    long inked() {
      return Arrays.stream(pixels()).filter(pixel -> (pixel & WHITE) != WHITE).count();
    }

    /** Each path of the SVG as its colour, width and points. */
    List<String> paths() throws Exception {
      NodeList nodes =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(svg.toFile())
              .getElementsByTagName("path");
      List<String> paths = new ArrayList<>();
      for (int i = 0; i < nodes.getLength(); i++) {
        Element path = (Element) nodes.item(i);
        paths.add(
            String.join(
                "|",
                path.getAttribute("stroke"),
                path.getAttribute("stroke-width"),
                path.getAttribute("d")));
      }
      return paths;
    }

    long strokes() throws IOException {
      return Files.readString(svg).chars().filter(c -> c == 'L').count();
    }
  }

  @BeforeAll
  void build(@TempDir Path folder) throws IOException {
    krunimir = Tool.build("games/krunimir/Krunimir.kcp", folder);
  }

  @Test
  void theReadmeDrawsItsPicture() throws IOException {
    krunimir.runReadme();
    Picture shown = Picture.at(krunimir.example("tree").toString());
    assertThat(Picture.at(krunimir.folder() + "/build/tree").pixels()).isEqualTo(shown.pixels());
    assertThat(Picture.at(krunimir.folder() + "/build/spiral").strokes()).isEqualTo(200);
  }

  @Test
  void aSquareIsExact() throws Exception {
    Picture square = draw("forward(10) pen(1) repeat(4) { forward(100) right(90) }");
    assertThat(List.of(square.png().getWidth(), square.png().getHeight()))
        .containsExactly(701, 701);
    assertThat(square.inked()).isEqualTo(400);
    assertThat(square.colour(100, 110)).isEqualTo(BLACK);
    assertThat(square.colour(0, 9)).isEqualTo(WHITE);
    assertThat(square.paths())
        .containsExactly("#000000||M350.5 340.5L350.5 240.5L450.5 240.5L450.5 340.5L350.5 340.5");
  }

  @Test
  void argumentsAreWholeNumbersAndAreLimited() throws Exception {
    Picture picture =
        draw(
            """
            define go(a, b) { left(360 * 9000000000 + 90) forward(a - b - 1) }
            pen(2 + 3 * (4 - 2)) color(300, -5, 100 / 3 / 2)
            go(-7 / 2, --6)
            if (0) { forward(1) } if (-1) { forward(1) } repeat (-1) { forward(1) }
            pen(-3) forward(50)
            """);
    assertThat(picture.paths()).containsExactly("#ff0010|8|M350.5 350.5L360.5 350.5");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 17, 45, 90, 118, 200, 301})
  void aWideStrokeIsARectangleAndIsCutAtTheEdge(int angle) throws IOException {
    int length = angle % 2 == 0 ? 60 : 1000;
    Picture picture = draw("pen(21) right(" + angle + ") forward(" + length + ")");
    double sine = Math.sin(Math.toRadians(angle));
    double cosine = Math.cos(Math.toRadians(angle));
    List<String> wrong = new ArrayList<>();
    for (int x = -MIDDLE; x <= MIDDLE; x++) {
      for (int y = -MIDDLE; y <= MIDDLE; y++) {
        double along = x * sine + y * cosine;
        double across = x * cosine - y * sine;
        double depth = Math.min(10.5 - Math.abs(across), Math.min(along, length - along));
        if (Math.abs(depth) > 1e-6 && (depth > 0) != (picture.colour(x, y) == BLACK)) {
          wrong.add(x + ", " + y);
        }
      }
    }
    assertThat(wrong).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 90, 180, 270})
  void aStrokeAsLongAsItIsWideIsASquare(int angle) throws IOException {
    assertThat(draw("pen(40) right(" + angle + ") forward(40)").inked()).isEqualTo(1600);
    assertThat(draw("pen(7) right(" + angle + ") forward(-7)").inked()).isEqualTo(49);
  }

  @Test
  void strokesInOneLineLeaveNoGap() throws IOException {
    assertThat(draw("pen(30) right(135) repeat(20) { forward(3) }").pixels())
        .isEqualTo(draw("pen(30) right(135) forward(60)").pixels());
  }

  @Test
  void nothingIsAddedAtEndsAndCorners() throws Exception {
    assertThat(draw("pen(1) forward(0) pen(40) forward(0)").inked()).isEqualTo(0);
    Picture corner = draw("pen(40) forward(100) right(90) forward(100)");
    assertThat(corner.colour(-5, 105)).isEqualTo(WHITE);
    assertThat(corner.paths())
        .containsExactly("#000000|40|M350.5 350.5L350.5 250.5M350.5 250.5L450.5 250.5");
    assertThat(Files.readString(corner.svg())).contains("stroke-linecap=\"butt\"");
  }

  @Test
  void aProcedureCallsOneThatIsDefinedFurtherDown() throws IOException {
    String program =
        """
        define even(n) { if (n) { forward(5) split { odd(n - 1, 30) } } }
        define odd(n, turn) { right(turn) forward(5) even(n - 1) }
        pen(1) even(6)
        """;
    assertThat(draw(program).strokes()).isEqualTo(6);
  }

  @Test
  void aLaterStepCoversAnEarlierWhicheverTurtleDrawsIt() throws IOException {
    String early = "color(255, 0, 0) forward(100)";
    String late = "color(0, 0, 255) forward(-1) forward(51)";
    assertThat(draw("pen(3) split { " + late + " } " + early).colour(0, 25)).isEqualTo(BLUE);
    Picture picture = draw("pen(3) split { " + early + " } " + late);
    assertThat(picture.colour(0, 25)).isEqualTo(BLUE);
    assertThat(picture.colour(0, 75)).isEqualTo(RED);
  }

  @Test
  void stepsCountTheStrokesOfEachTurtle() throws IOException {
    String endless =
        """
        define grow(n) { pen(0) repeat(2000) { forward(0) } pen(1) forward(n)
                         split { left(20) grow(n) } grow(n) }
        grow(9)
        """;
    assertThat(draw(endless, 4).strokes()).isEqualTo(1 + 2 + 4 + 8);
    String ending = "define arm() { split { forward(5) } forward(5) } pen(1) arm() forward(5)";
    assertThat(draw(ending, 0).strokes()).isEqualTo(3);
    assertThat(draw(ending, 1).strokes()).isEqualTo(2);
  }

  @Test
  void recursionGoesAMillionDeep() throws IOException {
    String program = "define f(n) { if (n) { f(n - 1) forward(9) right(90) } } pen(1) f(1000000)";
    Picture picture = draw(program);
    assertThat(picture.strokes()).isEqualTo(1_000_000);
    assertThat(picture.inked()).isEqualTo(36);
  }

  @Test
  void theDragonHasAStrokeForEachFold() throws IOException {
    String base = krunimir.folder() + "/dragon";
    krunimir.run("-o", base, krunimir.example("dragon.txt")).succeeded();
    assertThat(Picture.at(base).strokes()).isEqualTo(1 << 19);
  }

  @Test
  void filesFromOtherSystemsAreRead() throws IOException {
    String program = "// želva é\r\npen(1)\r\nforward(9)\r\n";
    for (byte[] bytes : List.of(program.getBytes(UTF_16), program.getBytes(ISO_8859_1))) {
      assertThat(draw(Files.write(krunimir.write(""), bytes)).inked()).isEqualTo(10);
    }
    assertThat(draw("").inked()).isEqualTo(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          'pen(1)\n  forward(1 §2)'            # expected `,` or `)`
          forward(1§.5)                        # unexpected character `.`
          repeat(2) { forward(1)§              # expected `}`
          §f() define f() {}                   # no procedure `f`
          define f() { §g() }                  # no procedure `g`
          define f() { §g(1) } define g() {}   # takes 0 arguments, not 1
          define f(a) {} §f(1, 2)              # takes 1 argument, not 2
          §color(1)                            # takes 3 arguments, not 1
          define f(a) {} forward(§a)           # no parameter `a`
          define f(a, §a) {}                   # two parameters
          define §pen() {}                     # already defined
          if (1) { §define f() {} }            # inside a block
          define f(a) { forward(1 §/ a) } f(0) # division by zero
          define f(a) { f(a §* a) } f(2)       # too large
          forward(§99999999999999999)          # too large
          define f() { §f() f() } f()          # too deep
          """)
  void aMistakeIsReportedAtItsPlaceAndNothingIsWritten(String program, String reason)
      throws IOException {
    Path base = krunimir.folder().resolve("refused");
    krunimir.assertRefuses(program, reason, "-o", base);
    assertThat(Files.exists(Path.of(base + ".png"))).isFalse();
  }

  @Test
  void wrongUsageIsReported() throws IOException {
    Path file = krunimir.write("");
    krunimir.assertWrongUsage("Usage: Krunimir");
    krunimir.assertWrongUsage("absent.txt: error: cannot read", "absent.txt");
    krunimir.assertWrongUsage("found `-1`", file, -1);
    krunimir.assertWrongUsage("unknown option `-x`", file, "-x");
    krunimir.assertWrongUsage("absent/a.png: error: cannot write", file, "-o", "absent/a");
  }

  private Picture draw(String program, Object... options) throws IOException {
    return draw(krunimir.write(program), options);
  }

  private Picture draw(Path file, Object... options) throws IOException {
    krunimir.run(Stream.concat(Stream.of(file), Stream.of(options)).toArray()).succeeded();
    return Picture.at(file.toString().replaceFirst("\\.txt$", ""));
  }
}
