package org.krkal.filesystem;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;

/** Carries a file's mode, owner and group over to the file that replaces it. */
final class FileAccess {
  private static final String MODE = "unix:mode";
  private static final int MODE_BITS = 07777;
  private static final int OWNER_EXECUTES = 0100;

  private FileAccess() {}

  /** Creates a file that others cannot read while it is being written. */
  static void createPrivate(Path file) throws IOException {
    if (hasModes(file)) {
      Files.createFile(
          file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    }
  }

  /** A program that a linker has made stays executable, whatever it replaces. */
  static void copy(Path old, Path replacement) throws IOException {
    if (!hasModes(old)) {
      return;
    }
    int mode = modeOf(old) | (modeOf(replacement) & OWNER_EXECUTES);
    for (String owner : List.of("unix:gid", "unix:uid")) {
      setIfAllowed(replacement, owner, Files.getAttribute(old, owner));
    }
    setIfAllowed(replacement, MODE, mode);
  }

  private static int modeOf(Path file) throws IOException {
    return (Integer) Files.getAttribute(file, MODE) & MODE_BITS;
  }

  private static void setIfAllowed(Path file, String attribute, Object value) throws IOException {
    try {
      Files.setAttribute(file, attribute, value);
    } catch (FileSystemException ignored) {
      // Only root can give a file away, and some file systems have no modes.
    }
  }

  static boolean hasModes(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("unix");
  }
}
