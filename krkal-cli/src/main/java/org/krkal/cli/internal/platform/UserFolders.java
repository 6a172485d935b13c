package org.krkal.cli.internal.platform;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** The folders that krkalc has in a user's home. They need not exist. */
public record UserFolders(OperatingSystem system, Map<String, String> environment) {
  /** For what cannot be made again. */
  public Optional<Path> data() {
    Optional<Path> usual =
        switch (system) {
          case UNIX -> inHome(".local/share");
          case MACOS -> inHome("Library/Application Support");
          case WINDOWS -> pathIn("APPDATA");
        };
    return pathIn("KRKALC_DATA").or(() -> ownIn(pathIn("XDG_DATA_HOME").or(() -> usual)));
  }

  /** For what is safe to delete. */
  public Optional<Path> cache() {
    Optional<Path> usual =
        switch (system) {
          case UNIX -> inHome(".cache");
          case MACOS -> inHome("Library/Caches");
          case WINDOWS -> pathIn("LOCALAPPDATA");
        };
    return pathIn("KRKALC_CACHE").or(() -> ownIn(pathIn("XDG_CACHE_HOME").or(() -> usual)));
  }

  private static Optional<Path> ownIn(Optional<Path> shared) {
    return shared.map(folder -> folder.resolve("krkalc"));
  }

  private Optional<Path> inHome(String path) {
    return pathIn("HOME").map(home -> home.resolve(path));
  }

  private Optional<Path> pathIn(String variable) {
    try {
      return Optional.ofNullable(environment.get(variable))
          .filter(text -> !text.isEmpty())
          .map(Path::of);
    } catch (InvalidPathException noPath) {
      return Optional.empty();
    }
  }
}
