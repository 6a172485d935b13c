package org.krkal.compiler.internal.bind;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.advice.ReservedWords;
import org.krkal.lexer.internal.advice.Words;

/**
 * Tries the fixes of a body's errors, so that a help does not lead to the next error. It applies
 * them to a copy and binds that. A new error in the same statement is mended too, and its fix
 * becomes part of the first; if it has no fix, the first is withdrawn.
 */
final class FixTrial {
  private static final int MOST_ROUNDS = 12;
  private static final int MOST_FIXES = 40;
  private static final int LONGEST_BODY = 50_000;
  private static final Pattern QUOTED_CODE = Pattern.compile("(write|mean) `[^`]*`");

  private final Span body;
  private final List<TriedStatement> statements = new ArrayList<>();

  private FixTrial(Span body) {
    this.body = body;
  }

  /** {@code reports} with their fixes tried; {@code bind} gives the reports of a changed body. */
  static List<Diagnostic> of(
      Span body, List<Diagnostic> reports, Function<Span, List<Diagnostic>> bind) {
    List<Span> places =
        reports.stream()
            .filter(report -> report.isError() && !ReservedWords.explains(report))
            .flatMap(report -> report.fix().stream())
            .map(Diagnostic.Fix::span)
            .filter(place -> body.start() < place.start() && place.end() < body.end())
            .sorted(Comparator.comparingInt(Span::start))
            .limit(MOST_FIXES)
            .toList();
    if (places.isEmpty() || body.end() - body.start() > LONGEST_BODY) {
      return reports;
    }
    FixTrial trial = new FixTrial(body);
    trial.findStatements(places, reports);
    List<Diagnostic> latest = reports;
    for (int round = 0; trial.advance(latest, round == MOST_ROUNDS); round++) {
      latest = bind.apply(trial.changedBody());
    }
    return reports.stream().map(trial::completed).toList();
  }

  private void findStatements(List<Span> places, List<Diagnostic> reports) {
    Words words = Words.of(body);
    List<Span> found = new ArrayList<>();
    for (Span place : places) {
      Span statement = statementAround(place, words);
      int last = found.size() - 1;
      if (last >= 0 && found.get(last).end() > statement.start()) {
        found.set(
            last,
            new Span(
                body.file(),
                found.get(last).start(),
                Math.max(found.get(last).end(), statement.end())));
      } else {
        found.add(statement);
      }
    }
    found.forEach(statement -> statements.add(new TriedStatement(statement, reports)));
  }

  /** From one semicolon or brace to the next. */
  private static Span statementAround(Span place, Words words) {
    int first = 1;
    int last = 1;
    for (; last < words.size() - 1; last++) {
      boolean separates = words.is(last, ";", "{", "}");
      if (separates && words.span(last).end() <= place.start()) {
        first = last + 1;
      } else if (separates && words.span(last).end() >= place.end()) {
        break;
      }
    }
    int end = words.span(words.is(last, ";") ? last : last - 1).end();
    return new Span(
        place.file(),
        Math.min(words.span(first).start(), place.start()),
        Math.max(end, place.end()));
  }

  /** Whether any statement has changed. */
  private boolean advance(List<Diagnostic> reports, boolean isLastRound) {
    boolean changed = false;
    for (TriedStatement statement : statements) {
      changed |= statement.advance(reports, isLastRound);
    }
    return changed;
  }

  private Span changedBody() {
    String original = body.file().text();
    StringBuilder text = new StringBuilder();
    int position = 0;
    for (TriedStatement statement : statements) {
      statement.writeTo(text.append(original, position, statement.original().start()));
      position = statement.original().end();
    }
    text.append(original, position, body.end());
    return new Span(
        new SourceFile(body.file().path(), text.toString()), body.start(), text.length());
  }

  private Diagnostic completed(Diagnostic report) {
    return statements.stream()
        .filter(statement -> statement.wentFurther() && statement.had(report))
        .findFirst()
        .map(statement -> completed(report, statement))
        .orElse(report);
  }

  private static Diagnostic completed(Diagnostic report, TriedStatement statement) {
    Optional<Diagnostic> obstacle = statement.obstacle();
    if (obstacle.isEmpty()) {
      Diagnostic.Fix fix = statement.fix();
      return report.withFix(quoting(report, statement), fix.span(), fix.replacement());
    }
    if (report.fix().isEmpty()) {
      return report;
    }
    String help =
        quoting(report, statement)
            + "; but then "
            + obstacle.get().message()
            + obstacle.get().help().map(more -> " (" + more + ")").orElse("");
    return new Diagnostic(
        report.code(),
        report.span(),
        report.message(),
        report.notes(),
        Optional.of(help),
        Optional.empty());
  }

  /** The help, with the statement as it has come out in place of the first step towards that. */
  private static String quoting(Diagnostic report, TriedStatement statement) {
    String code = " `" + statement.quotation() + "`";
    Matcher quoted = QUOTED_CODE.matcher(report.help().orElse(""));
    return quoted.find()
        ? quoted.replaceFirst("$1" + Matcher.quoteReplacement(code))
        : report.help().map(help -> help + "; ").orElse("") + "write" + code;
  }
}
