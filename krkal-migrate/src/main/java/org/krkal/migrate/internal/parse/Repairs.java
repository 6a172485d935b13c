package org.krkal.migrate.internal.parse;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;
import org.krkal.migrate.internal.grammar.Krkal2Lexer;

/** The mistakes that may lie behind one failure, each with its message and its repair. */
final class Repairs {
  private static final int MOST_EXPECTED_TOKENS_SHOWN = 3;

  private final SourceFile file;
  private final List<Token> code;
  private final ParseFailure failure;

  Repairs(SourceFile file, List<Token> code, ParseFailure failure) {
    this.file = file;
    this.code = code;
    this.failure = failure;
  }

  /** The repair that needs no guess at the mistake. */
  Repair givingUp() {
    return isAtEnd()
        ? new Repair(failure.item(), code.size(), ";" + "}".repeat(failure.depth()), unexpected())
        : new BrokenItem(code, failure, unexpected()).giveUp();
  }

  /** The repairs of one punctuation mark or some braces, of which the earlier are the likelier. */
  List<Repair> guesses() {
    if (isAtEnd()) {
      return List.of();
    }
    int culprit = failure.culprit();
    List<Repair> repairs = new ArrayList<>();
    if (mayLackSemicolon()) {
      Span last = spanOf(culprit - 1);
      repairs.add(new Repair(culprit, culprit, ";", TreeSource.missingSemicolon(last)));
    }
    long unclosed = count(Krkal2Lexer.LEFT_BRACE) - count(Krkal2Lexer.RIGHT_BRACE);
    if (unclosed > 0) {
      repairs.add(insert("}", culprit));
      for (int braces = 1; braces <= Math.min(unclosed, failure.depth()); braces++) {
        repairs.add(insert("}".repeat(braces), failure.item()));
      }
    } else if (unclosed < 0) {
      repairs.add(insert("{", culprit));
      addReopening(repairs);
    }
    // After an operator, the parser blames that and not the token that follows it.
    for (int stray = culprit; stray <= Math.min(culprit + 1, code.size() - 1); stray++) {
      int type = code.get(stray).getType();
      boolean mayBeNeeded =
          endsLine(stray) || code.get(failure.item()).getType() == Krkal2Lexer.FOR;
      if ((type == Krkal2Lexer.SEMICOLON && !mayBeNeeded)
          || type == Krkal2Lexer.COMMA
          || (type == Krkal2Lexer.LEFT_BRACE && unclosed > 0)
          || (type == Krkal2Lexer.RIGHT_BRACE && unclosed < 0)) {
        repairs.add(new Repair(stray, stray + 1, "", stray == culprit ? unexpected() : at(stray)));
      }
    }
    return repairs;
  }

  private boolean isAtEnd() {
    return failure.culprit() == code.size()
        || code.get(failure.culprit()).getType() == Krkal2Lexer.UNCLOSED_COMMENT;
  }

  private boolean endsLine(int index) {
    return index + 1 == code.size() || code.get(index + 1).getLine() > code.get(index).getLine();
  }

  private boolean mayLackSemicolon() {
    int culprit = failure.culprit();
    return culprit > failure.item()
        && (code.get(culprit).getType() == Krkal2Lexer.RIGHT_BRACE || endsLine(culprit - 1));
  }

  private Repair insert(String braces, int index) {
    String message = "a `" + braces.charAt(0) + "` is missing somewhere before this";
    return new Repair(index, index, braces, Diagnostic.of(Code.SYNTAX, spanOf(index), message));
  }

  /** The item may belong in the block before it. */
  private void addReopening(List<Repair> repairs) {
    List<Token> before = Lists.reverse(code.subList(0, failure.item()));
    int distance = Iterables.indexOf(before, token -> token.getType() == Krkal2Lexer.RIGHT_BRACE);
    if (distance >= 0) {
      int brace = failure.item() - 1 - distance;
      String help =
          "the block before it ends on line %d; a `{` is missing there, or a `}` is too many";
      repairs.add(
          new Repair(
              brace, brace + 1, "", unexpected().withHelp(help.formatted(spanOf(brace).line()))));
    }
  }

  private long count(int type) {
    return code.stream().filter(token -> token.getType() == type).count();
  }

  private Span spanOf(int index) {
    return Tokens.spanOf(file, code.get(index));
  }

  private Diagnostic unexpected() {
    if (failure.culprit() == code.size()) {
      int end = file.text().stripTrailing().length();
      return Diagnostic.of(
          Code.SYNTAX, new Span(file, end, end), "the file ends in the middle of a declaration");
    }
    Token token = code.get(failure.culprit());
    String message =
        switch (token.getType()) {
          case Krkal2Lexer.UNCLOSED_COMMENT -> "this comment is never closed; comments nest";
          case Krkal2Lexer.UNCLOSED_TEXT -> "this string is never closed";
          case Krkal2Lexer.HEADER -> "a script has only one header";
          default -> "`" + shown(token) + "` cannot stand here" + expectation();
        };
    return Diagnostic.of(Code.SYNTAX, spanOf(failure.culprit()), message);
  }

  private Diagnostic at(int stray) {
    String message = "`" + shown(code.get(stray)) + "` cannot stand here";
    return Diagnostic.of(Code.SYNTAX, spanOf(stray), message);
  }

  private static String shown(Token token) {
    return Ascii.truncate(token.getText().lines().findFirst().orElse(""), 40, "...");
  }

  private String expectation() {
    List<Integer> expected = failure.expected().toList();
    if (expected.isEmpty() || expected.size() > MOST_EXPECTED_TOKENS_SHOWN) {
      return "";
    }
    return expected.stream()
        .map(type -> Krkal2Lexer.VOCABULARY.getDisplayName(type).replace('\'', '`'))
        .map(name -> Ascii.toLowerCase(name).replace('_', ' '))
        .collect(joining(" or ", "; expected ", ""));
  }
}
