package org.krkal.lsp.internal.feature;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Span;
import org.krkal.lsp.internal.client.Uris;

/** Between files and spans, and the protocol's URIs and ranges. Both count UTF-16 code units. */
public final class Places {
  private final Map<Path, String> given;
  private final LibraryCopies library;
  private final Map<Path, String> uris = new ConcurrentHashMap<>();

  /** {@code given} holds the editor's own URIs, for the files and folders that it has open. */
  public Places(Map<Path, String> given, LibraryCopies library) {
    this.given = given;
    this.library = library;
  }

  /** The URI of a file. One of the library's is first written where an editor can read it. */
  public String uriOf(SourceFile file) {
    return uris.computeIfAbsent(
        file.path(), path -> Uris.spell(path.isAbsolute() ? path : library.of(file), given));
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
}
