package org.krkal.cpp.internal.layout;

import static java.util.Objects.requireNonNull;

import com.google.common.hash.Hashing;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.NameKind;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.cpp.internal.text.RuntimeConstant;
import org.krkal.filesystem.SourceFile;

/**
 * The numbers of files, classes and sets. An <em>index</em> counts them, as the runtime's start-up
 * does too, and only a release build's code may hold one. A <em>key</em> comes from the name alone,
 * so it stays when others come and go.
 */
public final class Numbering {
  /** The set number of a name that has none below it. */
  public static final int NOT_A_SET = RuntimeConstant.NOT_A_SET.value();

  private final Map<KsidName, Integer> classes = new HashMap<>();
  private final Map<KsidName, Integer> sets = new HashMap<>();
  private final Map<KsidName, Integer> classKeys = new HashMap<>();
  private final Map<SourceFile, Integer> fileKeys = new HashMap<>();

  Numbering(TypeInformation types, Identifiers identifiers) {
    Set<Integer> takenKeys = new HashSet<>();
    for (SourceUnit unit : types.units()) {
      fileKeys.put(unit.file(), newKey(identifiers.of("in", unit.file()), takenKeys));
    }
    sets.put(KnownNames.EVERYTHING, RuntimeConstant.EVERYTHING_SET.value());
    for (Symbol symbol : types.symbols().values()) {
      KsidName name = symbol.name();
      if (symbol.kind() == NameKind.CLASS) {
        classes.put(name, classes.size());
        classKeys.put(name, newKey(name.flatText(), takenKeys));
      }
      if (!types.graph().children(name).isEmpty()) {
        sets.putIfAbsent(name, sets.size());
      }
    }
  }

  private static int newKey(String text, Set<Integer> taken) {
    int key = Hashing.murmur3_32_fixed().hashUnencodedChars(text).asInt() & Integer.MAX_VALUE;
    while (!taken.add(key)) {
      key = (key + 1) & Integer.MAX_VALUE;
    }
    return key;
  }

  /** What a {@code Site} knows a file by. */
  public int fileKey(SourceFile file) {
    return requireNonNull(fileKeys.get(file));
  }

  /** The {@code Class::key} of a class. */
  public int classKey(KsidName className) {
    return requireNonNull(classKeys.get(className));
  }

  /** The number of a class; the class of the static variables comes after all others. */
  public int classIndex(KsidName className) {
    return classes.getOrDefault(className, classes.size());
  }

  /** The number of a name that has others below it, or {@link #NOT_A_SET}. */
  public int setIndex(KsidName name) {
    return sets.getOrDefault(name, NOT_A_SET);
  }
}
