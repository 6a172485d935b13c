package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Slow
class CallStackTest {
  private static final Path CASES = Commands.ROOT.resolve("tests/errors");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"", "--debug"})
  void anErrorListsTheCallsThatLedToIt(String option) throws IOException {
    assertThat(errors(option)).isEqualTo(Files.readString(CASES.resolve("Stacks.txt")));
  }

  @Test
  void aReleaseBuildGivesTheSameErrorsWithoutCalls() throws IOException {
    String expected = Files.readString(CASES.resolve("Stacks.txt"));
    assertThat(errors("--release")).isEqualTo(expected.replaceAll("(?m)^  .*\n", ""));
  }

  /** How many calls fill the stack depends on the C++ compiler. */
  private String errors(String option) {
    Path project = CASES.resolve("Stacks.kcp");
    Stream<Object> words = Stream.of("build", project, "-o", folder, option);
    Commands.krkalc(words.filter(word -> !word.equals("")).toArray()).succeeded();
    return Commands.execute(folder, Commands.executable(project, folder), "--fast")
        .err()
        .replace("\r\n", "\n")
        .replace(CASES + File.separator, "")
        .replaceAll("repeats \\d{5,} more", "repeats MANY more");
  }
}
