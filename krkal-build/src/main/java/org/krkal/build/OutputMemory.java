package org.krkal.build;

import com.google.common.collect.MapMaker;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.krkal.filesystem.Fingerprint;
import org.krkal.filesystem.KnownTexts;
import org.krkal.filesystem.OutputFolder;
import org.krkal.inspect.TypesFileCache;

/**
 * What one build of a project leaves for the next, besides the compiler's and the back end's own.
 */
final class OutputMemory {
  private final TypesFileCache typesFile = new TypesFileCache();
  private final KnownTexts folder = new KnownTexts();

  /** By the identity of the text, which every stage keeps while the text stays the same. */
  private final Map<String, String> fingerprints = new MapMaker().weakKeys().makeMap();

  TypesFileCache typesFile() {
    return typesFile;
  }

  OutputFolder open(Path root) throws IOException {
    return OutputFolder.open(root, folder);
  }

  String fingerprintOf(String text) {
    return fingerprints.computeIfAbsent(text, unused -> new Fingerprint().add(text).toString());
  }
}
