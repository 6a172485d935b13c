package org.krkal.inspect;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.krkal.compiler.Compilation;
import org.krkal.compiler.KrkalCompiler;

/** The entries of a file that is not edited can still depend on one that is. */
class TypesFileCacheTest {
  private static final String QUIET =
      """
      #head { version 2000_0000_0000_0001; }
      class Quiet {
        constv int limit = $Loud.most + 1;
        int n;
        void Count(int by = $Loud.most) {}
      }
      void name Shared;
      """;
  private static final String LOUD =
      """
      #head { version 1000_0000_0000_0001; include "Quiet.kc" 2000_0000_0000_0001; }
      class Loud { constv int most = 1; void Say() { int a = 2; } }
      // more
      """;

  private final KrkalCompiler compiler = new KrkalCompiler();
  private final TypesFileCache cache = new TypesFileCache();

  private String text(String project, TypesFileCache writer) throws IOException {
    Compilation compilation =
        compiler.compile(Files.writeString(folder.resolve("Game.kcp"), project), List.of());
    assertThat(compilation.types().diagnostics()).isEmpty();
    return writer.text(compilation.types().value().orElseThrow(), compilation.inclusions());
  }

  @TempDir Path folder;

  @BeforeEach
  void writeTheQuietFile() throws IOException {
    Files.writeString(folder.resolve("Quiet.kc"), QUIET);
  }

  @Test
  void anEditThatTheFileDoesNotShowGivesTheSameString() throws IOException {
    String before = text(LOUD, cache);
    assertThat(text(LOUD.replace("a = 2", "a = 3"), cache)).isSameInstanceAs(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "most = 1 | most = 5",
        "// more  | depend Loud << Quiet;",
        "// more  | /// Told elsewhere.~void name Shared;",
        "// more  | void name Shared$1000_0000_0000_0001;",
        "// more  | class Quiet { int added; }"
      })
  void anEditAndItsUndoingGiveWhatANewCacheDoes(String old, String edited) throws IOException {
    String before = text(LOUD, cache);
    String project = LOUD.replace(old, edited.replace('~', '\n'));
    assertThat(text(project, cache)).isEqualTo(text(project, new TypesFileCache()));
    assertThat(text(project, cache)).isNotEqualTo(before);
    assertThat(text(LOUD, cache)).isEqualTo(before);
  }
}
