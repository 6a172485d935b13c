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
  }

  /** A variable, or a name as a value. */
  record Reference(NameSyntax name, Span span) implements Expr {}

  /** An integer, which is written back in hex if it was written so. */
  record IntLiteral(int value, boolean isHex, Span span) implements Expr {}

  /** A double, in a spelling that both languages accept. */
  record DoubleLiteral(String text, Span span) implements Expr {}

  /** A character, by its code in Windows-1250. */
  record CharLiteral(int value, Span span) implements Expr {}

  /** A string, with its escapes resolved. */
  record TextLiteral(String value, Span span) implements Expr {}

  /** {@code null}, or one of the typed nulls. */
  record Null(Span span) implements Expr {}

  /** {@code this}. */
  record This(Span span) implements Expr {}

  /** {@code sender}. */
  record Sender(Span span) implements Expr {}

  /** {@code assigned(parameter)}. */
  record Assigned(NameSyntax parameter, Span span) implements Expr {}

  /** {@code (operand)}. */
  record Parenthesized(Expr operand, Span span) implements Wrapper {}

  /** One of {@code + - ! ~} before an operand. */
  record Unary(String operator, Expr operand, Span span) implements Wrapper {}

  /** {@code &operand}. */
  record AddressOf(Expr operand, Span span) implements Wrapper {}

  /** {@code *operand}. */
  record Dereference(Expr operand, Span span) implements Wrapper {}

  /** {@code typeof(operand)}. */
  record TypeOf(Expr operand, Span span) implements Wrapper {}

  /** {@code new vartype operand}. */
  record NewByName(Expr operand, Span span) implements Wrapper {}

  /** {@code operand->name} or {@code operand.name}. */
  record Field(Expr operand, NameSyntax name, Span span) implements Wrapper {}

  /** {@code new type}, or the block {@code new type[count]}. */
  record New(TypeSyntax type, Optional<Expr> count, Span span) implements Expr {
    @Override
    public List<Expr> operands() {
      return count.stream().toList();
    }
  }

  /** {@code left operator right}. */
  record Binary(InfixOperator operator, Expr left, Expr right, Span span) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(left, right);
    }
  }

  /** {@code condition ? then : otherwise}. */
  record Conditional(Expr condition, Expr then, Expr otherwise, Span span) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(condition, then, otherwise);
    }
  }

  /** {@code array[index]}. */
  record Index(Expr array, Expr index, Span span) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(array, index);
    }
  }

  /** {@code target = value}, or {@code target operator= value}. */
  record Assignment(Expr target, Optional<InfixOperator> operator, Expr value, Span span)
      implements Store {
    @Override
    public List<Expr> operands() {
      return List.of(target, value);
    }
  }

  /** {@code ++} or {@code --}; the operator is the addition or subtraction that it does. */
  record Increment(Expr target, InfixOperator operator, boolean isPrefix, Span span)
      implements Store {
    @Override
    public List<Expr> operands() {
      return List.of(target);
    }
  }

  /** Several expressions joined by the comma operator; the last gives the value. */
  record Sequence(ImmutableList<Expr> leading, Expr last, Span span) implements Expr {
    @Override
    public List<Expr> operands() {
      return ImmutableList.<Expr>builder().addAll(leading).add(last).build();
    }
  }

  /** {@code {a, b}}, in an edit tag or an initialiser. */
  record Braces(ImmutableList<Expr> operands, Span span) implements Expr {}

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
  }

  /** {@code ret label: value}, of which only the value is required. */
  record Argument(Optional<NameSyntax> label, boolean isRet, Expr value) {}

  /** What makes a call a message. */
  record Delivery(MessageKind kind, Optional<Expr> operand) {}
}
