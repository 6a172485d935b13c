package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.ObjectArrays;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drives the chooser of Krkal 2 with key files, over a list of levels that need not exist. */
class ClassicChooserTest {
  private static final int FIRST_SERIES = 45;

  @TempDir static Path project;
  @TempDir Path data;
  private Path progress;

  @BeforeAll
  static void build() throws IOException {
    StringBuilder levels = new StringBuilder("krkal2 levels 1\n");
    for (int i = 0; i < FIRST_SERIES + 2; i++) {
      String script = i == 1 ? "Other" : "Game";
      int series = i < FIRST_SERIES ? 0 : 2;
      levels.append(String.join("\t", id(i), script, "" + series, "0", "Cave " + i + "!", "\n"));
    }
    Files.createDirectory(project.resolve("levels"));
    Files.writeString(project.resolve("levels/index.en.txt"), levels);
    Files.writeString(project.resolve("levels/index.cs.txt"), levels);
    Files.writeString(
        project.resolve("Game.kcp"),
        """
        #head {
          version 1000_0000_0000_0001;
          include "Classic.Main_B862_1F4D_95E7_30CA.kc" 6C35_E8B0_7A92_F14D;
        }
        class Game {
          static void @Classic.DescribeProgram() { @Classic.Launch.Program = "Game"; }
          static void @Classic.StartLevel() {
            @Console.WriteLine(@Classic.Launch.LevelFolder() + " " + @Classic.Launch.Language());
            @Classic.Launch.NoteVictory();
            @Classic.Launch.NoteEnd(false);
          }
        }
        """);
    Commands.build(project.resolve("Game.kcp"), project.resolve("build"), "--deny-warnings");
  }

  @BeforeEach
  void findProgress() {
    progress = data.resolve("progress.txt");
  }

  private static String version(int number) {
    return String.format(Locale.ROOT, "AAAA_0000_0000_%04d", number);
  }

  private static String id(int number) {
    return "Cave_" + version(number);
  }

  private Result run(String keys, Object... arguments) throws IOException {
    Object[] start = {
      Commands.executable(project.resolve("Game.kcp"), project.resolve("build")),
      "--fast",
      "--keys=" + Files.writeString(data.resolve("keys"), keys),
      "--"
    };
    return Commands.execute(project, ObjectArrays.concat(start, arguments, Object.class));
  }

  /** The arguments that the run asks for next. */
  private List<String> next(String keys, Object... arguments) throws IOException {
    Path file = data.resolve("next");
    Files.deleteIfExists(file);
    Object[] places = {"--next", file, "--data", data};
    assertThat(run(keys, ObjectArrays.concat(arguments, places, Object.class)).status())
        .isEqualTo(0);
    return Files.readAllLines(file);
  }

  private String chosen(String keys) throws IOException {
    return next(keys, "--all-levels").get(0);
  }

  @Test
  void keysMoveThroughColumnsPagesAndSeries() throws IOException {
    assertThat(chosen("ArrowUp ArrowLeft Enter")).isEqualTo(id(0));
    assertThat(chosen("ArrowDown ArrowRight Enter")).isEqualTo(id(14));
    assertThat(chosen("ArrowRight ArrowRight ArrowRight Space")).isEqualTo(id(39));
    assertThat(chosen("Tab ArrowDown ArrowDown ArrowRight Enter")).isEqualTo(id(FIRST_SERIES + 1));
    assertThat(chosen("Tab ArrowLeft Enter")).isEqualTo(id(FIRST_SERIES - 1));
    assertThat(chosen("Tab Tab Enter")).isEqualTo(id(0));
  }

  @Test
  void thePointerSelectsAndPlays() throws IOException {
    assertThat(chosen("click:400,220 . click:400,220")).isEqualTo(id(14));
    assertThat(chosen("click:400,130 . click:900,690")).isEqualTo(id(FIRST_SERIES));
    assertThat(chosen("click:1000,400 . click:900,690")).isEqualTo(id(39));
  }

  @Test
  void aProjectOffersOnlyItsOwnLevels() throws IOException {
    assertThat(next("ArrowDown Enter")).contains(id(2));
  }

  @Test
  void aVictoryIsRememberedAndEnterGoesOn() throws IOException {
    List<String> afterLevel = next("", id(0));
    assertThat(afterLevel).containsAtLeast("--after", id(0), "--outcome", "won").inOrder();
    assertThat(Files.readAllLines(progress))
        .containsExactly("krkal2 progress 1", "won " + version(0));
    assertThat(next("Enter", afterLevel.toArray())).contains(id(2));
    assertThat(next("r", afterLevel.toArray())).contains(id(0));
    assertThat(chosen("Enter")).isEqualTo(id(1));
  }

  @Test
  void afterADefeatEnterRetriesFromTheSavePointIfThereIsOne() throws IOException {
    Object[] lost = {"--after", id(5), "--outcome", "lost"};
    assertThat(next("Enter", lost)).containsExactly(id(5), "--language", "en");
    Files.writeString(data.resolve(version(5) + ".save"), "");
    assertThat(next("Enter", lost)).containsAtLeast(id(5), "--resume");
    assertThat(next("r", lost)).doesNotContain("--resume");
  }

  @Test
  void theChosenLanguageWinsOverTheSystems() throws IOException {
    assertThat(next("Enter", "--system-language", "cs")).contains("cs");
    assertThat(next("l Enter", "--system-language", "cs")).contains("en");
    assertThat(next("Enter", "--system-language", "cs")).contains("en");
  }

  @Test
  void aNewerProgressFileIsLeftAlone() throws IOException {
    Files.writeString(progress, "krkal2 progress 2\nstars 3\n");
    assertThat(run("", id(0), "--data", data).err()).contains("from a newer krkalc");
    assertThat(Files.readString(progress)).isEqualTo("krkal2 progress 2\nstars 3\n");
  }

  @Test
  void aLevelIsNamedByAPartOfItsTitle() throws IOException {
    assertThat(run("", "VE 7!", "--language", "cs").out()).isEqualTo("levels/" + id(7) + " cs\n");
    assertThat(run("", "cave 4").err()).containsMatch("can mean any(?s:.*)Cave 4!(?s:.*)Cave 41!");
    assertThat(run("", "cave 1!").err()).contains("is a level of Other.kcp");
    assertThat(run("", "castle").err()).contains("found no level `castle`");
    assertThat(run("").err()).contains("name one of these levels");
    assertThat(run("").status()).isEqualTo(2);
  }
}
