package org.krkal.classic.internal.project;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertedFolderTest {
  private static final byte[] CONTENT = {1, 2};

  @TempDir Path root;

  @Test
  void aPartLastsUntilItsStampChangesOrAFileIsMissing() throws IOException {
    try (ConvertedFolder folder = ConvertedFolder.open(root, "game")) {
      assertThat(folder.has("part", "")).isFalse();
      folder.put("part", "first", Map.of("levels/a", CONTENT));
    }
    try (ConvertedFolder folder = ConvertedFolder.open(root, "game")) {
      assertThat(folder.has("part", "first")).isTrue();
      assertThat(folder.has("part", "second")).isFalse();
      Files.delete(root.resolve("levels/a"));
      assertThat(folder.has("part", "first")).isFalse();
    }
  }

  @Test
  void aNewPartDropsTheFilesThatItNoLongerHas() throws IOException {
    try (ConvertedFolder folder = ConvertedFolder.open(root, "game")) {
      folder.put("part", "first", Map.of("a", CONTENT, "b", CONTENT));
      folder.put("part", "second", Map.of("b", CONTENT));
      assertThat(folder.read("a")).isEmpty();
      assertThat(folder.read("b").orElseThrow()).isEqualTo(CONTENT);
    }
  }

  @Test
  void anotherGameDropsEveryPartButNothingOfTheUsers() throws IOException {
    try (ConvertedFolder folder = ConvertedFolder.open(root, "game")) {
      folder.put("part", "", Map.of("levels/a", CONTENT));
    }
    Files.writeString(root.resolve("levels/notes.txt"), "mine");
    try (ConvertedFolder folder = ConvertedFolder.open(root, "changed game")) {
      assertThat(folder.knows("part")).isFalse();
      assertThat(folder.read("levels/a")).isEmpty();
      assertThat(folder.read("levels/notes.txt")).isPresent();
    }
  }

  @Test
  void aPartThatWasCutShortCountsAsMissing() throws IOException {
    try (ConvertedFolder folder = ConvertedFolder.open(root, "game")) {
      folder.put("part", "first", Map.of("a", CONTENT));
      Map<String, byte[]> unwritable = ImmutableMap.of("a", new byte[0], "a/b", CONTENT);
      assertThrows(IOException.class, () -> folder.put("part", "second", unwritable));
      assertThat(folder.has("part", "first")).isFalse();
      assertThat(folder.has("part", "second")).isFalse();
    }
  }

  @Test
  void aFolderOfTheUsersIsRefused() throws IOException {
    Files.writeString(root.resolve("Game.kcp"), "mine");
    assertThat(assertThrows(IOException.class, () -> ConvertedFolder.open(root, "game")))
        .hasMessageThat()
        .contains("was not written by krkalc");
  }

  @Test
  void noPartReachesOutside() throws IOException {
    try (ConvertedFolder folder = ConvertedFolder.open(root.resolve("project"), "game")) {
      assertThrows(IOException.class, () -> folder.put("part", "", Map.of("../a", CONTENT)));
      folder.put("part", "", Map.of("a", CONTENT));
    }
    assertThat(Files.exists(root.resolve("a"))).isFalse();
  }
}
