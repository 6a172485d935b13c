package org.krkal.lexer.internal.advice;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.parse.BrokenItem;

/**
 * Answers the forms of C#, Java and C++ with those of Krkal C. It looks only at code that has an
 * error. One statement or declaration gets one report, whose fix mends every habit in it.
 */
public final class Habits {
  private static final int MOST_WORDS = 500;
  private static final int LONGEST_QUOTATION = 100;

  /** Finds one kind of habit, if it starts at a word. */
  private interface Rule {
    Optional<Habit> at(Clause clause, int index);
  }

  private static final ImmutableList<Rule> RULES =
      ImmutableList.of(
          FileHabits::directive,
          FileHabits::classHeading,
          FileHabits::freeItem,
          MemberHabits::constructor,
          MemberHabits::destructor,
          MemberHabits::accessLabel,
          MemberHabits::nestedType,
          MemberHabits::methodEnding,
          MemberHabits::property,
          StatementHabits::loopOverElements,
          StatementHabits::foreignStatement,
          StatementHabits::streamOutput,
          ModifierHabits::modifier,
          ArrayHabits::creation,
          ArrayHabits::bracketsAfterName,
          ArrayHabits::commaInBrackets,
          ExpressionHabits::namedCast,
          TypeHabits::generic,
          TypeHabits::pointer,
          ExpressionHabits::cast,
          ExpressionHabits::typeTest,
          ExpressionHabits::interpolation,
          ExpressionHabits::creationWithoutArguments,
          SignHabits::dot,
          SignHabits::doubleColon,
          SignHabits::namedArgument,
          SignHabits::operator);

  /** These can be valid, so they are mended only along with a habit that explains the error. */
  private static final ImmutableList<Rule> SIDE_RULES =
      ImmutableList.of(TypeHabits::typeWord, ModifierHabits::visibility);

  private Habits() {}

  /** The report for an item that does not parse, if it is written in another language's way. */
  public static Optional<Diagnostic> explain(BrokenItem item) {
    Clause clause = Clause.of(item);
    if (clause.limit() > MOST_WORDS) {
      return Optional.empty();
    }
    return ReservedWords.explain(clause).or(() -> explain(clause));
  }

  /** The same for code in a body that parses, but as something that makes no sense. */
  public static Optional<Diagnostic> explainMisread(Span code) {
    return explain(
        Clause.of(new BrokenItem(BrokenItem.Place.BODY, code, code.end(), Optional.empty())));
  }

  private static Optional<Diagnostic> explain(Clause clause) {
    List<Habit> habits = find(RULES, clause);
    if (habits.stream().noneMatch(habit -> habit.span().start() <= clause.item().culprit())) {
      return Optional.empty();
    }
    Habit main =
        habits.stream()
            .filter(habit -> habit.edits().asFix().isEmpty())
            .findFirst()
            .orElse(habits.get(0));
    Diagnostic report = Diagnostic.of(Code.SYNTAX, main.span(), main.message());
    if (main.edits().asFix().isEmpty()) {
      return Optional.of(report.withHelp(main.advice()));
    }
    Edits edits = new Edits();
    Iterables.concat(habits, find(SIDE_RULES, clause))
        .forEach(habit -> edits.addIfApart(habit.edits()));
    return Optional.of(
        edits.offer(report, help(clause, main.advice(), edits.asFix().orElseThrow())));
  }

  /** The habits in order, without those inside what an earlier one covers. */
  private static List<Habit> find(List<Rule> rules, Clause clause) {
    List<Habit> found = new ArrayList<>();
    int covered = 0;
    for (int index = 0; index < clause.limit(); index++) {
      for (Rule rule : rules) {
        Optional<Habit> habit =
            clause.words().span(index).start() < covered
                ? Optional.empty()
                : rule.at(clause, index);
        if (habit.isPresent()) {
          found.add(habit.get());
          covered =
              habit.get().span().start() <= clause.words().span(index).start()
                  ? habit.get().span().end()
                  : covered;
        }
      }
    }
    return found;
  }

  /** Quotes the mended clause, without its block, if that is short. */
  private static String help(Clause clause, String advice, Diagnostic.Fix fix) {
    Span head = clause.words().span(0, clause.limit() - 1);
    String source = head.file().text();
    String mended =
        fix.span().start() < head.start()
            ? ""
            : source.substring(head.start(), fix.span().start())
                + fix.replacement()
                + source.substring(Math.min(fix.span().end(), head.end()), head.end());
    String quoted = CharMatcher.whitespace().trimAndCollapseFrom(mended, ' ');
    if (quoted.isEmpty() || quoted.length() > LONGEST_QUOTATION) {
      String changed = CharMatcher.whitespace().trimAndCollapseFrom(fix.replacement(), ' ');
      return advice.isEmpty()
          ? "write `" + Ascii.truncate(changed, LONGEST_QUOTATION, "...") + "`"
          : advice;
    }
    boolean endsInLiteral = clause.words().is(clause.limit(), "{") && quoted.endsWith("=");
    return "write `"
        + quoted
        + (endsInLiteral ? " {...}`" : "`")
        + (advice.isEmpty() ? "" : "; " + advice);
  }
}
