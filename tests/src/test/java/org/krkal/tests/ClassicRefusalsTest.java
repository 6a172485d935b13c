package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static org.krkal.tests.Commands.krkalc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.krkal.classic.ClassicGame;
import org.krkal.classic.testing.Cellar;
import org.krkal.classic.testing.Installation;

/** What the commands say to a path of Krkal 2 that they cannot take. */
class ClassicRefusalsTest {
  @TempDir Path folder;
  private Installation game;
  private Path level;
  private Path output;

  @BeforeEach
  void install() throws IOException {
    game = Cellar.install(folder.resolve("game"));
    level = game.write(Cellar.corridor());
    output = folder.resolve("out");
  }

  private static void assertRefused(String reason, Object... arguments) {
    Result result = krkalc(arguments);
    assertThat(result.err()).contains(reason);
    assertThat(result.status()).isEqualTo(2);
  }

  @Test
  void nothingIsWrittenIntoTheGame() throws IOException {
    Path inside = game.top().resolve("new/build");
    assertRefused("never writes to", "build", level, "-o", inside);
    assertRefused("never writes to", "play", game.top(), "-o", output.resolve("../game/new"));
    assertRefused("never writes to", "migrate", game.top(), "-o", inside);
    Commands.requirePosix();
    Path link = Files.createSymbolicLink(folder.resolve("link"), game.top());
    assertRefused("never writes to", "build", level, "-o", link.resolve("new"));
    assertThat(Files.exists(inside.getParent())).isFalse();
  }

  @Test
  void whatIsNoLevelIsExplained() throws IOException {
    assertRefused("name a level's folder", "build", game.top(), "-o", output);
    assertRefused("neither a level's folder", "build", game.top().resolve("Data"), "-o", output);
    assertRefused("no such folder", "build", level.resolveSibling("Gone.lv"), "-o", output);
    assertRefused("name the folder that holds it", "build", level.resolve("!level"), "-o", output);
    Path stray = Files.createDirectory(folder.resolve("Stray.lv"));
    assertRefused("KRKALfs.cfg", "build", stray, "-o", output);
    Files.delete(level.resolve("!level"));
    assertRefused("'!level' is missing", "build", level, "-o", output);
  }

  @Test
  void commandsForProjectsPointToMigrate() {
    assertRefused("`krkalc migrate` makes a project", "types", level);
    assertRefused("`krkalc migrate` makes a project", "build", level, "--watch", "-o", output);
  }

  @Test
  void aMistakeInTheScriptIsReportedAtItsOwnLine() throws IOException {
    game.write(
        Installation.GAME + Cellar.SCRIPT_FILE,
        "#head\nversion " + Cellar.VERSION + "\n#endhead\nobject {\n");
    for (String command : new String[] {"build", "migrate"}) {
      Result result = krkalc(command, level, "-o", output.resolve(command));
      assertThat(result.err()).contains(Cellar.SCRIPT_FILE + ":4:");
      assertThat(result.status()).isEqualTo(1);
    }
    assertThat(Files.exists(output.resolve("migrate"))).isFalse();
    assertThat(ClassicGame.isConverted(output.resolve("build/krkal2-project/Any.kcp"))).isTrue();
    assertThat(ClassicGame.isConverted(output.resolve("Any.kcp"))).isFalse();
  }
}
