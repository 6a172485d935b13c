package org.krkal.viewer.internal;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.krkal.compiler.KrkalCompiler;
import org.krkal.filesystem.SourceFile;

class PaletteTest {
  private static final String HEAD =
      """
      #head {
        version 1000_0000_0000_0001;
        include "SampleSystem_5615_A57B_A943_7EFF.kc" 1D5B_E586_5718_3379;
      }
      depend @Placeable << Thing << {Rock, Gem};
      class Thing [ClassFlag = @ClassFlags.Abstract] { string @Placeable.Image = "thing"; }
      class Rock {}
      """;

  private static List<String> imagesOffered(String classes) throws IOException {
    return Palette.of(
            new KrkalCompiler()
                .compile(Path.of("G.kcp"), List.of(), path -> new SourceFile(path, HEAD + classes))
                .program()
                .value()
                .get())
        .stream()
        .map(Palette.Entry::image)
        .toList();
  }

  @Test
  void everyPlaceableClassThatIsNotAbstractIsOfferedWithItsImage() throws IOException {
    assertThat(imagesOffered("class Gem { string @Placeable.Image = \"gem\"; }"))
        .containsExactly("thing", "gem");
  }

  @Test
  void ifAnyIsMarkedOnlyThoseAre() throws IOException {
    assertThat(imagesOffered("class Gem [InMap] { string @Placeable.Image = \"gem\"; }"))
        .containsExactly("gem");
  }
}
