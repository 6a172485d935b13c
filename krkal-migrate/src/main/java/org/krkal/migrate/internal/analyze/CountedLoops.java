package org.krkal.migrate.internal.analyze;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.util.List;
import java.util.Set;
import org.krkal.lexer.token.InfixOperator;
import org.krkal.migrate.internal.bind.Bindings;
import org.krkal.migrate.internal.model.Program;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.model.Type;
import org.krkal.migrate.internal.tree.Declarator;
import org.krkal.migrate.internal.tree.Expr;
import org.krkal.migrate.internal.tree.Stmt;

/**
 * Finds the elements that are certain to exist, and so need no checked form: {@code a[i]} in {@code
 * for (i = 0; i < a->GetCount(); i++)}, where nothing else can change {@code a} or {@code i}.
 */
public final class CountedLoops {
  private final Program program;
  private final Bindings bindings;
  private final Set<Expr> indicesInRange = Sets.newIdentityHashSet();

  CountedLoops(Program program, Bindings bindings) {
    this.program = program;
    this.bindings = bindings;
    for (Symbol.Method body : program.bodies()) {
      Iterables.filter(bindings.loopsIn(body), Stmt.For.class).forEach(loop -> inspect(loop, body));
    }
  }

  /** Whether the array has an element at this index. */
  public boolean isInRange(Expr index) {
    return indicesInRange.contains(index);
  }

  private void inspect(Stmt.For loop, Symbol.Method method) {
    if (!(loop.condition().orElse(null) instanceof Expr.Binary test
        && test.operator() == InfixOperator.LESS
        && test.right() instanceof Expr.Call count
        && bindings.symbolOf(count.callee()).isEmpty()
        && loop.step().orElse(null) instanceof Expr.Increment step
        && step.operator() == InfixOperator.ADD)) {
      return;
    }
    Expr array = count.receiver().orElseThrow();
    Expr counter = test.left();
    List<Expr> inside =
        bindings.expressionsIn(method).stream()
            .filter(loop::contains)
            .filter(expression -> expression.span().start() >= loop.body().span().start())
            .toList();
    if (isSame(step.target(), counter)
        && loop.start().filter(start -> zeroes(start, counter)).isPresent()
        && inside.stream().noneMatch(expression -> mayChange(expression, array, counter))) {
      for (Expr.Index element : Iterables.filter(inside, Expr.Index.class)) {
        if (isSame(element.array(), array) && isSame(element.index(), counter)) {
          indicesInRange.add(element.index());
        }
      }
    }
  }

  private boolean zeroes(Stmt start, Expr counter) {
    if (start instanceof Stmt.Locals locals) {
      Declarator last = locals.declarators().reverse().get(0);
      return bindings
              .symbolOf(last.name(), Symbol.Variable.class)
              .equals(bindings.variableOf(counter))
          && last.value().filter(program.constants()::isZero).isPresent();
    }
    return start instanceof Stmt.Evaluate evaluate
        && evaluate.expression() instanceof Expr.Assignment assignment
        && assignment.operator().isEmpty()
        && isSame(assignment.target(), counter)
        && program.constants().isZero(assignment.value());
  }

  private boolean mayChange(Expr expression, Expr array, Expr counter) {
    return expression.accept(
        new EffectFinder(
            store ->
                isSame(store.target(), array)
                    || isSame(store.target(), counter)
                    || store.target().bare() instanceof Expr.Dereference,
            call -> call.delivery().isEmpty() && !runsNoScript(call)));
  }

  private boolean runsNoScript(Expr.Call call) {
    return bindings
        .symbolOf(call.callee())
        .map(
            callee ->
                callee instanceof Symbol.Method method
                    && method.isService()
                    && method.selector().isEmpty()
                    && method.result().type() != Type.Basic.OBJPTR)
        .orElse(call.arguments().isEmpty());
  }

  private boolean isSame(Expr first, Expr second) {
    return first.bare() instanceof Expr.Reference
        && second.bare() instanceof Expr.Reference
        && bindings.variableOf(first).equals(bindings.variableOf(second));
  }
}
