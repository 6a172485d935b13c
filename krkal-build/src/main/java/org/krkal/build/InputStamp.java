package org.krkal.build;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.filesystem.Fingerprint;
import org.krkal.filesystem.OutputFolder;

/**
 * A note in a build folder of what its files were generated from, so that a build in which nothing
 * has changed can skip compiling.
 */
final class InputStamp {
  private static final String FILE = ".krkalc-inputs";

  private final String inputs;

  /**
   * {@code settings} is whatever affects the output besides the sources and the compiler itself.
   */
  InputStamp(List<SourceUnit> units, String settings) {
    Fingerprint fingerprint = new Fingerprint().add(compilerIdentity()).add(settings);
    units.forEach(unit -> fingerprint.add(unit.file().toString()).add(unit.file().text()));
    inputs = fingerprint.toString();
  }

  /** {@code files} and the stamp that vouches for them. */
  ImmutableMap<String, String> addTo(Map<String, String> files) {
    return ImmutableMap.<String, String>builder()
        .putAll(files)
        .put(FILE, text(files))
        .buildOrThrow();
  }

  /** The folder's files, if they were generated from these inputs and not touched since. */
  Optional<Map<String, String>> filesIn(OutputFolder folder) throws IOException {
    if (!folder.read(FILE).orElse("").startsWith(inputs)) {
      return Optional.empty();
    }
    Map<String, String> files = folder.read();
    String stamp = files.remove(FILE);
    return Optional.of(files).filter(found -> text(found).equals(stamp));
  }

  private String text(Map<String, String> files) {
    return inputs + " " + new Fingerprint().addAll(files) + "\n";
  }

  private static String compilerIdentity() {
    return Splitter.on(File.pathSeparator)
        .splitToStream(System.getProperty("java.class.path", ""))
        .map(File::new)
        .map(jar -> jar.length() + ":" + jar.lastModified())
        .collect(joining(" "));
  }
}
