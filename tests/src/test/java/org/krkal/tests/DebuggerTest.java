package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DebuggerTest {
  private static final Path GAME = Commands.ROOT.resolve("tests/errors/Debugged.kcp");

  @TempDir Path folder;

  @Test
  void gdbShowsValuesAndCallsAsTheSourceHasThem() throws IOException {
    Commands.require("gdb");
    String typed = Files.readString(GAME.resolveSibling("Debugged.gdb"));
    Result session =
        Commands.executeWith(
            Map.of(), typed, folder, Commands.ROOT.resolve("krkalc"), "debug", GAME);
    assertThat(matches("\\$\\d+ = (.*)", session.out()))
        .containsExactly(
            "6",
            "7",
            "\"ouch\"",
            "\"ouch!\"",
            "$Fire",
            "{0.5, 2}",
            "2",
            "20",
            "$Orc #1 = {health = 20, label = \"gruff\", rival = $Orc #1, cries = {\"ugh\","
                + " \"waa\"}}",
            "\"gruff\"",
            "7",
            "7",
            "{blows = 7}",
            "$Orc #1",
            "0")
        .inOrder();
    assertThat(matches("#\\d+ +([$@].*\\)) at ", session.out()))
        .containsExactly(
            "$Monster.Hit (self=$Orc #1, damage=3, text=\"ouch\", kind=$Fire)",
            "@Main ()",
            "$Monster.Share (self=$Orc #1, parts=0)",
            "$Monster.Hit (self=$Orc #1, damage=3, text=\"ouch\", kind=$Fire)",
            "@Main ()")
        .inOrder();
    assertThat(matches("Python Exception.*: (.*)", session.err()))
        .containsExactly("index 2 is outside an array of 2");
  }

  @Test
  void aProfileCountsTheCallsOfEachBody() throws IOException {
    Path project =
        Sources.write(
            folder.resolve("Game.kcp"),
            """
            #head { version 1000_0000_0000_0001; }
            class Game {
              static direct int Twice(int n) { return 2 * n; }
              static void Down(int n) { if (Twice(n) > 0) Down(n = n - 1); n = 1 / n; }
              static void @Main() { Down(n = 4) message; Down(n = 1) nextturn; }
            }
            """);
    Commands.krkalc("build", project, "--profile", "-o", folder.resolve("out")).succeeded();
    Path game = Commands.executable(project, folder.resolve("out"));
    assertThat(
            matches(
                "(?m)^ +[\\d.]+ +[\\d.]+ +(\\d+  .*)",
                Commands.execute(folder, game, "--fast").err()))
        .containsExactly(
            "7  Game.Twice (Game.kcp:3)",
            "7  Game.Down (Game.kcp:4)",
            "1  Game.@Main (Game.kcp:5)");
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
