package org.krkal.cpp.internal.toolchain;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What compilers and linkers say of their inputs, in forms that not every machine can produce. */
class ToolOutputTest {
  @TempDir Path folder;

  private Environment here() {
    return new Environment(folder, Map.of());
  }

  @Test
  void aRuleForMakeIsUnescaped() {
    assertThat(DependencyFile.parse("object: a.cpp my\\ dir/$$x\\#.h \\\r\n C:\\sdk\\b.h\nb.h:\n"))
        .containsExactly("a.cpp", "my dir/$x#.h", "C:\\sdk\\b.h")
        .inOrder();
    assertThat(DependencyFile.parse("")).isEmpty();
  }

  @Test
  void eachLinkersTraceNamesTheArchive() throws IOException {
    Path archive = Files.createFile(folder.resolve("lib x.a"));
    for (String form :
        List.of("FILE", "FILE(one.o)", "(FILE)one.o", "-lx (FILE)", "trace: FILE(one.o)")) {
      assertThat(LibrarySearch.traced(form.replace("FILE", archive.toString()), here()))
          .hasValue(archive);
    }
    assertThat(LibrarySearch.traced("ld: cannot use " + archive, here())).isEmpty();
  }

  @Test
  void aLibraryIsLookedForInEveryFolderOfTheCommand() {
    Path usual = folder.resolve("usual");
    List<String> command = List.of("c++", "-Wl,-L,lib", "-l", "x", "-l:own.lib");
    assertThat(LibrarySearch.candidates(command, List.of(usual), here()))
        .containsAtLeast(
            folder.resolve("lib/libx.a"), usual.resolve("libx.so"), folder.resolve("lib/own.lib"));
  }
}
