package org.krkal.lsp.internal.feature;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.krkal.filesystem.SourceFile;

/** The library's files, written on demand where an editor can read them. */
public final class LibraryCopies implements AutoCloseable {
  private @Nullable Path folder;

  synchronized Path of(SourceFile file) {
    try {
      if (folder == null) {
        folder = Files.createTempDirectory("krkalc-library");
      }
      Path copy = folder.resolve(file.name());
      if (!Files.exists(copy)) {
        Files.writeString(copy, file.text()).toFile().setReadOnly();
      }
      return copy;
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  @Override
  public synchronized void close() {
    try {
      if (folder != null) {
        // Windows deletes no file that is read-only.
        MoreFiles.listFiles(folder).forEach(copy -> copy.toFile().setWritable(true));
        MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
      }
    } catch (IOException stillInUse) {
      // They are copies in the folder for temporary files.
    }
  }
}
