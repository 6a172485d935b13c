package org.krkal.filesystem.internal;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;

/** How a file's name is spelled in its folder, on a file system that takes other spellings too. */
public final class StoredName {
  private StoredName() {}

  /** The name of {@code file}, which exists, as its folder lists it. */
  public static String of(Path file) {
    String given = String.valueOf(file.getFileName());
    String stored = given;
    // Path.toRealPath would follow a link, and on macOS keeps the spelling if told not to.
    try (DirectoryStream<Path> entries =
        Files.newDirectoryStream(file.toAbsolutePath().resolveSibling(""))) {
      for (Path entry : entries) {
        String name = String.valueOf(entry.getFileName());
        if (name.equals(given)) {
          return given;
        }
        if (keyOf(name).equals(keyOf(given))) {
          stored = name;
        }
      }
      return stored;
    } catch (IOException | DirectoryIteratorException unlisted) {
      return given;
    }
  }

  /** The form in which two names are equal if some file system takes them for one. */
  public static String keyOf(String name) {
    // Some file systems store accents apart from their letters.
    return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }
}
