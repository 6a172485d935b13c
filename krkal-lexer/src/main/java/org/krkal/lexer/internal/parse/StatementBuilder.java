package org.krkal.lexer.internal.parse;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.List;
import org.krkal.lexer.internal.grammar.KrkalParser.BlockContext;
import org.krkal.lexer.internal.grammar.KrkalParser.BlockStatementContext;
import org.krkal.lexer.internal.grammar.KrkalParser.BreakStatementContext;
import org.krkal.lexer.internal.grammar.KrkalParser.ContinueStatementContext;
import org.krkal.lexer.internal.grammar.KrkalParser.DoStatementContext;
import org.krkal.lexer.internal.grammar.KrkalParser.EmptyStatementContext;
import org.krkal.lexer.internal.grammar.KrkalParser.ExpressionStatementContext;
import org.krkal.lexer.internal.grammar.KrkalParser.ForStatementContext;
import org.krkal.lexer.internal.grammar.KrkalParser.ForeachStatementContext;
import org.krkal.lexer.internal.grammar.KrkalParser.IfStatementContext;
import org.krkal.lexer.internal.grammar.KrkalParser.LocalListContext;
import org.krkal.lexer.internal.grammar.KrkalParser.LocalsStatementContext;
import org.krkal.lexer.internal.grammar.KrkalParser.ReturnStatementContext;
import org.krkal.lexer.internal.grammar.KrkalParser.StatementContext;
import org.krkal.lexer.internal.grammar.KrkalParser.SwitchSectionContext;
import org.krkal.lexer.internal.grammar.KrkalParser.SwitchStatementContext;
import org.krkal.lexer.internal.grammar.KrkalParser.WhileStatementContext;
import org.krkal.lexer.internal.grammar.KrkalParserBaseVisitor;
import org.krkal.lexer.internal.tree.Declarator;
import org.krkal.lexer.internal.tree.ExprSyntax;
import org.krkal.lexer.internal.tree.StmtSyntax;

/** Builds the syntax trees of statements from ANTLR's parse trees. */
final class StatementBuilder extends KrkalParserBaseVisitor<StmtSyntax> {
  private final ParseContext context;
  private final ExpressionBuilder expressions;
  private final DeclaratorBuilder declarators;

  StatementBuilder(ParseContext context) {
    this.context = context;
    this.expressions = new ExpressionBuilder(context);
    this.declarators = new DeclaratorBuilder(context);
  }

  StmtSyntax block(BlockContext tree) {
    return new StmtSyntax.Block(statements(tree.statement()), context.span(tree));
  }

  private ImmutableList<StmtSyntax> statements(List<StatementContext> trees) {
    return trees.stream().map(this::statement).collect(toImmutableList());
  }

  private StmtSyntax statement(StatementContext tree) {
    ImmutableSet<String> lost = context.lost().get(tree);
    return lost == null ? visit(tree) : new StmtSyntax.Broken(lost, context.span(tree));
  }

  @Override
  public StmtSyntax visitBlockStatement(BlockStatementContext tree) {
    return block(tree.block());
  }

  @Override
  public StmtSyntax visitLocalsStatement(LocalsStatementContext tree) {
    return visit(tree.localList());
  }

  @Override
  public StmtSyntax visitLocalList(LocalListContext tree) {
    ImmutableList<Declarator> locals =
        tree.local().stream()
            .map(local -> declarators.declarator(local.IDENTIFIER(), null, local.expression()))
            .collect(toImmutableList());
    return new StmtSyntax.Locals(
        declarators.type(tree.modifier(), tree.type()), locals, context.span(tree));
  }

  @Override
  public StmtSyntax visitExpressionStatement(ExpressionStatementContext tree) {
    return evaluate(expressions.visit(tree.expression()));
  }

  private static StmtSyntax evaluate(ExprSyntax expression) {
    return new StmtSyntax.Evaluate(expression, expression.span());
  }

  @Override
  public StmtSyntax visitIfStatement(IfStatementContext tree) {
    ExprSyntax condition = expressions.visit(tree.expression());
    StmtSyntax then = statement(tree.then);
    StmtSyntax otherwise = tree.otherwise == null ? null : statement(tree.otherwise);
    return new StmtSyntax.If(condition, then, otherwise, context.span(tree));
  }

  @Override
  public StmtSyntax visitWhileStatement(WhileStatementContext tree) {
    return new StmtSyntax.Loop(
        ImmutableList.of(),
        expressions.visit(tree.expression()),
        ImmutableList.of(),
        statement(tree.statement()),
        context.span(tree));
  }

  @Override
  public StmtSyntax visitDoStatement(DoStatementContext tree) {
    return new StmtSyntax.DoWhile(
        statement(tree.statement()), expressions.visit(tree.expression()), context.span(tree));
  }

  @Override
  public StmtSyntax visitForStatement(ForStatementContext tree) {
    ImmutableList<StmtSyntax> start =
        tree.localList() != null
            ? ImmutableList.of(visit(tree.localList()))
            : expressions.list(tree.first).stream()
                .map(StatementBuilder::evaluate)
                .collect(toImmutableList());
    return new StmtSyntax.Loop(
        start,
        expressions.optional(tree.expression()),
        expressions.list(tree.step),
        statement(tree.statement()),
        context.span(tree));
  }

  @Override
  public StmtSyntax visitForeachStatement(ForeachStatementContext tree) {
    return new StmtSyntax.ForEach(
        declarators.type(tree.modifier(), tree.type()),
        context.name(tree.IDENTIFIER()),
        expressions.visit(tree.array),
        expressions.optional(tree.filter),
        statement(tree.statement()),
        context.span(tree));
  }

  @Override
  public StmtSyntax visitSwitchStatement(SwitchStatementContext tree) {
    ExprSyntax subject = expressions.visit(tree.expression());
    return new StmtSyntax.Switch(
        subject,
        tree.switchSection().stream().map(this::section).collect(toImmutableList()),
        context.span(tree));
  }

  private StmtSyntax.Section section(SwitchSectionContext tree) {
    return new StmtSyntax.Section(
        expressions.optional(tree.expression()),
        statements(tree.statement()),
        context.span(tree.getStart()));
  }

  @Override
  public StmtSyntax visitBreakStatement(BreakStatementContext tree) {
    return new StmtSyntax.Break(context.span(tree));
  }

  @Override
  public StmtSyntax visitContinueStatement(ContinueStatementContext tree) {
    return new StmtSyntax.Continue(context.span(tree));
  }

  @Override
  public StmtSyntax visitReturnStatement(ReturnStatementContext tree) {
    return new StmtSyntax.Return(expressions.optional(tree.expression()), context.span(tree));
  }

  @Override
  public StmtSyntax visitEmptyStatement(EmptyStatementContext tree) {
    return new StmtSyntax.Block(ImmutableList.of(), context.span(tree));
  }
}
