package org.krkal.lexer.internal.parse;

import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.krkal.lexer.internal.grammar.KrkalLexer;

/**
 * Lexes declarations, and turns each body of a method or data object into one token without lexing
 * it. That keeps type information cheap, confines a syntax error to its body, and keeps the C++ of
 * extern methods away from the lexer.
 */
final class BodySkippingLexer extends KrkalLexer {
  private final ParseContext context;
  private int previous = Token.INVALID_TYPE;
  private int openBrackets;
  private boolean expectsItems;
  private boolean isExtern;

  BodySkippingLexer(ParseContext context, int start) {
    super(new TextStream(context.file(), start, context.file().text().length()));
    this.context = context;
  }

  @Override
  public Token nextToken() {
    CommonToken token = (CommonToken) super.nextToken();
    if (token.getType() == LEFT_BRACE && opensBody()) {
      skipBody(token);
    }
    follow(token.getType());
    return token;
  }

  /** An array literal or a set of names follows an operator, never one of these tokens. */
  private boolean opensBody() {
    return previous == RIGHT_PAREN
        || (!expectsItems && (previous == RIGHT_BRACKET || previous == IDENTIFIER));
  }

  private void skipBody(CommonToken brace) {
    String text = context.file().text();
    OpaqueText language = isExtern ? OpaqueText.CPP : OpaqueText.KRKAL;
    int end = language.endOfBraces(text, brace.getStartIndex());
    if (end < 0) {
      // The parser now meets the body's own tokens, and reports the first that does not fit.
      return;
    }
    brace.setType(SKIPPED_BODY);
    brace.setStopIndex(end - 1);
    _input.seek(end);
  }

  private void follow(int type) {
    switch (type) {
      case CLASS, GROUP, ENUM -> expectsItems = true;
      case NAME -> expectsItems = false;
      case EXTERN -> isExtern = true;
      case LEFT_BRACKET -> openBrackets++;
      case RIGHT_BRACKET -> openBrackets = Math.max(0, openBrackets - 1);
      case SKIPPED_BODY -> {
        openBrackets = 0;
        endDeclaration();
      }
      case SEMICOLON, LEFT_BRACE -> {
        if (openBrackets == 0) {
          endDeclaration();
        }
      }
      default -> {}
    }
    previous = type;
  }

  private void endDeclaration() {
    expectsItems = false;
    isExtern = false;
  }
}
