package org.krkal.compiler.internal.attribute;

import java.util.Set;
import org.krkal.compiler.dialect.AttributeKind;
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
  boolean goesOn(int kind) {
    return kinds.isEmpty() || kinds.contains(kind);
  }
}
