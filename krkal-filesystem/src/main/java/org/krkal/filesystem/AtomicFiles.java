package org.krkal.filesystem;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/** Writes files so that a reader sees the old content or the new, never a part. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /** Produces a file's content at a temporary path. */
  @FunctionalInterface
  public interface Producer {
    /** Writes the whole content to {@code temporary}. */
    void writeTo(Path temporary) throws IOException;
  }

  /** Replaces {@code target} with what {@code producer} writes; on failure it stays as it was. */
  public static void replace(Path target, Producer producer) throws IOException {
    Path folder = target.toAbsolutePath().resolveSibling("");
    Files.createDirectories(folder);
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path temporary = target.resolveSibling("tmp-" + unique + "-" + target.getFileName());
    try {
      producer.writeTo(temporary);
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /** Writes a file that must not exist yet. */
  public static void create(Path target, byte[] content) throws IOException {
    if (Files.exists(target)) {
      throw new FileAlreadyExistsException(target.toString(), null, "it exists already");
    }
    replace(target, temporary -> Files.write(temporary, content));
  }

  /** Writes {@code content}, but leaves a file that already holds it alone, time stamp included. */
  public static void writeIfChanged(Path target, byte[] content) throws IOException {
    if (!holds(target, content)) {
      replace(target, temporary -> Files.write(temporary, content));
    }
  }

  static boolean holds(Path file, byte[] content) throws IOException {
    return Files.isRegularFile(file)
        && Files.size(file) == content.length
        && Arrays.equals(Files.readAllBytes(file), content);
  }
}
