package org.krkal.migrate.internal.bind;

import org.krkal.migrate.internal.model.QualifiedName;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.tree.Declarator;
import org.krkal.migrate.internal.tree.Expr;
import org.krkal.migrate.internal.tree.NameSyntax;
import org.krkal.migrate.internal.tree.Stmt;

/** Binds the statements of one block. */
final class StatementBinder implements Stmt.Visitor<Void> {
  private final Scope scope;
  private final ExpressionBinder expressions;

  StatementBinder(Scope scope) {
    this.scope = scope;
    this.expressions = new ExpressionBinder(scope);
  }

  void bind(Stmt statement) {
    statement.accept(this);
  }

  @Override
  public Void visitBlock(Stmt.Block block) {
    block.statements().forEach(nested()::bind);
    return null;
  }

  @Override
  public Void visitLocals(Stmt.Locals locals) {
    locals.declarators().forEach(this::declare);
    return null;
  }

  @Override
  public Void visitEvaluate(Stmt.Evaluate evaluate) {
    expressions.bind(evaluate.expression(), Bindings.Use.DROPPED);
    return null;
  }

  @Override
  public Void visitDelete(Stmt.Delete delete) {
    expressions.bind(delete.operand(), Bindings.Use.DELETED);
    return null;
  }

  @Override
  public Void visitIf(Stmt.If branch) {
    StatementBinder inner = nested();
    inner.test(branch.condition());
    inner.nested().bind(branch.then());
    branch.otherwise().ifPresent(inner.nested()::bind);
    return null;
  }

  @Override
  public Void visitWhile(Stmt.While loop) {
    StatementBinder inner = nested();
    inner.test(loop.condition());
    inner.bind(loop.body());
    return null;
  }

  @Override
  public Void visitDo(Stmt.Do loop) {
    StatementBinder inner = nested();
    inner.nested().bind(loop.body());
    inner.test(loop.condition());
    return null;
  }

  @Override
  public Void visitFor(Stmt.For loop) {
    nested().bindParts(loop);
    return null;
  }

  @Override
  public Void visitSwitch(Stmt.Switch choice) {
    StatementBinder inner = nested();
    inner.expressions.bind(choice.subject());
    for (Stmt.Section section : choice.sections()) {
      section.label().ifPresent(inner.expressions::bind);
      section.statements().forEach(inner::bind);
    }
    return null;
  }

  @Override
  public Void visitWith(Stmt.With with) {
    new StatementBinder(scope.at(scope.site().with(with.version()))).bind(with.body());
    return null;
  }

  @Override
  public Void visitJump(Stmt.Jump jump) {
    return null;
  }

  @Override
  public Void visitReturn(Stmt.Return exit) {
    exit.value().ifPresent(value -> flow(scope.body().orElseThrow().result(), value));
    return null;
  }

  private void bindParts(Stmt.For loop) {
    loop.start().ifPresent(this::bind);
    loop.condition().ifPresent(this::test);
    loop.step().ifPresent(step -> expressions.bind(step, Bindings.Use.DROPPED));
    bind(loop.body());
    if (loop.start().orElse(null) instanceof Stmt.Locals counters) {
      counters.declarators().forEach(counter -> noteEnded(counter.name()));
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
