package org.krkal.cpp.internal.toolchain;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.krkal.cpp.internal.output.BuildLayout;
import org.krkal.filesystem.Fingerprint;
import org.krkal.filesystem.internal.FileStamp;

/**
 * Describes the files that a step has read, a line for each, and tells whether such lines still
 * hold. A line is the file's content, its stamp and its path. A generated file goes by its path in
 * the build folder, so that what is said of the runtime holds for every project.
 */
final class Inputs {
  private static final String UNKNOWN = "?";
  private static final String GENERATED = "generated";
  private static final Splitter FIELDS = Splitter.on(' ').limit(3);

  /** Reading a larger file would cost more than the needless step that it might spare. */
  private static final long LARGEST_READ = 1 << 18;

  private final Path folder;
  private final Map<String, String> generated;
  private final Consumer<Path> watcher;
  private final Map<String, Boolean> verdicts = new ConcurrentHashMap<>();
  private final Map<String, String> generatedContents = new ConcurrentHashMap<>();

  /** {@code watcher} is told of each of the user's paths that is described or checked. */
  Inputs(Path folder, Map<String, String> generated, Consumer<Path> watcher) {
    this.folder = folder;
    this.generated = generated;
    this.watcher = watcher;
  }

  /** The lines for a step that began at {@code start}. They never hold if an input has changed. */
  List<String> describe(Collection<Path> files, Instant start) {
    TreeSet<String> lines = new TreeSet<>();
    for (Path file : files) {
      lines.add(
          generatedPath(file.normalize())
              .map(path -> generatedContent(path) + " " + GENERATED + " " + path)
              .orElseGet(() -> describeOutside(outermostAbsent(file), start)));
    }
    return List.copyOf(lines);
  }

  boolean stillHold(List<String> lines) {
    return lines.stream().allMatch(line -> verdicts.computeIfAbsent(line, this::holds));
  }

  /** The same for the same contents, whenever they were read. */
  static String contentsOf(List<String> lines) {
    Fingerprint contents = new Fingerprint();
    for (String line : lines) {
      List<String> fields = FIELDS.splitToList(line);
      contents.add(fields.get(0).equals(UNKNOWN) ? line : fields.get(0) + fields.get(2));
    }
    return contents.toString();
  }

  /** The build folder may also be the project's own, and then holds the user's files too. */
  private Optional<String> generatedPath(Path file) {
    return Optional.of(file)
        .filter(path -> path.startsWith(folder))
        .map(path -> folder.relativize(path).toString().replace('\\', '/'))
        .filter(BuildLayout::isInSourceFolder);
  }

  private String generatedContent(String path) {
    return generatedContents.computeIfAbsent(
        path,
        unused -> {
          String text = generated.get(path);
          return text != null ? new Fingerprint().add(text).toString() : FileStamp.ABSENT.text();
        });
  }

  private String describeOutside(Path file, Instant start) {
    watcher.accept(file);
    Optional<String> content = contentOf(file);
    FileStamp stamp = FileStamp.of(file);
    return stamp.changedSince(start)
        ? UNKNOWN + " changed-while-read:" + stamp.text() + " " + file
        : content.orElse(UNKNOWN) + " " + stamp.text() + " " + file;
  }

  /** One missing folder stands for all the headers that are missing from it. */
  private static Path outermostAbsent(Path file) {
    Path parent = file.getParent();
    return parent == null || parent.toFile().exists() ? file : outermostAbsent(parent);
  }

  private boolean holds(String line) {
    List<String> fields = FIELDS.splitToList(line);
    if (fields.size() < 3) {
      return false;
    }
    if (fields.get(1).equals(GENERATED)) {
      return fields.get(0).equals(generatedContent(fields.get(2)));
    }
    try {
      Path file = Path.of(fields.get(2));
      watcher.accept(file);
      return FileStamp.of(file).text().equals(fields.get(1))
          || contentOf(file).equals(Optional.of(fields.get(0)));
    } catch (InvalidPathException damaged) {
      return false;
    }
  }

  private static Optional<String> contentOf(Path file) {
    try {
      return file.toFile().isFile() && Files.size(file) <= LARGEST_READ
          ? Optional.of(
              new Fingerprint().add(new String(Files.readAllBytes(file), ISO_8859_1)).toString())
          : Optional.empty();
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }
}
