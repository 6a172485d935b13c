package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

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

  @BeforeAll
  static void buildOnce() {
    oldGame = build("old");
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
            "enum names: 1 0",
            "enum arrays: 0 1 2 1",
            "enum message to an object: 0 1",
            "enum message: 1 0 3 1",
            "enum message: 2 0 0 1");
    assertThat(result.lines())
        .containsAtLeast(
            "sharing values: 7 8 9 7",
            "sharing identity: 1 1 1 1 1",
            "constant changes: 1 1 111 111 1",
            "constant of enums: 1",
            "name order: 1 1 1 1 0 1 0",
            "sharing message: 1 9 0",
            "constant message: 1");
  }
}
