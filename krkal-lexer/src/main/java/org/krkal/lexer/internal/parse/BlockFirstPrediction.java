package org.krkal.lexer.internal.parse;

import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.ParserATNSimulator;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.krkal.lexer.internal.grammar.KrkalLexer;
import org.krkal.lexer.internal.grammar.KrkalParser;
import org.krkal.lexer.internal.grammar.KrkalParser.StatementContext;

/**
 * Applies the grammar's rule that a brace at the start of a statement opens a block. Left alone,
 * ANTLR would read on into every block to rule out an array literal.
 */
final class BlockFirstPrediction extends ParserATNSimulator {
  private static final int BLOCK_ALTERNATIVE = 1;

  BlockFirstPrediction(KrkalParser parser) {
    super(
        parser,
        parser.getATN(),
        parser.getInterpreter().decisionToDFA,
        parser.getInterpreter().getSharedContextCache());
    setPredictionMode(PredictionMode.SLL);
  }

  @Override
  public int adaptivePredict(TokenStream input, int decision, ParserRuleContext rule) {
    boolean startsStatement =
        rule instanceof StatementContext && rule.getStart().getTokenIndex() == input.index();
    if (startsStatement && input.LA(1) == KrkalLexer.LEFT_BRACE) {
      return BLOCK_ALTERNATIVE;
    }
    return super.adaptivePredict(input, decision, rule);
  }
}
