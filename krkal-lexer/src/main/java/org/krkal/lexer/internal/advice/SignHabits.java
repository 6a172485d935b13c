package org.krkal.lexer.internal.advice;

import java.util.Optional;
import org.krkal.lexer.internal.parse.BrokenItem;

/** The signs and operators of other languages. */
final class SignHabits {
  private SignHabits() {}

  static Optional<Habit> dot(Clause clause, int index) {
    Words words = clause.words();
    if (words.reads(index, "?", ".")) {
      return Habit.withoutFix(
          words.span(index, index + 1),
          "there is no `?.`",
          "test first, as in `if (hero) hero->Heal();`");
    }
    if (!words.is(index, ".") || !words.isName(index + 1) || !words.endsValue(index - 1)) {
      return Optional.empty();
    }
    return Habit.replacing(words.span(index), "a dot only joins the parts of a name", "->");
  }

  static Optional<Habit> doubleColon(Clause clause, int index) {
    Words words = clause.words();
    if (!words.isName(index) || !words.reads(index + 1, ":", ":") || !words.isWord(index + 3)) {
      return Optional.empty();
    }
    String meant = words.is(index, "std") ? "" : words.text(index) + ".";
    return Habit.replacing(words.span(index, index + 2), "there is no `::`", meant);
  }

  static Optional<Habit> namedArgument(Clause clause, int index) {
    Words words = clause.words();
    boolean isLabel =
        words.is(index - 1, "(", ",")
            && words.isName(index)
            && words.is(index + 1, ":")
            && !words.is(index + 2, ":");
    return isLabel && clause.parameters() < 0
        ? Habit.replacing(
            words.span(index, index + 1), "an argument is named with `=`", words.text(index) + " =")
        : Optional.empty();
  }

  static Optional<Habit> operator(Clause clause, int index) {
    Words words = clause.words();
    if (words.is(index, "and", "or")
        && words.endsValue(index - 1)
        && (words.startsValue(index + 1) || words.is(index + 1, "!"))) {
      return Habit.replacing(
          words.span(index),
          "there is no `" + words.text(index) + "`",
          words.is(index, "and") ? "&&" : "||");
    }
    if (words.is(index, "==", "!=") && words.is(index + 1, "=")) {
      return Habit.replacing(
          words.span(index, index + 1),
          "there is no `" + words.text(index) + "=`",
          words.text(index));
    }
    if (words.reads(index, "?", "?")) {
      return Habit.withoutFix(
          words.span(index, index + 1), "there is no `??`", "write `a ? a : b`");
    }
    if (words.reads(index, "=", ">") && clause.isIn(BrokenItem.Place.BODY)) {
      return Habit.withoutFix(
          words.span(index, index + 1),
          "there are no lambdas",
          "a method's name is a value of type `name`, and `this->(value)()` calls it");
    }
    return Optional.empty();
  }
}
