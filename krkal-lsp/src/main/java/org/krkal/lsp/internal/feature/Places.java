package org.krkal.lsp.internal.feature;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Span;

/** Between files and spans, and the protocol's URIs and ranges. Both count UTF-16 code units. */
public final class Places implements AutoCloseable {
  private final Function<Path, Optional<String>> spellings;
  private @Nullable Path libraryFolder;

  /** {@code spellings} gives the editor's own URI for a file that it has open. */
  public Places(Function<Path, Optional<String>> spellings) {
    this.spellings = spellings;
  }

  /** The file of a URI. A document that is in no file gets a path that is nowhere. */
  public static Path pathOf(String uri) {
    try {
      return Path.of(URI.create(uri)).normalize();
    } catch (IllegalArgumentException | FileSystemNotFoundException notAFile) {
      return Path.of("unsaved-" + Integer.toHexString(uri.hashCode()) + ".kcp").toAbsolutePath();
    }
  }

  /** The URI of a file. One of the library's is first written where an editor can read it. */
  public String uriOf(SourceFile file) {
    Path path = file.path().isAbsolute() ? file.path() : copyOf(file);
    return spellings.apply(path).orElseGet(() -> path.toUri().toString());
  }

  private synchronized Path copyOf(SourceFile file) {
    try {
      if (libraryFolder == null) {
        libraryFolder = Files.createTempDirectory("krkalc-library");
      }
      Path copy = libraryFolder.resolve(file.name());
      if (!Files.exists(copy)) {
        Files.writeString(copy, file.text()).toFile().setReadOnly();
      }
      return copy;
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  Location locate(Span span) {
    return new Location(uriOf(span.file()), rangeOf(span));
  }

  static Range rangeOf(Span span) {
    return new Range(positionOf(span.file(), span.start()), positionOf(span.file(), span.end()));
  }

  private static Position positionOf(SourceFile file, int offset) {
    return new Position(file.lineOf(offset) - 1, file.columnOf(offset) - 1);
  }

  /**
   * The span of a range. A position past the end of its line or of the file stands for that end.
   */
  public static Span spanOf(SourceFile file, Range range) {
    int start = offsetOf(file, range.getStart());
    return new Span(file, start, Math.max(start, offsetOf(file, range.getEnd())));
  }

  private static int offsetOf(SourceFile file, Position position) {
    if (position.getLine() >= file.lineOf(file.text().length())) {
      return file.text().length();
    }
    int line = Math.max(0, position.getLine()) + 1;
    return file.startOfLine(line)
        + Math.max(0, Math.min(position.getCharacter(), file.line(line).length()));
  }

  @Override
  public synchronized void close() {
    try {
      if (libraryFolder != null) {
        MoreFiles.deleteRecursively(libraryFolder, RecursiveDeleteOption.ALLOW_INSECURE);
      }
    } catch (IOException stillInUse) {
      // They are copies in the folder for temporary files.
    }
  }
}
