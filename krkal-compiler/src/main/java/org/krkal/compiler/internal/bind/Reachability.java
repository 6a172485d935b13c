package org.krkal.compiler.internal.bind;

import java.util.List;
import org.krkal.compiler.internal.lint.Loops;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Stmt;
import org.krkal.compiler.model.Type;

/** Tells whether control can run off the end of a statement. */
final class Reachability implements Stmt.Visitor<Boolean> {
  private final NameOrder names;

  Reachability(NameOrder names) {
    this.names = names;
  }

  boolean completes(Stmt statement) {
    return statement.accept(this);
  }

  @Override
  public Boolean visitBlock(Stmt.Block block) {
    return allComplete(block.statements());
  }

  @Override
  public Boolean visitIf(Stmt.If branch) {
    return branch.otherwise() == null || completes(branch.then()) || completes(branch.otherwise());
  }

  @Override
  public Boolean visitLoop(Stmt.Loop loop) {
    return !isAlwaysTrue(loop.condition()) || breaks(loop.body());
  }

  @Override
  public Boolean visitDoWhile(Stmt.DoWhile loop) {
    boolean reachesTest = completes(loop.body()) || continues(loop.body());
    return (reachesTest && !isAlwaysTrue(loop.condition())) || breaks(loop.body());
  }

  @Override
  public Boolean visitSwitch(Stmt.Switch choice) {
    return !isExhaustive(choice)
        || allComplete(choice.sections().reverse().get(0).statements())
        || choice.statements().stream().anyMatch(Reachability::breaks);
  }

  @Override
  public Boolean visitDeclare(Stmt.Declare node) {
    return true;
  }

  @Override
  public Boolean visitEvaluate(Stmt.Evaluate node) {
    return true;
  }

  @Override
  public Boolean visitForEach(Stmt.ForEach node) {
    return true;
  }

  @Override
  public Boolean visitBreak(Stmt.Break node) {
    return false;
  }

  @Override
  public Boolean visitContinue(Stmt.Continue node) {
    return false;
  }

  @Override
  public Boolean visitReturn(Stmt.Return node) {
    return false;
  }

  private boolean allComplete(List<Stmt> statements) {
    return statements.stream().allMatch(this::completes);
  }

  /** A switch on an enum is trusted to list the values that can occur. */
  private static boolean isExhaustive(Stmt.Switch choice) {
    boolean onEnum =
        choice.subject() instanceof Expr.Convert convert
            && convert.operand().type() instanceof Type.EnumType;
    return choice.sections().stream().anyMatch(section -> onEnum || section.label().isEmpty());
  }

  private boolean isAlwaysTrue(Expr condition) {
    return ConstantEvaluator.tryEvaluate(condition, names)
        .filter(ConstantOperations::isSet)
        .isPresent();
  }

  private static boolean breaks(Stmt statement) {
    boolean hasOwnTarget = Loops.isLoop(statement) || statement instanceof Stmt.Switch;
    return statement instanceof Stmt.Break
        || (!hasOwnTarget && statement.statements().stream().anyMatch(Reachability::breaks));
  }

  private static boolean continues(Stmt statement) {
    return statement instanceof Stmt.Continue
        || (!Loops.isLoop(statement)
            && statement.statements().stream().anyMatch(Reachability::continues));
  }
}
