package org.krkal.migrate.internal.analyze;

import java.util.Optional;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.tree.Expr;

/** What an address that is written in the source points at. */
public sealed interface Place {
  /** {@code &variable}. */
  record Whole(Symbol.Variable variable) implements Place {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitWhole(this);
    }
  }

  /** {@code &object->field}. */
  record Field(Expr object, Symbol.Variable field) implements Place {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitField(this);
    }
  }

  /** {@code &array[index]} or {@code array + index}; without an index, the first element. */
  record Element(Expr array, Optional<Expr> index) implements Place {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitElement(this);
    }
  }

  /** Wherever another pointer points just now. */
  record Through(Symbol.Variable pointer) implements Place {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitThrough(this);
    }
  }

  /** The null pointer. */
  record Nowhere() implements Place {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitNowhere(this);
    }
  }

  /** Calls the method of {@code visitor} for this kind of place. */
  <R> R accept(Visitor<R> visitor);

  /** An operation with a method for each kind of place, so that none can be forgotten. */
  interface Visitor<R> {
    R visitWhole(Whole node);

    R visitField(Field node);

    R visitElement(Element node);

    R visitThrough(Through node);

    R visitNowhere(Nowhere node);
  }
}
