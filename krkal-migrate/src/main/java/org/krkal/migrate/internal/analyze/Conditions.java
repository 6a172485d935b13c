package org.krkal.migrate.internal.analyze;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.krkal.lexer.token.InfixOperator;
import org.krkal.migrate.internal.bind.Bindings;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.model.Type;
import org.krkal.migrate.internal.tree.Expr;

/** What follows from the outcome of a condition that has just been evaluated. */
final class Conditions {
  private final Accesses accesses;
  private final Bindings bindings;
  private final IndexBounds bounds;

  Conditions(Accesses accesses, Facts facts) {
    this.accesses = accesses;
    this.bindings = accesses.bindings();
    this.bounds = new IndexBounds(accesses, facts);
  }

  List<Fact> given(Expr condition, boolean outcome) {
    Expr bare = condition.bare();
    if (bare instanceof Expr.Assignment assignment) {
      boolean isVariable = assignment.target().bare() instanceof Expr.Reference;
      return outcome && isVariable ? notNull(assignment.target()) : List.of();
    }
    // A later operand could have changed an earlier one.
    if (bare.flatten().anyMatch(part -> !accesses.effects().of(part).isEmpty())) {
      return List.of();
    }
    if (bare instanceof Expr.Binary test
        && (test.operator().isOrdering() || test.operator().isEquality())) {
      return test.operator().isEquality()
          ? ofEquality(test, outcome == (test.operator() == InfixOperator.EQUAL))
          : ofOrdering(test, outcome);
    }
    return outcome ? notZero(bare) : List.of();
  }

  private List<Fact> ofOrdering(Expr.Binary test, boolean outcome) {
    InfixOperator operator = test.operator();
    if (test.operands().stream().map(bindings::typeOf).allMatch(Conditions::hasClass)) {
      return outcome ? both(classified(test.left()), classified(test.right())) : List.of();
    }
    boolean rises = operator == InfixOperator.LESS || operator == InfixOperator.LESS_EQUAL;
    boolean isStrict = operator == InfixOperator.LESS || operator == InfixOperator.GREATER;
    return rises == outcome
        ? bounds.ofOrder(test.left(), test.right(), isStrict == outcome)
        : bounds.ofOrder(test.right(), test.left(), isStrict == outcome);
  }

  private static boolean hasClass(Type type) {
    return type == Type.Basic.NAME || type == Type.Basic.OBJPTR;
  }

  private List<Fact> ofEquality(Expr.Binary test, boolean areEqual) {
    return both(
        ofSide(test.left(), test.right(), areEqual), ofSide(test.right(), test.left(), areEqual));
  }

  private List<Fact> ofSide(Expr side, Expr other, boolean areEqual) {
    if (areEqual) {
      return isName(other) ? classified(side) : bounds.ofOrder(other, side, false);
    }
    boolean isZero = other.bare() instanceof Expr.Null || accesses.constants().isZero(other);
    return isZero ? notZero(side) : List.of();
  }

  private boolean isName(Expr expression) {
    return expression.bare() instanceof Expr.Reference reference
        && bindings.symbolOf(reference.name(), Symbol.Name.class).isPresent();
  }

  private List<Fact> notZero(Expr value) {
    if (value.bare() instanceof Expr.TypeOf) {
      return classified(value);
    }
    if (value.bare() instanceof Expr.Call call && testsLife(call)) {
      return classified(call.arguments().get(0).value());
    }
    return bindings.typeOf(value).isInteger() ? bounds.ofNonZero(value) : notNull(value);
  }

  private boolean testsLife(Expr.Call call) {
    return bindings
        .symbolOf(call.callee(), Symbol.Method.class)
        .map(service -> service.name().toString())
        .filter(name -> name.equals("@ExistsObj") || name.matches("@IsF[NO]MemberOfS[NO]"))
        .isPresent();
  }

  /** Only the living have a class, and an object beside a name stands for its class. */
  private List<Fact> classified(Expr operand) {
    Expr object = operand.bare() instanceof Expr.TypeOf type ? type.operand() : operand;
    return bindings.typeOf(object) == Type.Basic.OBJPTR
        ? both(is(object, Fact.Quality.ALIVE), notNull(object))
        : List.of();
  }

  private List<Fact> notNull(Expr value) {
    Type type = bindings.typeOf(value);
    return type == Type.Basic.OBJPTR || type instanceof Type.KernelArray
        ? is(value, Fact.Quality.NOT_NULL)
        : List.of();
  }

  private List<Fact> is(Expr subject, Fact.Quality quality) {
    return accesses.of(subject).<Fact>map(access -> new Fact.Is(access, quality)).stream().toList();
  }

  private static List<Fact> both(List<Fact> first, List<Fact> second) {
    return ImmutableList.<Fact>builder().addAll(first).addAll(second).build();
  }
}
