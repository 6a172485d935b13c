package org.krkal.migrate;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSortedSet;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import org.krkal.filesystem.AtomicFiles;

/**
 * A project in Krkal C 3.0 that has not been written yet.
 *
 * @param projectFile the name of the {@code .kcp} file
 * @param files the text of each file, by its name
 * @param originals the scripts that it was made from
 * @param engineServices the services of the 2.0 engine that it calls, and that nothing provides
 */
public record MigratedProject(
    String projectFile,
    ImmutableMap<String, String> files,
    ImmutableList<Path> originals,
    ImmutableSortedSet<String> engineServices) {

  /** What to do about a file that is there already. */
  public enum Existing {
    /** Write nothing at all. */
    REFUSE,
    /** Replace it, unless it is one of the originals. */
    REPLACE
  }

  /**
   * Writes the files to {@code folder} as UTF-8, each atomically.
   *
   * @throws FileAlreadyExistsException if a file is in the way; then none has been written
   */
  public void writeTo(Path folder, Existing existing) throws IOException {
    for (String name : files.keySet()) {
      requireFree(folder.resolve(name), existing);
    }
    for (Map.Entry<String, String> file : files.entrySet()) {
      AtomicFiles.writeIfChanged(folder.resolve(file.getKey()), file.getValue().getBytes(UTF_8));
    }
  }

  private void requireFree(Path target, Existing existing) throws IOException {
    if (!Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    for (Path original : originals) {
      if (Files.exists(target) && Files.isSameFile(target, original)) {
        throw inTheWay(target, "it is one of the 2.0 scripts; choose another folder");
      }
    }
    if (Files.isDirectory(target)) {
      throw inTheWay(target, "a folder is in the way");
    }
    if (existing == Existing.REFUSE) {
      throw inTheWay(target, "it exists already; --force replaces it");
    }
  }

  private static IOException inTheWay(Path target, String reason) {
    return new FileAlreadyExistsException(target.toString(), null, reason);
  }
}
