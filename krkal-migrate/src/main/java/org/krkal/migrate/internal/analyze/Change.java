package org.krkal.migrate.internal.analyze;

import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.model.Type;

/** Something that running code can change, and that a {@link Fact} can depend on. */
sealed interface Change {
  /** A store to a variable, or to that attribute or field of any object. */
  record OfVariable(Symbol.Variable variable) implements Change {}

  /** A store to an element of any array of this element type. */
  record OfElements(Type element) implements Change {}

  /** Any array of this element type may get shorter. Growing disproves nothing. */
  record OfCounts(Type element) implements Change {}

  /** The end of an object's life. */
  enum Death implements Change {
    /** That of an object with no call in progress, which is all that {@code delete} can cause. */
    OF_IDLE,
    /** That of any object, even {@code this}, by an immediate call of its destructor. */
    OF_BUSY
  }
}
