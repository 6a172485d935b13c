package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GamesTest {
  private static final Path GAMES = Commands.ROOT.resolve("games");

  @TempDir Path folder;

  @Test
  void theFirstCommandOfTheReadmeRunsAGame() throws IOException {
    String command =
        Manual.sections("README.md").get(0).texts("sh").get(0).lines().findFirst().orElseThrow();
    Result result =
        Commands.execute(
                Commands.ROOT, "sh", "-c", command.replaceFirst(" +#.*", "") + " -o \"$0\"", folder)
            .succeeded();
    assertThat(result.out()).contains("Day 60:");
  }

  @Test
  void helloGreetsAndEnds() {
    assertThat(play("hello/Hello.kcp").lines())
        .containsExactly("Hello, world!", "Goodbye, world!")
        .inOrder();
  }

  @Test
  void theMeadowIsRepeatableAndItsCensusMatchesItsPicture() {
    Path game = Commands.build(GAMES.resolve("meadow/Meadow.kcp"), folder, "--deny-warnings");
    Result first = Commands.execute(folder, game, "--fast").succeeded();
    assertThat(Commands.execute(folder, game, "--fast", "--seed", 1)).isEqualTo(first);
    assertThat(Commands.execute(folder, game, "--fast", "--seed", 2).out())
        .isNotEqualTo(first.out());
    for (List<String> day : Lists.partition(first.lines(), 15)) {
      assertThat(day.get(0)).endsWith("rabbits " + count('r', day) + "  foxes " + count('F', day));
    }
  }

  @Test
  void aModAddsASpeciesThatCannotBeEaten() {
    List<String> lines = play("meadow/Hedgehogs.kcp").lines();
    assertThat(lines.get(0))
        .containsMatch("grass \\d+  rabbits \\d+  foxes \\d+  hedgehogs [1-8]$");
    assertThat(count('h', lines.subList(15, 30))).isGreaterThan(0);
  }

  @Test
  void aModReplacesTheGrass() {
    Result result = play("meadow/Drought.kcp");
    assertThat(result.out()).contains("dry grass");
    assertThat(result.out()).doesNotContain(",");
  }

  @Test
  void aGliderCrossesTheCornerOfTheDish() {
    Path game =
        Commands.build(
            Commands.ROOT.resolve("tests/games/Glider.kcp"),
            folder,
            "--deny-warnings",
            "-I" + GAMES.resolve("life"));
    assertThat(Commands.execute(folder, game, "--fast", "--turns=9").succeeded().lines())
        .containsExactly("Generation 0: 5 cells", "0,0 98,0 99,0 99,98 0,99")
        .inOrder();
  }

  @ParameterizedTest
  @CsvSource({
    "Cavern, cavern",
    "Portals, cavern portals",
    "Belts, cavern belts",
    "Deluxe, cavern portals belts"
  })
  void scriptedKeysSolveEveryLevel(String project, String solutions) throws IOException {
    List<String> levels = new ArrayList<>();
    for (String solution : Splitter.on(' ').split(solutions)) {
      levels.addAll(Files.readAllLines(GAMES.resolve("cavern/solutions/" + solution + ".keys")));
    }
    List<String> lines = playCavern(project, String.join(" ", levels));
    assertThat(lines.stream().filter(line -> line.startsWith("Solved")).toList())
        .hasSize(levels.size());
    assertThat(lines).contains("You have escaped the cavern!");
  }

  @Test
  void aHoleSwallowsTheHeroAndTheLevelBeginsAgain() throws IOException {
    List<String> lines = playCavern("Cavern", "d d s d");
    assertThat(lines)
        .containsAtLeast("Level 1: Mind the gap", "Ouch. Try again.", "Level 1: Mind the gap")
        .inOrder();
  }

  @Test
  void scriptedClicksKeepTheFireAlightAndTheBestScoreIsKept() throws IOException {
    Path game =
        Commands.build(GAMES.resolve("nightwatch/Nightwatch.kcp"), folder, "--deny-warnings");
    Path keys = GAMES.resolve("nightwatch/solution.keys");
    Object[] command = {game, "--fast", "--turns=30000", "--keys", keys};
    Path record = Sources.write(folder.resolve("nightwatch-best.txt"), "damaged");
    assertThat(Commands.execute(folder, command).succeeded().out())
        .containsMatch("Dawn has come. You scored \\d+. That is your best!\n$");
    assertThat(Files.readString(record)).matches("nightwatch-best 1\n\\d+\n");
    assertThat(Commands.execute(folder, command).succeeded().out())
        .containsMatch("Dawn has come. You scored \\d+.\n$");
  }

  @Slow
  @Test
  void everySoundIsWhatItsGeneratorMakes() throws IOException {
    Path generator =
        Commands.build(
            GAMES.resolve("sounds/Sounds.kcp"), folder.resolve("out"), "--deny-warnings");
    List<Path> sounds =
        new ArrayList<>(Sources.below(Commands.ROOT.resolve("krkal-compiler/src/main"), ".wav"));
    sounds.addAll(Sources.below(GAMES.resolve("cavern/sounds"), ".wav"));
    sounds.addAll(Sources.below(GAMES.resolve("nightwatch/sounds"), ".wav"));
    assertThat(sounds).isNotEmpty();
    for (Path sound : sounds) {
      Files.createDirectories(folder.resolve(Commands.ROOT.relativize(sound)).getParent());
    }
    Commands.execute(folder, generator).succeeded();
    for (Path sound : sounds) {
      assertWithMessage("the first byte of %s that differs", sound)
          .that(Files.mismatch(sound, folder.resolve(Commands.ROOT.relativize(sound))))
          .isEqualTo(-1);
    }
  }

  @Slow
  @ParameterizedTest
  @ValueSource(
      strings = {
        "hello/Hello.kcp",
        "life/Life.kcp",
        "meadow/Hedgehogs.kcp",
        "cavern/Deluxe.kcp",
        "nightwatch/Nightwatch.kcp",
        "krunimir/Krunimir.kcp",
        "swer/Swer.kcp",
        "unity/NumberTheory.kcp"
      })
  void passesTheTestsOfItsRules(String project) {
    Result result =
        Commands.krkalc(
            "test", GAMES.resolve(project), "-o", folder, "--deny-warnings", "--timeout=240");
    assertThat(result.out()).containsMatch("(?m)^[1-9]\\d* passed, 0 failed$");
  }

  private List<String> playCavern(String project, String keys) throws IOException {
    Path game =
        Commands.build(GAMES.resolve("cavern/" + project + ".kcp"), folder, "--deny-warnings");
    return Commands.execute(
            folder, game, "--fast", "--keys", Sources.write(folder.resolve("keys"), keys))
        .succeeded()
        .lines();
  }

  private Result play(String project) {
    return Commands.execute(
            folder, Commands.build(GAMES.resolve(project), folder, "--deny-warnings"), "--fast")
        .succeeded();
  }

  private static int count(char symbol, List<String> day) {
    return CharMatcher.is(symbol).countIn(String.join("", day.subList(1, day.size())));
  }
}
