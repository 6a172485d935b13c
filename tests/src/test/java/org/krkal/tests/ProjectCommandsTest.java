package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.krkal.compiler.KrkalCompiler;
import org.krkal.compiler.model.KsidName;

/** {@code krkalc new} and {@code krkalc pin}. */
class ProjectCommandsTest {
  private static final String HERO =
      """
      // Hrdina, který křičí.
      #head { version 2000_0000_0000_0002; } // stays
      class Hero { int luck; }
      """;

  @TempDir Path folder;

  @Test
  void aNewProjectRunsAndTakesAComponent() throws IOException {
    Commands.krkalc("new", folder.resolve("Maze")).succeeded();
    Path project = folder.resolve("Maze/Maze.kcp");
    Commands.krkalc("new", "--component", folder.resolve("Maze/Walls")).succeeded();
    Path component = Sources.below(folder, ".kc").get(0);
    assertThat(component.getFileName().toString()).matches("Walls(_[0-9A-F]{4}){4}\\.kc");
    Files.writeString(
        component,
        "class Wall { static void @Main() { @Console.WriteLine(\"walls\"); } }",
        StandardOpenOption.APPEND);
    Path game = Commands.build(project, folder.resolve("out"), "--deny-warnings");
    assertThat(Commands.execute(folder, game).lines())
        .containsExactly("walls", "Hello, world!")
        .inOrder();
    assertThat(
            Commands.krkalc("test", project, "-o", folder.resolve("out"), "--timeout=240").lines())
        .contains("1 passed, 0 failed");
    Commands.krkalc("fmt", "--check", project).succeeded();
  }

  @Test
  void newOverwritesNothing() throws IOException {
    Path existing = Sources.write(folder.resolve("Maze/Maze.kcp"), "mine");
    assertThat(Commands.krkalc("new", folder.resolve("Maze")).status()).isEqualTo(2);
    assertThat(Files.readString(existing)).isEqualTo("mine");
  }

  @Test
  void aReplacementKeepsEveryVersionAndLeavesTheOriginalAlone() throws IOException {
    Path hero = Sources.write(folder.resolve("parts/Hero_3000_0000_0000_0003.kc"), HERO);
    Path project = writeProject();
    Set<KsidName> before = namesOf(project);
    Commands.krkalc("new", "--replace", hero).succeeded();
    assertThat(Files.readString(hero)).isEqualTo(HERO);
    assertThat(Files.readString(project)).doesNotContain("Hero_3000");
    Files.delete(hero);
    assertThat(namesOf(project)).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false,false",
    "UTF-8,true,true",
    "UTF-16LE,true,true",
    "UTF-16BE,true,false",
    "windows-1250,false,true"
  })
  void pinAddsOnlyTheTableAndKeepsEncodingAndLineEnds(Charset charset, boolean marked, boolean crlf)
      throws IOException {
    Function<String, byte[]> saved =
        text ->
            ((marked ? "\uFEFF" : "") + (crlf ? text.replace("\n", "\r\n") : text))
                .getBytes(charset);
    Path hero = Files.write(folder.resolve("Hero_3000_0000_0000_0003.kc"), saved.apply(HERO));
    Path project = writeProject();
    Set<KsidName> before = namesOf(project);
    assertThat(Commands.krkalc("pin", project, "--check").status()).isEqualTo(1);
    assertThat(Files.readAllBytes(hero)).isEqualTo(saved.apply(HERO));

    Commands.krkalc("pin", project).succeeded();
    String table =
"""
#names {
  $Hero$3000_0000_0000_0003;
  $Hero$3000_0000_0000_0003.luck$3000_0000_0000_0003;
}
""";
    assertThat(Files.readAllBytes(hero))
        .isEqualTo(saved.apply(HERO.replace("class Hero", table + "class Hero")));
    assertThat(Files.readString(project)).contains("$Hero$3000_0000_0000_0003;");
    assertThat(namesOf(project)).isEqualTo(before);
    assertThat(Commands.krkalc("pin", project, "--check")).isEqualTo(new Result(0, "", ""));
  }

  @Test
  void aNameThatLeavesIsMarkedOldAndItsReturnDrawsAWarning() throws IOException {
    Path hero = Sources.write(folder.resolve("Hero_3000_0000_0000_0003.kc"), HERO);
    Path project = writeProject();
    Commands.krkalc("pin", project).succeeded();
    String pinned = Files.readString(hero);

    Files.writeString(hero, pinned.replace("int luck;", "/* */"));
    Commands.krkalc("pin", project).succeeded();
    assertThat(Files.readString(hero)).contains(".luck$3000_0000_0000_0003 old;");

    Files.writeString(hero, Files.readString(hero).replace("/* */", "int luck;"));
    assertThat(Commands.krkalc("pin", project).succeeded().err()).contains("warning[old-name]");
    assertThat(Files.readString(hero)).isEqualTo(pinned);
  }

  @Test
  void pinLeavesAloneBrokenProjectsAndOtherPeoplesFiles() throws IOException {
    Path hero = Sources.write(folder.resolve("theirs/Hero_3000_0000_0000_0003.kc"), HERO);
    Path project =
        Files.move(
            writeProject(), Files.createDirectory(folder.resolve("mine")).resolve("Game.kcp"));
    Commands.krkalc("pin", project, "-I", hero.getParent()).succeeded();
    assertThat(Files.readString(hero)).isEqualTo(HERO);

    String broken = Files.readString(project) + "class More { Nothing here; }";
    Files.writeString(project, broken);
    assertThat(Commands.krkalc("pin", project, "-I", hero.getParent()).status()).isEqualTo(1);
    assertThat(Files.readString(project)).isEqualTo(broken);
  }

  private Path writeProject() throws IOException {
    return Sources.write(
        folder.resolve("Game.kcp"),
        """
        #head {
          version 1000_0000_0000_0001;
          include "Hero_3000_0000_0000_0003.kc" 2000_0000_0000_0002;
        }
        class Game { Hero hero; }
        """);
  }

  private static Set<KsidName> namesOf(Path project) throws IOException {
    return new KrkalCompiler()
        .compile(project, List.of())
        .program()
        .value()
        .orElseThrow()
        .types()
        .symbols()
        .keySet();
  }
}
