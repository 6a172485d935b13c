package org.krkal.lexer.internal.parse;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.grammar.KrkalLexer;

/** Puts the parser's failures into words. */
final class SyntaxErrors {
  private static final int MOST_ALTERNATIVES_LISTED = 4;
  private static final int LONGEST_QUOTATION = 40;
  private static final CharMatcher TYPOGRAPHIC_QUOTES = CharMatcher.inRange('\u2018', '\u201F');

  private final ParseContext context;
  private final Parser parser;

  SyntaxErrors(ParseContext context, Parser parser) {
    this.context = context;
    this.parser = parser;
  }

  Diagnostic describe(RecognitionException failure) {
    Token found = failure.getOffendingToken();
    Span span = context.span(found);
    return switch (found.getType()) {
      case KrkalLexer.UNCLOSED_COMMENT ->
          error(opening(span), "this comment is never closed").withHelp("end it with `*/`");
      case KrkalLexer.UNCLOSED_TEXT -> error(opening(span), "this quote is never closed");
      case KrkalLexer.STRAY_CHARACTER -> strayCharacter(span);
      default -> unexpected(found, failure);
    };
  }

  private static Diagnostic strayCharacter(Span span) {
    int character = span.file().text().codePointAt(span.start());
    if (TYPOGRAPHIC_QUOTES.matchesAllOf(span.text())) {
      return error(span, "`" + span.text() + "` is a typographic quote")
          .withHelp("write a plain \" or '");
    }
    if (character == '.') {
      return error(span, "unexpected `.`").withHelp("members of a value are reached with `->`");
    }
    if (Character.isLetter(character)) {
      return error(span, "`" + Character.toString(character) + "` cannot stand in a name")
          .withHelp("names use ASCII letters, digits and `_`");
    }
    boolean visible = character > ' ' && character < 0x7F;
    String shown =
        visible ? "`" + span.text() + "`" : String.format(Locale.ROOT, "U+%04X", character);
    return error(span, "unexpected character " + shown);
  }

  private Diagnostic unexpected(Token found, RecognitionException failure) {
    // After looking ahead, the parser's state no longer tells what was expected at the culprit.
    if (found.getTokenIndex() != parser.getCurrentToken().getTokenIndex()) {
      return lacksSemicolon(found)
          ? missingSemicolon(found)
          : error(context.span(found), "unexpected " + quote(found));
    }
    IntervalSet expected = failure.getExpectedTokens();
    if (expected.contains(KrkalLexer.SEMICOLON)
        && !expected.contains(KrkalLexer.IDENTIFIER)
        && lacksSemicolon(found)) {
      return missingSemicolon(found);
    }
    if (found.getType() == Token.EOF && expected.contains(KrkalLexer.RIGHT_BRACE)) {
      return error(context.span(parser.getContext().getStart()), "this `{` is never closed");
    }
    return error(context.span(found), "expected " + describe(expected) + ", found " + quote(found));
  }

  /** Whether the culprit starts a line after one that ends the way a statement does. */
  private boolean lacksSemicolon(Token found) {
    if (found.getTokenIndex() == 0) {
      return false;
    }
    Token before = before(found);
    boolean newLine = context.span(before).line() < context.span(found).line();
    boolean open =
        before.getType() == KrkalLexer.COMMA || before.getType() == KrkalLexer.LEFT_PAREN;
    return !open && (newLine || found.getType() == KrkalLexer.RIGHT_BRACE);
  }

  private Diagnostic missingSemicolon(Token found) {
    int end = before(found).getStopIndex() + 1;
    return error(new Span(context.file(), end, end), "expected `;` before " + quote(found));
  }

  private Token before(Token token) {
    return parser.getInputStream().get(token.getTokenIndex() - 1);
  }

  private String describe(IntervalSet expected) {
    if (expected.contains(KrkalLexer.WHILE) && expected.contains(KrkalLexer.IF)) {
      return "a statement";
    }
    if (expected.contains(KrkalLexer.INTEGER_LITERAL)) {
      return "an expression";
    }
    if (expected.contains(KrkalLexer.INT)) {
      return expected.contains(KrkalLexer.SEMICOLON) ? "a declaration" : "a type";
    }
    List<String> words = expected.toList().stream().map(SyntaxErrors::describe).distinct().toList();
    return words.size() > MOST_ALTERNATIVES_LISTED ? "something else" : String.join(" or ", words);
  }

  private static String describe(int type) {
    return switch (type) {
      case KrkalLexer.IDENTIFIER -> "a name";
      case KrkalLexer.VERSION -> "a version";
      case KrkalLexer.STRING_LITERAL, KrkalLexer.VERBATIM_LITERAL -> "a string";
      case KrkalLexer.SKIPPED_BODY -> "`{`";
      case Token.EOF -> "the end of the file";
      default -> KrkalLexer.VOCABULARY.getDisplayName(type).replace('\'', '`');
    };
  }

  private static String quote(Token token) {
    if (token.getType() == Token.EOF || token.getType() == KrkalLexer.SKIPPED_BODY) {
      return describe(token.getType());
    }
    String firstLine = token.getText().lines().findFirst().orElse("");
    return "`" + Ascii.truncate(firstLine, LONGEST_QUOTATION, "...") + "`";
  }

  private static Span opening(Span span) {
    return new Span(span.file(), span.start(), span.start() + 1);
  }

  private static Diagnostic error(Span span, String message) {
    return Diagnostic.of(Code.SYNTAX, span, message);
  }
}
