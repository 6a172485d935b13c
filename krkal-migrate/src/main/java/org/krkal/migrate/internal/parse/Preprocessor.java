package org.krkal.migrate.internal.parse;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.ImmutableList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.Token;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Span;
import org.krkal.migrate.internal.grammar.Krkal2Lexer;
import org.krkal.migrate.internal.tree.Comment;

/** Follows the directives of one script, and sets its comments aside. */
final class Preprocessor {
  private static final Pattern DIRECTIVE =
      Pattern.compile("#\\h*(?<word>\\w*)\\h*(?<symbol>\\w*)(?<value>.*)");

  private final Macros macros;
  private final DiagnosticLog log;
  private final Deque<Conditional> conditionals = new ArrayDeque<>();
  private final ImmutableList.Builder<Token> code = ImmutableList.builder();
  private final ImmutableList.Builder<Comment> comments = ImmutableList.builder();

  private boolean hasStrayHeader;

  /**
   * What the parser gets, and what it does not.
   *
   * @param isWhole false if a broken header is mixed with the code, or its end is switched off
   */
  record Result(ImmutableList<Token> code, ImmutableList<Comment> comments, boolean isWhole) {}

  /** An {@code #ifdef}, {@code #ifndef} or {@code #else} whose {@code #endif} is still to come. */
  private record Conditional(Span span, boolean holds) {}

  private Preprocessor(Macros macros, DiagnosticLog log) {
    this.macros = macros;
    this.log = log;
  }

  static Result run(SourceFile file, List<Token> tokens, Macros macros, DiagnosticLog log) {
    Preprocessor preprocessor = new Preprocessor(macros, log);
    int afterLastDirective = 0;
    for (Token token : tokens) {
      Span span = Tokens.spanOf(file, token);
      if (token.getType() == Krkal2Lexer.DIRECTIVE) {
        int start = preprocessor.isActive() ? span.start() : afterLastDirective;
        preprocessor.comments.add(Comments.commentedOut(new Span(file, start, span.end())));
        preprocessor.follow(span);
        afterLastDirective = span.end();
      } else if (preprocessor.isActive()) {
        preprocessor.pass(token, span);
      }
    }
    for (Conditional open : preprocessor.conditionals) {
      log.report(Code.SYNTAX, open.span(), "this has no `#endif`");
    }
    return new Result(
        preprocessor.code.build(),
        preprocessor.comments.build(),
        preprocessor.isActive() && !preprocessor.hasStrayHeader);
  }

  private boolean isActive() {
    return conditionals.stream().allMatch(Conditional::holds);
  }

  private void pass(Token token, Span span) {
    switch (token.getType()) {
      case Krkal2Lexer.LINE_COMMENT, Krkal2Lexer.BLOCK_COMMENT -> comments.add(Comments.of(span));
      default -> macros.expand(token).forEach(code::add);
    }
  }

  private void follow(Span span) {
    Matcher directive = DIRECTIVE.matcher(span.text());
    checkState(directive.lookingAt(), "a directive starts with #");
    String word = directive.group("word");
    String symbol = directive.group("symbol");
    switch (word) {
      case "ifdef" -> conditionals.push(new Conditional(span, macros.isDefined(symbol)));
      case "ifndef" -> conditionals.push(new Conditional(span, !macros.isDefined(symbol)));
      case "endif", "else" -> close(word, span);
      default -> {
        if (isActive()) {
          execute(word, symbol, directive.group("value"), span);
        }
      }
    }
  }

  private void close(String word, Span span) {
    Conditional closed = conditionals.poll();
    if (closed == null) {
      log.report(Code.SYNTAX, span, "`#" + word + "` has no `#ifdef` or `#ifndef` before it");
    } else if (word.equals("else")) {
      conditionals.push(new Conditional(span, !closed.holds()));
    }
  }

  private void execute(String word, String symbol, String value, Span span) {
    if (!word.equals("define") && !word.equals("undef")) {
      log.report(unknown(word, span));
      hasStrayHeader |= word.equals("head") || word.equals("endhead");
    } else if (symbol.isEmpty()) {
      log.report(Code.SYNTAX, span, "`#" + word + "` needs a symbol");
    } else if (word.equals("undef")) {
      macros.undefine(symbol);
    } else if (value.startsWith("(")) {
      log.report(
          Diagnostic.of(Code.SYNTAX, span, "a macro cannot have parameters")
              .withHelp("write a direct method"));
    } else {
      macros.define(symbol, Tokens.of(value));
    }
  }

  private static Diagnostic unknown(String word, Span span) {
    if (word.equals("head")) {
      return span.text().contains("{")
          ? Diagnostic.of(Code.SYNTAX, span, "this file is written in Krkal C 3.0 already")
          : Diagnostic.of(Code.SYNTAX, span, "this header has no `#endhead`");
    }
    return Diagnostic.of(Code.SYNTAX, span, "there is no directive `#" + word + "`")
        .withHelp(
            word.equals("include")
                ? "write `include FILE` in the header"
                : "the directives are `#define`, `#undef`, `#ifdef`, `#ifndef` and `#endif`");
  }
}
