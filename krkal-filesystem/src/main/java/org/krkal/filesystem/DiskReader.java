package org.krkal.filesystem;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import org.krkal.filesystem.internal.FileStamp;

/** Reads files from disk. Each keeps the path that it was asked for by. */
record DiskReader(Path workingFolder) implements SourceReader {
  @Override
  public SourceFile read(Path path) throws IOException {
    byte[] bytes = bytesOf(locate(path));
    if (bytes.length > FileTooLargeException.MOST_BYTES) {
      throw new FileTooLargeException();
    }
    SourceDecoder.Decoded decoded = SourceDecoder.decode(bytes);
    return new SourceFile(path, decoded.text(), decoded.strayBytes());
  }

  /** Reading a file at once is the fastest, but a pipe or a device may never end. */
  private static byte[] bytesOf(Path file) throws IOException {
    BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
    return facts.isRegularFile() && facts.size() <= FileTooLargeException.MOST_BYTES
        ? Files.readAllBytes(file)
        : MoreFiles.asByteSource(file).slice(0, FileTooLargeException.MOST_BYTES + 1).read();
  }

  @Override
  public Optional<String> stampOf(Path path) {
    FileStamp stamp = FileStamp.of(locate(path));
    return stamp.isSettled() ? Optional.of(workingFolder + " " + stamp.text()) : Optional.empty();
  }

  @Override
  public Path locate(Path path) {
    return workingFolder.resolve(path);
  }
}
