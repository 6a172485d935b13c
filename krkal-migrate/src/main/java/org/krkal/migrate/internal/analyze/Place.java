package org.krkal.migrate.internal.analyze;

import java.util.Optional;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.tree.Expr;

/** What an address that is written in the source points at. */
public sealed interface Place {
  /** {@code &variable}. */
  record Whole(Symbol.Variable variable) implements Place {}

  /** {@code &object->field}. */
  record Field(Expr object, Symbol.Variable field) implements Place {}

  /** {@code &array[index]} or {@code array + index}; without an index, the first element. */
  record Element(Expr array, Optional<Expr> index) implements Place {}

  /** Wherever another pointer points just now. */
  record Through(Symbol.Variable pointer) implements Place {}

  /** The null pointer. */
  record Nowhere() implements Place {}
}
