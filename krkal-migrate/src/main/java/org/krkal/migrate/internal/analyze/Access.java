package org.krkal.migrate.internal.analyze;

import com.google.common.collect.Streams;
import java.util.stream.Stream;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.model.Type;

/** An expression without effects, in a form that is equal wherever it is written again. */
sealed interface Access {
  /** What can give it another value. */
  Stream<Change> dependencies();

  /** {@code this} or {@code sender}. */
  enum Fixed implements Access {
    THIS,
    SENDER;

    @Override
    public Stream<Change> dependencies() {
      return Stream.of();
    }
  }

  /** An integer. */
  record Constant(int value) implements Access {
    @Override
    public Stream<Change> dependencies() {
      return Stream.of();
    }
  }

  /** A local, a global, or an attribute of {@code this}. */
  record Variable(Symbol.Variable variable) implements Access {
    @Override
    public Stream<Change> dependencies() {
      return Stream.of(new Change.OfVariable(variable));
    }
  }

  /** {@code node->field}. */
  record Field(Access node, Symbol.Variable field) implements Access {
    @Override
    public Stream<Change> dependencies() {
      return Stream.concat(node.dependencies(), Stream.of(new Change.OfVariable(field)));
    }
  }

  /** {@code array[index]}. */
  record Element(Access array, Access index, Type type) implements Access {
    @Override
    public Stream<Change> dependencies() {
      return Streams.concat(
          array.dependencies(), index.dependencies(), Stream.of(new Change.OfElements(type)));
    }
  }
}
