package org.krkal.tests;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Writes and lists the files of test projects. */
final class Sources {
  /** A header for a project that prints through the helpers of the conformance cases. */
  static final String HEAD =
"""
#head { version 1000_0000_0000_0001; include \"Check_C4EC_0000_0000_0001.kc\" C4EC_0000_0000_0002; }
""";

  private Sources() {}

  @CanIgnoreReturnValue
  static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** Writes a shell script that can be run. */
  static Path script(Path file, String text) throws IOException {
    // A file that this JVM has written may still be open in a child that another test is starting.
    Path draft = write(Path.of(file + ".draft"), "#!/bin/sh\n" + text + "\n");
    Commands.execute(file.getParent(), "install", draft, file).succeeded();
    return file;
  }

  /** Writes {@code Game.kcp}, whose {@code @Main} is {@code statements}, on line 3. */
  static Path game(Path folder, String statements) throws IOException {
    return write(
        folder.resolve("Game.kcp"),
        HEAD + "class Game { static void @Main() {\n" + statements + "\n} }\n");
  }

  /**
   * The files in and below {@code folder} whose names end with {@code suffix}, in a fixed order.
   */
  static List<Path> below(Path folder, String suffix) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> Files.isRegularFile(file) && file.toString().endsWith(suffix))
          .sorted()
          .toList();
    }
  }

  static void copyTree(Path from, Path to) throws IOException {
    for (Path file : below(from, "")) {
      Path target = to.resolve(from.relativize(file).toString());
      Files.createDirectories(target.getParent());
      Files.copy(file, target);
    }
  }
}
