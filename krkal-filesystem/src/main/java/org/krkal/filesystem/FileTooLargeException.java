package org.krkal.filesystem;

import java.io.IOException;

/** A file is too large to be a source. */
public final class FileTooLargeException extends IOException {
  private static final long serialVersionUID = 1L;

  static final int MOST_BYTES = 16 << 20;

  FileTooLargeException() {
    super("a source file can have at most " + (MOST_BYTES >> 20) + " MiB");
  }
}
