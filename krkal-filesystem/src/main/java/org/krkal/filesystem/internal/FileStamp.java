package org.krkal.filesystem.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;

/**
 * What the file system says of a file, for telling whether it has changed without reading it.
 *
 * @param text differs whenever the file does, even if a tool has set its time back
 * @param changed when the file was last touched
 */
public record FileStamp(String text, Instant changed) {
  /** The stamp of a path where there is no file. */
  public static final FileStamp ABSENT = new FileStamp("absent", Instant.EPOCH);

  /** A folder's own times say only that some file in it was saved. */
  private static final FileStamp FOLDER = new FileStamp("folder", Instant.EPOCH);

  /** The stamp of what {@code path} leads to now. */
  public static FileStamp of(Path path) {
    if (!Files.isRegularFile(path)) {
      return Files.exists(path) ? FOLDER : ABSENT;
    }
    try {
      if (!path.getFileSystem().supportedFileAttributeViews().contains("unix")) {
        FileTime modified = Files.getLastModifiedTime(path);
        return new FileStamp(Files.size(path) + ":" + modified.toMillis(), modified.toInstant());
      }
      Map<String, Object> facts = Files.readAttributes(path, "unix:size,ino,ctime");
      Instant changed = ((FileTime) requireNonNull(facts.get("ctime"))).toInstant();
      String time = changed.getEpochSecond() + "." + changed.getNano();
      return new FileStamp(facts.get("size") + ":" + facts.get("ino") + ":" + time, changed);
    } catch (IOException vanished) {
      return ABSENT;
    }
  }

  /**
   * Whether this is a file, and any later change must give it another stamp. Two changes within one
   * tick of the file system's clock can have the same, and some file systems count in seconds.
   */
  public boolean isSettled() {
    boolean isWholeSecond = changed.equals(Instant.ofEpochSecond(changed.getEpochSecond()));
    Duration tick = isWholeSecond ? Duration.ofSeconds(3) : Duration.ofMillis(100);
    return changed.isAfter(Instant.EPOCH) && changed.plus(tick).isBefore(Instant.now());
  }

  /** Whether the file changed after {@code start}, so that a reader may have seen it as it was. */
  public boolean changedSince(Instant start) {
    return !changed.isBefore(start) && !changed.isAfter(Instant.now());
  }
}
