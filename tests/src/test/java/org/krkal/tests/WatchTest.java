package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.krkal.filesystem.AtomicFiles;

/** {@code --watch} follows every input, and outlives every mistake in one. */
class WatchTest {
  @TempDir Path folder;

  private void save(String path, String text) throws IOException {
    AtomicFiles.writeIfChanged(folder.resolve(path), (text + "\n").getBytes(UTF_8));
  }

  private static void awaitLine(BufferedReader output, String text) {
    assertWithMessage("prints %s", text)
        .that(output.lines().anyMatch(line -> line.contains(text)))
        .isTrue();
  }

  @Test
  void aGameIsRestartedAfterAnEditAndStoppedWithItsWatcher() throws Exception {
    Sources.game(folder, "$Say(\"first\"); @Main() timed 1000000;");
    Process watcher =
        Commands.start(folder, "run", "Game.kcp", "--watch", "-I", Commands.CASE_LIBRARY);
    try {
      BufferedReader output = watcher.inputReader(UTF_8);
      awaitLine(output, "first");
      Sources.game(folder, "nonsense;");
      awaitLine(output, "error[undeclared-name]");
      Sources.game(folder, "$Say(\"second\"); @Main() timed 1000000;");
      awaitLine(output, "second");
      assertThat(watcher.descendants().toList()).hasSize(1);
    } finally {
      Waiting.stop(watcher);
    }
  }

  @Test
  void addedFilesTheirHeadersEmbeddedFilesAndTheConfigurationAreFollowed() throws Exception {
    save(
        "Game.kcp",
        Sources.HEAD.replace("}", "embed \"word.txt\"; }")
            + """
            sound name Bang;
            class Game {
              static extern direct int Level() { return level(); }
              static void @Main() { $Say(Level()->ToString() + @Embedded.word_txt); }
            }
            """);
    save("word.txt", " apples");
    save("engine.json", "{\"version\": 1, \"nameKinds\": 7}");
    save("own/glue.h", "int level();");
    save("own/glue.cpp", "#include \"sdk/level.h\"\nint level() { return LEVEL; }");
    save("own/sdk/level.h", "#error not yet");
    Process watcher =
        Commands.start(
            folder,
            "run",
            "Game.kcp",
            "--watch",
            "-I",
            Commands.CASE_LIBRARY,
            "--config=engine.json",
            "--add=own/glue.h",
            "--add=own/glue.cpp");
    try {
      BufferedReader output = watcher.inputReader(UTF_8);
      awaitLine(output, "the configuration is not valid");
      save("engine.json", "{\"version\": 1, \"nameKinds\": [\"sound\"]}");
      awaitLine(output, "not yet");
      save("own/sdk/level.h", "#define LEVEL 1");
      awaitLine(output, "1 apples");
      save("own/sdk/level.h", "#define LEVEL 2");
      awaitLine(output, "2 apples");
      save("own/glue.cpp", "int level() { return 3; }");
      awaitLine(output, "3 apples");
      save("word.txt", " pears");
      awaitLine(output, "3 pears");
      save("engine.json", "{\"version\": 1}");
      awaitLine(output, "Game.kcp:2:");
    } finally {
      Waiting.stop(watcher);
    }
  }
}
