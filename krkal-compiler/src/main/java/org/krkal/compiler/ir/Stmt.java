package org.krkal.compiler.ir;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.model.Constant;
import org.krkal.lexer.diag.Span;

/** A typed statement. Every condition gives 0 or 1. */
public sealed interface Stmt {
  /** Where the statement stands. */
  Span span();

  /** The expressions that are directly in this statement. */
  default List<Expr> expressions() {
    return List.of();
  }

  /** The statements that are directly in this statement. */
  default List<Stmt> statements() {
    return List.of();
  }

  /** Gives {@code action} every expression in this statement, however deep. */
  default void forEachExpression(Consumer<Expr> action) {
    for (Expr expression : expressions()) {
      expression.forEachExpression(action);
    }
    for (Stmt inner : statements()) {
      inner.forEachExpression(action);
    }
  }

  /** A scope. */
  record Block(ImmutableList<Stmt> statements, Span span) implements Stmt {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitBlock(this);
    }
  }

  /** Brings a local into scope and sets it, each time it is reached. */
  record Declare(Local local, Expr value, Span span) implements Stmt {
    @Override
    public List<Expr> expressions() {
      return List.of(value);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitDeclare(this);
    }
  }

  /** Evaluates an expression and drops its value. */
  record Evaluate(Expr expression, Span span) implements Stmt {
    @Override
    public List<Expr> expressions() {
      return List.of(expression);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitEvaluate(this);
    }
  }

  /** {@code if}. */
  record If(Expr condition, Stmt then, @Nullable Stmt otherwise, Span span) implements Stmt {
    @Override
    public List<Expr> expressions() {
      return List.of(condition);
    }

    @Override
    public List<Stmt> statements() {
      return otherwise == null ? List.of(then) : List.of(then, otherwise);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitIf(this);
    }
  }

  /** {@code while} or {@code for}, whose first clause comes before it in a block. */
  record Loop(Expr condition, ImmutableList<Expr> step, Stmt body, Span span) implements Stmt {
    @Override
    public List<Expr> expressions() {
      return ImmutableList.<Expr>builder().add(condition).addAll(step).build();
    }

    @Override
    public List<Stmt> statements() {
      return List.of(body);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitLoop(this);
    }
  }

  /** {@code do ... while}. */
  record DoWhile(Stmt body, Expr condition, Span span) implements Stmt {
    @Override
    public List<Expr> expressions() {
      return List.of(condition);
    }

    @Override
    public List<Stmt> statements() {
      return List.of(body);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitDoWhile(this);
    }
  }

  /**
   * Runs {@code body} with {@code element} set to each element that is {@code depth} levels down.
   * The count is read again on each step, and a null array on the way counts as empty. The body
   * starts by declaring the program's own variable, and holds the filter.
   */
  record ForEach(Expr array, int depth, Local element, Stmt body, Span span) implements Stmt {
    @Override
    public List<Expr> expressions() {
      return List.of(array);
    }

    @Override
    public List<Stmt> statements() {
      return List.of(body);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitForEach(this);
    }
  }

  /** {@code switch} on an int or a name. Sections fall through and share one scope. */
  record Switch(Expr subject, ImmutableList<Section> sections, Span span) implements Stmt {
    @Override
    public List<Expr> expressions() {
      return List.of(subject);
    }

    @Override
    public List<Stmt> statements() {
      return sections.stream().flatMap(section -> section.statements().stream()).toList();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSwitch(this);
    }
  }

  /** One label of a switch, empty for {@code default}, and the statements up to the next. */
  record Section(Optional<Constant> label, ImmutableList<Stmt> statements) {}

  /** Leaves the innermost loop, with all its dimensions, or switch. */
  record Break(Span span) implements Stmt {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitBreak(this);
    }
  }

  /** Goes on with the next step of the innermost loop. */
  record Continue(Span span) implements Stmt {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitContinue(this);
    }
  }

  /** {@code return}. */
  record Return(@Nullable Expr value, Span span) implements Stmt {
    @Override
    public List<Expr> expressions() {
      return value == null ? List.of() : List.of(value);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitReturn(this);
    }
  }

  /** Calls the method of {@code visitor} for this kind of statement. */
  <R> R accept(Visitor<R> visitor);

  /** An operation with a method for each kind of statement, so that none can be forgotten. */
  interface Visitor<R> {
    R visitBlock(Block node);

    R visitDeclare(Declare node);

    R visitEvaluate(Evaluate node);

    R visitIf(If node);

    R visitLoop(Loop node);

    R visitDoWhile(DoWhile node);

    R visitForEach(ForEach node);

    R visitSwitch(Switch node);

    R visitBreak(Break node);

    R visitContinue(Continue node);

    R visitReturn(Return node);
  }
}
