package org.krkal.filesystem;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
  @TempDir Path root;

  @Test
  void deletesItsStaleFilesAndNobodyElses() throws IOException {
    Path notes = Files.writeString(root.resolve("notes.txt"), "mine");
    update(Map.of("a/old.cpp", "1"));
    update(Map.of("a/new.cpp", "2"));
    assertThat(Files.exists(root.resolve("a/old.cpp"))).isFalse();
    assertThat(Files.readString(notes)).isEqualTo("mine");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs symbolic links")
  void deletesTheFoldersThatItHasEmptiedAndNoOthers() throws IOException {
    Path usersFolder = Files.createDirectory(root.resolve("empty"));
    Path link = Files.createSymbolicLink(root.resolve("link"), usersFolder);
    update(Map.of("a/b/c/old.cpp", "1", "d/e/old.cpp", "1", "link/old.cpp", "1"));
    Path notes = Files.writeString(root.resolve("d/notes.txt"), "mine");
    update(Map.of("new.cpp", "2"));
    assertThat(Files.exists(root.resolve("a"))).isFalse();
    assertThat(Files.exists(root.resolve("d/e"))).isFalse();
    assertThat(Files.readString(notes)).isEqualTo("mine");
    assertThat(Files.isDirectory(link)).isTrue();
  }

  @Test
  void leavesAnUnchangedFileUntouched() throws IOException {
    update(Map.of("a.cpp", "1"));
    Files.setLastModifiedTime(root.resolve("a.cpp"), FileTime.fromMillis(1000));
    update(Map.of("a.cpp", "1"));
    assertThat(Files.getLastModifiedTime(root.resolve("a.cpp")).toMillis()).isEqualTo(1000);
  }

  @Test
  void refusesToOverwriteAForeignFileOrToLeaveTheFolder() throws IOException {
    Path own = Files.writeString(root.resolve("CMakeLists.txt"), "mine");
    assertThrows(IOException.class, () -> update(Map.of("CMakeLists.txt", "generated")));
    assertThrows(IOException.class, () -> update(Map.of("../escaped", "generated")));
    assertThat(Files.readString(own)).isEqualTo("mine");
  }

  @Test
  void aFailedWriteLeavesTheOldContentAndNoLitter() throws IOException {
    Path file = Files.writeString(root.resolve("a"), "old");
    assertThrows(
        IOException.class,
        () ->
            AtomicFiles.replace(
                file,
                temporary -> {
                  Files.writeString(temporary, "half");
                  throw new IOException("disk full");
                }));
    assertThat(Files.readString(file)).isEqualTo("old");
    assertThat(root.toFile().list()).asList().containsExactly("a");
  }

  private void update(Map<String, String> files) throws IOException {
    try (OutputFolder output = OutputFolder.open(root)) {
      output.update(files);
    }
  }

  @Test
  void anotherThreadWaitsForItsTurn(@TempDir Path shared) throws Exception {
    FutureTask<Boolean> second =
        new FutureTask<>(
            () -> {
              OutputFolder.open(shared).close();
              return true;
            });
    Thread thread = new Thread(second);
    OutputFolder first = OutputFolder.open(shared);
    thread.start();
    while (thread.isAlive() && thread.getState() != Thread.State.TIMED_WAITING) {
      Thread.onSpinWait();
    }
    assertThat(second.isDone()).isFalse();
    first.close();
    assertThat(second.get()).isTrue();
  }
}
