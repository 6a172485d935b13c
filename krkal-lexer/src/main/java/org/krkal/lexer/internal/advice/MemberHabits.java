package org.krkal.lexer.internal.advice;

import java.util.Optional;
import java.util.stream.IntStream;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.parse.BrokenItem;

/** Habits in the items of a class. */
final class MemberHabits {
  private MemberHabits() {}

  private static boolean startsItem(Clause clause, int index) {
    return clause.isIn(BrokenItem.Place.CLASS)
        && (index == clause.skipModifiers(0) || (index == 2 && clause.words().is(1, ":")));
  }

  private static boolean namesTheClass(Clause clause, int index) {
    return clause
        .item()
        .enclosingClass()
        .filter(block -> Words.of(block).is(1, clause.words().text(index)))
        .isPresent();
  }

  static Optional<Habit> constructor(Clause clause, int index) {
    Words words = clause.words();
    if (!startsItem(clause, index) || !words.is(index + 1, "(") || words.closing(index + 1) < 0) {
      return Optional.empty();
    }
    if (words.is(index, "@Constructor", "@Destructor", "@Main")) {
      return Habit.replacing(
          words.span(index), "every method has a result type", "void " + words.text(index));
    }
    if (!namesTheClass(clause, index)) {
      return Optional.empty();
    }
    boolean isStatic = words.is(index - 1, "static");
    Edits edits =
        new Edits().replace(words.span(index), isStatic ? "void @Main" : "void @Constructor");
    int close = words.closing(index + 1);
    boolean hasList = words.is(close + 1, ":") && words.is(clause.limit(), "{");
    if (hasList) {
      moveInitialisers(words, close, clause.limit(), edits);
    }
    return Habit.of(
        words.span(index),
        "a constructor is not named after its class",
        hasList
            ? "the ancestors' constructors run first, and take their own arguments of `new` by name"
            : "",
        edits);
  }

  private static void moveInitialisers(Words words, int close, int brace, Edits edits) {
    StringBuilder assignments = new StringBuilder();
    for (int i = close + 2; i < brace && words.closing(i + 1) > 0; i = words.closing(i + 1) + 2) {
      boolean isParent =
          words.is(i, "base", "this") || Character.isUpperCase(words.text(i).charAt(0));
      String value = words.text(i + 2, words.closing(i + 1) - 1);
      if (!isParent && !value.isEmpty()) {
        assignments.append(" this->").append(words.text(i)).append(" = ").append(value).append(';');
      }
    }
    edits.replace(words.span(close, brace), ") {" + assignments);
  }

  static Optional<Habit> destructor(Clause clause, int index) {
    Words words = clause.words();
    if (!startsItem(clause, index) || !words.is(index, "~") || !words.is(index + 2, "(")) {
      return Optional.empty();
    }
    Span name = words.span(index, index + 1);
    return Habit.of(
        name,
        "a destructor is not named after its class",
        "`->Kill()` calls it",
        new Edits().replace(name, "void @Destructor"));
  }

  static Optional<Habit> accessLabel(Clause clause, int index) {
    Words words = clause.words();
    if (!clause.isIn(BrokenItem.Place.CLASS)
        || !words.is(index, "public", "protected", "private")
        || !words.is(index + 1, ":")) {
      return Optional.empty();
    }
    Span label = words.span(index, index + 1);
    return Habit.of(
        label,
        "a class has no sections",
        "remove `" + label.text() + "`; every item can be reached",
        new Edits().remove(label));
  }

  static Optional<Habit> nestedType(Clause clause, int index) {
    Words words = clause.words();
    int keyword = clause.skipModifiers(0);
    if (index != 0
        || !clause.isIn(BrokenItem.Place.CLASS)
        || !words.is(keyword, "enum", "class", "struct")
        || !words.is(keyword + 2, "{")
        || words.closing(keyword + 2) < 0) {
      return Optional.empty();
    }
    int close = words.closing(keyword + 2);
    String moved =
        (words.is(keyword, "enum") ? "enum " : "class ")
            + words.text(keyword + 1, close)
            + clause.newLine().replaceAll("[ \\t]", "");
    Edits edits = new Edits();
    clause
        .item()
        .enclosingClass()
        .ifPresent(block -> edits.before(block, moved).remove(words.span(0, close)));
    return Habit.of(
        words.span(0, keyword + 1),
        "a class cannot hold another type",
        "move `" + words.text(keyword + 1) + "` out of the class",
        edits);
  }

  /** What other languages write between a method's parameters and its body, or in its place. */
  static Optional<Habit> methodEnding(Clause clause, int index) {
    Words words = clause.words();
    int open = clause.parameters();
    if (!clause.isIn(BrokenItem.Place.CLASS) || open < 0 || index != words.closing(open) + 1) {
      return Optional.empty();
    }
    int last = words.size() - 1;
    if (words.reads(index, "=", ">") && words.is(last, ";")) {
      String opening = words.is(open - 2, "void") ? "{" : "{ return";
      Edits edits =
          new Edits().replace(words.span(index, index + 1), opening).after(words.span(last), " }");
      return Habit.of(words.span(index, index + 1), "a method's body is always a block", "", edits);
    }
    Edits edits = new Edits();
    int next = index;
    for (; words.is(next, "const", "override", "final", "noexcept"); next++) {
      if (words.is(next, "const", "override")) {
        edits.before(words.span(0), words.is(next, "const") ? "constm " : "override ");
      }
    }
    Span gap =
        new Span(words.span(index).file(), words.span(index - 1).end(), words.span(last).end());
    if (words.is(next, ";") || (words.is(next, "=") && words.is(next + 1, "0", "default"))) {
      return Habit.of(
          words.span(index, last),
          "a method in a class needs a body",
          "descendants add their bodies to it, or `override` it",
          edits.replace(gap, emptyBody(words, open)));
    }
    if (next == index) {
      return Optional.empty();
    }
    edits.replace(new Span(gap.file(), gap.start(), words.span(next - 1).end()), "");
    return Habit.of(words.span(index, next - 1), "modifiers stand before the type", "", edits);
  }

  /** A body for the method whose parameters open at {@code open}. */
  static String emptyBody(Words words, int open) {
    if (words.is(open - 2, "void", "~") || open < 2) {
      return " {}";
    }
    return words.is(open - 2, "int", "char", "double", "bool", "boolean", "float")
        ? " { return 0; }"
        : " { return null; }";
  }

  static Optional<Habit> property(Clause clause, int index) {
    Words words = clause.words();
    if (!clause.isIn(BrokenItem.Place.CLASS) || !words.isName(index) || clause.parameters() >= 0) {
      return Optional.empty();
    }
    String message = "there are no properties";
    String methods =
        "use a variable, or a `direct` method such as `Get" + words.text(index) + "()`";
    if (words.reads(index + 1, "=", ">")) {
      return Habit.withoutFix(words.span(index, index + 2), message, methods);
    }
    int close = words.closing(index + 1);
    if (!words.is(index + 1, "{") || !words.is(index + 2, "get", "set") || close < 0) {
      return Optional.empty();
    }
    boolean isPlain =
        IntStream.range(index + 2, close)
            .allMatch(i -> words.is(i, "get", "set", ";", "private", "protected"));
    if (!isPlain) {
      return Habit.withoutFix(words.span(index), message, methods);
    }
    String variable = words.text(index) + (words.is(close + 1, "=") ? "" : ";");
    return Habit.replacing(words.span(index, close), message, variable);
  }
}
