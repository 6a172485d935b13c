package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Drives one game from a C host, through the library as each toolchain builds it. */
class EmbeddingTest {
  private static final Path SOURCES = Commands.ROOT.resolve("tests/embedding");

  @TempDir Path folder;

  private void build(Map<String, String> variables, String... options) {
    Stream<Object> usual =
        Stream.of(
            SOURCES.resolve("Embedded.kcp"),
            "-o",
            folder.resolve("out"),
            "--link",
            "m",
            "--add",
            SOURCES.resolve("services.h"),
            "--add",
            SOURCES.resolve("services.cpp"));
    Commands.krkalcWith(variables, Stream.concat(usual, Stream.of(options)).toArray()).succeeded();
  }

  private void compileHost(String compiler, String... options) {
    Stream<Object> usual =
        Stream.of(
            compiler,
            "-x",
            "c",
            "-std=gnu99",
            "-Wall",
            "-Wextra",
            "-Werror",
            "-pthread",
            "-Iout/krkal-runtime",
            SOURCES.resolve("host.c"));
    Commands.execute(folder, Stream.concat(usual, Stream.of(options)).toArray()).succeeded();
  }

  private static void verify(Result host) throws IOException {
    assertThat(host.succeeded().lines())
        .isEqualTo(Files.readAllLines(SOURCES.resolve("expected.txt")));
  }

  private Path libraryIn(Path output) throws IOException {
    return Iterables.find(
        Sources.below(output, ""),
        file -> file.getFileName().toString().startsWith("libEmbedded."));
  }

  @Test
  void aHostRunsTwoWorldsOnTwoThreads() throws IOException {
    build(Map.of());
    compileHost("c++", "-ldl", "-o", "host");
    verify(Commands.execute(folder, folder.resolve("host"), libraryIn(folder.resolve("out"))));
  }

  @Test
  void theLibraryExportsItsHeaderAndNothingElse() throws IOException {
    Commands.require("nm");
    build(Map.of());
    List<String> declared =
        Pattern.compile("KRKAL_API [^(;]*?(krkal_\\w+)\\(")
            .matcher(Files.readString(folder.resolve("out/krkal-runtime/krkal/krkal.h")))
            .results()
            .map(function -> function.group(1))
            .toList();
    Result exported =
        Commands.execute(folder, "nm", "-D", "--defined-only", libraryIn(folder.resolve("out")));
    assertThat(
            exported.succeeded().lines().stream()
                .map(line -> line.replaceFirst(".* ", ""))
                .toList())
        .containsExactlyElementsIn(declared);
  }

  @ParameterizedTest
  @ValueSource(strings = {"g++", "clang++"})
  void theSourcesBuildWithCmakeSomewhereElse(String compiler) throws IOException {
    Commands.require("cmake");
    Commands.require(compiler);
    build(Map.of(), "--emit-only");
    compileHost(compiler, "-ldl", "-o", "host");
    Path elsewhere = Files.move(folder.resolve("out"), folder.resolve("some where else"));
    Commands.execute(
            elsewhere,
            "cmake",
            "-B",
            "b",
            "-DCMAKE_CXX_COMPILER=" + compiler,
            "-DCMAKE_BUILD_TYPE=None")
        .succeeded();
    Commands.execute(elsewhere, "cmake", "--build", "b").succeeded();
    verify(Commands.execute(folder, folder.resolve("host"), libraryIn(elsewhere)));
    assertThat(Commands.execute(folder, elsewhere.resolve("b/Embedded")).succeeded().out())
        .startsWith("rolled ");
  }

  @Test
  void mingwBuildsADllThatRunsUnderWine() throws IOException {
    Commands.require("x86_64-w64-mingw32-g++-posix");
    Commands.require("wine");
    build(Map.of("CXX", "x86_64-w64-mingw32-g++-posix"));
    compileHost("x86_64-w64-mingw32-g++-posix", "-static", "-o", "host.exe");
    Map<String, String> wine =
        Map.of(
            "WINEPREFIX",
            Commands.ROOT.resolve("tests/target/wine").toString(),
            "WINEDEBUG",
            "-all",
            "WINEDLLOVERRIDES",
            "mscoree,mshtml=");
    verify(Commands.executeWith(wine, "", folder, "wine", "host.exe", "out\\Embedded.dll"));
    assertThat(Commands.executeWith(wine, "", folder, "wine", "out/Embedded.exe").succeeded().out())
        .startsWith("rolled ");
  }
}
