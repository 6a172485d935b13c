package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** The game and the C host in {@code tests/embedding}, built in {@code folder}. */
record Embedding(Path folder) {
  private static final Path SOURCES = Commands.ROOT.resolve("tests/embedding");

  void build(Map<String, String> variables, String... options) {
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

  void compileHost(String compiler, String... options) {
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

  static Path libraryIn(Path output) throws IOException {
    return Iterables.find(
        Sources.below(output, ""),
        file -> file.getFileName().toString().startsWith("libEmbedded."));
  }

  void verifyWith(Path output) throws IOException {
    verify(Commands.execute(folder, folder.resolve("host"), libraryIn(output)));
  }

  static void verify(Result host) throws IOException {
    assertThat(host.succeeded().lines())
        .isEqualTo(Files.readAllLines(SOURCES.resolve("expected.txt")));
  }
}
