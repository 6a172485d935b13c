package org.krkal.compiler.internal.lint;

import org.krkal.compiler.ir.Stmt;

/** Tells the statements that repeat their parts from the rest. */
public final class Loops implements Stmt.Visitor<Boolean> {
  private static final Loops IS_LOOP = new Loops();

  private Loops() {}

  /** Whether the statement itself is a loop of any kind. */
  public static boolean isLoop(Stmt statement) {
    return statement.accept(IS_LOOP);
  }

  @Override
  public Boolean visitLoop(Stmt.Loop node) {
    return true;
  }

  @Override
  public Boolean visitDoWhile(Stmt.DoWhile node) {
    return true;
  }

  @Override
  public Boolean visitForEach(Stmt.ForEach node) {
    return true;
  }

  @Override
  public Boolean visitBlock(Stmt.Block node) {
    return false;
  }

  @Override
  public Boolean visitDeclare(Stmt.Declare node) {
    return false;
  }

  @Override
  public Boolean visitEvaluate(Stmt.Evaluate node) {
    return false;
  }

  @Override
  public Boolean visitIf(Stmt.If node) {
    return false;
  }

  @Override
  public Boolean visitSwitch(Stmt.Switch node) {
    return false;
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
}
