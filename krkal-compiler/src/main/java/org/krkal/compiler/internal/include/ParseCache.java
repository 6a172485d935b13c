package org.krkal.compiler.internal.include;

import com.google.common.collect.MapMaker;
import java.nio.file.Path;
import java.util.concurrent.ConcurrentMap;
import org.krkal.filesystem.SourceFile;

/**
 * The syntax trees of files. An entry holds for as long as its file's text is the same and some
 * result uses it, so neither editing nor renaming files makes the cache grow.
 */
public final class ParseCache {
  private final ConcurrentMap<Path, ParsedSource> entries = new MapMaker().weakValues().makeMap();

  ParsedSource of(SourceFile file) {
    return entries.compute(
        file.path(),
        (path, known) ->
            known != null && known.file().equals(file) ? known : new ParsedSource(file));
  }
}
