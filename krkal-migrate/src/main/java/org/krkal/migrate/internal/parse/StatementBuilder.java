package org.krkal.migrate.internal.parse;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.Optional;
import org.krkal.migrate.internal.grammar.Krkal2Lexer;
import org.krkal.migrate.internal.grammar.Krkal2Parser.BlockContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.DeleteStatementContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.DoStatementContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.EmptyStatementContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.ExpressionStatementContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.ForStatementContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.IfStatementContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.JumpStatementContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.LocalListContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.LocalsStatementContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.ReturnStatementContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.SectionContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.StatementContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.SwitchStatementContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.WhileStatementContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.WithStatementContext;
import org.krkal.migrate.internal.grammar.Krkal2ParserBaseVisitor;
import org.krkal.migrate.internal.tree.Stmt;

/** Builds statements. */
final class StatementBuilder extends Krkal2ParserBaseVisitor<Stmt> {
  /** A statement that starts with one of these needs no semicolon. */
  private static final ImmutableSet<Integer> SELF_ENDING =
      ImmutableSet.of(Krkal2Lexer.NEW, Krkal2Lexer.THIS, Krkal2Lexer.SENDER);

  private final TreeSource source;
  private final ExpressionBuilder expressions;
  private final DeclaratorBuilder declarators;

  StatementBuilder(TreeSource source) {
    this.source = source;
    this.expressions = new ExpressionBuilder(source);
    this.declarators = new DeclaratorBuilder(source, expressions);
  }

  @Override
  public Stmt.Block visitBlock(BlockContext node) {
    return new Stmt.Block(statements(node.statement()), source.span(node));
  }

  private ImmutableList<Stmt> statements(List<StatementContext> nodes) {
    for (int i = 0; i < nodes.size() - 1; i++) {
      if (nodes.get(i) instanceof ExpressionStatementContext statement
          && statement.SEMICOLON() == null
          && !SELF_ENDING.contains(statement.getStart().getType())) {
        source.missSemicolon(statement);
      }
    }
    return nodes.stream()
        .filter(node -> !(node instanceof EmptyStatementContext))
        .map(this::visit)
        .collect(toImmutableList());
  }

  @Override
  public Stmt visitIfStatement(IfStatementContext node) {
    return new Stmt.If(
        expressions.visit(node.sequence()),
        visit(node.then),
        Optional.ofNullable(node.otherwise).map(this::visit),
        source.span(node));
  }

  @Override
  public Stmt visitWhileStatement(WhileStatementContext node) {
    return new Stmt.While(
        expressions.visit(node.sequence()), visit(node.statement()), source.span(node));
  }

  @Override
  public Stmt visitDoStatement(DoStatementContext node) {
    return new Stmt.Do(
        visit(node.statement()), expressions.visit(node.sequence()), source.span(node));
  }

  @Override
  public Stmt visitForStatement(ForStatementContext node) {
    Optional<Stmt> start =
        node.localList() == null
            ? expressions.optional(node.first).map(first -> new Stmt.Evaluate(first, first.span()))
            : Optional.of(visitLocalList(node.localList()));
    return new Stmt.For(
        start,
        expressions.optional(node.test),
        expressions.optional(node.step),
        visit(node.statement()),
        source.span(node));
  }

  @Override
  public Stmt visitSwitchStatement(SwitchStatementContext node) {
    return new Stmt.Switch(
        expressions.visit(node.sequence()),
        node.section().stream().map(this::section).collect(toImmutableList()),
        source.span(node));
  }

  private Stmt.Section section(SectionContext node) {
    return new Stmt.Section(
        expressions.optional(node.expression()), statements(node.statement()), source.span(node));
  }

  @Override
  public Stmt visitWithStatement(WithStatementContext node) {
    return new Stmt.With(
        source.version(node.STRING_LITERAL()), visit(node.statement()), source.span(node));
  }

  @Override
  public Stmt visitJumpStatement(JumpStatementContext node) {
    return new Stmt.Jump(node.keyword.getText(), source.span(node));
  }

  @Override
  public Stmt visitReturnStatement(ReturnStatementContext node) {
    return new Stmt.Return(expressions.optional(node.sequence()), source.span(node));
  }

  @Override
  public Stmt visitDeleteStatement(DeleteStatementContext node) {
    return new Stmt.Delete(expressions.visit(node.expression()), source.span(node));
  }

  @Override
  public Stmt visitLocalsStatement(LocalsStatementContext node) {
    return visitLocalList(node.localList());
  }

  @Override
  public Stmt visitLocalList(LocalListContext node) {
    return new Stmt.Locals(declarators.variables(node.variables()), source.span(node));
  }

  @Override
  public Stmt visitExpressionStatement(ExpressionStatementContext node) {
    return new Stmt.Evaluate(expressions.visit(node.sequence()), source.span(node));
  }

  @Override
  public Stmt visitEmptyStatement(EmptyStatementContext node) {
    return new Stmt.Block(ImmutableList.of(), source.span(node));
  }
}
