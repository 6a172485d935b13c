package org.krkal.filesystem.internal;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The files that some work has read, or looked for in vain, since this was made. Several threads
 * can use it.
 */
public final class WatchedFiles {
  private final Instant start = Instant.now();
  private final Map<Path, FileStamp> stamps = new ConcurrentHashMap<>();
  private volatile boolean changedDuringWork;

  /** Adds a file, before or after it is read. */
  public void add(Path file) {
    if (stamps.computeIfAbsent(file, FileStamp::of).changedSince(start)) {
      changedDuringWork = true;
    }
  }

  /** The files that have been added. */
  public Stream<Path> paths() {
    return stamps.keySet().stream();
  }

  /** Whether the work might come out differently if it were done now. */
  public boolean haveChanged() {
    return changedDuringWork
        || stamps.entrySet().stream()
            .anyMatch(seen -> !FileStamp.of(seen.getKey()).equals(seen.getValue()));
  }
}
