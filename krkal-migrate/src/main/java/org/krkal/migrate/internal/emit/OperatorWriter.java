package org.krkal.migrate.internal.emit;

import java.util.function.Predicate;
import org.krkal.lexer.token.InfixOperator;
import org.krkal.migrate.internal.analyze.Place;
import org.krkal.migrate.internal.analyze.PointerCursor;
import org.krkal.migrate.internal.analyze.Pointers;
import org.krkal.migrate.internal.bind.Bindings;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.model.Type;
import org.krkal.migrate.internal.tree.Expr;

/** Writes the binary operators. Only comparisons differ between the languages. */
final class OperatorWriter {
  private final ExpressionWriter expressions;
  private final Bindings bindings;
  private final Pointers pointers;

  OperatorWriter(ExpressionWriter expressions) {
    this.expressions = expressions;
    this.bindings = expressions.context().bindings();
    this.pointers = expressions.context().analysis().pointers();
  }

  Term write(Expr.Binary binary) {
    InfixOperator operator = binary.operator();
    if (operator.isLogical()) {
      return expressions.test(binary.left()).infix(operator, expressions.test(binary.right()));
    }
    if (operator.isEquality() || operator.isOrdering()) {
      return comparison(binary);
    }
    if (anyOperand(binary, Type.Container.class::isInstance) && !bothAre(binary, Type::isText)) {
      return expressions.refuseArithmetic(binary);
    }
    return expressions.write(binary.left()).infix(operator, expressions.write(binary.right()));
  }

  private Term comparison(Expr.Binary binary) {
    InfixOperator operator = binary.operator();
    Expr left = binary.left();
    Expr right = binary.right();
    if (operator.isEquality()
        && binary.operands().stream().anyMatch(side -> pointers.cursorIn(side).isPresent())) {
      return ofCursor(binary);
    }
    if (bothAre(binary, Type::isText)) {
      return Term.call("@Krkal2.CompareText", expressions.write(left), expressions.write(right))
          .infix(operator, Term.ZERO);
    }
    boolean areIdentities = operator.isEquality() && bothAre(binary, Type.Basic.OBJPTR::equals);
    if (!areIdentities
        && bothAre(binary, type -> type == Type.Basic.NAME || type == Type.Basic.OBJPTR)) {
      return ofNames(binary);
    }
    Conversions conversions = new Conversions(expressions);
    return conversions
        .beside(left, bindings.typeOf(right))
        .infix(operator, conversions.beside(right, bindings.typeOf(left)));
  }

  private Term ofCursor(Expr.Binary binary) {
    boolean isLeft = pointers.cursorIn(binary.left()).isPresent();
    PointerCursor cursor = pointers.cursorIn(isLeft ? binary.left() : binary.right()).orElseThrow();
    Place other = pointers.pointee(isLeft ? binary.right() : binary.left());
    if (other instanceof Place.Through) {
      return expressions.refuseAddress(binary);
    }
    CursorWriter writer = new CursorWriter(expressions, cursor);
    if (binary.operator() == InfixOperator.EQUAL) {
      return writer.isAt(other);
    }
    return other instanceof Place.Nowhere ? writer.isNotNull() : writer.isAt(other).prefix("!");
  }

  /** In 3.0 {@code null <= null} holds, and in 2.0 it does not. */
  private Term ofNames(Expr.Binary binary) {
    Term left = asName(binary.left());
    Term right = asName(binary.right());
    if (binary.operands().stream().noneMatch(this::isNeverNull)) {
      if (binary.operator() == InfixOperator.LESS_EQUAL) {
        return Term.call("@IsFNMemberOfSN", left, right);
      }
      if (binary.operator() == InfixOperator.GREATER_EQUAL) {
        return Term.call("@Krkal2.Contains", left, right);
      }
    }
    return left.infix(binary.operator(), right);
  }

  private Term asName(Expr operand) {
    return bindings.typeOf(operand) == Type.Basic.OBJPTR
        ? expressions.classOf(operand)
        : expressions.write(operand);
  }

  private boolean isNeverNull(Expr operand) {
    Expr bare = operand.bare();
    return (bare instanceof Expr.Reference reference
            && bindings.symbolOf(reference.name(), Symbol.Name.class).isPresent())
        || expressions.isAlive(bare instanceof Expr.TypeOf type ? type.operand() : bare);
  }

  private boolean bothAre(Expr.Binary binary, Predicate<Type> test) {
    return binary.operands().stream().map(bindings::typeOf).allMatch(test);
  }

  private boolean anyOperand(Expr.Binary binary, Predicate<Type> test) {
    return binary.operands().stream().map(bindings::typeOf).anyMatch(test);
  }
}
