package org.krkal.compiler.assist;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import java.util.Optional;
import java.util.regex.Pattern;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.parse.Lexeme;

/** A place in text that need not parse: the word being typed, and the tokens before it. */
final class Cursor {
  private static final CharMatcher IN_WORD =
      CharMatcher.inRange('a', 'z')
          .or(CharMatcher.inRange('A', 'Z'))
          .or(CharMatcher.inRange('0', '9'))
          .or(CharMatcher.anyOf("_$@."));
  private static final Pattern OPEN_COMMENT = Pattern.compile("//[^\r\n]*\\z");

  private final Span word;
  private final ImmutableList<Lexeme> tokens;

  /**
   * A call whose parenthesis is still open.
   *
   * @param callee the index of the token before the parenthesis
   * @param argument how many arguments are complete
   * @param argumentStart the index of the first token of the current one
   */
  record OpenCall(int callee, int argument, int argumentStart) {}

  Cursor(Span at) {
    String text = at.file().text();
    int start = at.start();
    while (start > 0 && IN_WORD.matches(text.charAt(start - 1))) {
      start--;
    }
    word = new Span(at.file(), start, at.start());
    tokens = Lexeme.of(new Span(at.file(), 0, start));
  }

  Span word() {
    return word;
  }

  ImmutableList<Lexeme> tokens() {
    return tokens;
  }

  /** The index of the token just before the word. */
  int last() {
    return tokens.size() - 1;
  }

  boolean is(int index, String... texts) {
    return index >= 0 && index < tokens.size() && tokens.get(index).is(texts);
  }

  boolean isName(int index) {
    return index >= 0 && index < tokens.size() && tokens.get(index).kind() == Lexeme.Kind.NAME;
  }

  /** Whether the cursor is in a comment, a string or a number. */
  boolean isInText() {
    int end = tokens.isEmpty() ? 0 : tokens.get(last()).span().end();
    boolean continuesLiteral =
        end == word.start()
            && !tokens.isEmpty()
            && tokens.get(last()).kind() == Lexeme.Kind.LITERAL;
    return continuesLiteral
        || OPEN_COMMENT.matcher(word.file().text().substring(end, word.start())).find()
        || CharMatcher.inRange('0', '9').indexIn(word.text()) == 0;
  }

  /** The text of the operand that ends just before the arrow at {@code arrow}. */
  String receiverBefore(int arrow) {
    int first = arrow;
    do {
      first = startOfPiece(first - 1);
    } while (first > 0 && is(first - 1, "->") && --first > 0);
    if (is(first - 1, "new")) {
      first--;
    }
    return first >= arrow
        ? ""
        : tokens.get(first).span().through(tokens.get(arrow - 1).span()).text();
  }

  /** Goes back over one name or parenthesis, with the arguments and indexes that follow it. */
  private int startOfPiece(int last) {
    int index = last;
    while (is(index, ")", "]") && !endsCondition(index)) {
      index = opener(index) - 1;
    }
    boolean isOperand =
        isName(index)
            || is(index, "this", "sender")
            || (index >= 0 && tokens.get(index).kind() == Lexeme.Kind.LITERAL);
    return isOperand ? index : index + 1;
  }

  private boolean endsCondition(int closer) {
    return is(opener(closer) - 1, "if", "while", "for", "foreach");
  }

  private int opener(int closer) {
    int depth = 0;
    for (int index = closer; index > 0; index--) {
      depth += is(index, ")", "]", "}") ? 1 : is(index, "(", "[", "{") ? -1 : 0;
      if (depth == 0) {
        return index;
      }
    }
    return 0;
  }

  /** The innermost call around the cursor. */
  Optional<OpenCall> openCall() {
    int commas = 0;
    int argumentStart = -1;
    for (int index = last(); index >= 0 && !is(index, ";"); index--) {
      if (is(index, ")", "]", "}")) {
        index = opener(index);
      } else if (is(index, ",")) {
        argumentStart = commas++ == 0 ? index + 1 : argumentStart;
      } else if (is(index, "(") && isName(index - 1)) {
        return Optional.of(
            new OpenCall(index - 1, commas, commas == 0 ? index + 1 : argumentStart));
      } else if (is(index, "(", "[", "{")) {
        commas = 0;
      }
    }
    return Optional.empty();
  }
}
