package org.krkal.cpp.internal.body;

import com.google.common.collect.Sets;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Local;
import org.krkal.compiler.ir.Stmt;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.Type;
import org.krkal.lexer.token.InfixOperator;

/**
 * A loop whose {@code counter} goes up by one to a {@code limit}, and is not assigned otherwise.
 */
record CountedLoop(Local counter, Expr limit, boolean includesLimit, Stmt body) {

  static Optional<CountedLoop> of(Stmt statement, LoopChanges changes) {
    if (statement instanceof Stmt.Loop loop
        && loop.condition() instanceof Expr.Comparison test
        && (test.operator() == InfixOperator.LESS || test.operator() == InfixOperator.LESS_EQUAL)
        && test.left() instanceof Expr.LocalVariable variable
        && variable.type() == Type.Primitive.INT
        && variable.local().role() == Local.Role.VARIABLE
        && loop.step().size() == 1
        && addsOneTo(variable.local(), loop.step().get(0))
        && changes.assignmentsTo(variable.local()) == 1) {
      boolean includesLimit = test.operator() == InfixOperator.LESS_EQUAL;
      return Optional.of(
          new CountedLoop(variable.local(), test.right(), includesLimit, loop.body()));
    }
    return Optional.empty();
  }

  private static boolean addsOneTo(Local counter, Expr step) {
    return step instanceof Expr.Update update
        && update.target() instanceof Expr.LocalVariable target
        && target.local().equals(counter)
        && update.operator() == InfixOperator.ADD
        && update.value() instanceof Expr.Literal literal
        && literal.value() instanceof Constant.Int number
        && number.value() == 1;
  }

  /** Whether an index is the counter plus or minus things that are steady. */
  boolean goesWithCounter(Expr index, Predicate<Expr> isSteady) {
    if (!(index instanceof Expr.Arithmetic sum)) {
      return index instanceof Expr.LocalVariable variable && variable.local().equals(counter);
    }
    boolean adds = sum.operator() == InfixOperator.ADD;
    if (isSteady.test(sum.left())) {
      return adds && goesWithCounter(sum.right(), isSteady);
    }
    return (adds || sum.operator() == InfixOperator.SUBTRACT)
        && isSteady.test(sum.right())
        && goesWithCounter(sum.left(), isSteady);
  }

  /** The expressions that every round evaluates. A condition may keep others inside an array. */
  Set<Expr> evaluatedInEveryRound() {
    Set<Expr> found = Sets.newIdentityHashSet();
    for (Stmt statement : body.statements()) {
      statement.expressions().forEach(expression -> addUnconditional(expression, found));
      if (mayJump(statement)) {
        break;
      }
    }
    return found;
  }

  private static void addUnconditional(Expr expression, Set<Expr> found) {
    found.add(expression);
    if (expression instanceof Expr.Logical || expression instanceof Expr.Conditional) {
      addUnconditional(expression.operands().get(0), found);
    } else {
      expression.operands().forEach(operand -> addUnconditional(operand, found));
    }
  }

  private static boolean mayJump(Stmt statement) {
    return statement instanceof Stmt.Break
        || statement instanceof Stmt.Continue
        || statement instanceof Stmt.Return
        || statement.statements().stream().anyMatch(CountedLoop::mayJump);
  }
}
