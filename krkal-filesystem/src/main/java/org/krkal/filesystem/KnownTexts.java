package org.krkal.filesystem;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.krkal.filesystem.internal.FileStamp;

/**
 * What an {@link OutputFolder} has found its files to hold, so that one which is opened later reads
 * only those that have been touched since. Several threads can use it.
 */
public final class KnownTexts {
  private final Map<Path, Known> files = new ConcurrentHashMap<>();

  private record Known(String stamp, String text) {}

  /** Knows nothing yet. */
  public KnownTexts() {}

  /** The text of a regular file. */
  String read(Path file) throws IOException {
    FileStamp stamp = FileStamp.of(file);
    Known known = files.get(file);
    if (known != null && known.stamp().equals(stamp.text())) {
      return known.text();
    }
    boolean isSettled = stamp.isSettled();
    String text = new String(Files.readAllBytes(file), UTF_8);
    if (isSettled) {
      files.put(file, new Known(stamp.text(), text));
    }
    return text;
  }

  /** Writes {@code text}, unless the file holds it already. */
  void write(Path file, String text) throws IOException {
    FileStamp stamp = FileStamp.of(file);
    Known known = files.remove(file);
    if (known != null && known.stamp().equals(stamp.text()) && known.text().equals(text)) {
      files.put(file, new Known(stamp.text(), text));
      return;
    }
    boolean isSettled = stamp.isSettled();
    byte[] content = text.getBytes(UTF_8);
    if (!AtomicFiles.holds(file, content)) {
      AtomicFiles.write(file, content);
    } else if (isSettled) {
      files.put(file, new Known(stamp.text(), text));
    }
  }

  /** Forgets all other files. */
  void keepOnly(Set<Path> current) {
    files.keySet().retainAll(current);
  }
}
