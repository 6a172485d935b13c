package org.krkal.filesystem;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Sets;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.krkal.filesystem.internal.StoredName;

/**
 * A folder of generated files. It keeps a list of the files written into it, so that stale ones are
 * deleted, nobody else's file is overwritten, and the source search can leave the folder out.
 */
public final class OutputFolder implements AutoCloseable {
  private static final String LOCK = ".krkalc-lock";
  private static final String MANIFEST = ".krkalc-output";
  private static final String FORMAT_LINE = "krkalc output 1";

  private static final Duration PAUSE = Duration.ofMillis(20);

  private final Path root;

  private final Path plainRoot;
  private final FileChannel lock;
  private final KnownTexts known;

  @FunctionalInterface
  private interface Writer<T> {
    void write(Path file, T content) throws IOException;
  }

  private OutputFolder(Path root, FileChannel lock, KnownTexts known) {
    this.plainRoot = root.toAbsolutePath().normalize();
    this.known = known;
    this.root = root;
    this.lock = lock;
  }

  /** Creates the folder if need be, waits until nobody else has it open, and holds it. */
  public static OutputFolder open(Path root) throws IOException {
    return open(root, new KnownTexts());
  }

  /** The same, for a caller that opens the folder again and again with one {@code known}. */
  public static OutputFolder open(Path root, KnownTexts known) throws IOException {
    AtomicFiles.createFolder(root);
    FileChannel lock =
        FileChannel.open(root.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      acquire(lock);
      return new OutputFolder(root, lock, known);
    } catch (IOException | RuntimeException failure) {
      lock.close();
      throw failure;
    }
  }

  /** The system waits only for other processes. For another thread of this one, Java throws. */
  private static void acquire(FileChannel lock) throws IOException {
    while (true) {
      try {
        lock.lock();
        return;
      } catch (OverlappingFileLockException heldByAnotherThread) {
        // An interrupt ends the pause, and the next attempt reports it.
        LockSupport.parkNanos(PAUSE.toNanos());
      }
    }
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }

  /** Whether generated files have been written to {@code folder}. */
  public static boolean isOutput(Path folder) {
    return Files.exists(folder.resolve(MANIFEST));
  }

  /** The text of each generated file that is still there, by its relative path. */
  public Map<String, String> read() throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (String path : readManifest()) {
      read(path).ifPresent(text -> files.put(path, text));
    }
    return files;
  }

  /** The text of one file, if it is there. */
  public Optional<String> read(String path) throws IOException {
    Path file = resolve(path);
    return Files.isRegularFile(file) ? Optional.of(known.read(file)) : Optional.empty();
  }

  /**
   * Makes the generated content of the folder exactly {@code files}.
   *
   * @param files text by relative path, with {@code /} between folders; written as UTF-8
   */
  public void update(Map<String, String> files) throws IOException {
    update(files, text -> text.getBytes(UTF_8), known::write);
  }

  /** The same for files that need not be text. They are written in the map's order. */
  public void updateBytes(Map<String, byte[]> files) throws IOException {
    update(files, bytes -> bytes, AtomicFiles::writeIfChanged);
  }

  private <T> void update(Map<String, T> files, Function<T, byte[]> bytesOf, Writer<T> writer)
      throws IOException {
    Set<String> previous = readManifest();
    Set<String> stale = Sets.difference(previous, files.keySet());
    ListMultimap<String, String> staleByKey = Multimaps.index(stale, StoredName::keyOf);
    for (Map.Entry<String, T> file : files.entrySet()) {
      String path = file.getKey();
      if (!previous.contains(path) && !isAmong(path, staleByKey.get(StoredName.keyOf(path)))) {
        refuseForeignFile(resolve(path), bytesOf.apply(file.getValue()));
      }
    }
    // Listed before they are written, so that an interrupted run still knows them as its own.
    writeManifest(Sets.union(previous, files.keySet()));
    // These go first, since one may be a new file under another spelling.
    for (String path : stale) {
      Files.deleteIfExists(resolve(path));
      deleteEmptyFoldersAbove(path);
    }
    write(files, writer);
    writeManifest(files.keySet());
  }

  private <T> void write(Map<String, T> files, Writer<T> writer) throws IOException {
    Set<Path> written = new HashSet<>();
    ListMultimap<String, String> writtenByKey = ArrayListMultimap.create();
    for (Map.Entry<String, T> file : files.entrySet()) {
      List<String> namesakes = writtenByKey.get(StoredName.keyOf(file.getKey()));
      if (isAmong(file.getKey(), namesakes)) {
        throw new IOException(
            "%s and %s would be one file in %s, which ignores letter case; rename one"
                .formatted(namesakes.get(0), file.getKey(), root));
      }
      namesakes.add(file.getKey());
      Path path = resolve(file.getKey());
      writer.write(path, file.getValue());
      written.add(path);
    }
    known.keepOnly(written);
  }

  /** Whether the file system takes {@code path} for one of {@code others}. */
  private boolean isAmong(String path, List<String> others) throws IOException {
    for (String other : others) {
      if (Files.exists(resolve(path))
          && Files.exists(resolve(other))
          && Files.isSameFile(resolve(path), resolve(other))) {
        return true;
      }
    }
    return false;
  }

  private void deleteEmptyFoldersAbove(String path) throws IOException {
    for (int end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
      Path folder = resolve(path.substring(0, end));
      try {
        // A link to a folder is the user's.
        if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
          Files.delete(folder);
        }
      } catch (DirectoryNotEmptyException stillInUse) {
        return;
      }
    }
  }

  private static void refuseForeignFile(Path file, byte[] content) throws IOException {
    if (Files.exists(file) && !AtomicFiles.holds(file, content)) {
      throw new IOException(
          file + " was not written by krkalc; move it, or choose another output folder");
    }
  }

  private Path resolve(String relative) throws IOException {
    Path file = root.resolve(relative);
    if (!file.toAbsolutePath().normalize().startsWith(plainRoot)) {
      throw new IOException(relative + " lies outside the output folder " + root);
    }
    return file;
  }

  private Set<String> readManifest() throws IOException {
    if (!isOutput(root)) {
      return Set.of();
    }
    List<String> lines =
        new String(Files.readAllBytes(root.resolve(MANIFEST)), UTF_8).lines().toList();
    if (lines.isEmpty() || !lines.get(0).equals(FORMAT_LINE)) {
      throw new IOException(
          root.resolve(MANIFEST) + " is damaged or from a newer krkalc; delete the output folder");
    }
    return ImmutableSet.copyOf(lines.subList(1, lines.size()));
  }

  private void writeManifest(Set<String> files) throws IOException {
    String text = FORMAT_LINE + "\n" + String.join("\n", new TreeSet<>(files)) + "\n";
    AtomicFiles.writeIfChanged(root.resolve(MANIFEST), text.getBytes(UTF_8));
  }
}
