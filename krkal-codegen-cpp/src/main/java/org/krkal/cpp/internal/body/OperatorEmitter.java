package org.krkal.cpp.internal.body;

import static org.krkal.cpp.internal.text.CppFormat.cpp;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.Type;
import org.krkal.cpp.internal.text.CppTypes;
import org.krkal.lexer.token.InfixOperator;
import org.krkal.lexer.token.PrefixOperator;

/** Translates arithmetic, comparisons and logic. */
final class OperatorEmitter {
  /** A longer chain is computed step by step, because C++ compilers limit how deeply calls nest. */
  private static final int LONGEST_NESTED_CHAIN = 24;

  private final ExpressionEmitter expressions;
  private final FunctionScope scope;
  private final Sequencer sequencer;

  OperatorEmitter(ExpressionEmitter expressions) {
    this.expressions = expressions;
    this.scope = expressions.scope();
    this.sequencer = expressions.sequencer();
  }

  CppExpression unary(Expr.Unary unary) {
    Expr operand = unary.operand();
    return switch (unary.operator()) {
      case PLUS -> expressions.value(operand);
      case NEGATE -> negate(operand, unary.type());
      case NOT -> not(operand).wrap("toInt($L)");
      case COMPLEMENT -> expressions.value(operand).wrap("~($L)");
    };
  }

  private CppExpression negate(Expr operand, Type type) {
    CppExpression value = expressions.value(operand);
    if (type != Type.Primitive.INT) {
      return value.wrap("-($L)");
    }
    boolean cannotOverflow =
        operand instanceof Expr.Literal literal
            && literal.value() instanceof Constant.Int number
            && number.value() >= 0;
    return cannotOverflow ? value.wrap("-$L") : value.wrap("negate($L)");
  }

  /** Arithmetic or joining, together with more of the same down its left side. */
  CppExpression chain(Expr.Pair last) {
    Deque<Expr.Pair> links = new ArrayDeque<>();
    Expr first = last;
    while (first instanceof Expr.Arithmetic || first instanceof Expr.Join) {
      links.push((Expr.Pair) first);
      first = ((Expr.Pair) first).left();
    }
    CppExpression total = expressions.value(first);
    if (links.size() > LONGEST_NESTED_CHAIN) {
      return stepByStep(total, links, last.type());
    }
    for (Expr.Pair link : links) {
      total = apply(link, total);
    }
    return total;
  }

  private CppExpression stepByStep(CppExpression first, Collection<Expr.Pair> links, Type type) {
    String total = scope.newTemporary(CppTypes.of(type));
    List<String> steps = new ArrayList<>(first.steps());
    steps.add(cpp("$L = $L", total, first.text()));
    Effects effects = first.effects();
    for (Expr.Pair link : links) {
      CppExpression next = apply(link, CppExpression.of(total, Effects.NONE));
      steps.addAll(next.steps());
      steps.add(cpp("$L = $L", total, next.text()));
      effects = effects.and(next.effects());
    }
    return CppExpression.of(total, effects).after(steps, Effects.NONE);
  }

  private CppExpression apply(Expr.Pair link, CppExpression left) {
    List<Operand> operands =
        List.of(new Operand(left, link.left().type(), false), expressions.operand(link.right()));
    if (link instanceof Expr.Arithmetic arithmetic) {
      return sequencer.inOrder(
          operands,
          ready ->
              compute(
                  arithmetic.operator(),
                  ready.get(0),
                  ready.get(1),
                  arithmetic.right(),
                  arithmetic));
    }
    String storage = CppTypes.storage(((Type.ArrayType) link.type()).element());
    return sequencer.call(operands, Effects.READS, ready -> cpp("join(w, $L, $L)", storage, ready));
  }

  /**
   * {@code a operator b}, where {@code right} is the tree of {@code b} and {@code whole} is blamed.
   */
  CppExpression compute(
      InfixOperator operator, CppExpression a, CppExpression b, Expr right, Expr whole) {
    if (right.type() == Type.Primitive.DOUBLE) {
      return infix(a, operator, b);
    }
    return switch (operator) {
      case ADD -> wrapping("add", a, b);
      case SUBTRACT -> wrapping("subtract", a, b);
      case MULTIPLY -> wrapping("multiply", a, b);
      case SHIFT_LEFT -> wrapping("shiftLeft", a, b);
      case SHIFT_RIGHT -> wrapping("shiftRight", a, b);
      case DIVIDE ->
          isPositiveConstant(right) ? infix(a, operator, b) : checked("divide", a, b, whole);
      case REMAINDER ->
          isPositiveConstant(right) ? infix(a, operator, b) : checked("modulo", a, b, whole);
      case BIT_AND, BIT_XOR, BIT_OR -> infix(a, operator, b);
      case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL, EQUAL, NOT_EQUAL, AND, OR ->
          throw new IllegalArgumentException(operator + " is not arithmetic");
    };
  }

