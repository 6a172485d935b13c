package org.krkal.lexer.internal.tree;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import org.jspecify.annotations.Nullable;
import org.krkal.lexer.diag.Span;

/** A statement as written. */
public sealed interface StmtSyntax {
  /** Where the statement stands. */
  Span span();

  /** Statements in braces; the empty statement is an empty block. */
  record Block(ImmutableList<StmtSyntax> statements, Span span) implements StmtSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitBlock(this);
    }
  }

  /** A declaration of locals. */
  record Locals(TypeSyntax type, ImmutableList<Declarator> declarators, Span span)
      implements StmtSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitLocals(this);
    }
  }

  /** An expression whose value is dropped. */
  record Evaluate(ExprSyntax expression, Span span) implements StmtSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitEvaluate(this);
    }
  }

  /** {@code if}. */
  record If(ExprSyntax condition, StmtSyntax then, @Nullable StmtSyntax otherwise, Span span)
      implements StmtSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitIf(this);
    }
  }

  /** {@code for}, or {@code while}, which is a {@code for} with a condition alone. */
  record Loop(
      ImmutableList<StmtSyntax> start,
      @Nullable ExprSyntax condition,
      ImmutableList<ExprSyntax> step,
      StmtSyntax body,
      Span span)
      implements StmtSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitLoop(this);
    }
  }

  /** {@code do ... while}. */
  record DoWhile(StmtSyntax body, ExprSyntax condition, Span span) implements StmtSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitDoWhile(this);
    }
  }

  /** {@code foreach (type variable in array; filter)}. */
  record ForEach(
      TypeSyntax type,
      NameSyntax variable,
      ExprSyntax array,
      @Nullable ExprSyntax filter,
      StmtSyntax body,
      Span span)
      implements StmtSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitForEach(this);
    }
  }

  /** {@code switch}. */
  record Switch(ExprSyntax subject, ImmutableList<Section> sections, Span span)
      implements StmtSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSwitch(this);
    }
  }

  /** One label of a switch, null for {@code default}, and the statements up to the next. */
  record Section(@Nullable ExprSyntax label, ImmutableList<StmtSyntax> statements, Span span) {}

  /** {@code break}. */
  record Break(Span span) implements StmtSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitBreak(this);
    }
  }

  /** {@code continue}. */
  record Continue(Span span) implements StmtSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitContinue(this);
    }
  }

  /** {@code return}. */
  record Return(@Nullable ExprSyntax value, Span span) implements StmtSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitReturn(this);
    }
  }

  /** A statement with a syntax error, and the identifiers in it, which it may have declared. */
  record Broken(ImmutableSet<String> identifiers, Span span) implements StmtSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitBroken(this);
    }
  }

  /** Calls the method of {@code visitor} for this kind of statement. */
  <R> R accept(Visitor<R> visitor);

  /** An operation with a method for each kind of statement, so that none can be forgotten. */
  interface Visitor<R> {
    R visitBlock(Block node);

    R visitLocals(Locals node);

    R visitEvaluate(Evaluate node);

    R visitIf(If node);

    R visitLoop(Loop node);

    R visitDoWhile(DoWhile node);

    R visitForEach(ForEach node);

    R visitSwitch(Switch node);

    R visitBreak(Break node);

    R visitContinue(Continue node);

    R visitReturn(Return node);

    R visitBroken(Broken node);
  }
}
