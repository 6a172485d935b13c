package org.krkal.classic.internal.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.krkal.filesystem.AtomicFiles;
import org.krkal.filesystem.FileFinder;
import org.krkal.filesystem.OutputFolder;

/**
 * A folder that is converted in parts, each once. A part has a note with the stamp of its inputs
 * and the names of its files. The stamp is written last, so an interrupted part counts as missing.
 * Whoever has the folder open keeps all others waiting.
 */
final class ConvertedFolder implements AutoCloseable {
  private static final String NOTES = ".converted";
  private static final String COMMON_STAMP = ".converted-from";
  private static final String UNFINISHED = "unfinished";

  private final Path root;
  private final OutputFolder lock;

  private ConvertedFolder(Path root, OutputFolder lock) {
    this.root = root;
    this.lock = lock;
  }

  /** Opens the folder, and drops all its parts if what they all depend on has changed. */
  static ConvertedFolder open(Path root, String commonStamp) throws IOException {
    ConvertedFolder folder = new ConvertedFolder(root, OutputFolder.open(root));
    try {
      folder.startOverUnlessFrom(commonStamp);
      return folder;
    } catch (IOException | RuntimeException failure) {
      folder.close();
      throw failure;
    }
  }

  static boolean isAt(Path root) {
    return Files.isRegularFile(root.resolve(COMMON_STAMP));
  }

  private void startOverUnlessFrom(String stamp) throws IOException {
    if (!OutputFolder.isOutput(root) && hasOthersFiles()) {
      throw new IOException(
          root + " was not written by krkalc; move it, or choose another output folder");
    }
    if (lock.read(COMMON_STAMP).equals(Optional.of(stamp))) {
      return;
    }
    lock.update(Map.of(COMMON_STAMP, UNFINISHED));
    for (Path note : FileFinder.below(root.resolve(NOTES), 1)) {
      deleteFilesOf(note);
      Files.delete(note);
    }
    lock.update(Map.of(COMMON_STAMP, stamp));
  }

  private boolean hasOthersFiles() {
    return FileFinder.below(root, 2).stream()
        .anyMatch(file -> !String.valueOf(file.getFileName()).contains(".krkalc-"));
  }

  /** Whether a part has ever been made. */
  boolean knows(String part) {
    return Files.exists(noteOf(part));
  }

  /** Whether a part is whole, and was made from inputs with this stamp. */
  boolean has(String part, String stamp) throws IOException {
    List<String> lines = linesOf(noteOf(part));
    return !lines.isEmpty()
        && lines.get(0).equals(stamp)
        && lines.stream().skip(1).allMatch(path -> Files.exists(root.resolve(path)));
  }

  /** Replaces a part. Parts may share a file if they agree on its content. */
  void put(String part, String stamp, Map<String, byte[]> files) throws IOException {
    Path note = noteOf(part);
    for (String path : files.keySet()) {
      requireInside(path);
    }
    for (String old : Iterables.skip(linesOf(note), 1)) {
      if (!files.containsKey(old)) {
        Files.deleteIfExists(resolve(old));
      }
    }
    writeNote(note, UNFINISHED, files.keySet());
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      AtomicFiles.writeIfChanged(resolve(file.getKey()), file.getValue());
    }
    writeNote(note, stamp, files.keySet());
  }

  Optional<byte[]> read(String path) throws IOException {
    Path file = resolve(path);
    return Files.isRegularFile(file) ? Optional.of(Files.readAllBytes(file)) : Optional.empty();
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }

  private void deleteFilesOf(Path note) throws IOException {
    for (String path : Iterables.skip(linesOf(note), 1)) {
      Files.deleteIfExists(resolve(path));
    }
  }

  private Path noteOf(String part) {
    return root.resolve(NOTES).resolve(part);
  }

  private Path resolve(String path) throws IOException {
    requireInside(path);
    return root.resolve(path);
  }

  private void requireInside(String path) throws IOException {
    if (!root.resolve(path).normalize().startsWith(root.normalize())) {
      throw new IOException(path + " lies outside " + root);
    }
  }

  private static List<String> linesOf(Path note) throws IOException {
    return Files.isRegularFile(note)
        ? new String(Files.readAllBytes(note), UTF_8).lines().toList()
        : List.of();
  }

  private static void writeNote(Path note, String stamp, Iterable<String> paths)
      throws IOException {
    List<String> lines = ImmutableList.<String>builder().add(stamp).addAll(paths).build();
    AtomicFiles.writeIfChanged(note, (String.join("\n", lines) + "\n").getBytes(UTF_8));
  }
}
