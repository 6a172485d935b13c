package org.krkal.migrate.internal.analyze;

import java.util.function.Predicate;
import org.krkal.migrate.internal.tree.Expr;

/**
 * Tells whether an expression itself, apart from its operands, has an effect that matters. Making
 * an object always does.
 */
record EffectFinder(Predicate<Expr.Store> storeMatters, Predicate<Expr.Call> callMatters)
    implements Expr.Visitor<Boolean> {
  @Override
  public Boolean visitAssignment(Expr.Assignment store) {
    return storeMatters.test(store);
  }

  @Override
  public Boolean visitIncrement(Expr.Increment store) {
    return storeMatters.test(store);
  }

  @Override
  public Boolean visitCall(Expr.Call call) {
    return callMatters.test(call);
  }

  @Override
  public Boolean visitNew(Expr.New node) {
    return true;
  }

  @Override
  public Boolean visitNewByName(Expr.NewByName node) {
    return true;
  }

  @Override
  public Boolean visitReference(Expr.Reference node) {
    return false;
  }

  @Override
  public Boolean visitIntLiteral(Expr.IntLiteral node) {
    return false;
  }

  @Override
  public Boolean visitDoubleLiteral(Expr.DoubleLiteral node) {
    return false;
  }

  @Override
  public Boolean visitCharLiteral(Expr.CharLiteral node) {
    return false;
  }

  @Override
  public Boolean visitTextLiteral(Expr.TextLiteral node) {
    return false;
  }

  @Override
  public Boolean visitNull(Expr.Null node) {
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
  public Boolean visitParenthesized(Expr.Parenthesized node) {
    return false;
  }

  @Override
  public Boolean visitUnary(Expr.Unary node) {
    return false;
  }

  @Override
  public Boolean visitAddressOf(Expr.AddressOf node) {
    return false;
  }

  @Override
  public Boolean visitDereference(Expr.Dereference node) {
    return false;
  }

  @Override
  public Boolean visitTypeOf(Expr.TypeOf node) {
    return false;
  }

  @Override
  public Boolean visitField(Expr.Field node) {
    return false;
  }

  @Override
  public Boolean visitBinary(Expr.Binary node) {
    return false;
  }

  @Override
  public Boolean visitConditional(Expr.Conditional node) {
    return false;
  }

  @Override
  public Boolean visitIndex(Expr.Index node) {
    return false;
  }

  @Override
  public Boolean visitSequence(Expr.Sequence node) {
    return false;
  }

  @Override
  public Boolean visitBraces(Expr.Braces node) {
    return false;
  }
}
