package org.krkal.cpp.internal.toolchain;

import com.google.common.collect.ImmutableMap;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Where the tools run, which need not be where this process does.
 *
 * @param folder their working folder, absolute
 * @param host the system that they run on
 */
public record Environment(Path folder, Map<String, String> variables, Platform host) {
  /** Windows ignores the letter case of a variable's name, and spells one of them {@code Path}. */
  public Environment {
    if (host == Platform.WINDOWS) {
      Map<String, String> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      anyCase.putAll(variables);
      variables = Collections.unmodifiableMap(anyCase);
    }
  }

  /** An environment on this machine. */
  public Environment(Path folder, Map<String, String> variables) {
    this(folder, variables, Platform.current());
  }

  /** The value of a variable; empty if it is not set. */
  String get(String variable) {
    return variables.getOrDefault(variable, "");
  }

  /** This environment with {@code more} variables. */
  Environment with(Map<String, String> more) {
    return new Environment(
        folder,
        ImmutableMap.<String, String>builder().putAll(variables).putAll(more).buildKeepingLast(),
        host);
  }

  /** The file that a tool means by {@code path}. */
  Path resolve(String path) {
    return folder.resolve(path);
  }

  /** As {@link #resolve}, for text that may be no path at all. */
  Optional<Path> path(String text) {
    try {
      return Optional.of(resolve(text));
    } catch (InvalidPathException noPath) {
      return Optional.empty();
    }
  }

  /** The file that {@code text} names, if there is one. */
  Optional<Path> file(String text) {
    return path(text).filter(Files::isRegularFile);
  }

  /** The path that a variable holds. */
  Optional<Path> pathIn(String variable) {
    return get(variable).isEmpty() ? Optional.empty() : path(get(variable));
  }

  /** Where this user's compiled runtimes are kept. */
  Optional<Path> cacheFolder() {
    return pathIn("KRKALC_CACHE")
        .or(
            () ->
                pathIn("XDG_CACHE_HOME")
                    .or(this::usualCaches)
                    .map(caches -> caches.resolve("krkalc")));
  }

  private Optional<Path> usualCaches() {
    return switch (host) {
      case UNIX, WEB -> pathIn("HOME").map(home -> home.resolve(".cache"));
      case MACOS -> pathIn("HOME").map(home -> home.resolve("Library/Caches"));
      case WINDOWS -> pathIn("LOCALAPPDATA");
    };
  }
}
