package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a direct build makes with the linker of each system. */
@NeedsLinux
class LinkersTest {
  @TempDir Path folder;
  private StandInGame game;

  @BeforeEach
  void makeGame() {
    game = new StandInGame(folder.resolve("my, out"), "G", 7);
  }

  private String printed(Object... command) {
    return Commands.execute(game.folder, command).succeeded().out();
  }

  @Test
  void aHostKnowsTheDllByItsOwnName() throws Exception {
    Path mingw = Commands.require("x86_64-w64-mingw32-g++-posix");
    // The compiler is asked for its target, since this name does not tell.
    game.variables.put(
        "CXX", Sources.script(folder.resolve("cxx"), "exec " + mingw + " \"$@\"").toString());
    assertThat(game.link(false).getFileName().toString()).isEqualTo("G.exe");
    Files.delete(game.folder.resolve("libG.dll.a"));
    game.link(false);
    for (String library : List.of("G.dll", "libG.dll.a")) {
      printed(mingw, "-Ikrkal-runtime", "krkal-runtime/main.cpp", library, "-o", "host.exe");
      assertThat(printed("x86_64-w64-mingw32-objdump", "-p", "host.exe"))
          .contains("DLL Name: G.dll");
    }
    game.setValue("", "8");
    game.link(true);
    assertThat(game.folder.toFile().list()).asList().containsNoneOf("G.dll", "libG.dll.a");
  }

  @Test
  void llvmLinksForMingwToo() throws Exception {
    Commands.require("ld.lld");
    String library =
        Commands.execute(
                folder, Commands.require("x86_64-w64-mingw32-g++-posix"), "-print-libgcc-file-name")
            .out()
            .strip();
    game.variables.put("CXX", Commands.require("clang++").toString());
    game.variables.put(
        "CXXFLAGS", "--target=x86_64-w64-mingw32 -fuse-ld=lld -L" + Path.of(library).getParent());
    game.link(false);
    assertThat(game.folder.toFile().list())
        .asList()
        .containsAtLeast("G.exe", "G.dll", "libG.dll.a");
  }

  @Test
  void aDylibIsKnownByItsOwnName() throws Exception {
    Commands.require("llvm-otool-14");
    Path tools = Commands.require("ld64.lld-14").toRealPath().getParent();
    game.variables.put("CXX", Commands.require("clang++").toString());
    // This linker refuses the flags that Apple's lacks.
    game.variables.put(
        "CXXFLAGS",
        "--target=x86_64-apple-macos11 -nostdlib -fuse-ld=lld -Wl,-undefined,dynamic_lookup");
    game.link(false);
    assertThat(printed(tools.resolve("llvm-otool"), "-D", "libG.dylib"))
        .endsWith("\n@rpath/libG.dylib\n");
    assertThat(printed(tools.resolve("llvm-nm"), "-gjU", "libG.dylib")).isEqualTo("_krkal_value\n");
  }

  @ParameterizedTest
  @CsvSource({"mold, mold", "lld, LLD", "gold, gold"})
  void aFastLinkerIsUsedIfItIsInstalled(String linker, String signature) throws Exception {
    Commands.require("readelf");
    Path bin = folder.resolve("bin");
    for (String tool : List.of("c++", "as", "ld." + linker)) {
      Sources.script(bin.resolve(tool), "exec " + Commands.require(tool) + " \"$@\"");
    }
    game.variables.put("PATH", bin.toString());
    assertThat(Commands.execute(folder, game.link(false)).status()).isEqualTo(7);
    assertThat(printed("readelf", "-dn", "-p.comment", "libG.so")).contains(signature);
    assertThat(printed("readelf", "-d", "libG.so")).contains("soname: [libG.so]");
  }

  @Test
  void noCommandIsTooLongForWindows() throws Exception {
    String limited = "words=\"$*\"; [ ${#words} -le 8191 ] || exit 9; exec c++ \"$@\"";
    // A few long paths stand in for hundreds of object files.
    game =
        new StandInGame(folder.resolve(("it's \"a\" " + "x".repeat(200) + "/").repeat(12)), "G", 7);
    game.files.put("krkal-generated/more.cpp", "");
    game.variables.put("CXX", Sources.script(folder.resolve("cxx"), limited).toString());
    assertThat(Commands.execute(folder, game.link(false)).status()).isEqualTo(7);
  }
}
