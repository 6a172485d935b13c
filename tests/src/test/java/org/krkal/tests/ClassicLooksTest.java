package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.SAME_THREAD;

import com.google.common.collect.Iterables;
import com.google.common.collect.ObjectArrays;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.krkal.classic.testing.Cellar;
import org.krkal.classic.testing.Installation;

/** What the engine of Krkal 2 shows and plays. The checks are in {@code Scenes.kc}. */
@Slow
@Execution(SAME_THREAD)
class ClassicLooksTest {
  private static final Path SOURCES = Commands.ROOT.resolve("tests/classic/looks");
  private static final String SCRIPT = "gallery_CE11_A200_0000_0002.kc";
  private static final String INCLUDE = "\n  include \"Scenes.kc\" 5CE4_E500_0000_0001;";

  @TempDir static Path folder;
  private static Path project;
  private static Path rules;
  private static Path executable;

  @BeforeAll
  static void build() throws IOException {
    Installation game = Cellar.install(folder.resolve("game"));
    game.write(Installation.GAME + SCRIPT, Files.readString(SOURCES.resolve(SCRIPT)));
    Path level =
        game.write(Cellar.emptyLevel("Gallery", "0000_0000_0000_0001").script("$GAME$/" + SCRIPT));
    Files.copy(SOURCES.resolve("Story.xml"), level.resolve("Story.xml"));
    project = folder.resolve("project");
    Commands.krkalc("migrate", level, "-o", project).succeeded();

    Path story = Iterables.getOnlyElement(Sources.below(project, ".intro.txt"));
    rules = Files.copy(SOURCES.resolve("rules.txt"), story.resolveSibling("rules.txt"));
    Files.copy(SOURCES.resolve("Scenes.kc"), project.resolve("Scenes.kc"));
    Path file = project.resolve(SCRIPT + "p");
    String text = Files.readString(file);
    int headEnd = text.indexOf("\n}");
    Files.writeString(file, text.substring(0, headEnd) + INCLUDE + text.substring(headEnd));
    executable = Commands.build(file, folder.resolve("build"));
  }

  private static Result run(Object... arguments) {
    Object[] start = {
      executable, "--fast", "--seed", 1, "--turns", 3, "--", "Gallery", "--folder", project
    };
    return Commands.execute(folder, ObjectArrays.concat(start, arguments, Object.class));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Roots", "Variables", "Chance", "Pattern", "Joins", "Blocks", "Sprites", "Lights"})
  void passes(String scene) {
    assertThat(run("--scene", scene)).isEqualTo(new Result(0, "done\n", ""));
  }

  @Test
  void aSoundFadesWithDistanceAndAnUnknownOneIsLogged() {
    assertThat(run("--scene", "Sounds"))
        .isEqualTo(new Result(0, "done\n", "Krkal2: there is no sound for Jade\n"));
  }

  @Test
  void theMenuMakesAndDestroysASampleAtOnce() {
    assertThat(run("--scene", "Menu").succeeded().lines())
        .containsExactly("sample made 1", "sample gone 1", "slot 0", "done")
        .inOrder();
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "cs"})
  void showsAStory(String language) {
    assertThat(run("--scene", "Story", "--language", language))
        .isEqualTo(new Result(0, "done\n", ""));
  }

  @Test
  void reportsMistakesInEditedRules() throws IOException {
    String original = Files.readString(rules);
    try {
      Files.writeString(rules, "krkal-rules 1\r\npicture\ta\r\n  show b\r\nposition c 1 x 1\r\n");
      String log = run().succeeded().err();
      assertThat(log).contains("rules.txt:3: this `show` is not understood");
      assertThat(log).contains("rules.txt:4: this `position` has no number as word 3");
      assertThat(log.lines().count()).isEqualTo(2);

      Files.writeString(rules, "krkal-rules 2\n");
      Result newer = run();
      assertThat(newer.status()).isEqualTo(3);
      assertThat(newer.err()).contains("rules.txt does not start with `krkal-rules 1`");
    } finally {
      Files.writeString(rules, original);
    }
  }
}
