package org.krkal.filesystem;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** Where the text of source files comes from. */
@FunctionalInterface
public interface SourceReader {
  /** Reads the current text of a file. */
  SourceFile read(Path path) throws IOException;

  /**
   * A text that is the same again only if {@link #read} would give the same, so that a compiler
   * need not read the file again. Nothing if only reading can tell.
   */
  default Optional<String> stampOf(Path path) {
    return Optional.empty();
  }

  /** Reads from disk: UTF-8, UTF-16 or UTF-32 by byte-order mark, else UTF-8 or Windows-1250. */
  static SourceReader disk() {
    return disk(Path.of(""));
  }

  /** As {@link #disk()}, for a caller whose working folder is not that of this process. */
  static SourceReader disk(Path workingFolder) {
    return new DiskReader(workingFolder);
  }

  /** Where the file or folder that is called {@code path} really is. */
  default Path locate(Path path) {
    return path;
  }

  /** A reader that gives {@code text} for {@code file}, as an editor's unsaved buffer does. */
  default SourceReader withOverlay(Path file, String text) {
    return new OverlayReader(this, locate(file).toAbsolutePath().normalize(), text);
  }
}
