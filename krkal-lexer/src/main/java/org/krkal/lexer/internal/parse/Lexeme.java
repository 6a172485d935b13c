package org.krkal.lexer.internal.parse;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import org.antlr.v4.runtime.Token;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.grammar.KrkalLexer;
import org.krkal.lexer.internal.tree.NameSyntax;

/** A token, for tools that must read code which does not parse. */
public record Lexeme(Kind kind, String text, Span span) {
  /** What tools need to tell apart. */
  public enum Kind {
    NAME,
    KEYWORD,
    LITERAL,
    PUNCTUATION
  }

  /** The tokens of {@code span}. */
  public static ImmutableList<Lexeme> of(Span span) {
    ParseContext context = new ParseContext(span.file());
    return new KrkalLexer(new TextStream(span.file(), span.start(), span.end()))
        .getAllTokens().stream()
            .map(token -> new Lexeme(kindOf(token), token.getText(), context.span(token)))
            .collect(toImmutableList());
  }

  private static Kind kindOf(Token token) {
    if (token.getType() == KrkalLexer.IDENTIFIER) {
      return Kind.NAME;
    }
    if (token.getType() < KrkalLexer.LEFT_BRACE) {
      return Kind.KEYWORD;
    }
    return token.getType() < KrkalLexer.VERSION ? Kind.PUNCTUATION : Kind.LITERAL;
  }

  /** Whether the token is one of these keywords or signs. */
  public boolean is(String... texts) {
    return Arrays.asList(texts).contains(text);
  }

  /** The name that this token spells. */
  public NameSyntax name() {
    return NameSpelling.read(span, new DiagnosticLog());
  }
}
