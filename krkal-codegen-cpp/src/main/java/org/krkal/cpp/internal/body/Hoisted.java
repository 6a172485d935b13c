package org.krkal.cpp.internal.body;

import java.util.IdentityHashMap;
import org.krkal.compiler.ir.Expr;

/**
 * What the loops around some code have read and checked before their start. Each map goes from one
 * node of the tree to C++.
 *
 * @param values what stands for an expression whose value does not change
 * @param views the {@code View} of an element's array
 * @param elements an element that is known to lie inside its array
 */
record Hoisted(
    IdentityHashMap<Expr, String> values,
    IdentityHashMap<Expr, String> views,
    IdentityHashMap<Expr, String> elements) {
  static Hoisted nothing() {
    return new Hoisted(new IdentityHashMap<>(), new IdentityHashMap<>(), new IdentityHashMap<>());
  }

  /** A copy to which an inner loop can add. */
  Hoisted copy() {
    return new Hoisted(
        new IdentityHashMap<>(values),
        new IdentityHashMap<>(views),
        new IdentityHashMap<>(elements));
  }
}
