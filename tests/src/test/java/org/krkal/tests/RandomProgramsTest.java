package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.krkal.tests.random.RandomProgram;

/**
 * Compares compiled random programs with their own evaluator. {@code -Dprograms=N} and {@code
 * -Dseed=N} make a long run. A failure leaves its program in {@code tests/target}.
 */
class RandomProgramsTest {
  private static final int PROGRAMS_PER_PROJECT = 20;
  private static final int PROGRAMS = Integer.getInteger("programs", 8);
  private static final long SEED = Long.getLong("seed", 0);

  static Stream<Arguments> projects() {
    return Lists.partition(
            LongStream.range(SEED, SEED + PROGRAMS).boxed().toList(), PROGRAMS_PER_PROJECT)
        .stream()
        .flatMap(seeds -> Stream.of(false, true).map(release -> Arguments.of(seeds, release)));
  }

  @ParameterizedTest(name = "release {1}, {0}")
  @MethodSource("projects")
  void printWhatTheirEvaluatorDoes(List<Long> seeds, boolean release, @TempDir Path folder)
      throws IOException {
    buildAndVerify(seeds, Map.of(), release, folder);
  }

  @ParameterizedTest(name = "release {1}, {0}")
  @MethodSource("projects")
  @Slow
  void printTheSameWithClang(List<Long> seeds, boolean release, @TempDir Path folder)
      throws IOException {
    Commands.require("clang++");
    buildAndVerify(seeds, Map.of("CXX", "clang++"), release, folder);
  }

  private static void buildAndVerify(
      List<Long> seeds, Map<String, String> variables, boolean release, Path folder)
      throws IOException {
    List<RandomProgram> programs = seeds.stream().map(RandomProgram::of).toList();
    Path project =
        Sources.write(
            folder.resolve("Game.kcp"),
            RandomProgram.PRELUDE + programs.stream().map(RandomProgram::text).collect(joining()));
    Commands.krkalcWith(variables, project, "-o", folder.resolve("out"), "--release=" + release)
        .succeeded();

    Path game = folder.resolve("out/Game");
    verify(programs, Commands.execute(folder, game, "--fast").out());
    Map<String, String> collecting = Map.of("KRKAL_COLLECT_ALWAYS", "1");
    verify(
        programs,
        Commands.executeWith(collecting, "", folder, game, "--fast", "--turns=1", "--save=a").out()
            + Commands.executeWith(collecting, "", folder, game, "--fast", "--load=a").out());
    Commands.execute(folder, game, "--load=a", "--turns=0", "--save=b").succeeded();
    assertThat(Files.mismatch(folder.resolve("a"), folder.resolve("b"))).isEqualTo(-1);
  }

  private static void verify(List<RandomProgram> programs, String printed) throws IOException {
    for (RandomProgram program : programs) {
      String prefix = program.name() + " ";
      List<String> lines =
          printed
              .lines()
              .filter(line -> line.startsWith(prefix))
              .map(line -> line.substring(prefix.length()))
              .toList();
      if (!lines.equals(program.output())) {
        Path kept =
            Sources.write(
                Commands.ROOT.resolve("tests/target/" + program.name() + ".kcp"),
                RandomProgram.PRELUDE + program.text());
        Files.write(kept.resolveSibling(program.name() + ".expected"), program.output());
        assertWithMessage("%s", kept)
            .that(String.join("\n", lines))
            .isEqualTo(String.join("\n", program.output()));
      }
    }
  }
}
