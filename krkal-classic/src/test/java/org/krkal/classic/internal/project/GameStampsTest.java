package org.krkal.classic.internal.project;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GameStampsTest {
  @TempDir Path top;
  private Path first;
  private Path second;
  private GameStamps before;

  @BeforeEach
  void makeGame() throws IOException {
    first = Files.createDirectories(top.resolve("Games/First.lv"));
    second = Files.createDirectories(top.resolve("Games/Second.LV"));
    Files.writeString(first.resolve("!level"), "1");
    Files.writeString(second.resolve("!level"), "2");
    Files.writeString(top.resolve("Games/script.kc"), "3");
    before = GameStamps.below(top);
  }

  @Test
  void anEditedLevelAffectsOnlyItselfAndTheList() throws IOException {
    Files.writeString(second.resolve("!level"), "longer");
    GameStamps after = GameStamps.below(top);
    assertThat(after.ofLevelAround(second)).isNotEqualTo(before.ofLevelAround(second));
    assertThat(after.ofAllLevels()).isNotEqualTo(before.ofAllLevels());
    assertThat(after.ofLevelAround(first)).isEqualTo(before.ofLevelAround(first));
    assertThat(after.common()).isEqualTo(before.common());
  }

  @Test
  void aRemovedFileOutsideLevelsAffectsAll() throws IOException {
    Files.delete(top.resolve("Games/script.kc"));
    assertThat(GameStamps.below(top).common()).isNotEqualTo(before.common());
  }
}
