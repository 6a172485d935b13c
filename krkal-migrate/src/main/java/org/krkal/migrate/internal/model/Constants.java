package org.krkal.migrate.internal.model;

import com.google.common.collect.ImmutableMap;
import java.util.Optional;
import org.krkal.lexer.token.InfixOperator;
import org.krkal.migrate.internal.tree.Expr;

/** Evaluates constant integer expressions. */
public record Constants(ImmutableMap<String, Integer> ofKernel)
    implements Expr.Visitor<Optional<Integer>> {
  /** The value, if the expression is made of integer literals and the kernel's constants. */
  public Optional<Integer> valueOf(Expr expression) {
    return expression.accept(this);
  }

  /** Whether the expression is the constant 0. */
  public boolean isZero(Expr expression) {
    return valueOf(expression).equals(Optional.of(0));
  }

  private static int apply(String operator, int operand) {
    return switch (operator) {
      case "-" -> -operand;
      case "~" -> ~operand;
      case "!" -> operand == 0 ? 1 : 0;
      default -> operand;
    };
  }

  private static Optional<Integer> apply(InfixOperator operator, int left, int right) {
    return switch (operator) {
      case ADD -> Optional.of(left + right);
      case SUBTRACT -> Optional.of(left - right);
      case MULTIPLY -> Optional.of(left * right);
      case DIVIDE -> right == 0 ? Optional.empty() : Optional.of(left / right);
      case REMAINDER -> right == 0 ? Optional.empty() : Optional.of(left % right);
      case SHIFT_LEFT -> Optional.of(left << right);
      case SHIFT_RIGHT -> Optional.of(left >> right);
      case BIT_AND -> Optional.of(left & right);
      case BIT_XOR -> Optional.of(left ^ right);
      case BIT_OR -> Optional.of(left | right);
      case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL, EQUAL, NOT_EQUAL, AND, OR -> Optional.empty();
    };
  }

  @Override
  public Optional<Integer> visitIntLiteral(Expr.IntLiteral literal) {
    return Optional.of(literal.value());
  }

  @Override
  public Optional<Integer> visitCharLiteral(Expr.CharLiteral literal) {
    return Optional.of(literal.value());
  }

  @Override
  public Optional<Integer> visitReference(Expr.Reference reference) {
    return Optional.ofNullable(ofKernel.get(reference.name().toString()));
  }

  @Override
  public Optional<Integer> visitParenthesized(Expr.Parenthesized outer) {
    return valueOf(outer.operand());
  }

  @Override
  public Optional<Integer> visitUnary(Expr.Unary unary) {
    return valueOf(unary.operand()).map(operand -> apply(unary.operator(), operand));
  }

  @Override
  public Optional<Integer> visitBinary(Expr.Binary binary) {
    return valueOf(binary.left())
        .flatMap(a -> valueOf(binary.right()).flatMap(b -> apply(binary.operator(), a, b)));
  }

  @Override
  public Optional<Integer> visitDoubleLiteral(Expr.DoubleLiteral node) {
    return Optional.empty();
  }

  @Override
  public Optional<Integer> visitTextLiteral(Expr.TextLiteral node) {
    return Optional.empty();
  }

  @Override
  public Optional<Integer> visitNull(Expr.Null node) {
    return Optional.empty();
  }

  @Override
  public Optional<Integer> visitThis(Expr.This node) {
    return Optional.empty();
  }

  @Override
  public Optional<Integer> visitSender(Expr.Sender node) {
    return Optional.empty();
  }

  @Override
  public Optional<Integer> visitAssigned(Expr.Assigned node) {
    return Optional.empty();
  }

  @Override
  public Optional<Integer> visitAddressOf(Expr.AddressOf node) {
    return Optional.empty();
  }

  @Override
  public Optional<Integer> visitDereference(Expr.Dereference node) {
    return Optional.empty();
  }

  @Override
  public Optional<Integer> visitTypeOf(Expr.TypeOf node) {
    return Optional.empty();
  }

  @Override
  public Optional<Integer> visitNewByName(Expr.NewByName node) {
    return Optional.empty();
  }

  @Override
  public Optional<Integer> visitField(Expr.Field node) {
    return Optional.empty();
  }

  @Override
  public Optional<Integer> visitNew(Expr.New node) {
    return Optional.empty();
  }

  @Override
  public Optional<Integer> visitConditional(Expr.Conditional node) {
    return Optional.empty();
  }

  @Override
  public Optional<Integer> visitIndex(Expr.Index node) {
    return Optional.empty();
  }

  @Override
  public Optional<Integer> visitAssignment(Expr.Assignment node) {
    return Optional.empty();
  }

  @Override
  public Optional<Integer> visitIncrement(Expr.Increment node) {
    return Optional.empty();
  }

  @Override
  public Optional<Integer> visitSequence(Expr.Sequence node) {
    return Optional.empty();
  }

  @Override
  public Optional<Integer> visitBraces(Expr.Braces node) {
    return Optional.empty();
  }

  @Override
  public Optional<Integer> visitCall(Expr.Call node) {
    return Optional.empty();
  }
}
