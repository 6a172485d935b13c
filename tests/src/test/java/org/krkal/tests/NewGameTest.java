package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code krkalc new --game}. */
class NewGameTest {
  private static final Pattern VERSION = Pattern.compile("(?<=version )\\w+");

  @TempDir Path folder;

  @Test
  void theGamePassesItsTestsAndCanBeWon() throws IOException {
    Path game = folder.resolve("Maze");
    assertThat(Commands.krkalc("new", "--game", game).succeeded().out())
        .contains("krkalc play " + game);
    Path output = folder.resolve("out");
    assertThat(
            Commands.krkalc("test", game, "-o", output, "--deny-warnings", "--timeout=240").lines())
        .contains("4 passed, 0 failed");
    Path keys = Commands.ROOT.resolve("tests/games/new-game.keys");
    Path executable = Commands.executable(game.resolve("Maze.kcp"), output);
    assertThat(
            Commands.execute(folder, executable, "--fast", "--turns=2000", "--keys", keys).lines())
        .containsExactly("You win!");
  }

  @Test
  void anyNameGivesFormattedSourcesWithVersionsOfTheirOwn() throws IOException {
    for (String name : List.of("A", "Long name 2.0 ".repeat(6) + "at last")) {
      Commands.krkalc("new", "--game", folder.resolve(name)).succeeded();
      Commands.krkalc("check", folder.resolve(name), "--deny-warnings").succeeded();
    }
    Commands.krkalc("fmt", "--check", folder).succeeded();
    List<String> versions = new ArrayList<>();
    for (String suffix : List.of(".kc", ".kcp")) {
      for (Path source : Sources.below(folder, suffix)) {
        VERSION
            .matcher(Files.readString(source))
            .results()
            .map(MatchResult::group)
            .forEach(versions::add);
      }
    }
    assertThat(versions).hasSize(10);
    assertThat(versions).containsNoDuplicates();
  }

  @Test
  void oneFileInTheWayStopsItAll() throws IOException {
    Path mine = Sources.write(folder.resolve("Maze/art/wall.svg"), "mine");
    Result result = Commands.krkalc("new", "--game", folder.resolve("Maze"));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("wall.svg");
    assertThat(Sources.below(folder, "")).containsExactly(mine);
    assertThat(Files.readString(mine)).isEqualTo("mine");
  }

  @Test
  void aFailureHalfWayLeavesNoFileBehind() throws IOException {
    Path mine = Sources.write(folder.resolve("Maze/sounds"), "a file, where a folder is needed");
    assertThat(Commands.krkalc("new", "--game", folder.resolve("Maze")).status()).isEqualTo(2);
    assertThat(Sources.below(folder, "")).containsExactly(mine);
  }

  @Test
  void aGameIsNoComponent() {
    assertThat(Commands.krkalc("new", "--game", "--component", folder.resolve("Maze")).err())
        .contains("choose one of");
  }
}
