package org.krkal.filesystem;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Path;

/** Reads files from disk. Each keeps the path that it was asked for by. */
record DiskReader(Path workingFolder) implements SourceReader {
  @Override
  public SourceFile read(Path path) throws IOException {
    byte[] bytes =
        MoreFiles.asByteSource(locate(path)).slice(0, FileTooLargeException.MOST_BYTES + 1).read();
    if (bytes.length > FileTooLargeException.MOST_BYTES) {
      throw new FileTooLargeException();
    }
    SourceDecoder.Decoded decoded = SourceDecoder.decode(bytes);
    return new SourceFile(path, decoded.text(), decoded.strayBytes());
  }

  @Override
  public Path locate(Path path) {
    return workingFolder.resolve(path);
  }
}
