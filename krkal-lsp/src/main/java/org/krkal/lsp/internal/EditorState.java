package org.krkal.lsp.internal;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.krkal.filesystem.SourceFile;
import org.krkal.filesystem.SourceReader;
import org.krkal.lexer.diag.Span;
import org.krkal.lsp.internal.client.Uris;
import org.krkal.lsp.internal.feature.Places;

/**
 * What the editor has open at one moment. Any other file is read from disk.
 *
 * @param folders the workspace's, each with the editor's URI for it
 */
record EditorState(ImmutableMap<Path, Buffer> open, ImmutableMap<Path, String> folders)
    implements SourceReader {
  /** {@code uri} is as the editor spells it. */
  record Buffer(String uri, int version, SourceFile file) {}

  @Override
  public SourceFile read(Path path) throws IOException {
    Buffer buffer = open.get(path);
    return buffer == null ? SourceReader.disk().read(path) : buffer.file();
  }

  @Override
  public Optional<String> stampOf(Path path) {
    Buffer buffer = open.get(path);
    return buffer == null ? SourceReader.disk().stampOf(path) : Optional.empty();
  }

  /** The editor's URI for each document and folder. */
  ImmutableMap<Path, String> spellings() {
    return ImmutableMap.<Path, String>builder()
        .putAll(Maps.transformValues(open, Buffer::uri))
        .putAll(folders)
        .buildKeepingLast();
  }

  /** An equal state, for which the disk is read again. */
  EditorState renewed() {
    return new EditorState(open, folders);
  }

  EditorState with(Buffer buffer) {
    return new EditorState(
        ImmutableMap.<Path, Buffer>builder()
            .putAll(open)
            .put(buffer.file().path(), buffer)
            .buildKeepingLast(),
        folders);
  }

  EditorState changed(
      Path path,
      VersionedTextDocumentIdentifier document,
      List<TextDocumentContentChangeEvent> changes) {
    Buffer buffer = open.get(path);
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
              path, text.replace(replaced.start(), replaced.end(), change.getText()).toString());
    }
    return with(
        new Buffer(buffer.uri(), Objects.requireNonNullElse(document.getVersion(), 0), file));
  }

  EditorState without(Path closed) {
    return new EditorState(
        ImmutableMap.copyOf(Maps.filterKeys(open, path -> !path.equals(closed))), folders);
  }

  /** Takes folders by their URIs, and passes over those that are not on disk. */
  EditorState withFolders(List<String> added, List<String> removed) {
    Map<Path, String> changed = new LinkedHashMap<>(folders);
    removed.forEach(uri -> Uris.fileOf(uri).ifPresent(changed::remove));
    added.forEach(uri -> Uris.fileOf(uri).ifPresent(folder -> changed.put(folder, uri)));
    return new EditorState(open, ImmutableMap.copyOf(changed));
  }
}
