package org.krkal.classic;

import com.google.common.collect.ImmutableSortedMap;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.krkal.filesystem.AtomicFiles;
import org.krkal.migrate.MigratedProject.Existing;

/** Krkal 2 as a project in Krkal C 3.0 that has not been written yet. */
public final class ConvertedGame {
  private final ImmutableSortedMap<String, byte[]> files;
  private final int levelCount;

  ConvertedGame(ImmutableSortedMap<String, byte[]> files, int levelCount) {
    this.files = files;
    this.levelCount = levelCount;
  }

  /** The names of the {@code .kcp} files: one for each script that a level uses. */
  public List<String> projectFiles() {
    return files.keySet().stream().filter(path -> path.endsWith(".kcp")).toList();
  }

  /** How many levels it has. */
  public int levelCount() {
    return levelCount;
  }

  /**
   * Writes the files to {@code folder}, each atomically.
   *
   * @throws FileAlreadyExistsException if a file is in the way; then none has been written
   */
  public void writeTo(Path folder, Existing existing) throws IOException {
    for (String path : files.keySet()) {
      Path target = folder.resolve(path);
      if (Files.isDirectory(target)) {
        throw new FileAlreadyExistsException(target.toString(), null, "a folder is in the way");
      }
      if (existing == Existing.REFUSE && Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
        throw new FileAlreadyExistsException(
            target.toString(), null, "it exists already; --force replaces it");
      }
    }
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      AtomicFiles.writeIfChanged(folder.resolve(file.getKey()), file.getValue());
    }
  }
}
