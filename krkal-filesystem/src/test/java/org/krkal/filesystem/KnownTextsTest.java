package org.krkal.filesystem;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.krkal.filesystem.internal.FileStamp;

@Timeout(300)
class KnownTextsTest {
  @TempDir Path folder;
  private final KnownTexts known = new KnownTexts();

  @Test
  void aChangeWithinOneTickOfTheClockIsSeen() throws IOException {
    Path file = folder.resolve("a");
    for (int i = 100; i < 200; i++) {
      Files.writeString(file, "theirs " + i);
      assertThat(known.read(file)).isEqualTo("theirs " + i);
      Files.writeString(file, "spoilt " + i);
      known.write(file, "theirs " + i);
      assertThat(Files.readString(file)).isEqualTo("theirs " + i);
    }
  }

  @Test
  void aFileAtRestIsNotReadAgainUntilItIsTouched() throws Exception {
    Path file = Files.writeString(folder.resolve("a"), "one");
    while (!FileStamp.of(file).isSettled()) {
      Thread.sleep(20);
    }
    String first = known.read(file);
    assertThat(known.read(file)).isSameInstanceAs(first);

    Files.writeString(file, "two");
    known.write(file, "one");
    assertThat(Files.readString(file)).isEqualTo("one");
  }
}
