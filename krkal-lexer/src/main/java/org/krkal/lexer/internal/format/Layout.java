package org.krkal.lexer.internal.format;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;

/** The gaps of a file, one before each token and one before its end. */
final class Layout {
  /**
   * Code that has empty lines around it, if a line ends between {@code open} and {@code close}.
   * Each number is that of a token.
   */
  record Paragraph(int first, int open, int close) {}

  private final List<Gap> gaps = new ArrayList<>();
  private final List<Paragraph> paragraphs = new ArrayList<>();

  Layout(String text, List<Token> tokens) {
    int start = 0;
    for (Token token : tokens) {
      gaps.add(new Gap(token, Blank.between(text, start, token.getStartIndex())));
      start = token.getStopIndex() + 1;
    }
  }

  List<Gap> gaps() {
    return gaps;
  }

  List<Paragraph> paragraphs() {
    return paragraphs;
  }

  Gap before(Token token) {
    return gaps.get(token.getTokenIndex());
  }

  Gap before(TerminalNode node) {
    return before(node.getSymbol());
  }

  Gap before(ParserRuleContext node) {
    return before(node.getStart());
  }

  Gap after(Token token) {
    return gaps.get(token.getTokenIndex() + 1);
  }

  Token previous(Token token) {
    return gaps.get(token.getTokenIndex() - 1).token;
  }

  /** The gaps between the tokens of {@code node}. */
  List<Gap> within(ParserRuleContext node) {
    return gaps.subList(node.getStart().getTokenIndex() + 1, node.getStop().getTokenIndex() + 1);
  }

  void setApart(Token first, ParserRuleContext body) {
    int close = body.getStop().getTokenIndex();
    paragraphs.add(new Paragraph(first.getTokenIndex(), body.getStart().getTokenIndex(), close));
  }
}
