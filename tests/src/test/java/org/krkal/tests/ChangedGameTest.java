package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Loads what one version of a game saved into the same version, and into the next. */
class ChangedGameTest {
  private static final Path SAVES = Commands.ROOT.resolve("tests/saves");
  private static final Path FORMAT_ONE = SAVES.resolve("old/format-1.save");

  @TempDir static Path folder;
  private static Path oldGame;
  private static Path newGame;
  private static Result changed;

  @BeforeAll
  static void buildOnce() {
    oldGame = build("old");
    newGame = build("new");
    Commands.execute(folder, oldGame, "--fast", "--turns=1", "--save=a").succeeded();
    changed = load(newGame, "a");
  }

  private static Path build(String version) {
    Path project = SAVES.resolve(version).resolve("Game.kcp");
    return Commands.build(project, folder.resolve(version), "-I", SAVES.toString());
  }

  private static Result load(Path game, Object save) {
    return Commands.execute(folder, game, "--fast", "--load", save).succeeded();
  }

  private static List<String> linesOn(String subject, Result result) {
    return result.lines().stream().filter(line -> line.startsWith(subject)).toList();
  }

  private static List<String> losses() {
    return changed
        .err()
        .lines()
        .map(line -> line.replace("a: warning[lost-on-load]: ", ""))
        .toList();
  }

  @Test
  void theSameGameLoadsFormatOneWhole() {
    Result result = load(oldGame, FORMAT_ONE);
    assertThat(result.err()).isEmpty();
    assertThat(linesOn("enum", result))
        .containsExactly(
            "enum variables: 1 1 2 1",
            "enum strays: 77 5",
            "enum retyped: 1 1 1 1 4",
            "enum flags: 3 5 0 273",
            "enum compound flags: 3 12",
            "enum message to a class: 1",
            "enum names: 1 0",
            "enum arrays: 0 1 2 1",
            "enum message to an object: 0 1",
            "enum message: 1 0 3 1",
            "enum message: 2 0 0 1");
    assertThat(result.lines())
        .containsAtLeast(
            "sharing values: 7 8 9 7",
            "sharing identity: 1 1 1 1 1",
            "constant identity: 1 1 1 1 1 0",
            "constant changes: 1 1 111 111 1",
            "constant of enums: 1",
            "name order: 1 1 1 1 0 1 0",
            "sharing message: 1 9 0",
            "constant message: 1");
  }

  @Test
  void bothFormatsHoldTheSameWorld() {
    Result result = load(oldGame, "a");
    assertThat(result.err()).isEmpty();
    // Format 1 left out a constant that is flagged DontSaveToGame.
    assertThat(result.out())
        .isEqualTo(
            load(oldGame, FORMAT_ONE).out().replace("flagged constant: 0", "flagged constant: 1"));
  }

  @Test
  void enumValuesKeepTheirMembers() {
    // Door.Stuck is now 5, Locked 6 and Open 7; Trait.Hot is 8 and Wet 16.
    assertThat(linesOn("enum", changed))
        .containsExactly(
            "enum variables: 6 6 5 2",
            "enum strays: 77 5",
            "enum retyped: 6 30 1 1 4",
            "enum flags: 24 8 0 264",
            "enum compound flags: 64 1",
            "enum message to a class: 6",
            "enum names: 1 1",
            "enum arrays: 7 6 0 1",
            "enum message to an object: 7 6",
            "enum message: 6 7 24 1",
            "enum message: 0 7 0 6");
  }

  @Test
  void formatOneKeepsTheNumbersOfEnums() {
    assertThat(load(newGame, FORMAT_ONE).lines())
        .containsAtLeast("enum variables: 1 1 2 1", "enum flags: 3 5 0 273");
  }

  @Test
  void aSharedArrayIsLoadedOnceForEachTypeThatWantsIt() {
    for (Result result : List.of(changed, load(newGame, FORMAT_ONE))) {
      assertThat(linesOn("sharing", result))
          .containsExactly(
              "sharing values: 7 8 9 7", "sharing identity: 1 1 1 1 1", "sharing message: 1 9 1");
    }
  }

  @Test
  void whatIsUnchangedInAConstantKeepsItsIdentity() {
    assertThat(linesOn("constant", changed))
        .containsExactly(
            "constant identity: 1 1 1 1 1 0",
            "constant changes: 1 0 111 110 0",
            "constant of enums: 1",
            "constant message: 1");
  }

  @Test
  void loadedDependenciesHoldInAProgramThatMakesNone() {
    for (Result result : List.of(changed, load(newGame, FORMAT_ONE))) {
      assertThat(linesOn("name", result))
          .containsExactly(
              "name order: 1 1 1 1 0 0 1", "name in an initialiser: 1", "name is fresh: 1");
    }
  }

  @Test
  void eachLossIsReportedWithNamesAsTheyAreWritten() {
    assertThat(losses())
        .containsExactly(
            "a message `$Sharing.Unanswered` is no longer answered, so it is dropped",
            "a value of `$Enums.broken` does not fit its new type, so it starts afresh",
            "a value of `$Enums.unmatched` does not fit its new type, so it starts afresh",
            "the member `$Door.Open` has no namesake in `$Gate`, so a use of it is dropped",
            "the member `$Side.Down` no longer exists, so a use of it is dropped",
            "the name `$Moved` (of another version) no longer exists, so a use of it is dropped",
            "an element of an array does not fit its new type, so it is 0",
            "bits that were no member of `$Trait` are dropped, since a member has moved there",
            "the argument `$Enums.Set.state` of a message `$Enums.Set` fits no parameter, so it is"
                + " dropped",
            "the argument `$Sharing.Take.unfit` of a message `$Sharing.Take` fits no parameter, so"
                + " it is dropped",
            "the constant `$Constants.Motto` has changed, so what referred to it keeps the old"
                + " contents",
            "the dependency of `$Low` on `$High` would now close a cycle, so it is dropped",
            "the member `$Door.Broken` no longer exists, so a use of it is dropped (3 times)",
            "the member `$Trait.Loud` no longer exists, so a use of it is dropped",
            "the members `$Size.Big` and `$Size.Largest` are no longer equal, so a value of both is"
                + " the first",
            "the name `$Cross` no longer exists, so a use of it is dropped",
            "the value 5 was no member of `$Door`, and now it is `$Door.Stuck`");
  }

  @Test
  void aLoadedWorldIsSavedInTheNewGamesTerms() throws IOException {
    Commands.execute(folder, newGame, "--load=a", "--turns=0", "--save=b").succeeded();
    Result again = load(newGame, "b");
    assertThat(again.err()).isEmpty();
    assertThat(again.out()).isEqualTo(changed.out());
    assertThat(Files.readString(folder.resolve("b"))).startsWith("krkal-save 2\n");
  }
}
