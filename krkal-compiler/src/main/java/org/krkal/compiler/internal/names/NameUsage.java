package org.krkal.compiler.internal.names;

import com.google.common.collect.ImmutableSet;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.internal.tree.NameSyntax;

/** The names whose versions each file has taken from a table, and so should hold in its own. */
public final class NameUsage {
  private final ConcurrentMap<SourceFile, Set<KsidName>> byFile = new ConcurrentHashMap<>();

  /** Notes that {@code unit} means {@code name} by {@code written}. Any thread may call this. */
  public void note(SourceUnit unit, NameSyntax written, KsidName name) {
    Set<KsidName> used =
        byFile.computeIfAbsent(unit.file(), unused -> ConcurrentHashMap.newKeySet());
    KsidName current = name;
    for (NameSyntax.Part part : written.parts().reverse()) {
      if (part.version() == null && current.version().isPresent()) {
        used.add(current);
      }
      current = current.prefix();
    }
  }

  /** What has been noted for a file so far. */
  public Set<KsidName> of(SourceFile file) {
    return ImmutableSet.copyOf(byFile.getOrDefault(file, Set.of()));
  }
}
