package org.krkal.compiler.internal.include;

import com.google.common.collect.MapMaker;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ConcurrentMap;
import org.krkal.filesystem.SourceFile;
import org.krkal.filesystem.SourceReader;

/**
 * The syntax trees of files. An entry holds for as long as its file's text is the same and some
 * result uses it, so neither editing nor renaming files makes the cache grow.
 */
public final class ParseCache {
  private final ConcurrentMap<Path, ParsedSource> entries = new MapMaker().weakValues().makeMap();

  /** What a reader said of a file when it had the text of this very instance. */
  private final ConcurrentMap<SourceFile, String> stamps = new MapMaker().weakKeys().makeMap();

  /** What {@code reader} gives for {@code path}, without reading it if its stamp is unchanged. */
  SourceFile read(Path path, SourceReader reader) throws IOException {
    Optional<String> stamp = reader.stampOf(path);
    ParsedSource known = entries.get(path);
    if (known != null && stamp.isPresent() && stamp.get().equals(stamps.get(known.file()))) {
      return known.file();
    }
    SourceFile read = reader.read(path);
    SourceFile file = known != null && known.file().equals(read) ? known.file() : read;
    stamp.ifPresent(text -> stamps.put(file, text));
    return file;
  }

  ParsedSource of(SourceFile file) {
    return entries.compute(
        file.path(),
        (path, known) ->
            known != null && known.file().equals(file) ? known : new ParsedSource(file));
  }
}
