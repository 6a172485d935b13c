package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a host and an extern body may keep while garbage is collected inside a call. */
@NeedsPosix
class KeptReferencesTest {
  private static final Path SOURCES = Commands.ROOT.resolve("tests/embedding");

  @TempDir Path folder;

  @Test
  void referencesOutsideTheGameLastAsPromised() {
    Commands.krkalc(SOURCES.resolve("Kept.kcp"), "-o", folder).succeeded();
    Commands.execute(
            folder,
            "c++",
            "-std=c++17",
            "-Ikrkal-runtime",
            SOURCES.resolve("keeping_host.cpp"),
            "-L.",
            "-lKept",
            "-Wl,-rpath," + folder,
            "-o",
            "host")
        .succeeded();
    assertThat(Commands.execute(folder, folder.resolve("host")).succeeded().lines())
        .containsExactly(
            "made before the start",
            "from a callback 2",
            "dropped in a call 1",
            "given back 3",
            "kept by an extern body 100",
            "held by an extern body 4")
        .inOrder();
  }
}
