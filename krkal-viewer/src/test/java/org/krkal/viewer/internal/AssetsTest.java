package org.krkal.viewer.internal;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AssetsTest {
  @TempDir Path folder;
  @TempDir Path included;

  private Assets assets;

  @BeforeEach
  void lookInTheFolder() {
    assets = new Assets(folder.resolve("Game.kcp"), List.of(included));
  }

  private String stampOf(String name) throws IOException {
    JsonNode listing = new ObjectMapper().readTree(assets.listing());
    return listing.required("files").required(name).asText();
  }

  @Test
  void theNearestFileOfEachNameIsListed() throws IOException {
    Path hero = Files.writeString(folder.resolve("Hero.PNG"), "near");
    Files.writeString(included.resolve("hero.png"), "far");
    Path step = Files.writeString(included.resolve("step.ogg"), "");
    Files.writeString(folder.resolve("notes.txt"), "");
    Files.writeString(folder.resolve("png"), "");
    assertThat(assets.files()).containsExactly("hero.png", hero, "step.ogg", step);
    assertThat(assets.find("hero")).hasValue(hero);
    assertThat(assets.find("STEP.ogg")).hasValue(step);
  }

  @Test
  void eachChangeIsNoticedOnce() throws IOException {
    assertThat(assets.listing()).isEqualTo("{\"version\":1,\"files\":{}}");
    assertThat(assets.haveChanged()).isFalse();
    Path file = Files.writeString(folder.resolve("hero.svg"), "<svg/>");
    assertThat(assets.haveChanged()).isTrue();

    String stamp = stampOf("hero.svg");
    Files.writeString(file, "<svg></svg>");
    assertThat(stampOf("hero.svg")).isNotEqualTo(stamp);
    assertThat(assets.haveChanged()).isTrue();
    assertThat(assets.haveChanged()).isFalse();

    Files.delete(file);
    assertThat(assets.find("hero")).isEmpty();
    assertThat(assets.haveChanged()).isTrue();
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs symbolic links")
  void nothingButAnAssetIsFound() throws IOException {
    Path source = Files.writeString(folder.resolve("Game.kcp"), "");
    Files.createSymbolicLink(folder.resolve("link.svg"), source);
    assertThat(assets.files()).isEmpty();
    assertThat(assets.find("Game.kcp")).isEmpty();
    assertThat(assets.find("link.svg")).isEmpty();
  }
}
