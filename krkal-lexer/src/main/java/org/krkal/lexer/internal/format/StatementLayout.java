package org.krkal.lexer.internal.format;

import static org.krkal.lexer.internal.format.Gap.CONTINUATION;
import static org.krkal.lexer.internal.format.Gap.STEP;

import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.RuleNode;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import org.krkal.lexer.internal.grammar.KrkalLexer;
import org.krkal.lexer.internal.grammar.KrkalParser.*;
import org.krkal.lexer.internal.grammar.KrkalParserBaseVisitor;

/** The style of what takes whole lines: sections, declarations, members and statements. */
final class StatementLayout extends KrkalParserBaseVisitor<@Nullable Void> {
  private final Layout layout;

  StatementLayout(Layout layout) {
    this.layout = layout;
  }

  /** Each visit is of one node alone. */
  @Override
  public @Nullable Void visitChildren(RuleNode node) {
    return null;
  }

  @Override
  public @Nullable Void visitFile(FileContext file) {
    Token first = layout.gaps().get(0).token;
    file.header().section().forEach(section -> startLine(section, first, 0));
    file.declarations().declaration().forEach(declaration -> startLine(declaration, first, 0));
    layout.before(first).lineBreak = Gap.Break.NEVER;
    Gap end = layout.before(file.declarations().EOF()).indent(first, 0).breakAlways();
    end.keepsEmptyLine = true;
    return null;
  }

  @Override
  public @Nullable Void visitHeadSection(HeadSectionContext section) {
    braces(section.getStart(), section.LEFT_BRACE(), section.headLine(), section.getStop());
    layout.setApart(section.getStart(), section);
    return null;
  }

  @Override
  public @Nullable Void visitNamesSection(NamesSectionContext section) {
    braces(section.getStart(), section.LEFT_BRACE(), section.namesLine(), section.getStop());
    layout.setApart(section.getStart(), section);
    return null;
  }

  @Override
  public @Nullable Void visitClassBlock(ClassBlockContext block) {
    Token owner = block.getParent().getStart();
    braces(owner, block.LEFT_BRACE(), block.member(), block.getStop());
    layout.setApart(owner, block);
    return null;
  }

  @Override
  public @Nullable Void visitBody(BodyContext body) {
    Token owner = body.getParent().getStart();
    layout.setApart(owner, body);
    layout.before(body).indent(owner, 0);
    BlockContext block = body.block();
    if (block == null) {
      return null;
    }
    List<StatementContext> statements = block.statement();
    braces(owner, block.LEFT_BRACE(), statements, block.getStop());
    if (statements.size() == 1 && isSimple(statements.get(0))) {
      layout.before(statements.get(0)).breakUnlessFits(owner, block.getStop());
      layout.before(block.getStop()).breakUnlessFits(owner, block.getStop());
    }
    return null;
  }

  @Override
  public @Nullable Void visitBlockStatement(BlockStatementContext statement) {
    // The brace may stand on a line that continues the head of the statement that it belongs to.
    ParserRuleContext parent = statement.getParent();
    boolean isGoverned =
        parent instanceof StatementContext
            || (parent instanceof SwitchSectionContext section && section.statement(1) == null);
    Token owner = (isGoverned ? parent : statement).getStart();
    BlockContext block = statement.block();
    braces(owner, block.LEFT_BRACE(), block.statement(), block.getStop());
    return null;
  }

  @Override
  public @Nullable Void visitIfStatement(IfStatementContext statement) {
    Token start = statement.getStart();
    governed(start, start, statement.then);
    if (statement.otherwise == null) {
      return null;
    }
    Token word = statement.ELSE().getSymbol();
    afterBody(start, statement.then, word);
    if (statement.otherwise instanceof IfStatementContext) {
      layout.before(statement.otherwise).indent(start, 0);
    } else {
      governed(start, word, statement.otherwise);
    }
    return null;
  }

  @Override
  public @Nullable Void visitWhileStatement(WhileStatementContext loop) {
    governed(loop.getStart(), loop.getStart(), loop.statement());
    return null;
  }

  @Override
  public @Nullable Void visitDoStatement(DoStatementContext loop) {
    governed(loop.getStart(), loop.getStart(), loop.statement());
    afterBody(loop.getStart(), loop.statement(), loop.WHILE().getSymbol());
    return null;
  }

