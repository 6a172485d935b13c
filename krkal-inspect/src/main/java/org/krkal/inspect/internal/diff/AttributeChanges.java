package org.krkal.inspect.internal.diff;

import com.google.common.collect.Iterables;
import java.util.Optional;
import org.krkal.compiler.model.Attributes;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.lexer.diag.Span;

/** Changes to the attributes of names, which a mod may set too, and to where attributes may go. */
final class AttributeChanges {
  private final Comparison comparison;
  private final TypeInformation old;
  private final TypeInformation now;

  AttributeChanges(Comparison comparison) {
    this.comparison = comparison;
    this.old = comparison.old();
    this.now = comparison.now();
  }

  void find() {
    old.attributes().placements().forEach(this::comparePlacement);
    for (KsidName name : Iterables.filter(old.symbols().keySet(), comparison::isKept)) {
      now.attributesOf(name).forEach((attribute, value) -> compareValue(name, attribute, value));
    }
  }

  private void compareValue(KsidName name, KsidName attribute, Constant after) {
    Constant before = old.attributesOf(name).get(attribute);
    if (after.equals(before) || !comparison.isPublished(attribute) || isFlags(attribute)) {
      return;
    }
    comparison.breach(
        "changed-attribute",
        name,
        now.symbol(name).span(),
        "now has `"
            + attribute.identifier()
            + " = "
            + ValueChanges.shown(after)
            + "`, which conflicts with "
            + (before == null ? "any other value" : ValueChanges.shown(before))
            + " in a mod");
  }

  /** Flags are ORed, so they never conflict. */
  private boolean isFlags(KsidName attribute) {
    return now.symbol(attribute) instanceof Symbol.Variable variable
        && variable.type() instanceof Type.EnumType type
        && now.symbol(type.name()) instanceof Symbol.Enumeration enumeration
        && enumeration.flavour() == Symbol.Flavour.FLAGS;
  }

  private void comparePlacement(KsidName attribute, Attributes.Placement before) {
    Attributes.Placement after = now.attributes().placements().get(attribute);
    if (after != null && comparison.isKept(attribute)) {
      restriction(before, after)
          .ifPresent(
              what -> comparison.breach("changed-attribute", attribute, placeOf(attribute), what));
    }
  }

  private static Optional<String> restriction(
      Attributes.Placement before, Attributes.Placement after) {
    if (before.onProject() && !after.onProject()) {
      return Optional.of("no longer goes on the project");
    }
    if (!before.onNames() && !before.onItems()) {
      return Optional.empty();
    }
    if (!after.onNames() && !after.onItems()) {
      return Optional.of("now goes only on the project");
    }
    if (!before.onNames() && after.onNames()) {
      return Optional.of("now has one value for all the items of a name");
    }
    if (before.isInherited() && !after.isInherited()) {
      return Optional.of("no longer passes to the items of a class or group");
    }
    boolean keepsKinds =
        after.kinds().isEmpty()
            || (!before.kinds().isEmpty() && after.kinds().containsAll(before.kinds()));
    // What used to pass through two blocks of a class may now stay on it, with two values.
    boolean mayStay = before.isInherited() && !before.kinds().equals(after.kinds());
    return keepsKinds && !mayStay
        ? Optional.empty()
        : Optional.of("now goes on other kinds of name");
  }

  /** The data object that restricts the attribute, or else its declaration. */
  private Span placeOf(KsidName attribute) {
    return now.dataObjects().stream()
        .filter(object -> object.name().equals(attribute))
        .map(object -> object.blocks().get(0).origin().span())
        .findFirst()
        .orElse(now.symbol(attribute).span());
  }
}
