package org.krkal.classic.internal.graphics;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableDoubleArray;
import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.krkal.classic.internal.assets.ConvertedNames;
import org.krkal.classic.internal.files.GameFile;
import org.krkal.classic.internal.files.GameFileException;
import org.krkal.classic.internal.files.Key;
import org.krkal.classic.internal.files.Register;

/** One file of graphics rules. It puts the rules that choose between others into lines of text. */
record RuleFile(Register register, ImmutableList<Key> names) {
  /** In the order of a join's bits. Further bits mean other storeys, which no rule looks at. */
  private static final ImmutableList<String> DIRECTIONS =
      ImmutableList.of(
          "west", "south", "east", "north", "southwest", "southeast", "northeast", "northwest");

  record Dependency(String parent, String child) {}

  static RuleFile read(GameFile file) throws GameFileException {
    Register register = file.register("KRKAL AUTOMATICS");
    return new RuleFile(register, register.keysOf("Names"));
  }

  List<Dependency> dependencies() throws GameFileException {
    List<String> ends = namesIn(register, "Dependencies");
    if (ends.size() % 2 != 0) {
      throw register.get("Dependencies").damaged("the last parent has no child");
    }
    List<Dependency> dependencies = new ArrayList<>();
    for (int i = 0; i < ends.size(); i += 2) {
      dependencies.add(new Dependency(ends.get(i), ends.get(i + 1)));
    }
    return dependencies;
  }

  List<String> join(String name, Register rule) throws GameFileException {
    int mask = rule.get("Mask").integer();
    List<Key> markers = rule.keysOf("GFNames");
    requireCount(rule, "GFNames", markers.size(), Integer.bitCount(mask));
    List<String> lines = new ArrayList<>(List.of("join " + name));
    int examined = 0;
    for (int bit = 0; bit < DIRECTIONS.size(); bit++) {
      if ((mask & (1 << bit)) != 0) {
        lines.add("  seek " + DIRECTIONS.get(bit) + " " + nameIn(markers.get(examined++)));
      }
    }
    List<String> branches = branches(rule);
    List<Key> patterns = rule.keysOf("MaskLook");
    requireCount(rule, "MaskLook", patterns.size(), branches.size());
    for (int i = 0; i < branches.size(); i++) {
      ImmutableIntArray joined = patterns.get(i).integers();
      requireCount(rule, "MaskLook", joined.length(), examined);
      StringBuilder pattern = new StringBuilder(examined == 0 ? "0" : "");
      joined.subArray(0, examined).forEach(value -> pattern.append(value == 0 ? '0' : '1'));
      lines.add("  pattern " + pattern + " " + branches.get(i));
    }
    return lines;
  }

  List<String> byVariable(String name, Register rule) throws GameFileException {
    List<String> lines = new ArrayList<>();
    lines.add("variable " + name + " " + nameIn(rule.get("Var Name")));
    Optional<Key> otherwise = rule.find("Default");
    if (otherwise.isPresent()) {
      lines.add("  otherwise " + nameIn(otherwise.get()));
    }
    lines.addAll(cases(rule));
    return lines;
  }

  /** The branches of a rule by variable, or those that another file adds to one. */
  List<String> cases(Register rule) throws GameFileException {
    List<String> branches = branches(rule);
    List<String> values = namesIn(rule, "Int");
    requireCount(rule, "Int", values.size(), branches.size());
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < branches.size(); i++) {
      lines.add("  case " + values.get(i) + " " + branches.get(i));
    }
    return lines;
  }

  List<String> random(String name, Register rule) throws GameFileException {
    List<String> branches = branches(rule);
    ImmutableDoubleArray limits = rule.get("Psti").doubles();
    requireCount(rule, "Psti", limits.length(), branches.size());
    List<String> lines = new ArrayList<>(List.of("random " + name));
    for (int i = 0; i < branches.size(); i++) {
      if (!Double.isFinite(limits.get(i))) {
        throw rule.get("Psti").damaged(limits.get(i) + " is no probability");
      }
      lines.add("  upto " + limits.get(i) + " " + branches.get(i));
    }
    return lines;
  }

  List<String> byPosition(String name, Register rule) throws GameFileException {
    Optional<Key> key = rule.find("Pattern Consts");
    ImmutableIntArray steps = key.isPresent() ? key.get().integers() : ImmutableIntArray.of();
    StringBuilder head = new StringBuilder("position " + name);
    for (int axis = 0; axis < 3; axis++) {
      head.append(' ').append(axis < steps.length() ? steps.get(axis) : 0);
    }
    List<String> lines = new ArrayList<>(List.of(head.toString()));
    branches(rule).forEach(branch -> lines.add("  branch " + branch));
    return lines;
  }

  private List<String> branches(Register rule) throws GameFileException {
    return namesIn(rule, "GoDown");
  }

  private List<String> namesIn(Register tree, String keyName) throws GameFileException {
    List<String> found = new ArrayList<>();
    Optional<Key> key = tree.find(keyName);
    if (key.isPresent()) {
      for (int index : key.get().integers().toArray()) {
        found.add(nameAt(index, key.get()));
      }
    }
    return found;
  }

  private String nameIn(Key key) throws GameFileException {
    return nameAt(key.integer(), key);
  }

  private String nameAt(int index, Key source) throws GameFileException {
    if (index < 0 || index >= names.size()) {
      throw source.damaged("there is no name with the number " + index);
    }
    return ConvertedNames.ofIdentifier(names.get(index).name());
  }

  private static void requireCount(Register rule, String keyName, int count, int needed)
      throws GameFileException {
    if (count < needed) {
      throw rule.damaged("'" + keyName + "' has " + count + " entries, and needs " + needed);
    }
  }
}
