package org.krkal.filesystem;

import java.io.IOException;
import java.nio.file.Path;

/** Gives {@code text} for the file at the absolute path {@code overlaid}. */
record OverlayReader(SourceReader others, Path overlaid, String text) implements SourceReader {
  @Override
  public SourceFile read(Path path) throws IOException {
    return locate(path).toAbsolutePath().normalize().equals(overlaid)
        ? new SourceFile(path, text)
        : others.read(path);
  }

  @Override
  public Path locate(Path path) {
    return others.locate(path);
  }
}
