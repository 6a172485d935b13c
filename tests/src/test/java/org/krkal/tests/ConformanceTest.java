package org.krkal.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.krkal.lexer.diag.UsageException;

/**
 * Runs every conformance case. {@code -Dcases=TEXT} picks those whose name contains the text, and
 * {@code -Dkind} builds them as {@code default}, {@code release} or {@code web}.
 */
class ConformanceTest {
  private static final Path CASES = Commands.ROOT.resolve("tests/conformance/cases");

  static List<String> cases() throws IOException {
    try (Stream<Path> entries = Files.walk(CASES, 2)) {
      return entries
          .map(CASES::relativize)
          .filter(entry -> entry.getNameCount() == 2)
          .map(Path::toString)
          .filter(name -> name.contains(System.getProperty("cases", "")))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void behavesAsItsCommentsSay(String name, @TempDir Path scratch)
      throws IOException, UsageException {
    // A debug build is the quickest to make. CI runs the other two native kinds as well.
    String kind = System.getProperty("kind", "debug");
    if (kind.equals("web")) {
      verifyUnderNode(name, scratch);
      return;
    }
    verify(name, scratch, kind.equals("default") ? new String[0] : new String[] {"--" + kind});
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "arrays/loops_see_every_change.kcp",
        "calls/guessed_and_unguessed_names.kcp",
        "defined/integers_wrap.kcp",
        "defined/left_to_right.kcp",
        "defined/runaway_recursion.kcp",
        "extern/direct_and_safe.kcp",
        "map/place_move_remove.kcp",
        "messages/world_survives_errors.kcp"
      })
  @Slow
  void behavesTheSameWhenOptimised(String name, @TempDir Path scratch) throws IOException {
    verify(name, scratch, "--release");
    verify(name, scratch);
  }

  private static void verify(String name, Path scratch, String... options) throws IOException {
    new Expectations(sourcesOf(name)).verify(projectOf(name), scratch, options);
  }

  static void verifyUnderNode(String name, Path scratch) throws IOException, UsageException {
    new Expectations(sourcesOf(name)).verifyUnderNode(projectOf(name), scratch);
  }

  private static List<Path> sourcesOf(String name) throws IOException {
    Path entry = CASES.resolve(name);
    return Stream.concat(
            Sources.below(entry, ".kc").stream(), Sources.below(entry, ".kcp").stream())
        .sorted()
        .toList();
  }

  private static Path projectOf(String name) throws IOException {
    Path entry = CASES.resolve(name);
    return Files.isDirectory(entry)
        ? sourcesOf(name).stream()
            .filter(file -> file.getFileName().toString().matches("Main.*\\.kcp"))
            .findFirst()
            .orElseThrow()
        : entry;
  }
}
