package org.krkal.migrate.internal.emit;

import org.krkal.migrate.internal.tree.Stmt;

/** Tells whether every way through a statement plainly meets a {@code return}. */
final class EndsInReturn implements Stmt.Visitor<Boolean> {
  @Override
  public Boolean visitReturn(Stmt.Return node) {
    return true;
  }

  @Override
  public Boolean visitBlock(Stmt.Block block) {
    return block.statements().stream().anyMatch(inner -> inner.accept(this));
  }

  @Override
  public Boolean visitIf(Stmt.If branch) {
    return branch.then().accept(this)
        && branch.otherwise().filter(other -> other.accept(this)).isPresent();
  }

  @Override
  public Boolean visitLocals(Stmt.Locals node) {
    return false;
  }

  @Override
  public Boolean visitEvaluate(Stmt.Evaluate node) {
    return false;
  }

  @Override
  public Boolean visitDelete(Stmt.Delete node) {
    return false;
  }

  @Override
  public Boolean visitWhile(Stmt.While node) {
    return false;
  }

  @Override
  public Boolean visitDo(Stmt.Do node) {
    return false;
  }

  @Override
  public Boolean visitFor(Stmt.For node) {
    return false;
  }

  @Override
  public Boolean visitSwitch(Stmt.Switch node) {
    return false;
  }

  @Override
  public Boolean visitWith(Stmt.With node) {
    return false;
  }

  @Override
  public Boolean visitJump(Stmt.Jump node) {
    return false;
  }
}
