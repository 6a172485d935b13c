package org.krkal.cpp.internal.body;

import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Intrinsic;

/**
 * What an expression itself does to things that exist already, apart from its operands. An
 * optimisation that overlooked one would miscompile, so each kind of expression must say.
 */
enum Action {
  NOTHING,

  /** An {@link Expr.Store} sets its target. */
  STORES,

  /** The array that is its first operand gets other elements, or another count. */
  CHANGES_ARRAY,

  SENDS,

  /** An {@link Expr.DirectCall} does what its method does. */
  CALLS_ONE_METHOD,

  RUNS_ANY_CODE;

  static Action of(Expr expression) {
    return expression.accept(new Finder());
  }

  private static final class Finder implements Expr.Visitor<Action> {
    @Override
    public Action visitAssign(Expr.Assign node) {
      return STORES;
    }

    @Override
    public Action visitUpdate(Expr.Update node) {
      return STORES;
    }

    @Override
    public Action visitAppend(Expr.Append node) {
      return CHANGES_ARRAY;
    }

    @Override
    public Action visitSystemCall(Expr.SystemCall node) {
      Intrinsic method = node.intrinsic();
      if (method == Intrinsic.CLONE_OBJECT || method == Intrinsic.SORT_BY_KEY) {
        return RUNS_ANY_CODE;
      }
      return method.mutates() ? CHANGES_ARRAY : NOTHING;
    }

    @Override
    public Action visitDirectCall(Expr.DirectCall node) {
      return CALLS_ONE_METHOD;
    }

    @Override
    public Action visitSafeCall(Expr.SafeCall node) {
      return RUNS_ANY_CODE;
    }

    @Override
    public Action visitSend(Expr.Send node) {
      return SENDS;
    }

    @Override
    public Action visitLiteral(Expr.Literal node) {
      return NOTHING;
    }

    @Override
    public Action visitNamedConstant(Expr.NamedConstant node) {
      return NOTHING;
    }

    @Override
    public Action visitNewArray(Expr.NewArray node) {
      return NOTHING;
    }

    @Override
    public Action visitThis(Expr.This node) {
      return NOTHING;
    }

    @Override
    public Action visitSender(Expr.Sender node) {
      return NOTHING;
    }

    @Override
    public Action visitAssigned(Expr.Assigned node) {
      return NOTHING;
    }

    @Override
    public Action visitCreateIfNull(Expr.CreateIfNull node) {
      return NOTHING;
    }

    @Override
    public Action visitConvert(Expr.Convert node) {
      return NOTHING;
    }

    @Override
    public Action visitIsSet(Expr.IsSet node) {
      return NOTHING;
    }

    @Override
    public Action visitUnary(Expr.Unary node) {
      return NOTHING;
    }

    @Override
    public Action visitArithmetic(Expr.Arithmetic node) {
      return NOTHING;
    }

    @Override
    public Action visitComparison(Expr.Comparison node) {
      return NOTHING;
    }

    @Override
    public Action visitLogical(Expr.Logical node) {
      return NOTHING;
    }

    @Override
    public Action visitJoin(Expr.Join node) {
      return NOTHING;
    }

    @Override
    public Action visitConditional(Expr.Conditional node) {
      return NOTHING;
    }

    @Override
    public Action visitInvalid(Expr.Invalid node) {
      return NOTHING;
    }

    @Override
    public Action visitLocalVariable(Expr.LocalVariable node) {
      return NOTHING;
    }

    @Override
    public Action visitStaticVariable(Expr.StaticVariable node) {
      return NOTHING;
    }

    @Override
    public Action visitField(Expr.Field node) {
      return NOTHING;
    }

    @Override
    public Action visitElement(Expr.Element node) {
      return NOTHING;
    }
  }
}
