package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.krkal.build.BuildListener;
import org.krkal.build.BuildRequest;
import org.krkal.build.Goal;
import org.krkal.build.KrkalBuild;
import org.krkal.cpp.CppGenerator;
import org.krkal.lexer.diag.UsageException;
import org.krkal.viewer.internal.HostedBackend;

/** A game that MinGW has built, under Wine. Its arguments are in no one ANSI code page. */
@Slow
class WindowsGameTest {
  private static final Path OUTPUT = Commands.ROOT.resolve("tests/target/streams-windows");
  private static final Path GAME = OUTPUT.resolve("Streams.exe");

  @TempDir Path folder;

  @BeforeAll
  static void build() {
    Wine.require();
    Commands.krkalcWith(Wine.MINGW, StreamsGame.PROJECT, "-o", OUTPUT, "--add", StreamsGame.HEADER)
        .succeeded();
  }

  @Test
  void filesAreNamedAsTheyWereTyped() throws IOException {
    Wine.run(folder, GAME, "--save", "Jiří 猫.save", "write", "žába Ж.txt", "NUL").succeeded();
    assertThat(folder.toFile().list()).asList().containsExactly("Jiří 猫.save", "žába Ж.txt");
    assertThat(Files.readString(folder.resolve("žába Ж.txt"))).isEqualTo("new\n");
    Wine.run(folder, GAME, "--load", "Jiří 猫.save").succeeded();
    assertThat(Wine.run(folder, GAME, "--keys", "ž \"Ж\\").err()).contains("read ž \"Ж\\: ");
  }

  @Test
  void aReadOnlyFileIsReplacedAndStaysSo() throws IOException {
    Path file = Files.writeString(folder.resolve("old"), "old");
    assertThat(file.toFile().setReadOnly()).isTrue();
    assertThat(Wine.run(folder, GAME, "write", "old").err()).isEmpty();
    assertThat(Files.readString(file)).isEqualTo("new\n");
    assertThat(Files.getPosixFilePermissions(file)).doesNotContain(PosixFilePermission.OWNER_WRITE);
  }

  @Test
  void aVariableMayNameAnyFile() {
    Wine.runWith(Map.of("KRKAL_EXIT_NOTE", "žЖ猫"), "", folder, GAME, "exit", "-1073741819");
    assertThat(folder.toFile().list()).asList().containsExactly("žЖ猫");
  }

  @Test
  void streamsCarryEveryByte() {
    String text = "a\r\nb\u001Ač\n";
    assertThat(Wine.runWith(Map.of(), text, folder, GAME, "all").out()).isEqualTo(text);
  }

  @Test
  void aConsoleIsReadAndWrittenInUnicodeAndCtrlCLosesNothing() throws IOException {
    Wine.compile("console.c", folder.resolve("console.exe"));
    Files.copy(GAME, folder.resolve("Streams.exe"));
    Wine.run(folder, "console.exe").succeeded();
    assertThat(Files.readAllLines(folder.resolve("console.txt")))
        .containsExactly("[žába Ж]", "code page 852", "started", "code page 852")
        .inOrder();
  }

  @Test
  void theHostOfPlayConversesAndKeepsTheGameOutOfIt() throws Exception {
    Path host = buildHostOfPlay();
    Result printing =
        Wine.runWith(Map.of(), "start\nsave %C5%BE%D0%96\n", folder, host, "1", "print-in-c");
    assertThat(printing.succeeded().err()).isEqualTo("from C\n");
    assertThat(printing.lines()).hasSize(2);
    assertThat(Files.exists(folder.resolve("žЖ"))).isTrue();
    Result reading = Wine.runWith(Map.of(), "start\nturns 2\n", folder, host, "1", "lines");
    assertThat(reading.succeeded().lines()).hasSize(2);
    assertThat(reading.lines().get(1)).contains("\"turn\":2");
  }

  private Path buildHostOfPlay() throws IOException, UsageException {
    BuildRequest request =
        BuildRequest.of(StreamsGame.PROJECT)
            .goal(Goal.RUNNABLE)
            .backend(new HostedBackend(new CppGenerator()))
            .option("add", StreamsGame.HEADER.toString())
            .folder(folder.resolve("play"))
            .environment(Commands.environmentWith(Wine.MINGW))
            .build();
    return new KrkalBuild(request).run(BuildListener.NONE).product().orElseThrow();
  }
}
