package org.krkal.migrate.internal.analyze;

import com.google.common.collect.Sets;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.krkal.migrate.internal.tree.Expr;
import org.krkal.migrate.internal.tree.Stmt;

/** Follows the facts through the statements of one body. */
final class StatementFlow implements Stmt.Visitor<Void> {
  private final ExpressionFlow expressions;

  /** What each loop is known to spoil, so that an inner one need not find that out again. */
  private final IdentityHashMap<Stmt, Set<Fact>> spoilt = new IdentityHashMap<>();

  private Facts facts =
      Facts.NONE.with(
          List.of(
              new Fact.Is(Access.Fixed.THIS, Fact.Quality.ALIVE),
              new Fact.Is(Access.Fixed.THIS, Fact.Quality.NOT_NULL)));
  private Facts atBreak = Facts.UNREACHED;
  private Facts atContinue = Facts.UNREACHED;

  StatementFlow(ExpressionFlow expressions) {
    this.expressions = expressions;
  }

  @Override
  public Void visitBlock(Stmt.Block block) {
    block.statements().forEach(statement -> statement.accept(this));
    return null;
  }

  @Override
  public Void visitLocals(Stmt.Locals line) {
    line.declarators().forEach(local -> facts = expressions.declare(local, facts));
    return null;
  }

  @Override
  public Void visitEvaluate(Stmt.Evaluate evaluate) {
    evaluate(evaluate.expression());
    return null;
  }

  /** The object outlives this call. */
  @Override
  public Void visitDelete(Stmt.Delete delete) {
    evaluate(delete.operand());
    return null;
  }

  @Override
  public Void visitIf(Stmt.If branch) {
    ExpressionFlow.Branches branches = expressions.test(branch.condition(), facts);
    facts = branches.ifTrue();
    branch.then().accept(this);
    Facts afterThen = facts;
    facts = branches.ifFalse();
    branch.otherwise().ifPresent(otherwise -> otherwise.accept(this));
    facts = facts.or(afterThen);
    return null;
  }

  @Override
  public Void visitWhile(Stmt.While loop) {
    repeat(
        loop,
        () -> {
          leaveUnless(loop.condition());
          runBody(loop.body());
        });
    return null;
  }

  @Override
  public Void visitDo(Stmt.Do loop) {
    repeat(
        loop,
        () -> {
          runBody(loop.body());
          leaveUnless(loop.condition());
        });
    return null;
  }

  @Override
  public Void visitFor(Stmt.For loop) {
    loop.start().ifPresent(start -> start.accept(this));
    repeat(
        loop,
        () -> {
          loop.condition().ifPresent(this::leaveUnless);
          runBody(loop.body());
          loop.step().ifPresent(this::evaluate);
        });
    return null;
  }

  /** Goes round until a round keeps all the facts with which it has begun. */
  private void repeat(Stmt loop, Runnable round) {
    Facts outerBreak = atBreak;
    Facts outerContinue = atContinue;
    Set<Fact> lost = spoilt.computeIfAbsent(loop, unused -> new HashSet<>());
    Facts entry = facts;
    Facts start;
    do {
      start = entry.without(lost::contains);
      facts = start;
      atBreak = Facts.UNREACHED;
      atContinue = Facts.UNREACHED;
      round.run();
    } while (lost.addAll(Sets.difference(start.all(), start.or(facts).all())));
    facts = atBreak;
    atBreak = outerBreak;
    atContinue = outerContinue;
  }

  private void leaveUnless(Expr condition) {
    ExpressionFlow.Branches branches = expressions.test(condition, facts);
    atBreak = atBreak.or(branches.ifFalse());
    facts = branches.ifTrue();
  }

  private void runBody(Stmt body) {
    body.accept(this);
    facts = facts.or(atContinue);
  }

  @Override
  public Void visitSwitch(Stmt.Switch choice) {
    evaluate(choice.subject());
    Facts atLabels = facts;
    Facts outerBreak = atBreak;
    boolean hasDefault = choice.sections().stream().anyMatch(section -> section.label().isEmpty());
    atBreak = hasDefault ? Facts.UNREACHED : atLabels;
    for (Stmt.Section section : choice.sections()) {
      facts = facts.or(atLabels);
      section.statements().forEach(statement -> statement.accept(this));
    }
    facts = facts.or(atBreak);
    atBreak = outerBreak;
    return null;
  }

  @Override
  public Void visitWith(Stmt.With with) {
    return with.body().accept(this);
  }

  @Override
  public Void visitJump(Stmt.Jump jump) {
    if (jump.keyword().equals("break")) {
      atBreak = atBreak.or(facts);
    } else {
      atContinue = atContinue.or(facts);
    }
    facts = Facts.UNREACHED;
    return null;
  }

  @Override
  public Void visitReturn(Stmt.Return exit) {
    exit.value().ifPresent(this::evaluate);
    facts = Facts.UNREACHED;
    return null;
  }

  private void evaluate(Expr expression) {
    facts = expressions.evaluate(expression, facts);
  }
}
