package org.krkal.cpp.internal.body;

import com.google.common.base.CaseFormat;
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

  static boolean isCondition(Expr expression) {
    return expression instanceof Expr.Test
        || (expression instanceof Expr.Unary unary && unary.operator() == PrefixOperator.NOT);
  }

  CppExpression unary(Expr.Unary unary) {
    CppExpression operand = expressions.value(unary.operand());
    if (unary.operator() == PrefixOperator.NEGATE && unary.type() == Type.Primitive.INT) {
      boolean cannotWrap =
          unary.operand() instanceof Expr.Literal literal
              && literal.value() instanceof Constant.Int number
              && number.value() >= 0;
      return cannotWrap
          ? operand.wrap("-", "", Effects.NONE)
          : operand.wrap("negate(", ")", Effects.NONE);
    }
    return unary.operator() == PrefixOperator.PLUS
        ? operand
        : operand.wrap(unary.operator().symbol() + "(", ")", Effects.NONE);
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
    steps.add(total + " = " + first.text());
    Effects effects = first.effects();
    for (Expr.Pair link : links) {
      CppExpression next = apply(link, CppExpression.of(total, Effects.NONE));
      steps.addAll(next.steps());
      steps.add(total + " = " + next.text());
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
    return sequencer.call(
        "join(w, " + CppTypes.storage(((Type.ArrayType) link.type()).element()) + ", ",
        operands,
        ")",
        Effects.READS);
  }

  /**
   * {@code a operator b}, where {@code right} is the tree of {@code b} and {@code whole} is blamed.
   */
  CppExpression compute(
      InfixOperator operator, CppExpression a, CppExpression b, Expr right, Expr whole) {
    CppExpression infix =
        CppExpression.infix(
            a.operand() + " " + operator.symbol() + " " + b.operand(), Effects.NONE);
    if (right.type() == Type.Primitive.DOUBLE) {
      return infix;
    }
    String operands = a.text() + ", " + b.text();
    return switch (operator) {
      case ADD, SUBTRACT, MULTIPLY, SHIFT_LEFT, SHIFT_RIGHT ->
          CppExpression.of(
              CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_CAMEL, operator.name())
                  + "("
                  + operands
                  + ")",
              Effects.NONE);
      case DIVIDE, REMAINDER ->
          isPositiveConstant(right)
              ? infix
              : CppExpression.of(
                  (operator == InfixOperator.DIVIDE ? "divide" : "modulo")
                      + "(w, "
                      + operands
                      + ", "
                      + scope.site(whole)
                      + ")",
                  Effects.FAILS);
      default -> infix;
    };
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

  CppExpression condition(Expr test) {
    if (test instanceof Expr.Comparison comparison) {
      return comparison.left().type().isName() && comparison.operator().isOrdering()
          ? setTest(comparison)
          : compare(comparison);
    }
    if (test instanceof Expr.Logical logical) {
      return logical(logical);
    }
    if (test instanceof Expr.Assigned assigned) {
      return CppExpression.of(
          "assigned[" + scope.indexOfParameter(assigned.parameter()) + "]", Effects.NONE);
    }
    if (test instanceof Expr.Unary not && not.operator() == PrefixOperator.NOT) {
      CppExpression operand = condition(not.operand());
      return new CppExpression(operand.steps(), "!" + operand.operand(), false, operand.effects());
    }
    Expr value = test instanceof Expr.IsSet isSet ? isSet.operand() : test;
    return expressions.value(value).follow(" != " + CppTypes.zero(value.type()));
  }

  private CppExpression compare(Expr.Comparison comparison) {
    String symbol = " " + comparison.operator().symbol() + " ";
    return sequencer.inOrder(
        expressions.operands(comparison.operands()),
        ready -> ready.get(0).follow(symbol + ready.get(1).operand()));
  }

  /** A set that is known at compile time makes this a test of one bit. */
  private CppExpression setTest(Expr.Comparison comparison) {
    InfixOperator operator = comparison.operator();
    boolean lowerFirst = operator == InfixOperator.LESS || operator == InfixOperator.LESS_EQUAL;
    boolean isStrict = operator == InfixOperator.LESS || operator == InfixOperator.GREATER;
    Expr upper = lowerFirst ? comparison.right() : comparison.left();
    String set =
        constantOf(upper).orElse(null) instanceof Constant.Name name
            ? "<" + expressions.values().set(name.value()) + ">"
            : "";
    String function = (isStrict ? "isBelow" : "isAtOrBelow") + set;
    return sequencer.inOrder(
        expressions.operands(comparison.operands()),
        ready -> {
          String names =
              String.join(", ", Sequencer.texts(lowerFirst ? ready : Lists.reverse(ready)));
          return CppExpression.of(function + "(w, " + names + ")", Effects.READS);
        });
  }

  private CppExpression logical(Expr.Logical last) {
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
