package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.krkal.filesystem.AtomicFiles;

/** The compiler and the runtime replace files alike. */
@NeedsPosix
class RewritingTest {
  private static final String NEW = "new\n";

  @TempDir Path folder;

  enum Writer {
    COMPILER,
    GAME
  }

  @ParameterizedTest
  @EnumSource
  void aFileKeepsItsMode(Writer writer) throws IOException {
    for (String mode : List.of("rw-------", "rwxr-xr-x", "r--r--r--", "rw-rw-rw-")) {
      Path file = Files.writeString(folder.resolve(mode), "old");
      Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));
      assertThat(write(writer, file)).isEmpty();
      assertThat(Files.readString(file)).isEqualTo(NEW);
      assertThat(modeOf(file)).isEqualTo(mode);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aNewFileHasTheUsualModeAndMayHaveTheLongestName(Writer writer) throws IOException {
    Path usual = Files.createFile(folder.resolve("usual"));
    Path longest = folder.resolve("n".repeat(255));
    assertThat(write(writer, longest)).isEmpty();
    assertThat(modeOf(longest)).isEqualTo(modeOf(usual));
    assertThat(Sources.below(folder, "")).containsExactly(longest, usual);
  }

  @ParameterizedTest
  @EnumSource
  void theFileAtTheEndOfRelativeLinksIsReplaced(Writer writer) throws IOException {
    Path file = Sources.write(folder.resolve("deep/file"), "old");
    Path oldContent = Files.createLink(folder.resolve("hard"), file);
    Files.createDirectory(folder.resolve("deep/er"));
    Files.createSymbolicLink(folder.resolve("shortcut"), Path.of("deep/er"));
    Files.createSymbolicLink(folder.resolve("deep/er/second"), Path.of("../file"));
    Path first = Files.createSymbolicLink(folder.resolve("first"), Path.of("shortcut/second"));
    assertThat(write(writer, first)).isEmpty();
    assertThat(Files.readString(file)).isEqualTo(NEW);
    assertThat(Files.isSymbolicLink(first)).isTrue();
    assertThat(Files.readString(oldContent)).isEqualTo("old");
  }

  @ParameterizedTest
  @EnumSource
  void aDanglingLinkGetsItsFileAndALoopIsRefused(Writer writer) throws IOException {
    Path file = folder.resolve("file");
    assertThat(write(writer, Files.createSymbolicLink(folder.resolve("link"), file))).isEmpty();
    assertThat(Files.readString(file)).isEqualTo(NEW);
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    assertThat(write(writer, loop)).contains("levels of symbolic links");
    assertThat(Files.isSymbolicLink(loop)).isTrue();
  }

  @ParameterizedTest
  @EnumSource
  void aPipeIsWrittenThrough(Writer writer) throws IOException {
    Path pipe = folder.resolve("pipe");
    Commands.execute(folder, "mkfifo", pipe).succeeded();
    Process reader = new ProcessBuilder("cat", pipe.toString()).start();
    try {
      assertThat(write(writer, pipe)).isEmpty();
      assertThat(Files.isRegularFile(pipe)).isFalse();
      assertThat(reader.inputReader(UTF_8).readLine()).isEqualTo("new");
    } finally {
      reader.destroy();
    }
  }

  @Test
  void redirectedStandardOutputKeepsWhatWasPrinted() {
    assertThat(StreamsGame.run(folder, "write-out"))
        .isEqualTo(new Result(0, "started\n" + NEW, ""));
  }

  @Test
  void aFailedWriteThroughALinkLeavesTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    assertThat(StreamsGame.shell(folder, "(ulimit -f 0; \"$0\" write link) 2>&1 | cat").out())
        .isEqualTo("File too large\n");
    assertThat(Files.readString(file)).isEqualTo("old");
    assertThat(Sources.below(folder, "")).containsExactly(file, link);
  }

  @Test
  void aProgramThatIsLinkedAgainCanBeRun() throws IOException {
    Path program = Files.createFile(folder.resolve("program"));
    AtomicFiles.replace(
        program,
        temporary ->
            Files.setPosixFilePermissions(
                Files.createFile(temporary), PosixFilePermissions.fromString("rwxr-xr-x")));
    assertThat(Files.isExecutable(program)).isTrue();
  }

  /** Gives why it failed, or nothing. */
  private String write(Writer writer, Path file) {
    if (writer == Writer.GAME) {
      return StreamsGame.run(folder, "write", file).succeeded().err();
    }
    try {
      AtomicFiles.writeIfChanged(file, NEW.getBytes(UTF_8));
      return "";
    } catch (IOException failure) {
      return failure.toString();
    }
  }

  private static String modeOf(Path file) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
  }
}
