package org.krkal.compiler.internal.names;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.model.KsidName;

/** The versions of one identifier under one prefix, and which files' tables hold them. */
final class Versions {
  private final KsidName first;

  /** What the tables hold, in case a rival turns up. */
  private List<Entry> entries = new ArrayList<>(1);

  /** Nearly every name has one version, and then it does not matter who asks. */
  private @Nullable Rivals rivals;

  private record Entry(Path file, KsidName name, boolean isOld) {}

  private static final class Rivals {
    final Map<Path, Set<KsidName>> byFile = new HashMap<>();
    final Set<KsidName> current = new LinkedHashSet<>();
    final Set<KsidName> old = new LinkedHashSet<>();

    void add(Entry entry) {
      byFile.computeIfAbsent(entry.file(), unused -> new LinkedHashSet<>()).add(entry.name());
      (entry.isOld() ? old : current).add(entry.name());
    }
  }

  Versions(KsidName first) {
    this.first = first;
  }

  /** Whether there is no version but that of {@code name}. */
  boolean isOnly(KsidName name) {
    return rivals == null && first.equals(name);
  }

  boolean hasRivals() {
    return rivals != null;
  }

  /** Whether both mean one and the same name to every file. */
  boolean agreeWith(Versions other) {
    return rivals == null && other.isOnly(first);
  }

  /** The instance that stands for {@code name} in this project. */
  KsidName intern(KsidName name) {
    return first.equals(name) ? first : name;
  }

  Set<KsidName> seenFrom(Path file) {
    return rivals == null ? shared() : rivals.byFile.getOrDefault(file, shared());
  }

  Set<KsidName> shared() {
    if (rivals == null) {
      return Set.of(first);
    }
    return rivals.current.isEmpty() ? rivals.old : rivals.current;
  }

  void add(Path file, KsidName name, boolean isOld) {
    Entry entry = new Entry(file, name, isOld);
    if (!isOnly(name)) {
      rivals().add(entry);
    } else if (entries.isEmpty() || !entries.get(entries.size() - 1).equals(entry)) {
      entries.add(entry);
    }
  }

  /** A version that is written out must not unsettle the one that the file already means. */
  void addWrittenOut(Path file, KsidName name) {
    if (!isOnly(name) && rivals().byFile.containsKey(file)) {
      rivals().current.add(name);
    } else {
      add(file, name, false);
    }
  }

  /** Frees what only further declarations would need. */
  void close() {
    entries = List.of();
  }

  private Rivals rivals() {
    if (rivals == null) {
      rivals = new Rivals();
      entries.forEach(rivals::add);
    }
    return rivals;
  }
}
