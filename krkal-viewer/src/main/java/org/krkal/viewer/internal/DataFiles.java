package org.krkal.viewer.internal;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableSortedMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.krkal.filesystem.FileFinder;
import org.krkal.filesystem.FileProblems;
import org.krkal.filesystem.SourceReader;

/** The files that a game reads as it runs, which a list beside its project names. */
final class DataFiles {
  private static final String LIST = "krkal-data.txt";

  private DataFiles() {}

  /**
   * Each file by its path from the project's folder, with {@code /} between folders.
   *
   * @param inputs told of the list, and of each path in it
   */
  static ImmutableSortedMap<String, Path> of(Path project, Consumer<Path> inputs)
      throws IOException {
    Path list = project.resolveSibling(LIST);
    Path home = project.toAbsolutePath().resolveSibling("").normalize();
    inputs.accept(list);
    List<String> lines = linesOf(list);
    Map<String, Path> files = new TreeMap<>();
    for (int i = 0; i < lines.size(); i++) {
      if (!lines.get(i).isBlank()) {
        for (Path file : filesAt(lines.get(i).strip(), home, list + ":" + (i + 1), inputs)) {
          files.put(Joiner.on('/').join(home.relativize(file)), file);
        }
      }
    }
    return ImmutableSortedMap.copyOf(files);
  }

  private static List<String> linesOf(Path list) throws IOException {
    try {
      return Files.exists(list)
          ? SourceReader.disk().read(list).text().lines().toList()
          : List.of();
    } catch (IOException unreadable) {
      throw new IOException(list + ": " + FileProblems.reason(unreadable), unreadable);
    }
  }

  private static List<Path> filesAt(String line, Path home, String place, Consumer<Path> inputs)
      throws IOException {
    Path entry;
    try {
      entry = home.getFileSystem().getPath(line.replace('\\', '/'));
    } catch (InvalidPathException noPath) {
      throw new IOException(place + ": this line cannot be the name of a file", noPath);
    }
    if (entry.getRoot() != null) {
      throw new IOException(place + ": give `" + line + "` as a path from the project's folder");
    }
    Path path = home.resolve(entry).normalize();
    inputs.accept(path);
    if (Files.isRegularFile(path)) {
      return List.of(path);
    }
    if (!Files.isDirectory(path)) {
      throw new IOException(place + ": there is no file or folder `" + line + "`");
    }
    // Hidden files, such as an editor's or a system's own, are not meant to be published.
    return FileFinder.below(path, Integer.MAX_VALUE).stream()
        .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
        .toList();
  }
}