  private static CppExpression infix(CppExpression a, InfixOperator operator, CppExpression b) {
    return CppExpression.infix(
        cpp("$L $L $L", a.operand(), operator.symbol(), b.operand()), Effects.NONE);
  }

  /** An operation that wraps around where that of C++ would be undefined. */
  private static CppExpression wrapping(String function, CppExpression a, CppExpression b) {
    return CppExpression.of(cpp("$L($L, $L)", function, a.text(), b.text()), Effects.NONE);
  }

  /** An operation that reports a divisor of 0. */
  private CppExpression checked(String function, CppExpression a, CppExpression b, Expr blamed) {
    return CppExpression.of(
        cpp("$L(w, $L, $L, $L)", function, a.text(), b.text(), scope.site(blamed)), Effects.FAILS);
  }

  /** Whether the operator itself can report an error. */
  static boolean mayFail(Expr.Arithmetic arithmetic) {
    InfixOperator operator = arithmetic.operator();
    return (operator == InfixOperator.DIVIDE || operator == InfixOperator.REMAINDER)
        && arithmetic.type() != Type.Primitive.DOUBLE
        && !isPositiveConstant(arithmetic.right());
  }

  private static boolean isPositiveConstant(Expr divisor) {
    return constantOf(divisor).orElse(null) instanceof Constant.Int number && number.value() > 0;
  }

  private static Optional<Constant> constantOf(Expr expression) {
    if (expression instanceof Expr.NamedConstant constant) {
      return Optional.of(constant.value());
    }
    return expression instanceof Expr.Literal literal
        ? Optional.of(literal.value())
        : Optional.empty();
  }

  /** A C++ {@code bool}. */
  CppExpression condition(Expr test) {
    return scope.shallow(truthOf(test), "bool");
  }

  /** Comparing with 0 is right for any node; the others just read better. */
  private CppExpression truthOf(Expr test) {
    if (test instanceof Expr.Comparison comparison) {
      return comparison(comparison);
    }
    if (test instanceof Expr.Logical logical) {
      return logical(logical);
    }
    if (test instanceof Expr.Assigned assigned) {
      return assigned(assigned);
    }
    if (test instanceof Expr.Unary unary && unary.operator() == PrefixOperator.NOT) {
      return not(unary.operand());
    }
    return isNotZero(test instanceof Expr.IsSet isSet ? isSet.operand() : test);
  }

  CppExpression isNotZero(Expr value) {
    return expressions.value(value).follow("!=", CppTypes.zero(value.type()));
  }

  CppExpression assigned(Expr.Assigned test) {
    return CppExpression.of(
        cpp("assigned[$L]", scope.indexOfParameter(test.parameter())), Effects.NONE);
  }

  private CppExpression not(Expr test) {
    CppExpression condition = condition(test);
    return condition.rewrite("!$L", condition.operand());
  }

  CppExpression comparison(Expr.Comparison comparison) {
    if (comparison.left().type().isName() && comparison.operator().isOrdering()) {
      return setTest(comparison);
    }
    return sequencer.inOrder(
        expressions.operands(comparison.operands()),
        ready -> infix(ready.get(0), comparison.operator(), ready.get(1)));
  }

  private CppExpression setTest(Expr.Comparison comparison) {
    InfixOperator operator = comparison.operator();
    boolean lowerFirst = operator == InfixOperator.LESS || operator == InfixOperator.LESS_EQUAL;
    boolean isStrict = operator == InfixOperator.LESS || operator == InfixOperator.GREATER;
    Expr upper = lowerFirst ? comparison.right() : comparison.left();
    String function = expressions.values().setTest(isStrict, constantOf(upper));
    return sequencer.call(
        expressions.operands(comparison.operands()),
        Effects.READS,
        ready -> cpp("$L(w, $L)", function, lowerFirst ? ready : Lists.reverse(ready)));
  }

  CppExpression logical(Expr.Logical last) {
    Deque<Expr> tests = new ArrayDeque<>();
    Expr first = last;
    while (first instanceof Expr.Logical link && link.operator() == last.operator()) {
      tests.push(link.right());
      first = link.left();
    }
    tests.push(first);
    List<CppExpression> parts = tests.stream().map(this::condition).toList();
    String text =
        CppExpression.chain(
            parts.stream().map(CppExpression::wholeOperand).toList(),
            " " + last.operator().symbol() + " ");
    return CppExpression.infix(
        text, parts.stream().map(CppExpression::effects).reduce(Effects.NONE, Effects::and));
  }
}
