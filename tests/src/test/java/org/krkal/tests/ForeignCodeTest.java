package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A game beside C++ that the compiler cannot see into: a host, headers and extern bodies. */
class ForeignCodeTest {
  private static final Path SOURCES = Commands.ROOT.resolve("tests/embedding");

  @TempDir Path folder;

  @Test
  @NeedsPosix
  void aHostCallsBackIntoTheGameAndIsToldOfItsMistakes() throws IOException {
    verifyHost("Reentered", "reentering_host.cpp", "reentered.txt");
  }

  @Test
  @NeedsPosix
  void aHostCallsDirectMethodsAndSurvivesRecursionOnASmallThread() throws IOException {
    verifyHost("Direct", "direct_host.cpp", "direct.txt", "--release");
  }

  @Test
  @NeedsPosix
  void whatAHostOrAnExternBodyKeepsOutlastsACollection() throws IOException {
    verifyHost("Kept", "keeping_host.cpp", "kept.txt");
  }

  private void verifyHost(String game, String host, String expected, String... options)
      throws IOException {
    Commands.build(SOURCES.resolve(game + ".kcp"), folder, options);
    Commands.execute(
            folder,
            "c++",
            "-std=c++17",
            "-pthread",
            "-Ikrkal-runtime",
            SOURCES.resolve(host),
            "-L.",
            "-l" + game,
            "-Wl,-rpath," + folder,
            "-o",
            "host")
        .succeeded();
    assertThat(Commands.execute(folder, folder.resolve("host")).succeeded().lines())
        .containsExactlyElementsIn(Files.readAllLines(SOURCES.resolve(expected)))
        .inOrder();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void namesAndMacrosStayWhereTheyAreDefined(boolean release) {
    List<Object> arguments = new ArrayList<>(List.of(SOURCES.resolve("Crowded.kcp"), "-o", folder));
    arguments.addAll(List.of("--add", SOURCES.resolve("crowded.h")));
    if (release) {
      arguments.add("--release");
    }
    Commands.krkalc(arguments.toArray()).succeeded();
    assertThat(Commands.execute(folder, folder.resolve("Crowded")).succeeded().lines())
        .containsExactly("16", "133", "123", "1233", "6", "25", "117", "64")
        .inOrder();
  }
}
