package org.krkal.filesystem;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes files so that a reader sees the old content or the new, never a part. A file keeps its
 * mode, and a symbolic link is followed. A device or a pipe is written through.
 */
public final class AtomicFiles {
  private static final int MOST_LINKS = 40;

  /** A temporary name has only this much of the real one, which may be as long as a name can be. */
  private static final int KEPT_CHARACTERS = 32;

  private AtomicFiles() {}

  /** Produces a file's content at a temporary path. */
  @FunctionalInterface
  public interface Producer {
    /** Writes the whole content to {@code temporary}. */
    void writeTo(Path temporary) throws IOException;
  }

  /** Replaces {@code target} with what {@code producer} writes; on failure it stays as it was. */
  public static void replace(Path target, Producer producer) throws IOException {
    Path file = followLinks(target);
    if (isStream(file)) {
      writeThrough(file, producer);
      return;
    }
    createFolder(folderOf(file));
    Path temporary = file.resolveSibling(temporaryName(file));
    try {
      producer.writeTo(temporary);
      if (Files.isRegularFile(file)) {
        FileAccess.copy(file, temporary);
      }
      Replacement.moveOver(temporary, file);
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
      write(target, content);
    }
  }

  static void write(Path target, byte[] content) throws IOException {
    replace(
        target,
        temporary -> {
          if (Files.isRegularFile(target)) {
            FileAccess.createPrivate(temporary);
          }
          Files.write(temporary, content);
        });
  }

  static boolean holds(Path file, byte[] content) throws IOException {
    return Files.isRegularFile(file)
        && Files.size(file) == content.length
        && Arrays.equals(Files.readAllBytes(file), content);
  }

  /** Some versions of Java refuse to "create" a folder that is there as a link. */
  static void createFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(followLinks(folder).toAbsolutePath());
    }
  }

  /** The end of a chain of links, which need not exist. */
  private static Path followLinks(Path start) throws IOException {
    Path file = start;
    for (int links = 0; Files.isSymbolicLink(file) && !namesDescriptor(file); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(start.toString(), null, "too many levels of symbolic links");
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    return file;
  }

  /** Such a name, as /dev/stdout leads to, stands for a file that is open, and not for its path. */
  private static boolean namesDescriptor(Path file) throws IOException {
    Path folder = folderOf(file).toRealPath();
    return folder.getFileSystem().getSeparator().equals("/")
        && (folder.startsWith("/proc") || folder.startsWith("/dev/fd"));
  }

  private static boolean isStream(Path file) throws IOException {
    return Files.exists(file)
        && (Files.readAttributes(file, BasicFileAttributes.class).isOther()
            || namesDescriptor(file));
  }

  private static void writeThrough(Path stream, Producer producer) throws IOException {
    Path folder = Files.createTempDirectory("krkalc");
    Path temporary = folder.resolve(temporaryName(stream));
    try {
      producer.writeTo(temporary);
      try (OutputStream out = Files.newOutputStream(stream, StandardOpenOption.APPEND)) {
        Files.copy(temporary, out);
      }
    } finally {
      Files.deleteIfExists(temporary);
      Files.delete(folder);
    }
  }

  private static Path folderOf(Path file) {
    return file.toAbsolutePath().resolveSibling("");
  }

  /** It keeps the end of the name, since tools go by the extension. */
  private static String temporaryName(Path file) {
    String name = String.valueOf(file.getFileName());
    int dropped = Math.max(0, name.codePointCount(0, name.length()) - KEPT_CHARACTERS);
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return "tmp-" + unique + "-" + name.substring(name.offsetByCodePoints(0, dropped));
  }
}
