package org.krkal.inspect.internal.diff;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.util.Set;
import java.util.stream.Stream;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.Declaration;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.lexer.diag.Span;

/** Changes to constants, which a mod's own constants and labels use, and to what enums admit. */
final class ValueChanges {
  private static final int LONGEST_VALUE = 60;

  private final Comparison comparison;
  private final TypeInformation old;
  private final TypeInformation now;

  ValueChanges(Comparison comparison) {
    this.comparison = comparison;
    this.old = comparison.old();
    this.now = comparison.now();
  }

  /** A value as a message shows it. */
  static String shown(Constant value) {
    return Ascii.truncate(Declaration.of(value).replace("\r", "\\r"), LONGEST_VALUE, "...");
  }

  void find() {
    old.constants().forEach(this::compareValue);
    old.enumSets().forEach(this::compareSet);
    for (Symbol.Enumeration before :
        Iterables.filter(old.symbols().values(), Symbol.Enumeration.class)) {
      if (now.symbols().get(before.name()) instanceof Symbol.Enumeration after
          && after.flavour() == before.flavour()) {
        compareMembers(after);
      }
    }
  }

  private void compareValue(KsidName name, Constant before) {
    Constant after = now.constants().get(name);
    if (after == null || after.equals(before) || !hasSameType(name)) {
      return;
    }
    Span span = now.symbol(name).span();
    if (comparison.isInLibrary(name) && after instanceof Constant.Text) {
      comparison.warn(
          "changed-value", name, span, "has other text, which a mod's constants may index");
    } else {
      comparison.breach(
          "changed-value", name, span, "was " + shown(before) + ", and is now " + shown(after));
    }
  }

  private boolean hasSameType(KsidName name) {
    return old.symbol(name) instanceof Symbol.Variable before
        && now.symbol(name) instanceof Symbol.Variable after
        && before.type().equals(after.type());
  }

  private void compareSet(KsidName enumName, KsidName set) {
    if (comparison.isKept(set)
        && now.symbols().get(enumName) instanceof Symbol.Enumeration after
        && after.flavour() == Symbol.Flavour.NAMES
        && Stream.concat(Stream.of(enumName), now.enumSets().get(enumName).stream())
            .noneMatch(other -> now.graph().isAtOrBelow(set, other))) {
      comparison.breach(
          "changed-type", enumName, after.span(), "no longer takes the names below `" + set + "`");
    }
  }

  private void compareMembers(Symbol.Enumeration enumeration) {
    KsidName name = enumeration.name();
    Set<KsidName> before = ImmutableSet.copyOf(old.enumMembers().get(name));
    Set<KsidName> after = ImmutableSet.copyOf(now.enumMembers().get(name));
    for (KsidName lost : Sets.filter(Sets.difference(before, after), comparison::isKept)) {
      comparison.breach(
          "removed-item", lost, now.symbol(lost).span(), "is no longer a member of `" + name + "`");
    }
    for (KsidName gained : Sets.filter(Sets.difference(after, before), comparison::isKept)) {
      if (!old.constants().containsKey(gained)) {
        comparison.breach(
            "added-item",
            gained,
            now.symbol(gained).span(),
            "now has a value, which a mod may have given it");
      }
    }
    if (before.isEmpty() && !after.isEmpty() && enumeration.flavour() == Symbol.Flavour.INTEGERS) {
      comparison.warn(
          "added-item",
          name,
          enumeration.span(),
          "gets its first members, and a mod may have defined it as another kind of enum");
    }
  }
}
