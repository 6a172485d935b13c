package org.krkal.migrate.internal.parse;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Span;
import org.krkal.migrate.internal.grammar.Krkal2Lexer;

/** Splits text into tokens whose offsets count UTF-16 code units, as those of a span do. */
final class Tokens {
  private static final CharMatcher SURROGATES =
      CharMatcher.inRange(Character.MIN_SURROGATE, Character.MAX_SURROGATE);

  private Tokens() {}

  static ImmutableList<Token> of(String text) {
    // ANTLR counts code points, so it is shown a text in which each is one code unit.
    Krkal2Lexer lexer = new Krkal2Lexer(CharStreams.fromString(SURROGATES.replaceFrom(text, '$')));
    ImmutableList.Builder<Token> tokens = ImmutableList.builder();
    for (Token lexed : lexer.getAllTokens()) {
      CommonToken token = new CommonToken(lexed);
      token.setText(text.substring(lexed.getStartIndex(), lexed.getStopIndex() + 1));
      tokens.add(token);
    }
    return tokens.build();
  }

  /** A copy of {@code token} that stands where {@code place} does. */
  static Token placedAt(Token place, Token token) {
    CommonToken placed = new CommonToken(place);
    placed.setType(token.getType());
    placed.setText(token.getText());
    return placed;
  }

  static Span spanOf(SourceFile file, Token token) {
    return new Span(file, token.getStartIndex(), token.getStopIndex() + 1);
  }
}
