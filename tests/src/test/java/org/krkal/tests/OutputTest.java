package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is printed arrives whole, or the failure is told; and so does the exit status. */
@NeedsLinux
class OutputTest {
  private static final String LOST = "cannot write to standard output";
  private static final Path FULL = Path.of("/dev/full");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exit 0",
        "flood",
        "--fast chatter",
        "chatter",
        "print-in-c",
        "exit-in-c 0",
        "--help"
      })
  void aGameStopsAndSaysWhenItsOutputIsLost(String words) {
    Commands.requireThat(Files.exists(FULL), "there is a full device");
    assertThat(StreamsGame.shell(folder, "\"$0\" " + words + " >" + FULL))
        .isEqualTo(new Result(2, "", "Streams: " + LOST + ": No space left on device\n"));
  }

  @Test
  void aGameStopsWhenItsReaderHasGoneOrItsFileIsTooLarge() {
    assertThat(StreamsGame.shell(folder, "trap '' PIPE; \"$0\" flood | head -1").err())
        .contains(LOST);
    assertThat(StreamsGame.shell(folder, "ulimit -f 1; \"$0\" flood >large").err()).contains(LOST);
  }

  @Test
  void krkalcSaysWhenItsOutputIsLost() {
    Commands.requireThat(Files.exists(FULL), "there is a full device");
    Path launcher = Commands.ROOT.resolve("krkalc");
    Result result =
        Commands.execute(
            folder, "sh", "-c", "\"$0\" types \"$1\" >" + FULL, launcher, StreamsGame.PROJECT);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("krkalc: " + LOST + ": ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"abort", "bad-pointer", "overflow"})
  void linesSurviveACrash(String crash) {
    // A sanitizer handles crashes itself.
    assumeTrue(!System.getenv().getOrDefault("CXXFLAGS", "").contains("-fsanitize"));
    Result result = StreamsGame.shell(folder, "exec \"$0\" " + crash);
    assertThat(result.out()).isEqualTo("started\n");
    assertThat(result.status()).isGreaterThan(128);
  }

  @ParameterizedTest
  @CsvSource({"INT,130", "TERM,143"})
  void linesSurviveASignal(String signal, int status) throws IOException, InterruptedException {
    // A shell that starts the tests in the background makes them ignore SIGINT.
    assumeTrue(Commands.execute(folder, "sh", "-c", "kill -" + signal + " $$").status() == status);
    Process game =
        new ProcessBuilder(StreamsGame.executable().toString(), "spin")
            .redirectOutput(folder.resolve("out").toFile())
            .start();
    assertThat(game.errorReader(UTF_8).readLine()).isEqualTo("ready");
    assertThat(stop(game, signal)).isEqualTo(status);
    assertThat(Files.readString(folder.resolve("out"))).isEqualTo("started\n");
  }

  @Test
  void aReaderThatHasStoppedDoesNotKeepAGameAlive() throws IOException, InterruptedException {
    Process game = new ProcessBuilder(StreamsGame.executable().toString(), "flood").start();
    assertThat(game.inputReader(UTF_8).readLine()).isEqualTo("started");
    assertThat(stop(game, "TERM")).isEqualTo(143);
  }

  @ParameterizedTest
  @CsvSource({"0,0", "5,5", "134,134", "256,255", "-256,255", "-1,255", "257,1", "-2147483648,255"})
  void aFailingStatusStaysOne(int chosen, int seen) {
    assertThat(StreamsGame.run(folder, "exit", chosen).status()).isEqualTo(seen);
  }

  @Test
  void runTellsAChosenStatusFromACrash() throws IOException {
    assertThat(launch("exit", "134")).isEqualTo(new Result(134, "started\n", ""));
    assertThat(launch("exit-in-c", "139")).isEqualTo(new Result(139, "started\n", ""));
    Result crash = launch("abort", "0");
    assertThat(crash.status()).isEqualTo(3);
    assertThat(crash.err()).contains("crashed with signal 6");
    assertThat(Sources.below(folder, "").toString()).doesNotContain(".krkalc-exit");
  }

  @Test
  void halvesOfAPairAreJoined() throws IOException {
    assertThat(StreamsGame.run(folder, "halves"))
        .isEqualTo(new Result(0, "a😀\uFFFDb\n\uFFFD", "a😀"));
    assertThat(Files.readString(folder.resolve("pieces.txt"))).isEqualTo("a😀\uFFFD");
  }

  @Test
  void aHostKeepsItsSignalsAndGetsWholeCharacters() throws IOException {
    Path output = StreamsGame.executable().resolveSibling("");
    Path library =
        Iterables.find(
            Sources.below(output, ""),
            file -> file.getFileName().toString().startsWith("libStreams."));
    Commands.execute(
            folder,
            "sh",
            "-c",
            "cc $CXXFLAGS \"$@\"",
            "cc",
            "-I" + output.resolve("krkal-runtime"),
            StreamsGame.SOURCES.resolve("host.c"),
            library,
            "-Wl,-rpath," + output,
            "-o",
            "host")
        .succeeded();
    assertThat(Commands.execute(folder, folder.resolve("host")).succeeded().lines())
        .containsExactly("started", "status 7", "untouched 1", "0 a😀\uFFFDb", "0 \uFFFD", "1 a😀")
        .inOrder();
  }

  private Result launch(String task, String status) {
    return Commands.launch(
        folder,
        "run",
        StreamsGame.PROJECT,
        "--add",
        StreamsGame.HEADER,
        "-o",
        "out",
        "--",
        task,
        status);
  }

  private int stop(Process game, String signal) throws InterruptedException {
    try {
      Commands.execute(folder, "sh", "-c", "kill -" + signal + " " + game.pid()).succeeded();
      assertThat(game.waitFor(1, TimeUnit.MINUTES)).isTrue();
      return game.exitValue();
    } finally {
      game.destroyForcibly();
    }
  }
}
