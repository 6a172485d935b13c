package org.krkal.migrate.internal.analyze;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.krkal.lexer.token.InfixOperator;
import org.krkal.migrate.internal.bind.Bindings;
import org.krkal.migrate.internal.model.Program;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.model.Type;
import org.krkal.migrate.internal.tree.Expr;

/**
 * Sorts pointers by what flows into them. One to a struct is an object reference. One that gets a
 * block or a fixed array is an array reference. One that gets addresses is a {@link PointerCursor}.
 */
public final class Pointers {
  private final Program program;
  private final Bindings bindings;
  private final Set<Symbol.Variable> indexed = new HashSet<>();
  private final Set<Symbol.Variable> tested = new HashSet<>();
  private final Set<Symbol.Variable> holdingBlocks = new HashSet<>();
  private final Set<Symbol.Variable> holdingAddresses = new HashSet<>();
  private final SetMultimap<Symbol.Variable, PointerCursor.Target> targets =
      LinkedHashMultimap.create();

  Pointers(Program program, Bindings bindings) {
    this.program = program;
    this.bindings = bindings;
    program.bodies().forEach(body -> bindings.expressionsIn(body).forEach(this::noteUse));
    untilSettled(flow -> isArray(flow.value()) && holdingBlocks.add(flow.target()));
    untilSettled(flow -> makesCursor(flow) && holdingAddresses.add(flow.target()));
    for (Symbol.Variable pointer : holdingAddresses) {
      if (pointer.role() == Symbol.Role.PARAMETER) {
        targets.put(pointer, new PointerCursor.AtVariable(pointer));
      }
    }
    untilSettled(this::addTargets);
  }

  private void noteUse(Expr expression) {
    if (expression instanceof Expr.Index index && !program.constants().isZero(index.index())) {
      bindings.variableOf(index.array()).ifPresent(indexed::add);
    }
    if (bindings.useOf(expression) == Bindings.Use.TESTED) {
      bindings.variableOf(expression).ifPresent(tested::add);
    }
  }

  /** Applies a step, which tells whether it has learnt anything, until no flow teaches it more. */
  private void untilSettled(Predicate<Bindings.Flow> step) {
    boolean hasLearnt = true;
    while (hasLearnt) {
      hasLearnt = false;
      for (Bindings.Flow flow : bindings.pointerFlows()) {
        hasLearnt |= step.test(flow);
      }
    }
  }

  private boolean makesCursor(Bindings.Flow flow) {
    Symbol.Role role = flow.target().role();
    return (role == Symbol.Role.LOCAL || role == Symbol.Role.PARAMETER)
        && !indexed.contains(flow.target())
        && addressIn(flow.value()).isPresent();
  }

  private boolean addTargets(Bindings.Flow flow) {
    if (flow.isArgument() || !holdingAddresses.contains(flow.target())) {
      return false;
    }
    Place place = pointee(flow.value());
    List<PointerCursor.Target> more =
        place instanceof Place.Through through
            ? List.copyOf(targets.get(through.pointer()))
            : List.of(targetOf(place));
    return targets.putAll(
        flow.target(),
        Iterables.filter(more, target -> !(target instanceof PointerCursor.AtNothing)));
  }

  /** The family of a place, which must not be {@link Place.Through}. */
  public PointerCursor.Target targetOf(Place place) {
    return place.accept(
        new Place.Visitor<PointerCursor.Target>() {
          @Override
          public PointerCursor.Target visitWhole(Place.Whole whole) {
            return new PointerCursor.AtVariable(whole.variable());
          }

          @Override
          public PointerCursor.Target visitField(Place.Field field) {
            Type object = bindings.typeOf(field.object());
            return new PointerCursor.AtField(field.field(), object.inner().orElse(object));
          }

          @Override
          public PointerCursor.Target visitElement(Place.Element element) {
            Optional<Symbol.Variable> array =
                bindings
                    .variableOf(element.array())
                    .filter(unused -> element.array().bare() instanceof Expr.Reference);
            return new PointerCursor.AtElement(array, bindings.typeOf(element.array()));
          }

          @Override
          public PointerCursor.Target visitThrough(Place.Through through) {
            return new PointerCursor.AtNothing();
          }

          @Override
          public PointerCursor.Target visitNowhere(Place.Nowhere nowhere) {
            return new PointerCursor.AtNothing();
          }
        });
  }

