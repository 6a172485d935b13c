package org.krkal.migrate.internal.parse;

import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.Token;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.migrate.internal.grammar.Krkal2Lexer;

/**
 * Gives up the statement, member or declaration around an error. Where only its head is broken, a
 * sound one takes its place, so that the errors in its body are still found.
 */
final class BrokenItem {
  private final List<Token> code;
  private final ParseFailure failure;
  private final Diagnostic error;

  BrokenItem(List<Token> code, ParseFailure failure, Diagnostic error) {
    this.code = code;
    this.failure = failure;
    this.error = error;
  }

  Repair giveUp() {
    int braces = 0;
    int semicolonsInHead = typeAt(failure.item()) == Krkal2Lexer.FOR ? 2 : 0;
    for (int i = failure.item(); i < code.size(); i++) {
      boolean isPastError = i >= failure.culprit();
      if (i > failure.item() && isPastError && startsDeclaration(i)) {
        return replaceUpTo(i);
      }
      switch (typeAt(i)) {
        case Krkal2Lexer.LEFT_BRACE -> {
          Optional<String> head = braces == 0 && isPastError ? headFor(i) : Optional.empty();
          if (head.isPresent()) {
            return new Repair(failure.item(), i, head.get(), error);
          }
          braces++;
        }
        case Krkal2Lexer.RIGHT_BRACE -> {
          if (braces == 0) {
            return replaceUpTo(failure.depth() == 0 ? i + 1 : i);
          }
          braces--;
          if (braces == 0 && isPastError && startsLine(i + 1)) {
            return replaceUpTo(i + 1);
          }
        }
        case Krkal2Lexer.SEMICOLON -> {
          boolean isInHead = semicolonsInHead-- > 0;
          if (braces == 0 && isPastError && !isInHead) {
            return replaceUpTo(i + 1);
          }
        }
        case Krkal2Lexer.UNCLOSED_TEXT -> {
          if (braces == 0) {
            return replaceUpTo(i + 1);
          }
        }
        default -> {}
      }
    }
    return replaceUpTo(code.size());
  }

  private Repair replaceUpTo(int end) {
    String standIn =
        switch (failure.kind()) {
          case SECTION -> "default: ;";
          case STATEMENT -> typeAt(failure.item()) == Krkal2Lexer.IF ? "if (null);" : ";";
          case DECLARATION, MEMBER -> ";";
        };
    return new Repair(failure.item(), end, standIn, error);
  }

  /** A head for the body that this brace opens; none if it opens a list, or an unknown body. */
  private Optional<String> headFor(int brace) {
    if (opensList(brace)) {
      return Optional.empty();
    }
    boolean holdsFields = has(Krkal2Lexer.STRUCT, brace) || has(Krkal2Lexer.GROUP_KIND, brace);
    boolean isMethod = has(Krkal2Lexer.LEFT_PAREN, brace) || has(Krkal2Lexer.RIGHT_PAREN, brace);
    boolean holdsCases =
        typeAt(brace + 1) == Krkal2Lexer.CASE || typeAt(brace + 1) == Krkal2Lexer.DEFAULT;
    return switch (failure.kind()) {
      case STATEMENT -> Optional.of(holdsCases ? "switch (null)" : "if (null)");
      case SECTION -> Optional.of("default: if (null)");
      case MEMBER ->
          holdsFields
              ? Optional.of("struct Unknown")
              : Optional.of("constructor()").filter(head -> isMethod);
      case DECLARATION -> Optional.of("object Unknown").filter(head -> !isMethod);
    };
  }

  private boolean opensList(int brace) {
    return switch (typeAt(brace - 1)) {
      case Krkal2Lexer.EDIT,
          Krkal2Lexer.ASSIGN,
          Krkal2Lexer.COMMA,
          Krkal2Lexer.SHIFT_LEFT,
          Krkal2Lexer.SHIFT_RIGHT,
          Krkal2Lexer.DEPENDS ->
          true;
      default -> typeAt(failure.item()) == Krkal2Lexer.DEPEND;
    };
  }

  private boolean startsDeclaration(int index) {
    return switch (typeAt(index)) {
      case Krkal2Lexer.NAME_KIND,
          Krkal2Lexer.DEPEND,
          Krkal2Lexer.DEPENDS,
          Krkal2Lexer.OBJECT,
          Krkal2Lexer.ENDMODIFY ->
          startsLine(index);
      default -> false;
    };
  }

  private boolean has(int type, int end) {
    return code.subList(failure.item(), end).stream().anyMatch(token -> token.getType() == type);
  }

  private boolean startsLine(int index) {
    return index >= code.size() || code.get(index).getLine() > code.get(index - 1).getLine();
  }

  private int typeAt(int index) {
    return index >= 0 && index < code.size() ? code.get(index).getType() : Token.EOF;
  }
}
