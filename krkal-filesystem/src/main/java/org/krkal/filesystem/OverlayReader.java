package org.krkal.filesystem;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** Gives {@code text} for the file at the absolute path {@code overlaid}. */
record OverlayReader(SourceReader others, Path overlaid, String text) implements SourceReader {
  @Override
  public SourceFile read(Path path) throws IOException {
    return isOverlaid(path) ? new SourceFile(path, text) : others.read(path);
  }

  @Override
  public Optional<String> stampOf(Path path) {
    return isOverlaid(path) ? Optional.empty() : others.stampOf(path);
  }

  private boolean isOverlaid(Path path) {
    return locate(path).toAbsolutePath().normalize().equals(overlaid);
  }

  @Override
  public Path locate(Path path) {
    return others.locate(path);
  }
}
