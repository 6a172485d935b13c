package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GeneratedCodeTest {
  private static final int LONGEST_LINE = 120;

  @TempDir Path folder;

  static List<Path> games() throws IOException {
    try (Stream<Path> files = Files.walk(Commands.ROOT.resolve("games"))) {
      return files.filter(file -> file.toString().endsWith(".kcp")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("games")
  void noLineOfAGameIsOverlong(Path game) throws IOException {
    Commands.krkalc("build", game, "--emit-only", "--release", "-o", folder).succeeded();
    List<Path> units = MoreFiles.listFiles(folder.resolve("krkal-generated"));
    assertThat(units).isNotEmpty();
    for (Path unit : units) {
      // A #line holds a path, which is as long as the checkout's folder makes it.
      List<String> overlong =
          Files.readAllLines(unit).stream()
              .filter(line -> line.length() > LONGEST_LINE && !line.startsWith("#line "))
              .toList();
      assertWithMessage("%s", unit.getFileName()).that(overlong).isEmpty();
    }
  }
}
