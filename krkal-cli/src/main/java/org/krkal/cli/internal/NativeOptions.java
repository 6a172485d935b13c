package org.krkal.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.krkal.cpp.Additions;
import picocli.CommandLine.Option;

/** The options for turning C++ into a game. */
final class NativeOptions {
  @Option(names = "--release", description = "Optimise. The build takes longer.")
  private boolean release;

  @Option(
      names = "--add",
      paramLabel = "FILE",
      description = "Compile a C++ source too, or include a header before the extern bodies.")
  private List<Path> sources = new ArrayList<>();

  @Option(
      names = "--link",
      paramLabel = "LIBRARY",
      description = "Link a library, given by its name or its file.")
  private List<String> libraries = new ArrayList<>();

  boolean release() {
    return release;
  }

  Additions additions() throws IOException {
    return Additions.read(sources, libraries);
  }
}
