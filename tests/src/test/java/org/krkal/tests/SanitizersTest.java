package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.krkal.tests.random.RandomProgram;

/**
 * A quick look under the sanitizers. For the long one, run all tests with {@code
 * CXXFLAGS="-fsanitize=address,undefined -fno-sanitize-recover=all"}.
 */
@NeedsPosix
@Slow
class SanitizersTest {
  private static final String MEMORY_FLAGS =
      "-O0 -fsanitize=address,undefined -fno-sanitize-recover=all";

  @TempDir Path folder;

  private void requireSanitizer(String flags) throws IOException {
    Path probe = Sources.write(folder.resolve("probe.cpp"), "int main() {}\n");
    Commands.requireThat(
        Commands.execute(folder, "sh", "-c", "c++ " + flags + " \"$0\" -o probe && ./probe", probe)
                .status()
            == 0,
        flags + " works");
  }

  @Test
  void memoryAndArithmeticStayDefinedWithACollectionAtEveryChance() throws IOException {
    requireSanitizer(MEMORY_FLAGS);
    Path random =
        Sources.write(
            folder.resolve("Random.kcp"),
            RandomProgram.PRELUDE + RandomProgram.of(100).text() + RandomProgram.of(101).text());
    for (Path project : List.of(random, Commands.ROOT.resolve("tests/saves/Everything.kcp"))) {
      Commands.krkalcWith(Map.of("CXXFLAGS", MEMORY_FLAGS), project, "-o", folder.resolve("out"))
          .succeeded();
      for (String option : List.of("--save=a", "--load=a")) {
        Result result =
            Commands.executeWith(
                Map.of("KRKAL_COLLECT_ALWAYS", "1"),
                "",
                folder,
                Commands.executable(project, folder.resolve("out")),
                "--fast",
                "--turns=100",
                option);
        assertWithMessage("%s", result.err()).that(result.status()).isAnyOf(0, 3);
      }
    }
  }

  @Test
  void aStackOverflowUnwindsWithoutAReport() throws IOException {
    requireSanitizer(MEMORY_FLAGS);
    Path project = Commands.ROOT.resolve("tests/conformance/cases/defined/runaway_recursion.kcp");
    Path library = Commands.ROOT.resolve("tests/conformance/lib");
    Commands.krkalcWith(Map.of("CXXFLAGS", MEMORY_FLAGS), project, "-I", library, "-o", folder)
        .succeeded();
    Result result = Commands.execute(folder, Commands.executable(project, folder));
    assertThat(result.err()).contains("stack-overflow");
    assertThat(result.err()).doesNotContainMatch("ASan|Sanitizer");
    assertThat(result.status()).isEqualTo(3);
  }

  @Test
  void twoWorldsShareNothing() throws IOException {
    String flags = "-O0 -fsanitize=thread";
    requireSanitizer(flags);
    Embedding embedding = new Embedding(folder);
    embedding.build(Map.of("CXXFLAGS", flags));
    embedding.compileHost("c++", "-fsanitize=thread", "-ldl", "-o", "host");
    embedding.verifyWith(folder.resolve("out"));
  }
}
