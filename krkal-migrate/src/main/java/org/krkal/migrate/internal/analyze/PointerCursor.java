package org.krkal.migrate.internal.analyze;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.model.Type;

/**
 * A local or parameter that holds addresses. 3.0 has none, so the translation remembers which of a
 * few targets it is at, and which node or index that has. A parameter's first target is its own
 * {@code ret} parameter.
 */
public record PointerCursor(Symbol.Variable pointer, ImmutableList<Target> targets) {
  /** A family of places. */
  public sealed interface Target {
    /** Calls the method of {@code visitor} for this kind of target. */
    <R> R accept(Visitor<R> visitor);

    /** An operation with a method for each kind of target, so that none can be forgotten. */
    interface Visitor<R> {
      R visitAtVariable(AtVariable node);

      R visitAtField(AtField node);

      R visitAtElement(AtElement node);

      R visitAtNothing(AtNothing node);
    }
  }

  /** One variable. */
  public record AtVariable(Symbol.Variable variable) implements Target {

    @Override
    public <R> R accept(Target.Visitor<R> visitor) {
      return visitor.visitAtVariable(this);
    }
  }

  /** One field of any node. */
  public record AtField(Symbol.Variable field, Type node) implements Target {

    @Override
    public <R> R accept(Target.Visitor<R> visitor) {
      return visitor.visitAtField(this);
    }
  }

  /** Any element of the array in a variable, or without one, of any array of this type. */
  public record AtElement(Optional<Symbol.Variable> array, Type type) implements Target {

    @Override
    public <R> R accept(Target.Visitor<R> visitor) {
      return visitor.visitAtElement(this);
    }
  }

  /** Null. It is a target only of a pointer that is tested. */
  public record AtNothing() implements Target {

    @Override
    public <R> R accept(Target.Visitor<R> visitor) {
      return visitor.visitAtNothing(this);
    }
  }

  /** Whether it can be null, as far as the program could tell. */
  public boolean isNullable() {
    return targets.contains(new AtNothing());
  }

  /**
   * The link of a cursor that walks one list from one head. It needs no record of its target, as it
   * is at the head while it has no node.
   */
  public Optional<AtField> soleLink() {
    List<AtField> links = ImmutableList.copyOf(Iterables.filter(targets, AtField.class));
    return targets.size() == 2 && links.size() == 1 && !isNullable()
        ? Optional.of(links.get(0))
        : Optional.empty();
  }

  /** Whether the number of its present target has to be kept. */
  public boolean needsSelector() {
    return targets.size() > 1 && soleLink().isEmpty();
  }
}
