package org.krkal.lexer.internal.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.parse.BrokenItem;

/** The statements of other languages. */
final class StatementHabits {
  private StatementHabits() {}

  static Optional<Habit> loopOverElements(Clause clause, int index) {
    Words words = clause.words();
    if (index != 0 || !words.is(0, "for", "foreach") || !words.is(1, "(")) {
      return Optional.empty();
    }
    int separator = words.find(2, ":", "in", ";", "=", ")");
    int variable = separator - 1;
    if (!words.is(separator, ":", "in") || !words.isName(variable)) {
      return Optional.empty();
    }
    String written = words.text(2, variable - 1);
    String type = ForeignTypes.translate(written).orElse("var");
    if (words.is(0, "foreach")
        && words.is(separator, "in")
        && (type.equals(written) || clause.isModifier(2))) {
      return Optional.empty();
    }
    Span span = words.span(0, separator);
    String space =
        words.size() > separator + 1 && words.span(separator + 1).start() == span.end() ? " " : "";
    return Habit.replacing(
        span,
        "a loop over an array has the form `foreach (TYPE x in array)`",
        "foreach (" + type + " " + words.text(variable) + " in" + space);
  }

  static Optional<Habit> foreignStatement(Clause clause, int index) {
    Words words = clause.words();
    if (index != 0 || !clause.isIn(BrokenItem.Place.BODY) || words.size() < 2) {
      return Optional.empty();
    }
    Span word = words.span(0);
    boolean hasOperand = words.startsValue(1) && !words.is(1, "(");
    if (words.is(0, "delete") && (hasOperand || words.reads(1, "[", "]"))) {
      return deletion(words);
    }
    if ((words.is(0, "try") && words.is(1, "{")) || (words.is(0, "throw") && hasOperand)) {
      return Habit.withoutFix(
          word,
          "there are no exceptions",
          "return a result that tells of the failure; a run-time error is reported, and the game"
              + " goes on");
    }
    if (words.is(0, "goto") && hasOperand) {
      return Habit.withoutFix(
          word, "there is no `goto`", "use a loop with `break` or `continue`, or `return`");
    }
    return Optional.empty();
  }

  private static Optional<Habit> deletion(Words words) {
    boolean isArray = words.is(1, "[");
    int first = isArray ? 3 : 1;
    int last = words.size() - (words.is(words.size() - 1, ";") ? 2 : 1);
    if (last < first) {
      return Optional.empty();
    }
    String meant = Words.asOperand(words.span(first, last)) + (isArray ? " = null" : "->Kill()");
    return Habit.of(
        words.span(0, last),
        "there is no `delete`",
        "memory is reclaimed by itself",
        new Edits().replace(words.span(0, last), meant));
  }

  /** {@code cout << a << endl}. It becomes a call that the binder has further advice for. */
  static Optional<Habit> streamOutput(Clause clause, int index) {
    Words words = clause.words();
    int stream = words.reads(0, "std", ":", ":") ? 3 : 0;
    if (index != 0 || !words.is(stream, "cout", "cerr") || !words.is(stream + 1, "<<")) {
      return Optional.empty();
    }
    int stop = words.is(words.size() - 1, ";") ? words.size() - 1 : words.size();
    List<String> pieces = new ArrayList<>();
    for (int sign = stream + 1; sign < stop - 1; ) {
      int next = words.find(sign + 1, "<<");
      next = next < 0 ? stop : next;
      if (next == sign + 1) {
        return Optional.empty();
      }
      pieces.add(
          words.is(next - 1, "endl")
              ? TextPieces.LINE_END
              : Words.asOperand(words.span(sign + 1, next - 1)));
      sign = next;
    }
    boolean endsLine =
        !pieces.isEmpty() && pieces.get(pieces.size() - 1).equals(TextPieces.LINE_END);
    String call =
        endsLine
            ? "Console.WriteLine(" + TextPieces.join(pieces.subList(0, pieces.size() - 1))
            : "Console.Write(" + TextPieces.join(pieces);
    return Habit.replacing(words.span(0, stop - 1), "there are no streams", call + ")");
  }
}
