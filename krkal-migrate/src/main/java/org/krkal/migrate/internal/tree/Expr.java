package org.krkal.migrate.internal.tree;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Streams;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.token.InfixOperator;
import org.krkal.lexer.token.MessageKind;

/** An expression. Parentheses are kept, so that the translation reads like its source. */
public sealed interface Expr {
  /** Where it is written. */
  Span span();

  /** The expressions directly inside this one, from left to right. */
  default List<Expr> operands() {
    return List.of();
  }

  /** This expression and all those inside it. */
  default Stream<Expr> flatten() {
    return Stream.concat(Stream.of(this), operands().stream().flatMap(Expr::flatten));
  }

  /** This expression without the parentheses around it. */
  default Expr bare() {
    return this instanceof Parenthesized outer ? outer.operand().bare() : this;
  }

  /** An expression with one operand. */
  sealed interface Wrapper extends Expr {
    /** The expression inside. */
    Expr operand();

    @Override
    default List<Expr> operands() {
      return List.of(operand());
    }
  }

  /** An expression that changes its target. */
  sealed interface Store extends Expr {
    /** What is changed. */
    Expr target();

    /** The operator that combines the old value into the new; empty for a plain assignment. */
    Optional<InfixOperator> combination();
  }

  /** A variable, or a name as a value. */
  record Reference(NameSyntax name, Span span) implements Expr {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitReference(this);
    }
  }

  /** An integer, which is written back in hex if it was written so. */
  record IntLiteral(int value, boolean isHex, Span span) implements Expr {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitIntLiteral(this);
    }
  }

  /** A double, in a spelling that both languages accept. */
  record DoubleLiteral(String text, Span span) implements Expr {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitDoubleLiteral(this);
    }
  }

  /** A character, by its code in Windows-1250. */
  record CharLiteral(int value, Span span) implements Expr {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCharLiteral(this);
    }
  }

  /** A string, with its escapes resolved. */
  record TextLiteral(String value, Span span) implements Expr {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitTextLiteral(this);
    }
  }

  /** {@code null}, or one of the typed nulls. */
  record Null(Span span) implements Expr {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitNull(this);
    }
  }

  /** {@code this}. */
  record This(Span span) implements Expr {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitThis(this);
    }
  }

  /** {@code sender}. */
  record Sender(Span span) implements Expr {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSender(this);
    }
  }

  /** {@code assigned(parameter)}. */
  record Assigned(NameSyntax parameter, Span span) implements Expr {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitAssigned(this);
    }
  }

  /** {@code (operand)}. */
  record Parenthesized(Expr operand, Span span) implements Wrapper {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitParenthesized(this);
    }
  }

  /** One of {@code + - ! ~} before an operand. */
  record Unary(String operator, Expr operand, Span span) implements Wrapper {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitUnary(this);
    }
  }

  /** {@code &operand}. */
  record AddressOf(Expr operand, Span span) implements Wrapper {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitAddressOf(this);
    }
  }

  /** {@code *operand}. */
  record Dereference(Expr operand, Span span) implements Wrapper {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitDereference(this);
    }
  }

  /** {@code typeof(operand)}. */
  record TypeOf(Expr operand, Span span) implements Wrapper {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitTypeOf(this);
    }
  }

  /** {@code new vartype operand}. */
  record NewByName(Expr operand, Span span) implements Wrapper {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitNewByName(this);
    }
  }

  /** {@code operand->name} or {@code operand.name}. */
  record Field(Expr operand, NameSyntax name, Span span) implements Wrapper {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitField(this);
    }
  }

  /** {@code new type}, or the block {@code new type[count]}. */
  record New(TypeSyntax type, Optional<Expr> count, Span span) implements Expr {
    @Override
    public List<Expr> operands() {
      return count.stream().toList();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitNew(this);
    }
  }

  /** {@code left operator right}. */
  record Binary(InfixOperator operator, Expr left, Expr right, Span span) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(left, right);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitBinary(this);
    }
  }

  /** {@code condition ? then : otherwise}. */
  record Conditional(Expr condition, Expr then, Expr otherwise, Span span) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(condition, then, otherwise);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitConditional(this);
    }
  }

  /** {@code array[index]}. */
  record Index(Expr array, Expr index, Span span) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(array, index);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitIndex(this);
    }
  }

  /** {@code target = value}, or {@code target operator= value}. */
  record Assignment(Expr target, Optional<InfixOperator> operator, Expr value, Span span)
      implements Store {
    @Override
    public List<Expr> operands() {
      return List.of(target, value);
    }

    @Override
    public Optional<InfixOperator> combination() {
      return operator;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitAssignment(this);
    }
  }

  /** {@code ++} or {@code --}; the operator is the addition or subtraction that it does. */
  record Increment(Expr target, InfixOperator operator, boolean isPrefix, Span span)
      implements Store {
    @Override
    public List<Expr> operands() {
      return List.of(target);
    }

    @Override
    public Optional<InfixOperator> combination() {
      return Optional.of(operator);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitIncrement(this);
    }
  }

  /** Several expressions joined by the comma operator; the last gives the value. */
  record Sequence(ImmutableList<Expr> leading, Expr last, Span span) implements Expr {
    @Override
    public List<Expr> operands() {
      return ImmutableList.<Expr>builder().addAll(leading).add(last).build();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSequence(this);
    }
  }

  /** {@code {a, b}}, in an edit tag or an initialiser. */
  record Braces(ImmutableList<Expr> operands, Span span) implements Expr {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitBraces(this);
    }
  }

  /** A call of any kind; only resolution can tell which. */
  record Call(
      Optional<Expr> receiver,
      NameSyntax callee,
      ImmutableList<Argument> arguments,
      Optional<Delivery> delivery,
      Span span)
      implements Expr {
    @Override
    public List<Expr> operands() {
      return Streams.concat(
              receiver.stream(),
              arguments.stream().map(Argument::value),
              delivery.flatMap(Delivery::operand).stream())
          .toList();
    }

    /** Whether the receiver is {@code this}, written or not. */
    public boolean isOnThis() {
      return receiver.isEmpty() || receiver.get().bare() instanceof This;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCall(this);
    }
  }

  /** {@code ret label: value}, of which only the value is required. */
  record Argument(Optional<NameSyntax> label, boolean isRet, Expr value) {}

  /** What makes a call a message. */
  record Delivery(MessageKind kind, Optional<Expr> operand) {}

  /** Calls the method of {@code visitor} for this kind of expression. */
  <R> R accept(Visitor<R> visitor);

  /** An operation with a method for each kind of expression, so that none can be forgotten. */
  interface Visitor<R> {
    R visitReference(Reference node);

    R visitIntLiteral(IntLiteral node);

    R visitDoubleLiteral(DoubleLiteral node);

    R visitCharLiteral(CharLiteral node);

    R visitTextLiteral(TextLiteral node);

    R visitNull(Null node);

    R visitThis(This node);

    R visitSender(Sender node);

    R visitAssigned(Assigned node);

    R visitParenthesized(Parenthesized node);

    R visitUnary(Unary node);

    R visitAddressOf(AddressOf node);

    R visitDereference(Dereference node);

    R visitTypeOf(TypeOf node);

    R visitNewByName(NewByName node);

    R visitField(Field node);

    R visitNew(New node);

    R visitBinary(Binary node);

    R visitConditional(Conditional node);

    R visitIndex(Index node);

    R visitAssignment(Assignment node);

    R visitIncrement(Increment node);

    R visitSequence(Sequence node);

    R visitBraces(Braces node);

    R visitCall(Call node);
  }
}
