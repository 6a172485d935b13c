package org.krkal.filesystem;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;

/** Renames a finished file over another. Windows refuses that if it is read-only or open. */
final class Replacement {
  private static final String READ_ONLY = "dos:readonly";
  private static final int ATTEMPTS = 20;
  private static final Duration PAUSE = Duration.ofMillis(25);

  private Replacement() {}

  /** One attempt to move a file. */
  @FunctionalInterface
  interface Move {
    void run() throws IOException;
  }

  static void moveOver(Path finished, Path target) throws IOException {
    Move move =
        () ->
            Files.move(
                finished,
                target,
                StandardCopyOption.ATOMIC_MOVE,
                StandardCopyOption.REPLACE_EXISTING);
    if (FileAccess.hasModes(target)
        || !target.getFileSystem().supportedFileAttributeViews().contains("dos")) {
      move.run();
      return;
    }
    boolean isReadOnly = Files.exists(target) && (Boolean) Files.getAttribute(target, READ_ONLY);
    if (isReadOnly) {
      Files.setAttribute(target, READ_ONLY, false);
    }
    try {
      persist(move, PAUSE);
    } finally {
      if (isReadOnly) {
        Files.setAttribute(target, READ_ONLY, true);
      }
    }
  }

  /** A virus scanner or an indexer opens every new file for a moment. */
  static void persist(Move move, Duration pause) throws IOException {
    for (int attempt = 1; ; attempt++) {
      try {
        move.run();
        return;
      } catch (FileSystemException refused) {
        if (attempt == ATTEMPTS || refused instanceof NoSuchFileException) {
          throw refused;
        }
        Uninterruptibles.sleepUninterruptibly(pause);
      }
    }
  }
}
