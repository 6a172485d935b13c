package org.krkal.cpp.internal.layout;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Symbol;
import org.krkal.cpp.internal.text.CppTypes;
import org.krkal.cpp.internal.text.RuntimeConstant;

/**
 * Where each variable lies in each class that holds it.
 *
 * <p>Variables are coloured: from the most widely held down, each takes the lowest offset that is
 * free in all its classes, so that reaching it needs no table. One whose offset would bloat a class
 * with holes moves instead: it takes the first hole of each class, at the cost of one load.
 */
public final class ObjectLayout {
  private static final int HEADER_BYTES = RuntimeConstant.FIRST_VARIABLE_OFFSET.value();
  private static final int OBJECT_ALIGNMENT = RuntimeConstant.CELL_ALIGNMENT.value();

  /** Holes may double an object, and add this much on top. */
  private static final int FREE_SLACK_BYTES = 128;

  private final Map<KsidName, ClassSpace> spaces = new HashMap<>();
  private final Map<KsidName, Integer> fixedOffsets = new HashMap<>();
  private final Map<KsidName, ImmutableMap<KsidName, Integer>> movingOffsets =
      new LinkedHashMap<>();

  /** The bytes of one class that are taken, and how large it may grow for the sake of holes. */
  private record ClassSpace(KsidName className, BitSet taken, int budget) {}

  /** Lays out classes, given the variables that each holds. */
  public ObjectLayout(Map<KsidName, ? extends List<Symbol.Variable>> variablesByClass) {
    Map<KsidName, Symbol.Variable> variables = new LinkedHashMap<>();
    ListMultimap<KsidName, ClassSpace> holders = ArrayListMultimap.create();
    variablesByClass.forEach(
        (className, held) -> {
          int dense = HEADER_BYTES + held.stream().mapToInt(ObjectLayout::bytes).sum();
          ClassSpace space = new ClassSpace(className, new BitSet(), 2 * dense + FREE_SLACK_BYTES);
          space.taken().set(0, HEADER_BYTES);
          spaces.put(className, space);
          for (Symbol.Variable variable : held) {
            variables.putIfAbsent(variable.name(), variable);
            holders.put(variable.name(), space);
          }
        });
    List<Symbol.Variable> ordered = new ArrayList<>(variables.values());
    ordered.sort(Comparator.comparingInt(variable -> -holders.get(variable.name()).size()));
    for (Symbol.Variable variable : ordered) {
      colour(variable, holders.get(variable.name()));
    }
    for (Symbol.Variable variable : ordered) {
      if (!fixedOffsets.containsKey(variable.name())) {
        placeInEach(variable, holders.get(variable.name()));
      }
    }
  }

  private void colour(Symbol.Variable variable, List<ClassSpace> holders) {
    BitSet taken = new BitSet();
    holders.forEach(space -> taken.or(space.taken()));
    int offset = firstHole(taken, bytes(variable));
    int end = offset + bytes(variable);
    if (holders.size() == 1 || holders.stream().allMatch(space -> end <= space.budget())) {
      holders.forEach(space -> space.taken().set(offset, end));
      fixedOffsets.put(variable.name(), offset);
    }
  }

  private void placeInEach(Symbol.Variable variable, List<ClassSpace> holders) {
    ImmutableMap.Builder<KsidName, Integer> offsets = ImmutableMap.builder();
    for (ClassSpace space : holders) {
      int offset = firstHole(space.taken(), bytes(variable));
      space.taken().set(offset, offset + bytes(variable));
      offsets.put(space.className(), offset);
    }
    movingOffsets.put(variable.name(), offsets.buildOrThrow());
  }

  private static int firstHole(BitSet taken, int bytes) {
    int offset = roundUp(taken.nextClearBit(0), bytes);
    for (int next = taken.nextSetBit(offset);
        next >= 0 && next < offset + bytes;
        next = taken.nextSetBit(offset)) {
      offset = roundUp(taken.nextClearBit(next), bytes);
    }
    return offset;
  }

  private static int bytes(Symbol.Variable variable) {
    return CppTypes.bytes(variable.type());
  }

  private static int roundUp(int value, int multiple) {
    return (value + multiple - 1) / multiple * multiple;
  }

  /** The size of an object of this class. */
  public int sizeOf(KsidName className) {
    return roundUp(requireNonNull(spaces.get(className)).taken().length(), OBJECT_ALIGNMENT);
  }

  /** The offset of a variable in a class that holds it. */
  public int offsetOf(KsidName variable, KsidName className) {
    Integer fixed = fixedOffsets.get(variable);
    return fixed != null
        ? fixed
        : requireNonNull(requireNonNull(movingOffsets.get(variable)).get(className));
  }

  /** The offset that a variable has in every class, unless it moves. */
  public Optional<Integer> fixedOffset(KsidName variable) {
    return Optional.ofNullable(fixedOffsets.get(variable));
  }

  /** The variables that move, each with its offset by class. */
  public Map<KsidName, ImmutableMap<KsidName, Integer>> movingOffsets() {
    return Collections.unmodifiableMap(movingOffsets);
  }
}
