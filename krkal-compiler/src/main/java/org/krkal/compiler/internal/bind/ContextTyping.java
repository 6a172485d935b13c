package org.krkal.compiler.internal.bind;

import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.ExprSyntax;
import org.krkal.lexer.token.PrefixOperator;

/** Recognises the expressions that have no type until their context supplies one. */
final class ContextTyping implements ExprSyntax.Visitor<Boolean> {
  private static final ContextTyping NEEDS_CONTEXT = new ContextTyping();

  private ContextTyping() {}

  /** An array literal, a call through a name value, or an operation that passes the question on. */
  static boolean needsContext(ExprSyntax syntax) {
    return syntax.accept(NEEDS_CONTEXT);
  }

  /** How many levels of array literal {@code syntax} is, at its deepest. */
  static int nesting(ExprSyntax syntax) {
    return syntax instanceof ExprSyntax.ArrayLiteral literal
        ? 1 + literal.elements().stream().mapToInt(ContextTyping::nesting).max().orElse(0)
        : 0;
  }

  static Diagnostic unknownType(Span span) {
    return Diagnostic.of(Code.UNKNOWN_TYPE, span, "nothing here tells the type of this expression")
        .withHelp("store it in a variable of the type that you mean, and use that");
  }

  @Override
  public Boolean visitArrayLiteral(ExprSyntax.ArrayLiteral node) {
    return true;
  }

  @Override
  public Boolean visitCall(ExprSyntax.Call call) {
    return call.delivery() == null
        && call.callee() instanceof ExprSyntax.Access access
        && access.selector() instanceof ExprSyntax.Parenthesized;
  }

  @Override
  public Boolean visitParenthesized(ExprSyntax.Parenthesized parenthesized) {
    return needsContext(parenthesized.inner());
  }

  @Override
  public Boolean visitIndex(ExprSyntax.Index index) {
    return needsContext(index.array());
  }

  @Override
  public Boolean visitUnary(ExprSyntax.Unary unary) {
    return (unary.operator() == PrefixOperator.PLUS || unary.operator() == PrefixOperator.NEGATE)
        && needsContext(unary.operand());
  }

  @Override
  public Boolean visitConditional(ExprSyntax.Conditional choice) {
    boolean then = needsContext(choice.then());
    boolean otherwise = needsContext(choice.otherwise());
    return (then && (otherwise || choice.otherwise() instanceof ExprSyntax.Null))
        || (otherwise && choice.then() instanceof ExprSyntax.Null);
  }

  @Override
  public Boolean visitIntLiteral(ExprSyntax.IntLiteral node) {
    return false;
  }

  @Override
  public Boolean visitCharLiteral(ExprSyntax.CharLiteral node) {
    return false;
  }

  @Override
  public Boolean visitDoubleLiteral(ExprSyntax.DoubleLiteral node) {
    return false;
  }

  @Override
  public Boolean visitStringLiteral(ExprSyntax.StringLiteral node) {
    return false;
  }

  @Override
  public Boolean visitNull(ExprSyntax.Null node) {
    return false;
  }

  @Override
  public Boolean visitThis(ExprSyntax.This node) {
    return false;
  }

  @Override
  public Boolean visitSender(ExprSyntax.Sender node) {
    return false;
  }

  @Override
  public Boolean visitIdentifier(ExprSyntax.Identifier node) {
    return false;
  }

  @Override
  public Boolean visitNameOf(ExprSyntax.NameOf node) {
    return false;
  }

  @Override
  public Boolean visitAssigned(ExprSyntax.Assigned node) {
    return false;
  }

  @Override
  public Boolean visitAccess(ExprSyntax.Access node) {
    return false;
  }

  @Override
  public Boolean visitNew(ExprSyntax.New node) {
    return false;
  }

  @Override
  public Boolean visitIncrement(ExprSyntax.Increment node) {
    return false;
  }

  @Override
  public Boolean visitBinary(ExprSyntax.Binary node) {
    return false;
  }

  @Override
  public Boolean visitAssignment(ExprSyntax.Assignment node) {
    return false;
  }

  @Override
  public Boolean visitInvalid(ExprSyntax.Invalid node) {
    return false;
  }
}
