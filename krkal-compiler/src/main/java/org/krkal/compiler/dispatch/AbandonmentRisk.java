package org.krkal.compiler.dispatch;

import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Invocation;
import org.krkal.lexer.token.InfixOperator;

/** Tells whether an expression can itself meet an error that abandons the body. */
final class AbandonmentRisk implements Expr.Visitor<Boolean> {
  private static final AbandonmentRisk MAY_ABANDON = new AbandonmentRisk();

  private AbandonmentRisk() {}

  static boolean mayAbandon(Expr expression) {
    return expression.accept(MAY_ABANDON);
  }

  @Override
  public Boolean visitField(Expr.Field field) {
    return mayBeNull(field.object());
  }

  @Override
  public Boolean visitDirectCall(Expr.DirectCall call) {
    return call.receiver() != null && mayBeNull(call.receiver());
  }

  @Override
  public Boolean visitArithmetic(Expr.Arithmetic arithmetic) {
    return divides(arithmetic.operator());
  }

  @Override
  public Boolean visitUpdate(Expr.Update update) {
    return divides(update.operator());
  }

  @Override
  public Boolean visitElement(Expr.Element node) {
    return true;
  }

  @Override
  public Boolean visitAppend(Expr.Append node) {
    return true;
  }

  @Override
  public Boolean visitSystemCall(Expr.SystemCall node) {
    return true;
  }

  @Override
  public Boolean visitLiteral(Expr.Literal node) {
    return false;
  }

  @Override
  public Boolean visitNamedConstant(Expr.NamedConstant node) {
    return false;
  }

  @Override
  public Boolean visitNewArray(Expr.NewArray node) {
    return false;
  }

  @Override
  public Boolean visitThis(Expr.This node) {
    return false;
  }

  @Override
  public Boolean visitSender(Expr.Sender node) {
    return false;
  }

  @Override
  public Boolean visitAssigned(Expr.Assigned node) {
    return false;
  }

  @Override
  public Boolean visitLocalVariable(Expr.LocalVariable node) {
    return false;
  }

  @Override
  public Boolean visitStaticVariable(Expr.StaticVariable node) {
    return false;
  }

  @Override
  public Boolean visitCreateIfNull(Expr.CreateIfNull node) {
    return false;
  }

  @Override
  public Boolean visitConvert(Expr.Convert node) {
    return false;
  }

  @Override
  public Boolean visitIsSet(Expr.IsSet node) {
    return false;
  }

  @Override
  public Boolean visitUnary(Expr.Unary node) {
    return false;
  }

  @Override
  public Boolean visitComparison(Expr.Comparison node) {
    return false;
  }

  @Override
  public Boolean visitLogical(Expr.Logical node) {
    return false;
  }

  @Override
  public Boolean visitJoin(Expr.Join node) {
    return false;
  }

  @Override
  public Boolean visitConditional(Expr.Conditional node) {
    return false;
  }

  @Override
  public Boolean visitAssign(Expr.Assign node) {
    return false;
  }

  @Override
  public Boolean visitSafeCall(Expr.SafeCall node) {
    return false;
  }

  @Override
  public Boolean visitSend(Expr.Send node) {
    return false;
  }

  @Override
  public Boolean visitInvalid(Expr.Invalid node) {
    return false;
  }

  private static boolean divides(InfixOperator operator) {
    return operator == InfixOperator.DIVIDE || operator == InfixOperator.REMAINDER;
  }

  static boolean mayBeNull(Expr object) {
    boolean isNew =
        object instanceof Expr.SafeCall call && call.invocation().target() == Invocation.Target.NEW;
    return !isNew && !(object instanceof Expr.This);
  }
}
