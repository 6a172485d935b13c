package org.krkal.cpp.internal.layout;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.NameGraph;
import org.krkal.compiler.model.NameKind;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.cpp.internal.text.RuntimeConstant;
import org.krkal.filesystem.SourceFile;

/** The numbers of files, of classes for dispatch tables, and of sets for the bits of set tests. */
public final class Numbering {
  /** The set number of a name that has none below it. */
  public static final int NOT_A_SET = RuntimeConstant.NOT_A_SET.value();

  private final NameGraph graph;
  private final Map<KsidName, Integer> classes = new HashMap<>();
  private final Map<KsidName, Integer> sets = new HashMap<>();

  private final Map<SourceFile, Integer> files = new HashMap<>();

  /** Numbers in order of declaration, so that adding an item changes no number. */
  public Numbering(TypeInformation types) {
    graph = types.graph();
    types.units().forEach(unit -> files.put(unit.file(), files.size()));
    sets.put(KnownNames.EVERYTHING, RuntimeConstant.EVERYTHING_SET.value());
    for (Symbol symbol : types.symbols().values()) {
      if (symbol.kind() == NameKind.CLASS) {
        classes.put(symbol.name(), classes.size());
      }
      if (!graph.children(symbol.name()).isEmpty()) {
        sets.put(symbol.name(), sets.size());
      }
    }
  }

  /** The number of a file in {@code Program::files}. */
  public int fileIndex(SourceFile file) {
    return requireNonNull(files.get(file));
  }

  /** The number of a class; the class of the static variables comes after all others. */
  public int classIndex(KsidName className) {
    return classes.getOrDefault(className, classes.size());
  }

  /** The number of a name that has others below it, or {@link #NOT_A_SET}. */
  public int setIndex(KsidName name) {
    return sets.getOrDefault(name, NOT_A_SET);
  }

  /** One bit for each set at or above {@code name}, in as many words as all sets need. */
  public long[] setsAbove(KsidName name) {
    BitSet bits = new BitSet();
    bits.set(setIndex(KnownNames.EVERYTHING));
    bits.set(Math.max(0, setIndex(name)));
    graph.ancestors(name).forEach(set -> bits.set(setIndex(set)));
    return Arrays.copyOf(bits.toLongArray(), (sets.size() + Long.SIZE - 1) / Long.SIZE);
  }
}
