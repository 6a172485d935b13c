package org.krkal.filesystem;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Path;

/** Where the text of source files comes from. */
@FunctionalInterface
public interface SourceReader {
  /** Reads the current text of a file. */
  SourceFile read(Path path) throws IOException;

  /** Reads from disk: UTF-8, UTF-16 or UTF-32 by byte-order mark, else UTF-8 or Windows-1250. */
  static SourceReader disk() {
    return path -> {
      byte[] bytes =
          MoreFiles.asByteSource(path).slice(0, FileTooLargeException.MOST_BYTES + 1).read();
      if (bytes.length > FileTooLargeException.MOST_BYTES) {
        throw new FileTooLargeException();
      }
      SourceDecoder.Decoded decoded = SourceDecoder.decode(bytes);
      return new SourceFile(path, decoded.text(), decoded.strayBytes());
    };
  }

  /** A reader that gives {@code text} for {@code file}, as an editor's unsaved buffer does. */
  default SourceReader withOverlay(Path file, String text) {
    Path overlaid = file.toAbsolutePath().normalize();
    return path ->
        path.toAbsolutePath().normalize().equals(overlaid)
            ? new SourceFile(path, text)
            : read(path);
  }
}
