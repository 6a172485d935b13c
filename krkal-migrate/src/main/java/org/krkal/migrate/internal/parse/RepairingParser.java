package org.krkal.migrate.internal.parse;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.migrate.internal.grammar.Krkal2Parser;
import org.krkal.migrate.internal.grammar.Krkal2Parser.ScriptContext;

/**
 * Finds all the syntax errors of a script. At each it tries some {@link Repairs} of the tokens, and
 * believes the one after which the parser gets furthest, so that one mistake gives one error.
 */
final class RepairingParser {
  /** Each error costs a pass over its declaration, and a file with more is not a script. */
  private static final int MOST_ERRORS = 200;

  /** How far past the error a guess must take the parser. */
  private static final int TOKENS_TO_CONVINCE = 3;

  private final SourceFile file;
  private final DiagnosticLog log;

  /** Some tokens, and the first error that is left in them. */
  private record Attempt(List<Token> code, Optional<ParseFailure> failure) {
    int tokensLeft() {
      return failure.map(at -> code.size() - at.culprit()).orElse(-1);
    }
  }

  private record Trial(Repair repair, Attempt outcome) {}

  RepairingParser(SourceFile file, DiagnosticLog log) {
    this.file = file;
    this.log = log;
  }

  /** The tree of the code as it has been repaired; none if it is beyond repair. */
  Optional<ScriptContext> parse(List<Token> code) {
    try {
      return Optional.of(tree(code, PredictionMode.SLL));
    } catch (ParseCancellationException tooHardOrWrong) {
      Attempt first = attempt(code, failureOf(tooHardOrWrong, 0).declaration());
      return first.failure().isEmpty()
          ? Optional.of(tree(code, PredictionMode.LL))
          : repaired(first).flatMap(this::treeOf);
    }
  }

  private Optional<List<Token>> repaired(Attempt first) {
    Attempt current = first;
    for (int errors = 1; current.failure().isPresent(); errors++) {
      Trial best = bestRepair(current.code(), current.failure().get());
      log.report(best.repair().error());
      if (best.outcome().tokensLeft() >= current.tokensLeft()) {
        return Optional.empty();
      }
      if (errors == MOST_ERRORS && best.outcome().failure().isPresent()) {
        Token next = current.code().get(current.failure().get().culprit());
        log.report(
            Code.SYNTAX,
            Tokens.spanOf(file, next),
            "after " + MOST_ERRORS + " syntax errors, the rest of this file is not read");
        return Optional.empty();
      }
      current = best.outcome();
    }
    return Optional.of(current.code());
  }

  private Trial bestRepair(List<Token> code, ParseFailure failure) {
    Repairs repairs = new Repairs(file, code, failure);
    int mostLeft = Math.max(code.size() - failure.culprit() - TOKENS_TO_CONVINCE, 0);
    return repairs.guesses().stream()
        .map(guess -> trial(guess, code, failure))
        .min(Comparator.comparingInt(trial -> trial.outcome().tokensLeft()))
        .filter(trial -> trial.outcome().tokensLeft() <= mostLeft)
        .orElseGet(() -> trial(repairs.givingUp(), code, failure));
  }

  private Trial trial(Repair repair, List<Token> code, ParseFailure failure) {
    int from = repair.start() < failure.declaration() ? 0 : failure.declaration();
    return new Trial(repair, attempt(repair.applyTo(code), from));
  }

  /** The fast mode of prediction serves nearly all code; the full one has the last word. */
  private Attempt attempt(List<Token> code, int from) {
    return new Attempt(
        code,
        failure(code, from, PredictionMode.SLL)
            .flatMap(fast -> failure(code, fast.declaration(), PredictionMode.LL)));
  }

  private Optional<ParseFailure> failure(List<Token> code, int from, PredictionMode mode) {
    try {
      tree(code.subList(from, code.size()), mode);
      return Optional.empty();
    } catch (ParseCancellationException wrong) {
      return Optional.of(failureOf(wrong, from));
    }
  }

  private static ParseFailure failureOf(ParseCancellationException wrong, int offset) {
    return ParseFailure.of((RecognitionException) requireNonNull(wrong.getCause()), offset);
  }

  /** Repaired code is never translated, but building its tree finds further mistakes. */
  private Optional<ScriptContext> treeOf(List<Token> code) {
    try {
      return Optional.of(tree(code, PredictionMode.SLL));
    } catch (ParseCancellationException tooHard) {
      return Optional.empty();
    }
  }

  @CanIgnoreReturnValue
  private ScriptContext tree(List<Token> code, PredictionMode mode) {
    Krkal2Parser parser =
        new Krkal2Parser(new CommonTokenStream(new ListTokenSource(code, file.name())));
    parser.removeErrorListeners();
    parser.setErrorHandler(new BailErrorStrategy());
    parser.getInterpreter().setPredictionMode(mode);
    return parser.script();
  }
}
