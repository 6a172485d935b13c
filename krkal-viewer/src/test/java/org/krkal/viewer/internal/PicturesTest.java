package org.krkal.viewer.internal;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class PicturesTest {
  @TempDir Path folder;

  private final List<String> warnings = new ArrayList<>();
  private Pictures pictures;

  @BeforeEach
  void lookInTheFolder() {
    pictures = new Pictures(folder.resolve("Game.kcp"), List.of(), warnings::add);
  }

  @Test
  void aMissingPictureIsReportedOnceAndFoundWhenItAppears() throws IOException {
    pictures.follow("");
    pictures.follow("art\\hero");
    pictures.follow("hero");
    assertThat(pictures.haveChanged()).isFalse();
    assertThat(warnings).hasSize(1);
    assertThat(warnings.get(0)).startsWith("cannot find the picture \"hero\"");

    Path file = Files.writeString(folder.resolve("Hero.PNG"), "");
    assertThat(pictures.haveChanged()).isTrue();
    assertThat(pictures.find("hero")).hasValue(file);
  }

  @Test
  void anEditIsNoticedOnceAndARemovalIsReported() throws IOException {
    Path file = Files.writeString(folder.resolve("hero.svg"), "<svg/>");
    pictures.follow("hero.svg");
    Files.writeString(file, "<svg></svg>");
    assertThat(pictures.haveChanged()).isTrue();
    assertThat(pictures.haveChanged()).isFalse();
    assertThat(warnings).isEmpty();
    Files.delete(file);
    assertThat(pictures.haveChanged()).isTrue();
    assertThat(warnings).hasSize(1);
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs symbolic links")
  void nothingButAPictureIsFound() throws IOException {
    Path source = Files.writeString(folder.resolve("Game.kcp"), "");
    Files.createSymbolicLink(folder.resolve("link.svg"), source);
    assertThat(pictures.find("Game.kcp")).isEmpty();
    assertThat(pictures.find("link.svg")).isEmpty();
  }
}
