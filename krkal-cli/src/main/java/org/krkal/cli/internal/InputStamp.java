package org.krkal.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.krkal.compiler.model.SourceUnit;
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
    Hasher hasher =
        Hashing.murmur3_128().newHasher().putString(compilerIdentity() + settings, UTF_8);
    units.forEach(unit -> put(hasher, unit.file().toString(), unit.file().text()));
    inputs = hasher.hash().toString();
  }

  /** {@code files} and the stamp that vouches for them. */
  ImmutableMap<String, String> addTo(Map<String, String> files) {
    return ImmutableMap.<String, String>builder()
        .putAll(files)
        .put(FILE, text(files))
        .buildOrThrow();
  }

  /** Whether the folder was last generated from these inputs. */
  boolean isOn(OutputFolder folder) throws IOException {
    return folder.read(FILE).orElse("").startsWith(inputs);
  }

  /** Whether {@code files} were generated from these inputs, and have not been touched since. */
  boolean vouchesFor(Map<String, String> files) {
    return text(Maps.filterKeys(files, path -> !path.equals(FILE))).equals(files.get(FILE));
  }

  private String text(Map<String, String> files) {
    Hasher outputs = Hashing.murmur3_128().newHasher();
    new TreeMap<>(files).forEach((path, text) -> put(outputs, path, text));
    return inputs + " " + outputs.hash() + "\n";
  }

  private static void put(Hasher hasher, String path, String text) {
    hasher.putString(path, UTF_8).putInt(text.length()).putBytes(text.getBytes(UTF_8));
  }

  private static String compilerIdentity() {
    return Splitter.on(File.pathSeparator)
        .splitToStream(System.getProperty("java.class.path", ""))
        .map(File::new)
        .map(jar -> jar.length() + ":" + jar.lastModified())
        .collect(joining(" "));
  }
}
