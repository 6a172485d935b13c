package org.krkal.tests;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The game in {@code tests/streams}, which is built once for all the tests that run it. */
final class StreamsGame {
  static final Path SOURCES = Commands.ROOT.resolve("tests/streams");
  static final Path PROJECT = SOURCES.resolve("Streams.kcp");
  static final Path HEADER = SOURCES.resolve("natives.h");
  static final Path OUTPUT = Commands.ROOT.resolve("tests/target/streams");

  private static final Supplier<Path> EXECUTABLE =
      Suppliers.memoize(() -> Commands.build(PROJECT, OUTPUT, "--add", HEADER.toString()));

  private StreamsGame() {}

  static Path executable() {
    return EXECUTABLE.get();
  }

  static Result run(Path folder, Object... arguments) {
    return Commands.execute(
        folder, Stream.concat(Stream.of(executable()), Stream.of(arguments)).toArray());
  }

  /** Runs a line of the shell, in which {@code $0} is the game. */
  static Result shell(Path folder, String line) {
    return Commands.execute(folder, "sh", "-c", "ulimit -c 0; " + line, executable());
  }
}
