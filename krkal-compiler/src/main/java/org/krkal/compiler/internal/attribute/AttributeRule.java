package org.krkal.compiler.internal.attribute;

import com.google.common.collect.ImmutableSet;
import java.util.Set;
import org.krkal.compiler.dialect.AttributeKind;
import org.krkal.compiler.model.Attributes;
import org.krkal.compiler.model.Symbol;

/**
 * What one attribute holds and where it may stand.
 *
 * @param kinds the kinds of name that it goes on, as numbered in {@code @NameType}; empty for all
 */
record AttributeRule(
    Symbol.Variable symbol,
    Set<AttributeKind.Location> locations,
    Set<Integer> kinds,
    boolean isInherited) {
  Attributes.Placement placement() {
    return new Attributes.Placement(
        locations.contains(AttributeKind.Location.PROJECT),
        locations.contains(AttributeKind.Location.NAMES),
        locations.contains(AttributeKind.Location.ITEMS),
        ImmutableSet.copyOf(kinds),
        isInherited);
  }

  boolean goesOn(int kind) {
    return kinds.isEmpty() || kinds.contains(kind);
  }
}
