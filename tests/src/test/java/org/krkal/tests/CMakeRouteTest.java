package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.krkal.cpp.ToolchainException;
import org.krkal.filesystem.AtomicFiles;

/** {@code --cmake}, which is how krkalc drives Visual C++. */
@NeedsLinux
class CMakeRouteTest {
  @TempDir Path folder;

  @BeforeEach
  void requireCMake() {
    Commands.require("cmake");
    Commands.require("make");
  }

  private int statusOf(Path game) {
    assertThat(Files.isExecutable(game)).isTrue();
    // This JVM has written the game, so it may still be open in a child that a test is starting.
    Path copy = folder.resolve("copy");
    Commands.execute(folder, "install", game, copy).succeeded();
    return Commands.execute(folder, copy).status();
  }

  @Test
  void theProductsLieWhereADirectBuildPutsThem() throws Exception {
    // CMake has a target of this name.
    StandInGame game = new StandInGame(folder.resolve("my out"), "all", 1);
    Path executable = game.link(false, "cmake");
    assertThat((Object) executable).isEqualTo(game.folder.resolve("all"));
    assertThat(statusOf(executable)).isEqualTo(1);
    game.link(true, "cmake");
    assertThat(Files.exists(game.folder.resolve("liball.so"))).isTrue();

    game.files.put("krkal-generated/new.cpp", "int added() { return 2; }");
    game.setValue("int added();", "added()");
    assertThat(statusOf(game.link(true, "cmake"))).isEqualTo(2);
    assertThat(Files.exists(game.folder.resolve("liball.so"))).isFalse();
  }

  @Slow
  @ParameterizedTest
  @ValueSource(strings = {"Unix Makefiles", "Ninja", "Ninja Multi-Config"})
  void flagsAndHeadersAreFollowedWithEachGenerator(String generator) throws Exception {
    Commands.require("ninja");
    StandInGame game = new StandInGame(folder.resolve("out"), "G", 0);
    Path header = Sources.write(folder.resolve("sdk/level.h"), "#error not yet\n");
    game.files.put("krkal-added/own.cpp", "#include <level.h>\nint level() { return LEVEL; }");
    game.setValue("int level();", "level() + MORE");
    String flags = "-I " + header.getParent() + " -DMORE=";
    game.variables.putAll(Map.of("CMAKE_GENERATOR", generator, "CXXFLAGS", flags + 10));
    assertThat(assertThrows(ToolchainException.class, () -> game.link(true, "cmake")))
        .hasMessageThat()
        .contains("not yet");
    assertThat(game.inputs).contains(header);
    Sources.write(header, "#define LEVEL 1\n");
    assertThat(statusOf(game.link(true, "cmake"))).isEqualTo(11);
    game.variables.put("CXXFLAGS", flags + 20);
    assertThat(statusOf(game.link(true, "cmake"))).isEqualTo(21);
  }

  @Slow
  @Test
  void aCrossCompilerGivesADllAndItsImportLibrary() throws Exception {
    StandInGame game = new StandInGame(folder, "G", 0);
    game.variables.put("CXX", Commands.require("x86_64-w64-mingw32-g++-posix").toString());
    game.link(false, "cmake");
    assertThat(folder.toFile().list()).asList().containsAtLeast("G.exe", "G.dll", "libG.dll.a");
  }

  private void saveGame(String externBody) throws IOException {
    String text =
        """
        #head { version 1000_0000_0000_0001; include "System.Basic_C034_CA74_46A3_FAEE.kc" FF4C_9AC4_7717_92B5; }
        class Game {
          static extern direct int Level() { %s }
          static void @Main() {
            @Error.PrintDebugMessage(text = "level " + Level()->ToString());
            @Main() timed 1000000;
          }
        }
        """;
    AtomicFiles.writeIfChanged(
        folder.resolve("Game.kcp"), text.formatted(externBody).getBytes(UTF_8));
  }

  private static void awaitLine(BufferedReader output, String text) {
    assertWithMessage("prints %s", text)
        .that(output.lines().anyMatch(line -> line.contains(text)))
        .isTrue();
  }

  @Slow
  @Test
  void aRealGameIsWatchedAndPlayed() throws Exception {
    saveGame("return 1;");
    // The runtime is compiled here, where no limit on waiting applies.
    Commands.build(folder.resolve("Game.kcp"), folder.resolve("out"), "--cmake");
    Process watcher = Commands.start(folder, "run", "Game.kcp", "--watch", "--cmake", "-o", "out");
    try (BufferedReader output = watcher.inputReader(UTF_8)) {
      awaitLine(output, "level 1");
      saveGame("return missing;");
      awaitLine(output, "Game.kcp:3:45: error[extern-error]");
      saveGame("int absent(int); return absent(1);");
      awaitLine(output, "Game.kcp:3:42: error[extern-error]");
      saveGame("return 2;");
      awaitLine(output, "level 2");
    } finally {
      watcher.destroy();
    }
    watcher.waitFor();
    try (Play play = Play.start(folder, folder.resolve("Game.kcp"), "--cmake", "-o", "out")) {
      assertThat(play.command("step").path("turn").asInt()).isGreaterThan(0);
    }
  }
}
