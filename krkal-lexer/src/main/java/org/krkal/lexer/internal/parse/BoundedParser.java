package org.krkal.lexer.internal.parse;

import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.TokenStream;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.internal.grammar.KrkalParser;

/** Gives up on code so deep that later stages, or a C++ compiler, would run out of stack. */
final class BoundedParser extends KrkalParser {
  private static final int DEEPEST_NESTING = 500;
  private static final int MOST_BRANCHES = 50_000;
  private static final int MOST_OPERATORS = 200_000;

  private final ParseContext context;
  private int nesting;
  private int branches;
  private int operators;

  /** Ends the parse, since no recovery could make sense of the rest. */
  static final class TooDeep extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final transient Diagnostic report;

    TooDeep(Diagnostic report) {
      super(report.message(), null, false, false);
      this.report = report;
    }
  }

  BoundedParser(TokenStream tokens, ParseContext context) {
    super(tokens);
    this.context = context;
  }

  @Override
  public void enterRule(ParserRuleContext rule, int state, int ruleIndex) {
    super.enterRule(rule, state, ruleIndex);
    if (ruleIndex == RULE_statement || ruleIndex == RULE_member || ruleIndex == RULE_declaration) {
      operators = 0;
      count(rule, 1);
      check();
    }
  }

  @Override
  public void exitRule() {
    int ruleIndex = _ctx.getRuleIndex();
    if (ruleIndex == RULE_statement || ruleIndex == RULE_member || ruleIndex == RULE_declaration) {
      count(_ctx, -1);
    }
    super.exitRule();
  }

  @Override
  public void enterRecursionRule(ParserRuleContext rule, int state, int ruleIndex, int precedence) {
    super.enterRecursionRule(rule, state, ruleIndex, precedence);
    nesting++;
    check();
  }

  @Override
  public void unrollRecursionContexts(ParserRuleContext parent) {
    nesting--;
    super.unrollRecursionContexts(parent);
  }

  @Override
  public void pushNewRecursionContext(ParserRuleContext rule, int state, int ruleIndex) {
    super.pushNewRecursionContext(rule, state, ruleIndex);
    operators++;
    check();
  }

  /** A chain of {@code else if} is long, but people do not see it as deep. */
  private void count(ParserRuleContext rule, int change) {
    int first = rule.getStart().getTokenIndex();
    if (rule.getStart().getType() == IF && first > 0 && _input.get(first - 1).getType() == ELSE) {
      branches += change;
    } else {
      nesting += change;
    }
  }

  private void check() {
    if (nesting > DEEPEST_NESTING) {
      refuse("code can be nested at most " + DEEPEST_NESTING + " levels deep");
    } else if (branches > MOST_BRANCHES) {
      refuse("a chain of `else if` can have at most " + MOST_BRANCHES + " branches");
    } else if (operators > MOST_OPERATORS) {
      refuse("a statement can have at most " + MOST_OPERATORS + " operators");
    }
  }

  private void refuse(String message) {
    throw new TooDeep(Diagnostic.of(Code.LIMIT_EXCEEDED, context.span(getCurrentToken()), message));
  }
}
