package org.krkal.build;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.filesystem.Fingerprint;
import org.krkal.filesystem.OutputFolder;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Outcome;

/**
 * A note in a build folder of what its files were generated from, and with which warnings, so that
 * a build in which nothing has changed can skip compiling.
 */
final class InputStamp {
  private static final String FILE = ".krkalc-inputs";
  private static final String WARNINGS = ".krkalc-warnings";

  private final Outcome<ImmutableList<SourceUnit>> sources;
  private final OutputMemory memory;
  private final String inputs;

  /** {@code settings} is whatever affects the output besides the sources. */
  InputStamp(Outcome<ImmutableList<SourceUnit>> sources, String settings, OutputMemory memory) {
    this.memory = memory;
    this.sources = sources;
    Fingerprint fingerprint = new Fingerprint().add(settings);
    sources.diagnostics().forEach(warning -> fingerprint.add(warning.toString()));
    for (SourceUnit unit : sources.value()) {
      fingerprint.add(unit.file().toString()).add(memory.fingerprintOf(unit.file().text()));
    }
    inputs = fingerprint.toString();
  }

  /** The generated files, and the stamp that vouches for them. */
  Map<String, String> addTo(Map<String, String> files, List<Diagnostic> warnings) {
    Map<String, String> all = new TreeMap<>(files);
    if (!warnings.isEmpty()) {
      Optional<String> kept = new KeptWarnings(sources).write(warnings);
      if (kept.isEmpty()) {
        return files;
      }
      all.put(WARNINGS, kept.get());
    }
    all.put(FILE, text(all));
    return all;
  }

  /** The folder's files, if they were generated from these inputs and not touched since. */
  Optional<Outcome<Map<String, String>>> filesIn(OutputFolder folder) throws IOException {
    if (!folder.read(FILE).orElse("").startsWith(inputs)) {
      return Optional.empty();
    }
    Map<String, String> files = folder.read();
    String stamp = files.remove(FILE);
    if (!text(files).equals(stamp)) {
      return Optional.empty();
    }
    String kept = files.remove(WARNINGS);
    List<Diagnostic> warnings = kept == null ? List.of() : new KeptWarnings(sources).read(kept);
    return Optional.of(new Outcome<>(files, ImmutableList.copyOf(warnings)));
  }

  private String text(Map<String, String> files) {
    return inputs
        + " "
        + new Fingerprint().addAll(Maps.transformValues(files, memory::fingerprintOf))
        + "\n";
  }
}
