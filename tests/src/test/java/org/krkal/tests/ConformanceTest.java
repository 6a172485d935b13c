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

/**
 * Runs every conformance case. {@code -Dcases=TEXT} picks those whose name contains the text, and
 * {@code -Drelease=true} optimises them all, as CI does in a second run.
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
  void behavesAsItsCommentsSay(String name, @TempDir Path scratch) throws IOException {
    // A debug build is the quickest to make. CI runs the other two kinds as well.
    String kind = System.getProperty("kind", "debug");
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
    Path entry = CASES.resolve(name);
    List<Path> sources =
        Stream.concat(Sources.below(entry, ".kc").stream(), Sources.below(entry, ".kcp").stream())
            .sorted()
            .toList();
    Path project =
        Files.isDirectory(entry)
            ? sources.stream()
                .filter(file -> file.getFileName().toString().matches("Main.*\\.kcp"))
                .findFirst()
                .orElseThrow()
            : entry;
    new Expectations(sources).verify(project, scratch, options);
  }
}
