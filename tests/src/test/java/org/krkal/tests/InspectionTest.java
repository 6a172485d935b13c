package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class InspectionTest {
  private static final Pattern EXAMPLE =
      Pattern.compile("(?ms)^\\$ (krkalc .*?)\n(.*?)(?=^\\$ |\\z)");

  @TempDir Path folder;

  static List<Arguments> examples() throws IOException {
    return Manual.sections("docs/tools.md").stream()
        .flatMap(section -> section.texts("console").stream())
        .flatMap(block -> EXAMPLE.matcher(block).results())
        .map(example -> Arguments.of(example.group(1), example.group(2)))
        .toList();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("examples")
  void theManualShowsWhatIsPrinted(String command, String printed) {
    Result result =
        Commands.execute(Commands.ROOT.resolve("games/meadow"), "sh", "-c", "../../" + command);
    assertThat(result.out()).isEqualTo(printed);
  }

  @Test
  void aBuildWritesWhatTypesPrints() throws IOException {
    Path game = Sources.game(folder, "$Int(1);");
    Commands.build(game, folder.resolve("out"), "--emit-only");
    assertThat(Files.readString(folder.resolve("out/Game.types.json")))
        .isEqualTo(Commands.krkalc("types", game, "-I", Commands.CASE_LIBRARY).succeeded().out());
  }

  @Test
  void typesAndQueriesNeedNoValidBodies() throws IOException {
    Path game = Sources.game(folder, "not valid at all");
    assertThat(Commands.krkalc("types", game, "-I", Commands.CASE_LIBRARY).succeeded().out())
        .contains("$Game");
    assertThat(
            Commands.krkalc("query", game, "class", "Game", "-I", Commands.CASE_LIBRARY)
                .succeeded()
                .out())
        .contains("@Main");
    assertThat(
            Commands.krkalc("query", game, "callers", "Int", "-I", Commands.CASE_LIBRARY).status())
        .isEqualTo(1);
  }

  @Test
  void diffFailsOnlyOnABreak() {
    Path meadow = Commands.ROOT.resolve("games/meadow/Meadow.kcp");
    Path mod = meadow.resolveSibling("Hedgehogs.kcp");
    assertThat(Commands.krkalc("diff", meadow, mod).succeeded().out()).isEmpty();
    assertThat(Commands.krkalc("diff", mod, meadow).status()).isEqualTo(1);
  }

  @Test
  void aWarningOfDiffKeepsTheStatusUnlessDenied() throws IOException {
    String head = "#head { version 1000_0000_0000_0001; }\n";
    Path old = Files.writeString(folder.resolve("Old.kcp"), head + "class A {}");
    Path now =
        Files.writeString(folder.resolve("New.kcp"), head + "class A { void @Constructor() {} }");
    Result warned = Commands.krkalc("diff", old, now).succeeded();
    assertThat(warned.out()).isEmpty();
    assertThat(warned.err()).contains("New.kcp:2:16: warning[added-item]: `@Constructor`");
    Result denied = Commands.krkalc("diff", old, now, "--json", "--deny-warnings");
    assertThat(denied.status()).isEqualTo(1);
    assertThat(denied.out()).containsMatch("(?s)\"breaches\" : \\[ \\].*\"warnings\".*added-item");
  }

  @Test
  void aCopyOfTheOldVersionDoesNotHideARenamedFile() throws IOException {
    String head = "#head { version 1000_0000_0000_0001; }\n";
    Path old =
        Files.writeString(Files.createDirectory(folder.resolve("old")).resolve("Game.kcp"), head);
    Result result =
        Commands.krkalc("diff", old, Files.writeString(folder.resolve("New.kcp"), head));
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).contains("error[removed-file]: `Game.kcp` has been renamed");
  }
}
