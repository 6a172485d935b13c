package org.krkal.lexer.internal.format;

import java.util.List;
import org.antlr.v4.runtime.Token;
import org.krkal.lexer.internal.grammar.KrkalLexer;

/** One space goes between two tokens, except beside the signs that never take one. */
final class Spacing {
  private Spacing() {}

  static void apply(List<Token> tokens, Layout layout) {
    for (Token token : tokens) {
      if (followsTightly(token)) {
        layout.before(token).tight();
      }
      if (leadsTightly(token)) {
        layout.after(token).tight();
      }
    }
  }

  static boolean followsTightly(Token token) {
    return switch (token.getType()) {
      case KrkalLexer.COMMA,
          KrkalLexer.SEMICOLON,
          KrkalLexer.RIGHT_PAREN,
          KrkalLexer.RIGHT_BRACKET,
          KrkalLexer.ARROW ->
          true;
      default -> false;
    };
  }

  private static boolean leadsTightly(Token token) {
    return switch (token.getType()) {
      case KrkalLexer.LEFT_PAREN, KrkalLexer.LEFT_BRACKET, KrkalLexer.ARROW -> true;
      default -> false;
    };
  }
}
