package org.krkal.lsp.internal;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.krkal.filesystem.SourceFile;
import org.krkal.filesystem.SourceReader;
import org.krkal.lexer.diag.Span;
import org.krkal.lsp.internal.feature.Places;

/** The text of the open documents at one moment. Any other file is read from disk. */
record Buffers(ImmutableMap<Path, Buffer> open) implements SourceReader {
  /** {@code uri} is as the editor spells it. */
  record Buffer(String uri, int version, SourceFile file) {}

  @Override
  public SourceFile read(Path path) throws IOException {
    Buffer buffer = open.get(path);
    return buffer == null ? SourceReader.disk().read(path) : buffer.file();
  }

  Buffers with(String uri, int version, String text) {
    Path path = Places.pathOf(uri);
    Buffer buffer = new Buffer(uri, version, new SourceFile(path, text));
    return new Buffers(
        ImmutableMap.<Path, Buffer>builder().putAll(open).put(path, buffer).buildKeepingLast());
  }

  Buffers changed(
      VersionedTextDocumentIdentifier document, List<TextDocumentContentChangeEvent> changes) {
    Buffer buffer = open.get(Places.pathOf(document.getUri()));
    if (buffer == null) {
      return this;
    }
    SourceFile file = buffer.file();
    for (TextDocumentContentChangeEvent change : changes) {
      StringBuilder text = new StringBuilder(file.text());
      Span replaced =
          change.getRange() == null
              ? new Span(file, 0, text.length())
              : Places.spanOf(file, change.getRange());
      file =
          new SourceFile(
              file.path(),
              text.replace(replaced.start(), replaced.end(), change.getText()).toString());
    }
    return with(
        document.getUri(), Objects.requireNonNullElse(document.getVersion(), 0), file.text());
  }

  Buffers without(String uri) {
    Path closed = Places.pathOf(uri);
    return new Buffers(ImmutableMap.copyOf(Maps.filterKeys(open, path -> !path.equals(closed))));
  }
}
