package org.krkal.lexer.internal.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.parse.BrokenItem;

/** Habits in making and indexing arrays. */
final class ArrayHabits {
  private static final String GROWS =
      "an array starts empty; `SetCount` gives it elements, and `AddLast` adds one";

  private ArrayHabits() {}

  /** Pairs of brackets, and the sizes in them. */
  private record Brackets(int last, int levels, List<String> sizes) {
    static Brackets at(Words words, int first) {
      List<String> sizes = new ArrayList<>();
      int levels = 0;
      int last = first - 1;
      while (words.is(last + 1, "[") && words.closing(last + 1) > 0) {
        int close = words.closing(last + 1);
        for (int start = last + 2; start <= close; start = last + 1) {
          last = words.find(start, ",", "]");
          last = last < 0 ? close : Math.min(last, close);
          levels++;
          if (last > start) {
            sizes.add(words.text(start, last - 1));
          }
        }
      }
      return new Brackets(last, levels, sizes);
    }

    String empty() {
      return "[]".repeat(levels);
    }
  }

  static Optional<Habit> creation(Clause clause, int index) {
    Words words = clause.words();
    int open = words.isType(index + 1) ? index + 2 : index + 1;
    if (!words.is(index, "new") || !words.is(open, "[") || words.closing(open) < 0) {
      return Optional.empty();
    }
    Brackets brackets = Brackets.at(words, open);
    Span span = words.span(index, brackets.last());
    String message = "`new` makes objects, not arrays";
    Edits edits = new Edits();
    if (open > index + 1) {
      String element = ForeignTypes.ofWord(words.text(index + 1)).orElse(words.text(index + 1));
      TypeHabits.namePlaceholder(words, index, element + brackets.empty(), edits);
    }
    if (words.is(brackets.last() + 1, "{")) {
      return Habit.of(span, message, "", edits.remove(span));
    }
    if (brackets.sizes().isEmpty() || brackets.sizes().get(0).equals("0")) {
      return Habit.of(span, message, GROWS, edits.replace(span, "{}"));
    }
    int semicolon = brackets.last() + 1;
    if (index < 2 || !words.is(index - 1, "=") || !words.is(semicolon, ";") || words.is(0, "for")) {
      return Habit.withoutFix(span, message, GROWS);
    }
    boolean declares =
        words.isName(index - 2) && (words.isWord(index - 3) || words.is(index - 3, "]", "*"));
    if (declares) {
      String name = words.text(index - 2);
      Span rest = new Span(span.file(), words.span(index - 2).end(), words.span(semicolon).end());
      edits.replace(rest, "; " + afterDeclaration(clause, sizing(name, brackets.sizes())));
    } else {
      edits.replace(
          words.span(index, semicolon),
          "{}; " + sizing(words.text(0, index - 2), brackets.sizes()));
      keepAsOneStatement(words, edits);
    }
    return Habit.of(span, message, "an array starts empty", edits);
  }

  /** The body of an {@code if} or a loop may have no braces yet. */
  private static void keepAsOneStatement(Words words, Edits edits) {
    Span first = words.span(0);
    String before = first.file().text().substring(0, first.start()).stripTrailing();
    if (before.endsWith(")") || before.endsWith("else")) {
      edits.before(first, "{ ").after(words.span(words.size() - 1), " }");
    }
  }

  private static String afterDeclaration(Clause clause, String statements) {
    if (clause.isIn(BrokenItem.Place.BODY)) {
      return statements;
    }
    boolean isStatic = clause.isIn(BrokenItem.Place.FILE) || clause.words().find(0, "static") >= 0;
    return (isStatic ? "static void @Main() { " : "void @Constructor() { ") + statements + " }";
  }

  private static String sizing(String array, List<String> sizes) {
    String own = array + "->SetCount(" + sizes.get(0) + ");";
    if (sizes.size() == 1) {
      return own;
    }
    String row = "rowIndex" + (sizes.size() > 2 ? sizes.size() - 1 : "");
    return own
        + " for (int "
        + row
        + " = 0; "
        + row
        + " < "
        + sizes.get(0)
        + "; "
        + row
        + "++) { "
        + sizing(array + "[" + row + "]", sizes.subList(1, sizes.size()))
        + " }";
  }

  /** {@code int scores[10]}. */
  static Optional<Habit> bracketsAfterName(Clause clause, int index) {
    Words words = clause.words();
    int name = words.is(index + 1, "*") ? index + 2 : index + 1;
    if (!words.isType(index)
        || !words.isName(name)
        || !words.is(name + 1, "[")
        || words.closing(name + 1) < 0
        || !clause.startsDeclaration(index)
        || clause.isModifier(index)) {
      return Optional.empty();
    }
    Brackets brackets = Brackets.at(words, name + 1);
    int next = brackets.last() + 1;
    // In a class, brackets after a name hold its attributes.
    boolean hasAttributes =
        brackets.sizes().stream().anyMatch(size -> size.contains("="))
            || (!clause.isIn(BrokenItem.Place.BODY)
                && words.span(brackets.last()).start() < clause.item().culprit()
                && !brackets.sizes().isEmpty());
    if (hasAttributes || !words.is(next, ";", "=", ",", ")")) {
      return Optional.empty();
    }
    Span span = words.span(index, brackets.last());
    String element = ForeignTypes.ofWord(words.text(index)).orElse(words.text(index));
    Edits edits = new Edits().replace(span, element + brackets.empty() + " " + words.text(name));
    if (words.is(next, ";") && !brackets.sizes().isEmpty()) {
      edits.after(
          words.span(next),
          " " + afterDeclaration(clause, sizing(words.text(name), brackets.sizes())));
    }
    return Habit.of(span, "the brackets belong to the type, and hold no size", "", edits);
  }

  /** {@code int[,]} and {@code grid[x, y]}. */
  static Optional<Habit> commaInBrackets(Clause clause, int index) {
    Words words = clause.words();
    int close = words.is(index, "[") ? words.closing(index) : -1;
    if (close < 0 || !(clause.isIn(BrokenItem.Place.BODY) || words.is(index + 1, ","))) {
      return Optional.empty();
    }
    Edits edits = new Edits();
    for (int comma = words.find(index + 1, ",");
        comma >= 0 && comma < close;
        comma = words.find(comma + 1, ",")) {
      Span sign = words.span(comma);
      edits.replace(new Span(sign.file(), sign.start(), words.span(comma + 1).start()), "][");
    }
    return edits
        .asFix()
        .flatMap(fix -> Habit.of(fix.span(), "each dimension has brackets of its own", "", edits));
  }
}
