package org.krkal.cli.internal;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnknownCommandTest {
  private static Optional<String> complaint(String... words) {
    return UnknownCommand.complaint(List.of(words), List.of("build", "check", "run", "explain"));
  }

  @ParameterizedTest
  @CsvSource({"biuld,build", "rnu,run", "Run,run", "chk,check", "expl,explain", "help,--help"})
  void theNearestIsSuggested(String typed, String meant) {
    assertThat(complaint(typed, "Game.kcp").get())
        .startsWith("there is no command `" + typed + "`; did you mean `" + meant + "`?");
  }

  @Test
  void aFolderOfThatNameDoesNotMakeItAProject() {
    assertThat(complaint("src", "Game.kcp"))
        .hasValue("there is no command `src`\nTry `krkalc --help`.");
  }

  @Test
  void aProjectOrAnOptionIsNoCommand() {
    assertThat(complaint("Missing.kcp")).isEmpty();
    assertThat(complaint("games/Missing")).isEmpty();
    assertThat(complaint("--release", "Game.kcp")).isEmpty();
    assertThat(complaint("src", "--release")).isEmpty();
  }
}
