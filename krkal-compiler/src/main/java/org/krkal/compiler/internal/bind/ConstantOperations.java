package org.krkal.compiler.internal.bind;

import java.util.List;
import java.util.Optional;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.Type;
import org.krkal.lexer.token.InfixOperator;
import org.krkal.lexer.token.PrefixOperator;

/** The operators and conversions of the language, on constants. */
final class ConstantOperations {
  private ConstantOperations() {}

  static Constant truth(boolean value) {
    return new Constant.Int(value ? 1 : 0);
  }

  static boolean isSet(Constant value) {
    return isNumber(value) ? real(value) != 0 : !(value instanceof Constant.Null);
  }

  static Constant convert(Constant value, Type target) {
    if (value instanceof Constant.Null) {
      return Constant.zeroOf(target);
    }
    if (target == Type.Primitive.DOUBLE) {
      return new Constant.Real(real(value));
    }
    if (!target.isInteger()) {
      return value;
    }
    // Java's cast saturates and turns NaN into 0, as the language does.
    int rounded = (int) Math.floor(real(value) + 0.5);
    return new Constant.Int(target == Type.Primitive.CHAR ? (char) rounded : rounded);
  }

  static Constant unary(PrefixOperator operator, Constant value) {
    return switch (operator) {
      case PLUS -> value;
      case NOT -> truth(!isSet(value));
      case COMPLEMENT -> new Constant.Int(~((Constant.Int) value).value());
      case NEGATE ->
          value instanceof Constant.Int number
              ? new Constant.Int(-number.value())
              : new Constant.Real(-real(value));
    };
  }

  /** Empty for an integer division by zero. */
  static Optional<Constant> arithmetic(InfixOperator operator, Constant left, Constant right) {
    if (left instanceof Constant.Int a && right instanceof Constant.Int b) {
      boolean divides = operator == InfixOperator.DIVIDE || operator == InfixOperator.REMAINDER;
      return divides && b.value() == 0
          ? Optional.empty()
          : Optional.of(new Constant.Int(onInts(operator, a.value(), b.value())));
    }
    return Optional.of(new Constant.Real(onDoubles(operator, real(left), real(right))));
  }

  private static int onInts(InfixOperator operator, int a, int b) {
    return switch (operator) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case REMAINDER -> a % b;
      case SHIFT_LEFT -> a << b;
      case SHIFT_RIGHT -> a >> b;
      case BIT_AND -> a & b;
      case BIT_XOR -> a ^ b;
      case BIT_OR -> a | b;
      case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL, EQUAL, NOT_EQUAL, AND, OR ->
          throw new IllegalArgumentException(operator + " is not arithmetic");
    };
  }

  private static double onDoubles(InfixOperator operator, double a, double b) {
    return switch (operator) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case REMAINDER,
          SHIFT_LEFT,
          SHIFT_RIGHT,
          BIT_AND,
          BIT_XOR,
          BIT_OR,
          LESS,
          LESS_EQUAL,
          GREATER,
          GREATER_EQUAL,
          EQUAL,
          NOT_EQUAL,
          AND,
          OR ->
          throw new IllegalArgumentException(operator + " does not take doubles");
    };
  }

  static boolean compare(InfixOperator operator, Constant left, Constant right, NameOrder names) {
    return switch (operator) {
      case EQUAL -> same(left, right);
      case NOT_EQUAL -> !same(left, right);
      case LESS -> less(left, right, names);
      case GREATER -> less(right, left, names);
      case LESS_EQUAL -> same(left, right) || less(left, right, names);
      case GREATER_EQUAL -> same(left, right) || less(right, left, names);
      case ADD,
          SUBTRACT,
          MULTIPLY,
          DIVIDE,
          REMAINDER,
          SHIFT_LEFT,
          SHIFT_RIGHT,
          BIT_AND,
          BIT_XOR,
          BIT_OR,
          AND,
          OR ->
          throw new IllegalArgumentException(operator + " is not a comparison");
    };
  }

  /** The result of {@code Compare}, on two arrays or two of their elements. */
  static int order(Constant left, Constant right, NameOrder names) {
    if (isArray(left) || isArray(right)) {
      List<Constant> first = left.elements();
      List<Constant> second = right.elements();
      int order = Integer.compare(first.size(), second.size());
      for (int i = 0; order == 0 && i < first.size(); i++) {
        order = order(first.get(i), second.get(i), names);
      }
      return order;
    }
    if (same(left, right)) {
      return 0;
    }
    boolean unrelatedNames =
        !isNumber(left) && !less(left, right, names) && !less(right, left, names);
    return (unrelatedNames
            ? spelling(left).compareTo(spelling(right)) < 0
            : less(left, right, names))
        ? -1
        : 1;
  }

  @SuppressWarnings("ReferenceEquality") // Arrays are equal only if they are the same array.
  private static boolean same(Constant left, Constant right) {
    if (isNumber(left)) {
      return real(left) == real(right);
    }
    return isArray(left) ? left == right : left.equals(right);
  }

  private static boolean less(Constant left, Constant right, NameOrder names) {
    if (isNumber(left)) {
      return real(left) < real(right);
    }
    return left instanceof Constant.Name a
        && right instanceof Constant.Name b
        && names.isBelow(a.value(), b.value());
  }

  private static String spelling(Constant name) {
    return name instanceof Constant.Name known ? known.value().flatText() : "";
  }

  private static boolean isArray(Constant value) {
    return value instanceof Constant.Text || value instanceof Constant.Array;
  }

  private static boolean isNumber(Constant value) {
    return value instanceof Constant.Int || value instanceof Constant.Real;
  }

  private static double real(Constant number) {
    return number instanceof Constant.Int integer
        ? integer.value()
        : ((Constant.Real) number).value();
  }
}
