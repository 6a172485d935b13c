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
  record Block(ImmutableList<StmtSyntax> statements, Span span) implements StmtSyntax {}

  /** A declaration of locals. */
  record Locals(TypeSyntax type, ImmutableList<Declarator> declarators, Span span)
      implements StmtSyntax {}

  /** An expression whose value is dropped. */
  record Evaluate(ExprSyntax expression, Span span) implements StmtSyntax {}

  /** {@code if}. */
  record If(ExprSyntax condition, StmtSyntax then, @Nullable StmtSyntax otherwise, Span span)
      implements StmtSyntax {}

  /** {@code for}, or {@code while}, which is a {@code for} with a condition alone. */
  record Loop(
      ImmutableList<StmtSyntax> start,
      @Nullable ExprSyntax condition,
      ImmutableList<ExprSyntax> step,
      StmtSyntax body,
      Span span)
      implements StmtSyntax {}

  /** {@code do ... while}. */
  record DoWhile(StmtSyntax body, ExprSyntax condition, Span span) implements StmtSyntax {}

  /** {@code foreach (type variable in array; filter)}. */
  record ForEach(
      TypeSyntax type,
      NameSyntax variable,
      ExprSyntax array,
      @Nullable ExprSyntax filter,
      StmtSyntax body,
      Span span)
      implements StmtSyntax {}

  /** {@code switch}. */
  record Switch(ExprSyntax subject, ImmutableList<Section> sections, Span span)
      implements StmtSyntax {}

  /** One label of a switch, null for {@code default}, and the statements up to the next. */
  record Section(@Nullable ExprSyntax label, ImmutableList<StmtSyntax> statements, Span span) {}

  /** {@code break}. */
  record Break(Span span) implements StmtSyntax {}

  /** {@code continue}. */
  record Continue(Span span) implements StmtSyntax {}

  /** {@code return}. */
  record Return(@Nullable ExprSyntax value, Span span) implements StmtSyntax {}

  /** A statement with a syntax error, and the identifiers in it, which it may have declared. */
  record Broken(ImmutableSet<String> identifiers, Span span) implements StmtSyntax {}
}
