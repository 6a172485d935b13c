package org.krkal.filesystem.internal;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchedFilesTest {
  @TempDir Path folder;

  @Test
  void aFileThatAppearsIsAChangeAndItsNeighbourIsNot() throws IOException {
    WatchedFiles watched = new WatchedFiles();
    watched.add(folder);
    watched.add(folder.resolve("wanted"));
    Files.writeString(folder.resolve("other"), "");
    assertThat(watched.haveChanged()).isFalse();
    Files.writeString(folder.resolve("wanted"), "");
    assertThat(watched.haveChanged()).isTrue();
  }

  @Test
  void aFileThatChangedBeforeItWasAddedButAfterTheStartIsAChange() throws IOException {
    WatchedFiles watched = new WatchedFiles();
    Instant started = Instant.now();
    Path file = folder.resolve("read");
    // A file system's clock lags.
    while (!FileStamp.of(file).changedSince(started)) {
      Files.writeString(file, "edited");
    }
    watched.add(file);
    assertThat(watched.haveChanged()).isTrue();
  }
}
