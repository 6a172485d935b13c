package org.krkal.viewer.internal;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.krkal.filesystem.FileFinder;
import org.krkal.filesystem.internal.FileStamp;

/** Finds the project's pictures, reports those that are missing, and notices when one changes. */
final class Pictures {
  private static final ImmutableSet<String> KINDS = ImmutableSet.of("png", "svg");

  private final Path project;
  private final List<Path> folders;
  private final Consumer<String> warn;
  private final Map<String, Optional<Found>> wanted = new HashMap<>();

  private record Found(Path file, FileStamp stamp) {}

  Pictures(Path project, List<Path> folders, Consumer<String> warn) {
    this.project = project;
    this.folders = folders;
    this.warn = warn;
  }

  /** Follows the picture of an object's {@code Image} from now on. */
  synchronized void follow(String image) {
    String name = image.substring(CharMatcher.anyOf("/\\").lastIndexIn(image) + 1);
    if (!image.isEmpty() && !wanted.containsKey(name)) {
      remember(name, search(name, finder()));
    }
  }

  /** A picture is found by its bare name, as a source is, so no path leads anywhere else. */
  Optional<Path> find(String name) {
    return search(name, finder()).map(Found::file);
  }

  /** Whether a followed picture has been edited, added or removed since the last call. */
  synchronized boolean haveChanged() {
    FileFinder finder = finder();
    boolean changed = false;
    for (Map.Entry<String, Optional<Found>> known : Map.copyOf(wanted).entrySet()) {
      Optional<Found> now = search(known.getKey(), finder);
      if (!now.equals(known.getValue())) {
        remember(known.getKey(), now);
        changed = true;
      }
    }
    return changed;
  }

  private void remember(String name, Optional<Found> found) {
    wanted.put(name, found);
    if (found.isEmpty()) {
      warn.accept(
          "cannot find the picture \""
              + name
              + "\"; put a PNG or SVG file of that name in or below the project's folder");
    }
  }

  private FileFinder finder() {
    return new FileFinder(project, folders);
  }

  private static Optional<Found> search(String name, FileFinder finder) {
    return Stream.of(name, name + ".svg", name + ".png")
        .filter(candidate -> KINDS.contains(extensionOf(candidate)))
        .flatMap(candidate -> finder.find(candidate).stream())
        .findFirst()
        .filter(Pictures::isWhatItIsCalled)
        .map(file -> new Found(file, FileStamp.of(file)));
  }

  /** A link that is named like a picture must not give away a file of another kind. */
  private static boolean isWhatItIsCalled(Path file) {
    try {
      return extensionOf(file.toRealPath().toString()).equals(extensionOf(file.toString()));
    } catch (IOException vanished) {
      return false;
    }
  }

  static String extensionOf(String name) {
    return Ascii.toLowerCase(name.substring(name.lastIndexOf('.') + 1));
  }
}
