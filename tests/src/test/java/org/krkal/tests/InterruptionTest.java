package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.krkal.tests.random.Dice;

/** Breaks builds off, and checks that the next one gives what a clean one does. */
@NeedsPosix
class InterruptionTest {
  private static final Path GAME = Commands.ROOT.resolve("games/meadow/Meadow.kcp");
  private static final Path LAUNCHER = Commands.ROOT.resolve("krkalc");

  @TempDir static Path reference;
  private static Path expected;

  @TempDir Path folder;

  @BeforeAll
  static void buildUndisturbed() {
    expected = Commands.build(GAME, reference);
  }

  private void assertNextBuildIsRight() throws IOException {
    assertThat(Files.mismatch(Commands.build(GAME, folder.resolve("out")), expected)).isEqualTo(-1);
  }

  /** {@code -Dkills=N} tries more moments. */
  @Test
  void aBuildKilledAtAnyMomentLeavesNothingTrusted() throws IOException, InterruptedException {
    Dice dice = new Dice(1);
    for (int kill = 0; kill < Integer.getInteger("kills", 2); kill++) {
      Commands.execute(folder, "rm", "-rf", "out");
      Process build = Commands.start(folder, GAME, "-o", "out");
      Thread.sleep(dice.below(2500));
      List<ProcessHandle> tools = build.descendants().toList();
      build.destroyForcibly().waitFor();
      tools.forEach(ProcessHandle::destroyForcibly);
      tools.forEach(tool -> Waiting.forEnd("a tool", tool));
      assertNextBuildIsRight();
    }
  }

  @Test
  void stoppingKrkalcStopsTheCppCompiler() throws IOException {
    Path slow =
        Sources.write(
            folder.resolve("slow.sh"),
            "case \"$*\" in *' -c '*) echo $$ >> begun; exec sleep 600;; esac\n");
    ProcessBuilder builder =
        new ProcessBuilder(LAUNCHER.toString(), GAME.toString(), "-o", "out")
            .directory(folder.toFile());
    builder.environment().putAll(Map.of("CXX", "sh " + slow, "KRKALC_CACHE", "cache"));
    Process build = builder.start();
    Waiting.until("the compiler starts", () -> folder.resolve("begun").toFile().length() > 0);
    Waiting.stop(build);
    for (String compiler : Files.readAllLines(folder.resolve("begun"))) {
      ProcessHandle.of(Long.parseLong(compiler))
          .ifPresent(process -> Waiting.forEnd("the compiler", process));
    }
  }

  /**
   * A limit on the size of files stands in for a full disk, first for krkalc and then for the
   * linker.
   */
  @ParameterizedTest
  @ValueSource(ints = {16, 400})
  @Slow
  void aWriteThatFailsLeavesNothingTrusted(int blocks) throws IOException {
    Commands.launch(folder, "--version");
    Result result =
        Commands.execute(
            folder,
            "sh",
            "-c",
            "ulimit -f " + blocks + "; exec \"$0\" \"$1\" -o out",
            LAUNCHER,
            GAME);
    assertThat(result.err()).startsWith("krkalc: ");
    assertThat(result.err()).doesNotContain("internal error");
    assertThat(result.status()).isEqualTo(2);
    assertNextBuildIsRight();
  }

  @Test
  @Slow
  void twoBuildsAtOnceInOneFolderBothSucceed() throws IOException, InterruptedException {
    Process first = Commands.start(folder, GAME, "-o", "out");
    Process second = Commands.start(folder, GAME, "-o", "out", "--release");
    assertThat(List.of(first.waitFor(), second.waitFor())).containsExactly(0, 0);
    assertNextBuildIsRight();
  }

  @Test
  void onlyItsOwnFilesAreDeleted() throws IOException {
    List<Path> foreign =
        List.of(
            Sources.write(folder.resolve("out/krkal-objects/mine.o"), "mine"),
            Sources.write(folder.resolve("out/krkal-generated/mine.cpp"), "mine"));
    assertNextBuildIsRight();
    Commands.build(GAME, folder.resolve("out"), "--backend=html");
    assertThat(Sources.below(folder, "")).containsAtLeastElementsIn(foreign);
  }
}
