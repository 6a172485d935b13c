package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code --target} does before Emscripten is called. */
class WebOptionsTest {
  private static final Path HELLO = Commands.ROOT.resolve("games/hello/Hello.kcp");

  @TempDir Path folder;

  private static void assertRefused(Result result, String reason) {
    assertThat(result.err()).contains(reason);
    assertThat(result.status()).isEqualTo(2);
  }

  @Test
  void aMissingEmscriptenIsExplainedAndEmittingNeedsNone() throws IOException {
    Map<String, String> bare = Map.of("PATH", "", "EMSDK", "");
    Commands.krkalcWith(bare, HELLO, "--target=web", "--emit-only", "-o", folder).succeeded();
    assertThat(Files.readString(folder.resolve("CMakeLists.txt"))).contains("Hello");
    assertRefused(
        Commands.krkalcWith(bare, "test", HELLO, "--target=web", "-o", folder),
        "sudo apt install emscripten");
  }

  @Test
  void whatMakesNoSenseIsRefused() {
    assertRefused(Commands.krkalc(HELLO, "--target=wasm"), "the targets are native, web");
    assertRefused(Commands.krkalc(HELLO, "--target=web", "--cmake"), "does not take --cmake");
    assertRefused(Commands.krkalc("play", HELLO, "--target=web"), "`build --target web`");
    assertRefused(
        Commands.krkalc(HELLO, "--target=web", "-o", HELLO.getParent()), "a folder of its own");
  }
}
