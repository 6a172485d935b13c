package org.krkal.lexer.internal.advice;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.parse.BrokenItem;

/** The modifiers of other languages. */
final class ModifierHabits {
  private static final ImmutableSet<String> CONSTANT =
      ImmutableSet.of("const", "constexpr", "final", "readonly");
  private static final ImmutableSet<String> NEEDLESS =
      ImmutableSet.of(
          "virtual",
          "abstract",
          "sealed",
          "partial",
          "internal",
          "inline",
          "explicit",
          "volatile",
          "unsigned",
          "signed");
  private static final ImmutableMap<String, String> RENAMED =
      ImmutableMap.of("ref", "ret", "out", "ret", "@Override", "override");

  private ModifierHabits() {}

  static boolean isForeign(String word) {
    return CONSTANT.contains(word) || NEEDLESS.contains(word) || RENAMED.containsKey(word);
  }

  static Optional<Habit> modifier(Clause clause, int index) {
    Words words = clause.words();
    String word = words.text(index);
    int type = clause.skipModifiers(index);
    if (type == index) {
      return Optional.empty();
    }
    Span span = words.span(index);
    if (words.is(type, "class", "struct", "interface", "enum")) {
      return Habit.of(span, "a class or an enum takes no modifiers", "", new Edits().remove(span));
    }
    if (!isForeign(word) || !(words.isType(type) || words.is(type, "~"))) {
      return Optional.empty();
    }
    String message = "there is no `" + word + "`";
    if (RENAMED.containsKey(word)) {
      return Habit.replacing(span, message, requireNonNull(RENAMED.get(word)));
    }
    if (CONSTANT.contains(word)) {
      return constant(clause, index, type, message);
    }
    String advice =
        word.equals("virtual") ? "any method that is not `direct` can be overridden" : "";
    return Habit.of(span, message, advice, new Edits().remove(span));
  }

  private static Optional<Habit> constant(Clause clause, int index, int type, String message) {
    Words words = clause.words();
    Span span = words.span(index);
    int after = words.find(type, "=", ";", "(", ")", ":");
    boolean isLocal = clause.isIn(BrokenItem.Place.BODY) || words.is(index - 1, "(", ",");
    if (isLocal) {
      return Habit.replacing(span, message, "constv");
    }
    boolean isComputed =
        IntStream.range(type, words.size())
            .anyMatch(i -> words.is(i, "new") || (words.isName(i) && words.is(i + 1, "(")));
    // A `readonly` array's elements can still be changed.
    boolean staysOpen = !words.text(index).startsWith("const") && words.find(type, "[") >= 0;
    if (!words.is(after, "=") || isComputed || staysOpen) {
      return Habit.of(
          span,
          message,
          "`constv` is only for a value that the compiler can work out",
          new Edits().remove(span));
    }
    StringBuilder modifiers = new StringBuilder("constv");
    int levels =
        words.is(type, "string", "String")
                || words.is(type + 3, "string")
                || words.reads(type, "char", "*")
            ? 1
            : 0;
    levels += (int) IntStream.range(type, after).filter(i -> words.is(i, "[")).count();
    for (int level = 1; level <= levels; level++) {
      modifiers.append(" const").append(level);
    }
    return Habit.replacing(span, message, modifiers.toString());
  }

  /** Only variables and direct methods take {@code public} and its kin. */
  static Optional<Habit> visibility(Clause clause, int index) {
    Words words = clause.words();
    boolean isMisplaced =
        words.is(index, "public", "protected", "private")
            && !words.is(index + 1, ":")
            && clause.parameters() > index
            && words.find(0, "direct") < 0;
    return isMisplaced
        ? Habit.of(
            words.span(index),
            "every safe method is public",
            "",
            new Edits().remove(words.span(index)))
        : Optional.empty();
  }
}