  /** Whether a variable is ever a condition, or compared for equality. */
  public boolean isTested(Symbol.Variable variable) {
    return tested.contains(variable);
  }

  /** The cursor that a variable is, if it holds addresses. */
  public Optional<PointerCursor> cursorOf(Symbol.Variable variable) {
    if (!holdingAddresses.contains(variable)) {
      return Optional.empty();
    }
    ImmutableList.Builder<PointerCursor.Target> all = ImmutableList.builder();
    if (tested.contains(variable) || targets.get(variable).isEmpty()) {
      all.add(new PointerCursor.AtNothing());
    }
    return Optional.of(new PointerCursor(variable, all.addAll(targets.get(variable)).build()));
  }

  /** The cursor that an expression names. */
  public Optional<PointerCursor> cursorIn(Expr expression) {
    return bindings.variableOf(expression).flatMap(this::cursorOf);
  }

  /** Whether a variable is an array in 3.0. */
  public boolean isArray(Symbol.Variable variable) {
    return !holdingAddresses.contains(variable)
        && (isArray(variable.type()) || holdingBlocks.contains(variable));
  }

  /** Whether a value is an array in 3.0. */
  public boolean isArray(Expr expression) {
    Expr bare = expression.bare();
    if (bare instanceof Expr.New creation && creation.count().isPresent()) {
      return true;
    }
    return bindings
        .variableOf(bare)
        .map(this::isArray)
        .orElseGet(() -> isArray(bindings.typeOf(bare)));
  }

  /** Whether a type is an array in 3.0, unless its variable says otherwise. */
  public static boolean isArray(Type type) {
    return type instanceof Type.Pointer pointer
        ? !(pointer.element() instanceof Type.Struct) && pointer.element() != Type.Basic.VOID
        : type instanceof Type.Container;
  }

  /** The place whose address an expression takes. That of a struct is just its object. */
  public Optional<Place> addressIn(Expr expression) {
    Expr bare = expression.bare();
    if (bindings.typeOf(bare).inner().orElse(null) instanceof Type.Struct) {
      return Optional.empty();
    }
    if (bare instanceof Expr.AddressOf address) {
      return placeOf(address.operand());
    }
    if (bare instanceof Expr.Binary sum && isOffset(sum)) {
      return Optional.of(new Place.Element(sum.left(), Optional.of(sum.right())));
    }
    return bindings.variableOf(bare).filter(holdingAddresses::contains).map(Place.Through::new);
  }

  /** Whether this is {@code array + index}. */
  public boolean isOffset(Expr.Binary sum) {
    return sum.operator() == InfixOperator.ADD
        && bindings.typeOf(sum.left()) instanceof Type.Container
        && bindings.typeOf(sum.right()).isInteger();
  }

  /** What any pointer points at. */
  public Place pointee(Expr pointer) {
    if (pointer.bare() instanceof Expr.Null || program.constants().isZero(pointer)) {
      return new Place.Nowhere();
    }
    return addressIn(pointer).orElseGet(() -> new Place.Element(pointer, Optional.empty()));
  }

  /** The place that an expression stands for, if it can be stored to. */
  public Optional<Place> placeOf(Expr expression) {
    Expr bare = expression.bare();
    if (bare instanceof Expr.Dereference dereference) {
      return Optional.of(pointee(dereference.operand()));
    }
    if (bare instanceof Expr.Index index) {
      return Optional.of(
          cursorIn(index.array()).isPresent()
              ? pointee(index.array())
              : new Place.Element(index.array(), Optional.of(index.index())));
    }
    return bindings
        .variableOf(bare)
        .filter(variable -> variable.role() != Symbol.Role.RESULT)
        .map(
            variable ->
                bare instanceof Expr.Field field && variable.role() == Symbol.Role.FIELD
                    ? new Place.Field(field.operand(), variable)
                    : new Place.Whole(variable));
  }
}
