package org.krkal.lexer.internal.tree;

import com.google.common.collect.ImmutableList;
import org.jspecify.annotations.Nullable;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.token.InfixOperator;
import org.krkal.lexer.token.MessageKind;
import org.krkal.lexer.token.PrefixOperator;

/** An expression as written. */
public sealed interface ExprSyntax {
  /** Where the expression stands. */
  Span span();

  /** An integer, or {@code true} or {@code false}. */
  record IntLiteral(int value, Span span) implements ExprSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitIntLiteral(this);
    }
  }

  /** A character in single quotes. */
  record CharLiteral(char value, Span span) implements ExprSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCharLiteral(this);
    }
  }

  /** A number with a fraction or an exponent. */
  record DoubleLiteral(double value, Span span) implements ExprSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitDoubleLiteral(this);
    }
  }

  /** A string, its escapes decoded. */
  record StringLiteral(String value, Span span) implements ExprSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitStringLiteral(this);
    }
  }

  /** {@code null}. */
  record Null(Span span) implements ExprSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitNull(this);
    }
  }

  /** {@code this}. */
  record This(Span span) implements ExprSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitThis(this);
    }
  }

  /** {@code sender}. */
  record Sender(Span span) implements ExprSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSender(this);
    }
  }

  /** A local or a KSID name. */
  record Identifier(NameSyntax name, Span span) implements ExprSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitIdentifier(this);
    }
  }

  /** {@code &name}. */
  record NameOf(NameSyntax name, Span span) implements ExprSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitNameOf(this);
    }
  }

  /** {@code assigned(parameter)}. */
  record Assigned(NameSyntax parameter, Span span) implements ExprSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitAssigned(this);
    }
  }

  /** Elements in braces. */
  record ArrayLiteral(ImmutableList<ExprSyntax> elements, Span span) implements ExprSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitArrayLiteral(this);
    }
  }

  /** Parentheses, which also mark a computed method, class or parameter name. */
  record Parenthesized(ExprSyntax inner, Span span) implements ExprSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitParenthesized(this);
    }
  }

  /**
   * {@code receiver->selector}.
   *
   * @param receiver null for {@code static->}
   * @param selector an {@link Identifier} or a {@link Parenthesized} name value
   */
  record Access(@Nullable ExprSyntax receiver, ExprSyntax selector, Span span)
      implements ExprSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitAccess(this);
    }
  }

  /** {@code array[index]}. */
  record Index(ExprSyntax array, ExprSyntax index, Span span) implements ExprSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitIndex(this);
    }
  }

  /** A call, or a message if it has a delivery. */
  record Call(
      ExprSyntax callee, ImmutableList<Argument> arguments, @Nullable Delivery delivery, Span span)
      implements ExprSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCall(this);
    }
  }

  /** {@code new}; the selector is an {@link Identifier} or a {@link Parenthesized} name value. */
  record New(
      ExprSyntax selector,
      ImmutableList<Argument> arguments,
      @Nullable Delivery delivery,
      Span span)
      implements ExprSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitNew(this);
    }
  }

  /** A prefix operator other than {@code ++} and {@code --}. */
  record Unary(PrefixOperator operator, ExprSyntax operand, Span span) implements ExprSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitUnary(this);
    }
  }

  /** {@code ++} when {@code delta} is 1, {@code --} when it is -1. */
  record Increment(ExprSyntax target, int delta, boolean isPrefix, Span span)
      implements ExprSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitIncrement(this);
    }
  }

  /** An operator between two operands. */
  record Binary(
      InfixOperator operator, ExprSyntax left, ExprSyntax right, Span operatorSpan, Span span)
      implements ExprSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitBinary(this);
    }
  }

  /** {@code condition ? then : otherwise}. */
  record Conditional(ExprSyntax condition, ExprSyntax then, ExprSyntax otherwise, Span span)
      implements ExprSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitConditional(this);
    }
  }

  /** {@code target = value}, or {@code target op= value} if it has an operator. */
  record Assignment(
      @Nullable InfixOperator operator, ExprSyntax target, ExprSyntax value, Span span)
      implements ExprSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitAssignment(this);
    }
  }

  /** A literal whose mistake is already reported. */
  record Invalid(Span span) implements ExprSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitInvalid(this);
    }
  }

  /** An argument. That of a safe call has the form of an {@link Assignment}. */
  record Argument(boolean isRet, ExprSyntax value) {}

  /** The word after a message, with the delay of {@code timed} or the object of {@code callend}. */
  record Delivery(MessageKind kind, @Nullable ExprSyntax operand, Span span) {}

  /** Calls the method of {@code visitor} for this kind of expression. */
  <R> R accept(Visitor<R> visitor);

  /** An operation with a method for each kind of expression, so that none can be forgotten. */
  interface Visitor<R> {
    R visitIntLiteral(IntLiteral node);

    R visitCharLiteral(CharLiteral node);

    R visitDoubleLiteral(DoubleLiteral node);

    R visitStringLiteral(StringLiteral node);

    R visitNull(Null node);

    R visitThis(This node);

    R visitSender(Sender node);

    R visitIdentifier(Identifier node);

    R visitNameOf(NameOf node);

    R visitAssigned(Assigned node);

    R visitArrayLiteral(ArrayLiteral node);

    R visitParenthesized(Parenthesized node);

    R visitAccess(Access node);

    R visitIndex(Index node);

    R visitCall(Call node);

    R visitNew(New node);

    R visitUnary(Unary node);

    R visitIncrement(Increment node);

    R visitBinary(Binary node);

    R visitConditional(Conditional node);

    R visitAssignment(Assignment node);

    R visitInvalid(Invalid node);
  }
}
