package org.krkal.lexer.internal.advice;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.stream.IntStream;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.parse.Lexeme;

/**
 * The tokens of some code, by index. An index outside them has an empty text, so that a pattern can
 * be tested anywhere.
 */
public final class Words {
  private static final ImmutableSet<String> VALUE_KEYWORDS =
      ImmutableSet.of("this", "sender", "null", "true", "false", "everything", "nothing");

  private final ImmutableList<Lexeme> tokens;

  private Words(ImmutableList<Lexeme> tokens) {
    this.tokens = tokens;
  }

  /** The tokens of {@code span}. */
  public static Words of(Span span) {
    return new Words(Lexeme.of(span));
  }

  static Words of(SourceFile file) {
    return of(new Span(file, 0, file.text().length()));
  }

  /** The text of an expression, in parentheses if {@code ->} could not follow it otherwise. */
  public static String asOperand(Span expression) {
    Words words = of(expression);
    boolean isOne = words.startsValue(0) && words.endOfOperand(0) == words.size() - 1;
    return isOne ? expression.text() : "(" + expression.text() + ")";
  }

  /** How many tokens there are. */
  public int size() {
    return tokens.size();
  }

  /** The tokens from {@code first} to {@code last}, numbered from 0 again. */
  Words part(int first, int last) {
    return new Words(tokens.subList(first, last + 1));
  }

  /** The text of a token. */
  public String text(int index) {
    return has(index) ? tokens.get(index).text() : "";
  }

  /** The source from one token to another, both included; empty if there is none between. */
  public String text(int first, int last) {
    return first > last ? "" : span(first, last).text();
  }

  /** Where a token stands. */
  public Span span(int index) {
    return tokens.get(index).span();
  }

  /** From one token to another, both included. */
  public Span span(int first, int last) {
    return span(first).through(span(last));
  }

  /** Whether a token has one of these texts. */
  public boolean is(int index, String... texts) {
    return has(index) && tokens.get(index).is(texts);
  }

  /** Whether the tokens from {@code index} on have these texts, in order. */
  boolean reads(int index, String... texts) {
    return IntStream.range(0, texts.length).allMatch(i -> is(index + i, texts[i]));
  }

  /** Whether a token is an identifier or a dotted name. */
  public boolean isName(int index) {
    return isOf(index, Lexeme.Kind.NAME);
  }

  boolean isKeyword(int index) {
    return isOf(index, Lexeme.Kind.KEYWORD);
  }

  boolean isWord(int index) {
    return isName(index) || isKeyword(index);
  }

  /** Whether a token could be the type in a declaration, brackets aside. */
  boolean isType(int index) {
    return isName(index) || is(index, "int", "char", "double", "name", "object", "string", "void");
  }

  private boolean isOf(int index, Lexeme.Kind kind) {
    return has(index) && tokens.get(index).kind() == kind;
  }

  private boolean has(int index) {
    return index >= 0 && index < tokens.size();
  }

  /** Whether a token is a whole value by itself. */
  boolean isValue(int index) {
    String text = text(index);
    boolean isLiteral =
        isOf(index, Lexeme.Kind.LITERAL)
            && (text.length() > 1 || Character.isDigit(text.charAt(0)));
    return isName(index) || isLiteral || VALUE_KEYWORDS.contains(text);
  }

  boolean startsValue(int index) {
    return isValue(index) || is(index, "(", "new");
  }

  boolean endsValue(int index) {
    return isValue(index) || is(index, ")", "]");
  }

  /** The index of the bracket that closes the one at {@code open}; -1 if none does. */
  public int closing(int open) {
    return partner(open, 1);
  }

  /** The index of the bracket that the one at {@code close} closes; -1 if there is none. */
  public int opening(int close) {
    return partner(close, -1);
  }

  private int partner(int bracket, int step) {
    int depth = 0;
    for (int i = bracket; has(i); i += step) {
      depth += is(i, "(", "[", "{") ? step : is(i, ")", "]", "}") ? -step : 0;
      if (depth <= 0) {
        return i == bracket ? -1 : i;
      }
    }
    return -1;
  }

  /** The first of these texts from {@code start} on, outside brackets that open there; or -1. */
  public int find(int start, String... texts) {
    for (int i = start; has(i); i++) {
      if (is(i, texts)) {
        return i;
      }
      i = is(i, "(", "[", "{") ? Math.max(i, closing(i)) : i;
    }
    return -1;
  }

  /** The last token of the operand that starts at {@code first}, with its calls and indices. */
  int endOfOperand(int first) {
    int last = first;
    while (is(last, "-", "+", "!", "~", "new") && has(last + 1)) {
      last++;
    }
    last = is(last, "(") ? Math.max(last, closing(last)) : last;
    while (true) {
      if (is(last + 1, "(", "[") && closing(last + 1) > 0) {
        last = closing(last + 1);
      } else if (is(last + 1, "->", ".") && isWord(last + 2)) {
        last += 2;
      } else {
        return last;
      }
    }
  }

  /** The first token of the operand that ends at {@code last}. */
  int startOfOperand(int last) {
    int first = last;
    while (true) {
      if (is(first, ")", "]") && opening(first) >= 0) {
        first = opening(first);
        if (!isName(first - 1) && !is(first - 1, "]")) {
          return first;
        }
        first--;
      } else if (is(first - 1, "->", ".") && endsValue(first - 2)) {
        first -= 2;
      } else {
        return first;
      }
    }
  }
}
