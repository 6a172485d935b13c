package org.krkal.classic.internal.media;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.krkal.classic.testing.Bytes;

class SoundsTest {
  private Workshop workshop;

  @BeforeEach
  void install(@TempDir Path top) throws IOException {
    workshop = new Workshop(top);
    workshop.game.write("Data/Ring bell.ms", sound("KRKALmusic", 1));
    workshop.game.write("Data/tune.ms", sound("KRKALmusic", 5));
    workshop.game.write("Data/junk.ms", sound("KRKALjunk", 1));
  }

  private static byte[] sound(String mark, int format) {
    return new Bytes().raw(mark.getBytes(US_ASCII)).i32(format).u8(7, 8).toArray();
  }

  @Test
  void unwrapsTheListedSounds() throws IOException {
    workshop.game.write(
        "Data/sound.cfg", "// All\n\n_KSID_Bell_V\t= \"$DATA$/ring BELL.ms\" // One");
    workshop.convertGame();
    assertThat(workshop.warnings).isEmpty();
    assertThat(workshop.text("data/sounds.txt"))
        .isEqualTo("krkal-sounds 1\nsound _KSId_Bell_V ring_bell\n");
    assertThat(workshop.asset("sounds/ring_bell.wav")).isEqualTo(new byte[] {7, 8});
  }

  @ParameterizedTest
  @CsvSource({
    "B = \"gone.ms\", which is missing",
    "B = \"../../out.ms\", leaves the game's folder",
    "B = \"tune.ms\", 'number 5, is not WAV'",
    "B = \"junk.ms\", this is no sound",
    "B = bell, 'line 1: expected NAME = \"PATH\"'"
  })
  void oneBadSoundSparesTheOthers(String line, String cause) throws IOException {
    workshop.game.write("Data/sound.cfg", line + "\nA = \"Ring bell.ms\"\n");
    workshop.convertGame();
    assertThat(workshop.warnings).hasSize(1);
    assertThat(workshop.warnings.get(0)).contains(cause);
    assertThat(workshop.text("data/sounds.txt")).contains("sound A ring_bell");
    assertThat(workshop.paths()).contains("sounds/ring_bell.wav");
  }
}
