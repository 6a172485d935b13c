package org.krkal.classic.internal.level;

import com.google.common.collect.MoreCollectors;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.krkal.migrate.Migration;

/** Migrates a script for its table of names, which is the same without the engine. */
final class NameTables {
  private NameTables() {}

  static String of(Path script) throws IOException {
    return Migration.of(script).value().orElseThrow().files().entrySet().stream()
        .filter(file -> file.getKey().endsWith(".names.json"))
        .map(Map.Entry::getValue)
        .collect(MoreCollectors.onlyElement());
  }
}
