package org.krkal.migrate.internal.bind;

import org.krkal.migrate.internal.model.QualifiedName;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.tree.Declarator;
import org.krkal.migrate.internal.tree.Expr;
import org.krkal.migrate.internal.tree.NameSyntax;
import org.krkal.migrate.internal.tree.Stmt;

/** Binds the statements of one block. */
final class StatementBinder {
  private final Scope scope;
  private final ExpressionBinder expressions;

  StatementBinder(Scope scope) {
    this.scope = scope;
    this.expressions = new ExpressionBinder(scope);
  }

  void bind(Stmt statement) {
    if (statement instanceof Stmt.Block block) {
      block.statements().forEach(nested()::bind);
    } else if (statement instanceof Stmt.Locals locals) {
      locals.declarators().forEach(this::declare);
    } else if (statement instanceof Stmt.Evaluate evaluate) {
      expressions.bind(evaluate.expression(), Bindings.Use.DROPPED);
    } else if (statement instanceof Stmt.Delete delete) {
      expressions.bind(delete.operand(), Bindings.Use.DELETED);
    } else if (statement instanceof Stmt.Return exit) {
      exit.value().ifPresent(value -> flow(scope.body().orElseThrow().result(), value));
    } else if (statement instanceof Stmt.With with) {
      new StatementBinder(scope.at(scope.site().with(with.version()))).bind(with.body());
    } else {
      nested().bindControl(statement);
    }
  }

  private void bindControl(Stmt statement) {
    if (statement instanceof Stmt.Loop loop) {
      scope.bindings().noteLoop(scope.body().orElseThrow(), loop);
    }
    if (statement instanceof Stmt.If branch) {
      test(branch.condition());
      nested().bind(branch.then());
      branch.otherwise().ifPresent(nested()::bind);
    } else if (statement instanceof Stmt.While loop) {
      test(loop.condition());
      bind(loop.body());
    } else if (statement instanceof Stmt.Do loop) {
      nested().bind(loop.body());
      test(loop.condition());
    } else if (statement instanceof Stmt.For loop) {
      loop.start().ifPresent(this::bind);
      loop.condition().ifPresent(this::test);
      loop.step().ifPresent(step -> expressions.bind(step, Bindings.Use.DROPPED));
      bind(loop.body());
      if (loop.start().orElse(null) instanceof Stmt.Locals counters) {
        counters.declarators().forEach(counter -> noteEnded(counter.name()));
      }
    } else if (statement instanceof Stmt.Switch choice) {
      expressions.bind(choice.subject());
      for (Stmt.Section section : choice.sections()) {
        section.label().ifPresent(expressions::bind);
        section.statements().forEach(this::bind);
      }
    }
  }

  private void noteEnded(NameSyntax counter) {
    scope
        .bindings()
        .symbolOf(counter, Symbol.Variable.class)
        .ifPresent(local -> scope.endedCounters().put(counter.toString(), local));
  }

  private StatementBinder nested() {
    return new StatementBinder(scope.nested());
  }

  private void test(Expr condition) {
    expressions.bind(condition, Bindings.Use.TESTED);
  }

  private void declare(Declarator syntax) {
    NameSyntax written = syntax.name();
    Symbol.Variable local =
        new Symbol.Variable(
            QualifiedName.plain(written.last().identifier()),
            Symbol.Role.LOCAL,
            scope.program().types().resolve(syntax.type(), scope.site(), scope.log()),
            written.span());
    syntax.value().ifPresent(value -> flow(local, value));
    scope.declare(scope.bindings().noteSymbol(written, local));
  }

  private void flow(Symbol.Variable target, Expr value) {
    expressions.bind(value);
    scope.bindings().noteFlow(target, value);
  }
}
