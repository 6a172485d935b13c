package org.krkal.filesystem;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FileFinderTest {
  @TempDir Path root;

  @Test
  void besideTheProjectBeatsBelowItBeatsListedFoldersBeatsIncludeFolders() throws IOException {
    List<Path> byPriority =
        List.of(
            write("game/A.kc", "1"),
            write("game/deep/er/a.KC", "2"),
            write("shared/A.kc", "listed"),
            write("first/A.kc", "3"),
            write("second/A.kc", "4"));
    write(
        "game/krkal-folders.txt", "\uFEFF" + root.resolve("shared") + " \r\n\r\nno\0path\n../gone");
    for (Path expected : byPriority) {
      assertThat(find("a.kc", root.resolve("first"), root.resolve("second")))
          .containsExactly(expected);
      Files.delete(expected);
    }
  }

  @Test
  void differentFilesAreAmbiguousButCopiesAreNot() throws IOException {
    write("game/x/A.kc", "same");
    write("game/y/A.kc", "same");
    assertThat(find("A.kc")).hasSize(1);
    write("game/z/A.kc", "other");
    assertThat(find("A.kc")).hasSize(2);
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs symbolic links")
  void leavesOutHiddenFoldersAndBuildOutputAndSurvivesALinkLoop() throws IOException {
    write("game/.git/A.kc", "hidden");
    try (OutputFolder output = OutputFolder.open(root.resolve("game/out"))) {
      output.update(Map.of("A.kc", "generated"));
    }
    Files.createSymbolicLink(root.resolve("game/loop"), root.resolve("game"));
    Path real = write("game/src/A.kc", "real");
    assertThat(find("A.kc")).containsExactly(real);
  }

  private List<Path> find(String name, Path... includeFolders) {
    return new FileFinder(root.resolve("game/Game.kcp"), List.of(includeFolders)).find(name);
  }

  private Path write(String path, String text) throws IOException {
    Files.createDirectories(root.resolve(path).getParent());
    return Files.writeString(root.resolve(path), text);
  }
}
