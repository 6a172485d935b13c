package org.krkal.cpp.internal.toolchain;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.io.MoreFiles;
import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** On Windows a product that may be in use is only ever renamed. */
class StagingTest {
  private final FileSystem disk = Jimfs.newFileSystem(Configuration.windows());
  private final Path folder = disk.getPath("C:\\work");
  private final NativeProject project =
      new NativeProject("G", false, false, true, folder, Map.of(), List.of(), List.of());

  @AfterEach
  void close() throws IOException {
    disk.close();
  }

  private static Object identityOf(Path file) throws IOException {
    return Files.readAttributes(file, BasicFileAttributes.class).fileKey();
  }

  @Test
  void aRunningGameMovesAsideForTheNewOne() throws IOException {
    Object running = identityOf(Files.writeString(folder.resolve("G.exe"), "old"));
    Object loaded = identityOf(Files.writeString(folder.resolve("G.dll"), "old"));
    try (Staging staging = new Staging(project, Platform.WINDOWS)) {
      Files.writeString(staging.folder().resolve("G.exe"), "new");
      staging.publish("G.exe");
      staging.withdraw("G.dll");
      assertThat(identityOf(staging.folder().resolve("G.exe.old"))).isEqualTo(running);
      assertThat(identityOf(staging.folder().resolve("G.dll.old"))).isEqualTo(loaded);
    }
    assertThat(Files.readString(folder.resolve("G.exe"))).isEqualTo("new");
    assertThat(Files.exists(folder.resolve("G.dll"))).isFalse();
  }

  @Test
  void aLaterBuildDeletesWhatWasLeft() throws IOException {
    Files.writeString(new Staging(project, Platform.WINDOWS).folder().resolve("G.exe.old"), "");
    new Staging(project, Platform.WINDOWS).close();
    assertThat(MoreFiles.listFiles(project.objectFolder())).isEmpty();
  }

  @Test
  void anEqualProductIsLeftAlone() throws IOException {
    Object running = identityOf(Files.writeString(folder.resolve("G.exe"), "same"));
    Path built = Files.createDirectory(folder.resolve("b")).resolve("G.exe");
    try (Staging staging = new Staging(project, Platform.WINDOWS)) {
      assertThat(staging.publishCopy(Files.writeString(built, "same"), "G.exe")).isFalse();
    }
    assertThat(identityOf(folder.resolve("G.exe"))).isEqualTo(running);
  }
}