  @Override
  public @Nullable Void visitForStatement(ForStatementContext loop) {
    loop.SEMICOLON().forEach(semicolon -> clause(loop, semicolon, loop.RIGHT_PAREN()));
    governed(loop.getStart(), loop.getStart(), loop.statement());
    return null;
  }

  @Override
  public @Nullable Void visitForeachStatement(ForeachStatementContext loop) {
    layout.before(loop.array).breakIfThatHelps(loop.array.getStop());
    if (loop.SEMICOLON() != null) {
      clause(loop, loop.SEMICOLON(), loop.RIGHT_PAREN());
    }
    governed(loop.getStart(), loop.getStart(), loop.statement());
    return null;
  }

  @Override
  public @Nullable Void visitSwitchStatement(SwitchStatementContext choice) {
    braces(choice.getStart(), choice.LEFT_BRACE(), choice.switchSection(), choice.getStop());
    return null;
  }

  @Override
  public @Nullable Void visitSwitchSection(SwitchSectionContext section) {
    Token label = section.getStart();
    List<StatementContext> statements = section.statement();
    layout.before(section.COLON()).tight();
    if (statements.size() == 1 && statements.get(0) instanceof BlockStatementContext) {
      return null;
    }
    statements.forEach(statement -> startLine(statement, label, STEP));
    boolean isShort =
        statements.size() == 1
            || (statements.size() == 2 && statements.get(1) instanceof BreakStatementContext);
    if (isShort && isSimple(statements.get(0))) {
      statements.forEach(each -> layout.before(each).breakUnlessFits(label, section.getStop()));
    }
    if (!statements.isEmpty()) {
      layout.before(statements.get(0)).opens = true;
    }
    return null;
  }

  private void braces(
      Token owner, TerminalNode open, List<? extends ParserRuleContext> items, Token close) {
    if (!open.getSymbol().equals(owner)) {
      layout.before(open).indent(owner, 0);
    }
    items.forEach(item -> startLine(item, owner, STEP));
    layout.after(open.getSymbol()).opens = true;
    Gap end = layout.before(close).indent(owner, 0);
    end.closes = true;
    end.keepsEmptyLine = true;
    if (!items.isEmpty()) {
      layout.before(items.get(0)).breakAlways();
      end.breakAlways();
    } else if (!end.hasComments()) {
      end.tight();
    }
  }

  /** A needless semicolon stays with what it follows. */
  private void startLine(ParserRuleContext item, Token anchor, int indent) {
    Gap gap = layout.before(item).indent(anchor, indent);
    gap.keepsEmptyLine = true;
    if (item.getStart().getType() != KrkalLexer.SEMICOLON) {
      gap.breakAlways();
    }
    continueLines(item);
  }

  /** Says where the tokens of {@code item} go if a comment or the width ends a line among them. */
  private void continueLines(ParserRuleContext item) {
    for (Gap gap : layout.within(item)) {
      gap.indent(item.getStart(), CONTINUATION);
    }
  }

  /** The statement that a condition or loop runs. {@code head} is the word that leads to it. */
  private void governed(Token owner, Token head, StatementContext body) {
    Gap gap = layout.before(body);
    if (body instanceof BlockStatementContext) {
      return;
    }
    gap.indent(owner, STEP);
    continueLines(body);
    if (isSimple(body)) {
      gap.breakUnlessFits(head, body.getStop());
    } else if (!(body instanceof EmptyStatementContext)) {
      gap.breakAlways();
    }
  }

  /** An {@code else}, or the {@code while} of a {@code do}. */
  private void afterBody(Token owner, StatementContext body, Token word) {
    Gap gap = layout.before(word).indent(owner, 0);
    gap.keepsEmptyLine = gap.hasComments();
    if (!(body instanceof BlockStatementContext)) {
      gap.breakAlways();
    }
  }

  private void clause(StatementContext loop, TerminalNode semicolon, TerminalNode close) {
    Gap gap = layout.after(semicolon.getSymbol());
    if (gap.hasSpace) {
      gap.breakUnlessFits(loop.getStart(), close.getSymbol());
    }
  }

  private static boolean isSimple(StatementContext statement) {
    return statement instanceof ExpressionStatementContext
        || statement instanceof LocalsStatementContext
        || statement instanceof ReturnStatementContext
        || statement instanceof BreakStatementContext
        || statement instanceof ContinueStatementContext;
  }
}
