package org.krkal.compiler.dispatch;

import java.util.Optional;
import org.krkal.compiler.dispatch.CallNode.Code;
import org.krkal.compiler.dispatch.CallNode.Creation;
import org.krkal.compiler.dispatch.CallNode.Hub;
import org.krkal.compiler.dispatch.CallNode.SafeMethod;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Intrinsic;
import org.krkal.compiler.ir.Invocation;
import org.krkal.compiler.model.KnownNames;
import org.krkal.lexer.token.MessageKind;

/** Tells what an expression itself, apart from its operands, sets running. */
final class Callees implements Expr.Visitor<Optional<CallNode>> {
  private static final Callees CALLEE = new Callees();

  private Callees() {}

  static Optional<CallNode> of(Expr expression) {
    return expression.accept(CALLEE);
  }

  @Override
  public Optional<CallNode> visitDirectCall(Expr.DirectCall call) {
    return Optional.of(new Code(call.method().origin()));
  }

  @Override
  public Optional<CallNode> visitSafeCall(Expr.SafeCall call) {
    Invocation.Target target = call.invocation().target();
    boolean creates = target == Invocation.Target.NEW;
    if (!(call.invocation().selector() instanceof Invocation.Fixed fixed)) {
      return Optional.of(creates ? Hub.ANY_CREATION : Hub.ANY_SAFE_METHOD);
    }
    return Optional.of(
        creates
            ? new Creation(fixed.name())
            : new SafeMethod(fixed.name(), target == Invocation.Target.STATIC));
  }

  @Override
  public Optional<CallNode> visitSystemCall(Expr.SystemCall call) {
    return call.intrinsic() == Intrinsic.CLONE_OBJECT
        ? Optional.of(new SafeMethod(KnownNames.COPY_CONSTRUCTOR, false))
        : Optional.empty();
  }

  @Override
  public Optional<CallNode> visitSend(Expr.Send send) {
    return send.kind() == MessageKind.CALLEND ? Optional.of(Hub.CALL_END) : Optional.empty();
  }

  @Override
  public Optional<CallNode> visitLiteral(Expr.Literal node) {
    return Optional.empty();
  }

  @Override
  public Optional<CallNode> visitNamedConstant(Expr.NamedConstant node) {
    return Optional.empty();
  }

  @Override
  public Optional<CallNode> visitNewArray(Expr.NewArray node) {
    return Optional.empty();
  }

  @Override
  public Optional<CallNode> visitThis(Expr.This node) {
    return Optional.empty();
  }

  @Override
  public Optional<CallNode> visitSender(Expr.Sender node) {
    return Optional.empty();
  }

  @Override
  public Optional<CallNode> visitAssigned(Expr.Assigned node) {
    return Optional.empty();
  }

  @Override
  public Optional<CallNode> visitLocalVariable(Expr.LocalVariable node) {
    return Optional.empty();
  }

  @Override
  public Optional<CallNode> visitStaticVariable(Expr.StaticVariable node) {
    return Optional.empty();
  }

  @Override
  public Optional<CallNode> visitField(Expr.Field node) {
    return Optional.empty();
  }

  @Override
  public Optional<CallNode> visitElement(Expr.Element node) {
    return Optional.empty();
  }

  @Override
  public Optional<CallNode> visitCreateIfNull(Expr.CreateIfNull node) {
    return Optional.empty();
  }

  @Override
  public Optional<CallNode> visitConvert(Expr.Convert node) {
    return Optional.empty();
  }

  @Override
  public Optional<CallNode> visitIsSet(Expr.IsSet node) {
    return Optional.empty();
  }

  @Override
  public Optional<CallNode> visitUnary(Expr.Unary node) {
    return Optional.empty();
  }

  @Override
  public Optional<CallNode> visitArithmetic(Expr.Arithmetic node) {
    return Optional.empty();
  }

  @Override
  public Optional<CallNode> visitComparison(Expr.Comparison node) {
    return Optional.empty();
  }

  @Override
  public Optional<CallNode> visitLogical(Expr.Logical node) {
    return Optional.empty();
  }

  @Override
  public Optional<CallNode> visitJoin(Expr.Join node) {
    return Optional.empty();
  }

  @Override
  public Optional<CallNode> visitConditional(Expr.Conditional node) {
    return Optional.empty();
  }

  @Override
  public Optional<CallNode> visitAssign(Expr.Assign node) {
    return Optional.empty();
  }

  @Override
  public Optional<CallNode> visitUpdate(Expr.Update node) {
    return Optional.empty();
  }

  @Override
  public Optional<CallNode> visitAppend(Expr.Append node) {
    return Optional.empty();
  }

  @Override
  public Optional<CallNode> visitInvalid(Expr.Invalid node) {
    return Optional.empty();
  }
}
