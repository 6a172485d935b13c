package org.krkal.migrate.internal.parse;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.NoViableAltException;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Span;
import org.krkal.migrate.internal.grammar.Krkal2Lexer;
import org.krkal.migrate.internal.grammar.Krkal2Parser;
import org.krkal.migrate.internal.grammar.Krkal2Parser.ScriptContext;
import org.krkal.migrate.internal.tree.Declaration;
import org.krkal.migrate.internal.tree.Header;
import org.krkal.migrate.internal.tree.Script;

/**
 * Parses one script, in two steps: its header first, so that the scripts which it includes can
 * define their macros before the rest is read.
 */
public final class ScriptParser {
  private static final int MOST_EXPECTED_TOKENS_SHOWN = 3;

  private final SourceFile file;
  private final DiagnosticLog log;
  private final List<Token> tokens;
  private final Header header;

  /** Reads the header of {@code file}. */
  public ScriptParser(SourceFile file, DiagnosticLog log) {
    this.file = file;
    this.log = log;
    this.tokens = new ArrayList<>(Tokens.of(file.text()));
    int index = Iterables.indexOf(tokens, token -> token.getType() == Krkal2Lexer.HEADER);
    this.header =
        HeaderParser.parse(
            index < 0 ? Span.startOf(file) : Tokens.spanOf(file, tokens.remove(index)), log);
  }

  /** The header. */
  public Header header() {
    return header;
  }

  /** Parses the rest. A script with a syntax error has no declarations. */
  public Script parse(Macros macros) {
    DiagnosticLog directives = new DiagnosticLog();
    Preprocessor.Result result = Preprocessor.run(file, tokens, macros, directives);
    log.take(directives.finish(result));
    Optional<ScriptContext> tree = directives.hasErrors() ? Optional.empty() : tree(result.code());
    ImmutableList<Declaration> declarations =
        tree.map(new DeclarationBuilder(new TreeSource(file, header.version(), log))::build)
            .orElse(ImmutableList.of());
    return new Script(file, header, declarations, result.comments());
  }

  /** The fast mode of prediction serves nearly all scripts; the full one has the last word. */
  private Optional<ScriptContext> tree(List<Token> code) {
    try {
      return Optional.of(parser(code, PredictionMode.SLL).script());
    } catch (ParseCancellationException tooHardOrWrong) {
      try {
        return Optional.of(parser(code, PredictionMode.LL).script());
      } catch (ParseCancellationException wrong) {
        log.report(describe((RecognitionException) requireNonNull(wrong.getCause())));
        return Optional.empty();
      }
    }
  }

  private Krkal2Parser parser(List<Token> code, PredictionMode mode) {
    Krkal2Parser parser =
        new Krkal2Parser(new CommonTokenStream(new ListTokenSource(code, file.name())));
    parser.removeErrorListeners();
    parser.setErrorHandler(new BailErrorStrategy());
    parser.getInterpreter().setPredictionMode(mode);
    return parser;
  }

  private Diagnostic describe(RecognitionException failure) {
    Token token = failure.getOffendingToken();
    if (token.getType() == Token.EOF) {
      int end = file.text().stripTrailing().length();
      return Diagnostic.of(
          Code.SYNTAX, new Span(file, end, end), "the file ends in the middle of a declaration");
    }
    String message =
        switch (token.getType()) {
          case Krkal2Lexer.UNCLOSED_COMMENT -> "this comment is never closed; comments nest";
          case Krkal2Lexer.HEADER -> "a script has only one header";
          default -> "`" + shown(token) + "` cannot stand here" + expectation(failure);
        };
    return Diagnostic.of(Code.SYNTAX, Tokens.spanOf(file, token), message);
  }

  private static String shown(Token token) {
    return Ascii.truncate(token.getText().lines().findFirst().orElse(""), 40, "...");
  }

  private static String expectation(RecognitionException failure) {
    IntervalSet expected = failure.getExpectedTokens();
    if (failure instanceof NoViableAltException || expected.size() > MOST_EXPECTED_TOKENS_SHOWN) {
      return "";
    }
    return expected.toList().stream()
        .map(type -> Krkal2Lexer.VOCABULARY.getDisplayName(type).replace('\'', '`'))
        .map(name -> Ascii.toLowerCase(name).replace('_', ' '))
        .collect(joining(" or ", "; expected ", ""));
  }
}
