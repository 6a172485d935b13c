package org.krkal.classic.internal.media;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.primitives.Bytes;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntrosTest {
  private static final String FILE = Workshop.LEVEL + "Level Intro.XML";
  private static final String CONVERTED = "levels/one/level_intro_xml.intro.txt";

  private Workshop workshop;

  @BeforeEach
  void install(@TempDir Path top) throws IOException {
    workshop = new Workshop(top);
  }

  private static String page(String parts) {
    return "<LevelIntro><Language name='cs'>" + parts + "</Language></LevelIntro>";
  }

  private void convert(String xml) throws IOException {
    workshop.game.write(FILE, xml);
    workshop.convertLevel();
  }

  @Test
  void writesTextsKeysAndPicturesOfEachLanguage() throws IOException {
    workshop.game.write(Workshop.LEVEL + "Wide.png", Workshop.image("png", 300, 2));
    workshop.game.write("Data/tall.jpg", Workshop.image("jpg", 3, 260));
    convert(
        """
        <?xml version="1.0" encoding="windows-1250"?>
        <LevelIntro>
          <Language name="cs">
            <Text x1="10" y1="2.5" x2="wide">
              Žluté   dveře
              &amp; klíč<br/><br/> Stiskni<key name="_KSID_keyZ_V" default="Z"/>.
            </Text>
            <Unknown/>
          </Language>
          <Language name="en">
            <Image y2="40" vAlign="-1"> wide.PNG </Image>
            <Image hAlign="2">$DATA$\\tall.jpg</Image>
          </Language>
        </LevelIntro>
        """);
    assertThat(workshop.warnings).isEmpty();
    assertThat(workshop.text(CONVERTED))
        .isEqualTo(
            """
            krkal-intro 1
            language cs
              text 10 2.5 0 0
                line Žluté dveře & klíč
                line
                line Stiskni {key _KSID_keyZ_V Z}.
            language en
              image 0 0 0 40 0 -1 wide 300 2
              image 0 0 0 0 2 0 tall 3 260
            """);
    assertThat(workshop.paths())
        .containsExactly(CONVERTED, "pictures/wide.png", "pictures/tall.jpg");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, ''",
    "windows-1250, ''",
    "UTF-16, ''",
    "UTF-8, <?xml version='1.0' encoding='utf-8'?>",
    "UTF-8, \uFEFF<?xml version='1.0' encoding='windows-1250'?>",
    "UTF-16, <?xml version='1.0' encoding='windows-1250'?>",
    "ISO-8859-2, <?xml version='1.0' encoding='iso-8859-2'?>"
  })
  void readsWhatEditorsSave(String encoding, String start) throws IOException {
    workshop.game.write(
        FILE, (start + page("<Text>žába</Text>")).getBytes(Charset.forName(encoding)));
    workshop.convertLevel();
    assertThat(workshop.warnings).isEmpty();
    assertThat(workshop.text(CONVERTED)).endsWith("line žába\n");
  }

  @ParameterizedTest
  @CsvSource({
    "<LevelIntro><Language>, line 1: the XML cannot be read",
    "<Other/>, is not LevelIntro",
    "<?xml version='1.0' encoding='none'?><LevelIntro/>, the XML cannot be read",
    "<!DOCTYPE a [<!ENTITY e SYSTEM 'notes.txt'>]><LevelIntro>&e;</LevelIntro>, DOCTYPE"
  })
  void aDamagedIntroIsLeftOut(String xml, String cause) throws IOException {
    convert(xml);
    assertThat(workshop.paths()).isEmpty();
    assertThat(workshop.warnings.get(0)).contains(cause);
  }

  @Test
  void deepNestingIsRefused() throws IOException {
    convert(page("<Image>".repeat(5000) + "</Image>".repeat(5000)));
    assertThat(workshop.warnings.get(0)).contains("the XML cannot be read");
  }

  @ParameterizedTest
  @CsvSource({"png, 10, neither a PNG nor a JPEG", "png, 40, cut short", "jpg, 30, cut short"})
  void aDamagedPictureSparesTheText(String format, int length, String cause) throws IOException {
    workshop.game.write(
        Workshop.LEVEL + "cut", Arrays.copyOf(Workshop.image(format, 9, 9), length));
    convert(page("<Image>cut</Image><Text>Still here</Text>"));
    assertThat(workshop.paths()).containsExactly(CONVERTED);
    assertThat(workshop.text(CONVERTED)).contains("Still here");
    assertThat(workshop.warnings.get(0)).contains(cause);
  }

  @Test
  void aPictureLosesItsGamma() throws IOException {
    byte[] plain = Workshop.image("png", 2, 2);
    int afterHeader = 33;
    byte[] gamma = "\0\0\0\4gAMA12345678".getBytes(US_ASCII);
    byte[] rest = Arrays.copyOfRange(plain, afterHeader, plain.length);
    workshop.game.write(
        Workshop.LEVEL + "pale.png", Bytes.concat(Arrays.copyOf(plain, afterHeader), gamma, rest));
    convert(page("<Image>pale.png</Image>"));
    assertThat(workshop.asset("pictures/pale.png")).isEqualTo(plain);
  }
}
