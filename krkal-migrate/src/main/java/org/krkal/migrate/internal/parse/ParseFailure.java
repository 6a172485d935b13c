package org.krkal.migrate.internal.parse;

import org.antlr.v4.runtime.NoViableAltException;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.krkal.migrate.internal.grammar.Krkal2Lexer;
import org.krkal.migrate.internal.grammar.Krkal2Parser.BlockContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.DeclarationContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.GroupContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.MemberContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.ModificationContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.ObjectBlockContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.ScriptContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.SectionContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.StatementContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.StructContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.SwitchStatementContext;

/**
 * Where the parser gave up, by the indices of tokens.
 *
 * @param culprit the token that cannot stand where it does
 * @param item the start of the innermost statement, member or declaration around it
 * @param declaration the start of the declaration around it, from which parsing can begin again
 * @param depth how many blocks are open around the item
 * @param expected what could stand there; empty if that is not known
 */
record ParseFailure(
    int culprit, int item, Kind kind, int declaration, int depth, IntervalSet expected) {

  /** What the broken item was to be. */
  enum Kind {
    DECLARATION,
    MEMBER,
    SECTION,
    STATEMENT
  }

  /** The failure of a parser that was given the tokens from {@code offset} on. */
  static ParseFailure of(RecognitionException failure, int offset) {
    int culprit = offset + failure.getOffendingToken().getTokenIndex();
    ParserRuleContext innermost = (ParserRuleContext) failure.getCtx();
    ParserRuleContext around = innermost;
    while (!isOpenList(around) && !isItem(around)) {
      around = around.getParent();
    }
    int declaration = culprit;
    int depth = 0;
    for (ParserRuleContext rule = innermost; rule.getParent() != null; rule = rule.getParent()) {
      declaration = offset + rule.getStart().getTokenIndex();
      depth += isOpenList(rule) ? 1 : 0;
    }
    return new ParseFailure(
        culprit,
        isOpenList(around) ? culprit : offset + around.getStart().getTokenIndex(),
        isOpenList(around) ? kindInside(around) : kindOf(around),
        declaration,
        depth,
        failure instanceof NoViableAltException ? new IntervalSet() : failure.getExpectedTokens());
  }

  private static boolean isItem(ParserRuleContext rule) {
    return rule instanceof StatementContext
        || rule instanceof SectionContext
        || rule instanceof MemberContext
        || rule instanceof DeclarationContext
        || rule.getParent() instanceof StructContext
        || (rule.getParent() instanceof GroupContext group && isOpenList(group));
  }

  /** Whether the parser is past the head of a list of items. */
  private static boolean isOpenList(ParserRuleContext rule) {
    if (rule instanceof ModificationContext modification) {
      return modification.STRING_LITERAL() != null;
    }
    boolean hasBraces =
        rule instanceof BlockContext
            || rule instanceof SwitchStatementContext
            || rule instanceof ObjectBlockContext
            || rule instanceof StructContext
            || rule instanceof GroupContext;
    return rule instanceof ScriptContext
        || (hasBraces && rule.getToken(Krkal2Lexer.LEFT_BRACE, 0) != null);
  }

  private static Kind kindInside(ParserRuleContext list) {
    if (list instanceof ScriptContext) {
      return Kind.DECLARATION;
    }
    if (list instanceof SwitchStatementContext) {
      return Kind.SECTION;
    }
    return list instanceof BlockContext ? Kind.STATEMENT : Kind.MEMBER;
  }

  private static Kind kindOf(ParserRuleContext item) {
    if (item instanceof DeclarationContext) {
      return Kind.DECLARATION;
    }
    if (item instanceof SectionContext) {
      return Kind.SECTION;
    }
    return item instanceof StatementContext ? Kind.STATEMENT : Kind.MEMBER;
  }
}
