package org.krkal.migrate.internal.model;

import com.google.common.collect.ImmutableMap;
import java.util.Optional;
import org.krkal.lexer.token.InfixOperator;
import org.krkal.migrate.internal.tree.Expr;

/** Evaluates constant integer expressions. */
public record Constants(ImmutableMap<String, Integer> ofKernel) {
  /** The value, if the expression is made of integer literals and the kernel's constants. */
  public Optional<Integer> valueOf(Expr expression) {
    Expr bare = expression.bare();
    if (bare instanceof Expr.IntLiteral literal) {
      return Optional.of(literal.value());
    }
    if (bare instanceof Expr.CharLiteral literal) {
      return Optional.of(literal.value());
    }
    if (bare instanceof Expr.Reference reference) {
      return Optional.ofNullable(ofKernel.get(reference.name().toString()));
    }
    if (bare instanceof Expr.Unary unary) {
      return valueOf(unary.operand()).map(operand -> apply(unary.operator(), operand));
    }
    if (bare instanceof Expr.Binary binary) {
      return valueOf(binary.left())
          .flatMap(a -> valueOf(binary.right()).flatMap(b -> apply(binary.operator(), a, b)));
    }
    return Optional.empty();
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
      default -> Optional.empty();
    };
  }
}
