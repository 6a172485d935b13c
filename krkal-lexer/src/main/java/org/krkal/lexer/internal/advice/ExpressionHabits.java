package org.krkal.lexer.internal.advice;

import java.util.Optional;
import org.krkal.lexer.diag.Span;

/** Casts, tests of types, and other expressions of other languages. */
final class ExpressionHabits {
  private static final String NO_CASTS = "there are no casts";

  private ExpressionHabits() {}

  static Optional<Habit> cast(Clause clause, int index) {
    Words words = clause.words();
    int close =
        words.is(index + 2, "*")
            ? index + 3
            : words.reads(index + 2, "[", "]") ? index + 4 : index + 2;
    boolean belongsToPrevious =
        words.endsValue(index - 1)
            || (words.isKeyword(index - 1) && !words.is(index - 1, "return", "in"))
            || words.is(index - 1, "->");
    if (!words.is(index, "(")
        || !words.isType(index + 1)
        || !words.is(close, ")")
        || belongsToPrevious) {
      return Optional.empty();
    }
    String type = words.text(index + 1);
    boolean isSurelyType = words.isKeyword(index + 1) || ForeignTypes.ofWord(type).isPresent();
    boolean looksLikeClass = !Character.isLowerCase(type.charAt(0));
    boolean hasOperand =
        (words.startsValue(close + 1) && (isSurelyType || looksLikeClass))
            || (isSurelyType && words.is(close + 1, "-"));
    if (!hasOperand) {
      return Optional.empty();
    }
    Span span = words.span(index, close);
    return conversion(
        span,
        type,
        words,
        words.span(close + 1, words.endOfOperand(close + 1)),
        new Edits().remove(span),
        index);
  }

  static Optional<Habit> namedCast(Clause clause, int index) {
    Words words = clause.words();
    int close =
        words.text(index).endsWith("_cast") ? TypeHabits.closingAngle(words, index + 1) : -1;
    if (close < 0 || !words.is(close + 1, "(") || words.closing(close + 1) < close + 3) {
      return Optional.empty();
    }
    Span span = words.span(index, close);
    int last = words.closing(close + 1);
    Edits edits = new Edits().remove(span);
    if (last == close + 3) {
      edits.replace(words.span(close + 1), "").replace(words.span(last), "");
    }
    return conversion(
        span, words.text(index + 2), words, words.span(close + 1, last), edits, index);
  }

  private static Optional<Habit> conversion(
      Span span, String written, Words words, Span operand, Edits removal, int first) {
    String type = ForeignTypes.ofWord(written).orElse(written);
    TypeHabits.namePlaceholder(words, first, type, removal);
    if (type.equals("double")) {
      // Without the cast, a division would be one of integers.
      String before = span.file().text().substring(0, span.start()).stripTrailing();
      boolean followsFactor = before.endsWith("*") || before.endsWith("/");
      removal
          .before(span, followsFactor ? "(1.0 * " : "1.0 * ")
          .after(operand, followsFactor ? ")" : "");
      return Habit.of(span, NO_CASTS, "a number converts wherever a `double` is needed", removal);
    }
    String advice =
        type.equals("int") || type.equals("char")
            ? "a `double` is rounded to the nearest where an integer is needed; `@Math.Floor`"
                + " rounds down"
            : "storing an object in a variable of type `"
                + type
                + "` converts it, and gives null if it is not one";
    return Habit.of(span, NO_CASTS, advice, removal);
  }

  /** {@code is}, {@code instanceof} and {@code as}. */
  static Optional<Habit> typeTest(Clause clause, int index) {
    Words words = clause.words();
    boolean isNegated = words.is(index + 1, "not");
    int type = isNegated ? index + 2 : index + 1;
    if (!words.is(index, "is", "instanceof", "as")
        || !words.endsValue(index - 1)
        || !(words.isName(type) || words.is(type, "null"))) {
      return Optional.empty();
    }
    Span operator = words.span(index, type - 1);
    String message = "there is no `" + words.text(index) + "`";
    Span operand = words.span(words.startOfOperand(index - 1), index - 1);
    if (words.is(index, "as")) {
      Edits edits =
          new Edits().replace(new Span(operand.file(), operand.end(), words.span(type).end()), "");
      return conversion(
          operator, words.text(type), words, operand, edits, words.startOfOperand(index - 1));
    }
    if (words.is(type, "null")) {
      return Habit.replacing(operator, message, isNegated ? "!=" : "==");
    }
    if (words.isName(type + 1)) {
      String variable = words.text(type + 1);
      return Habit.withoutFix(
          operator,
          message,
          "write `"
              + words.text(type, type + 1)
              + " = "
              + operand.text()
              + ";` first, which gives null for another class, and test `"
              + variable
              + "`");
    }
    Edits edits = new Edits().replace(operator, "<=");
    if (isNegated) {
      edits.before(operand, "!(").after(words.span(type), ")");
    }
    return Habit.of(operator, message, "an object is `<=` its class and all above that", edits);
  }

  static Optional<Habit> interpolation(Clause clause, int index) {
    Words words = clause.words();
    if (!words.is(index, "$")
        || !words.isValue(index + 1)
        || !words.text(index + 1).matches("\".*\"")) {
      return Optional.empty();
    }
    String sum = TextPieces.join(TextPieces.ofInterpolated(words.text(index + 1)));
    return Habit.replacing(
        words.span(index, index + 1),
        "a string cannot have values in it",
        words.is(index + 2, "->", ".", "[") ? "(" + sum + ")" : sum);
  }

  static Optional<Habit> creationWithoutArguments(Clause clause, int index) {
    Words words = clause.words();
    if (!words.is(index, "new") || !words.isName(index + 1)) {
      return Optional.empty();
    }
    Span span = words.span(index, index + 1);
    if (words.is(index + 2, "{") || words.reads(index + 2, "(", ")", "{")) {
      return Habit.withoutFix(
          span,
          "`new` takes no block",
          "set the variables afterwards, or pass them to `@Constructor` by name");
    }
    return words.is(index + 2, ";", ")", ",")
        ? Habit.replacing(span, "`new` always has an argument list", span.text() + "()")
        : Optional.empty();
  }
}
