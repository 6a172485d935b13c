package org.krkal.lexer.internal.advice;

import java.util.Optional;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.parse.BrokenItem;

/** Habits in how types are written. */
final class TypeHabits {
  private TypeHabits() {}

  static Optional<Habit> typeWord(Clause clause, int index) {
    Words words = clause.words();
    boolean isType =
        words.isName(index + 1)
            || words.reads(index + 1, "[", "]")
            || words.reads(index + 1, "[", ",");
    return ForeignTypes.ofWord(words.text(index))
        .filter(type -> isType && !clause.isModifier(index))
        .flatMap(
            type ->
                Habit.replacing(
                    words.span(index), "there is no `" + words.text(index) + "`", type));
  }

  static Optional<Habit> generic(Clause clause, int index) {
    Words words = clause.words();
    int name = words.reads(index, "std", ":", ":") ? index + 3 : index;
    int close = words.isName(name) && words.is(name + 1, "<") ? closingAngle(words, name + 1) : -1;
    if (close < 0) {
      return Optional.empty();
    }
    String container = words.text(name);
    int last = words.is(close + 1, "*", "&") ? close + 1 : close;
    Span span = words.span(index, last);
    if (!ForeignTypes.isGeneric(container)) {
      return Character.isUpperCase(container.charAt(0))
              && (words.isName(last + 1) || words.is(last + 1, "(", "{"))
          ? Habit.withoutFix(
              span,
              "there are no generic types",
              "use `object`, which converts to any class, or an array")
          : Optional.empty();
    }
    Optional<String> type = ForeignTypes.translate(span.text());
    boolean isMap = ForeignTypes.isMap(container);
    String message = "there are no generic types";
    String advice =
        isMap
            ? "`@Dictionary` holds objects by text, with `Put` and `Get`"
            : "every array can grow, with `AddLast`";
    boolean leavesArgumentsOut = close == name + 2;
    if (type.isEmpty() && !leavesArgumentsOut) {
      return Habit.withoutFix(span, message, advice);
    }
    if (!words.is(index - 1, "new")) {
      return type.flatMap(
          known ->
              Habit.of(
                  span,
                  message,
                  advice,
                  new Edits()
                      .replace(
                          span,
                          words.isWord(last + 1) && words.span(last + 1).start() == span.end()
                              ? known + " "
                              : known)));
    }
    int end = words.is(last + 1, "(") ? words.closing(last + 1) : last;
    // A number in the parentheses is only a capacity.
    if (end < 0 || !words.text(last + 2, end - 1).matches("\\d*")) {
      return Habit.withoutFix(span, message, advice);
    }
    Span creation = words.span(index - 1, end);
    Edits edits = new Edits();
    type.ifPresent(known -> namePlaceholder(words, index - 1, known, edits));
    if (words.is(end + 1, "{") && !isMap) {
      edits.remove(creation);
    } else {
      edits.replace(creation, isMap ? "new " + ForeignTypes.DICTIONARY + "()" : "{}");
    }
    return Habit.of(creation, message, advice, edits);
  }

  /** In {@code var x = value}, where the value starts at {@code value}, writes out the type. */
  static void namePlaceholder(Words words, int value, String type, Edits edits) {
    if (words.is(value - 1, "=") && ForeignTypes.isPlaceholder(words.text(value - 3))) {
      edits.replace(words.span(value - 3), type);
    }
  }

  /** The index of the sign that closes a list of types; -1 if this is no such list. */
  static int closingAngle(Words words, int open) {
    int depth = 0;
    for (int i = open;
        words.isWord(i) || words.is(i, "<", ">", ">>", ",", "*", ":", "[", "]") || words.isValue(i);
        i++) {
      depth += words.is(i, "<") ? 1 : words.is(i, ">", ">>") ? -words.text(i).length() : 0;
      if (depth <= 0) {
        return depth == 0 ? i : -1;
      }
    }
    return -1;
  }

  static Optional<Habit> pointer(Clause clause, int index) {
    Words words = clause.words();
    int type = words.reads(index, "std", ":", ":") ? index + 3 : index;
    if (!words.isType(type)
        || !words.is(type + 1, "*", "&")
        || !words.isName(type + 2)
        || !clause.startsDeclaration(index)) {
      return Optional.empty();
    }
    String base = ForeignTypes.ofWord(words.text(type)).orElse(words.text(type));
    boolean isNumber = base.equals("int") || base.equals("double") || base.equals("char");
    if (words.isName(type)
        && !isNumber
        && !words.is(type, "auto")
        && Character.isLowerCase(base.charAt(0))) {
      return Optional.empty();
    }
    String meant = base;
    if (words.is(type + 1, "*") && isNumber) {
      meant = base.equals("char") ? "string" : base + "[]";
    } else if (isNumber && !clause.isIn(BrokenItem.Place.BODY) && !words.is(index - 1, "const")) {
      meant = "ret " + base;
    }
    return Habit.of(
        words.span(index, type + 1),
        "a type has no `" + words.text(type + 1) + "`",
        "objects and arrays are references already",
        new Edits().replace(words.span(index, type + 2), meant + " " + words.text(type + 2)));
  }
}
