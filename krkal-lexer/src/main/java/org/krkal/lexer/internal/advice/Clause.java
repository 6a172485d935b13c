package org.krkal.lexer.internal.advice;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableSet;
import java.util.stream.Stream;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.internal.parse.BrokenItem;
import org.krkal.lexer.token.Modifier;

/**
 * A statement or declaration in which to look for habits.
 *
 * @param limit the index of the brace that opens its block, or else the number of its words
 */
record Clause(BrokenItem item, Words words, int limit) {
  private static final ImmutableSet<String> MODIFIERS =
      Stream.of(Modifier.values()).map(Modifier::keyword).collect(toImmutableSet());

  static Clause of(BrokenItem item) {
    Words words = Words.of(item.text());
    int brace = words.find(0, "{");
    while (brace >= 0 && words.span(brace).start() < item.culprit()) {
      brace = words.closing(brace) < 0 ? -1 : words.find(words.closing(brace) + 1, "{");
    }
    return new Clause(item, words, brace < 0 ? words.size() : brace);
  }

  boolean isIn(BrokenItem.Place place) {
    return item.place() == place;
  }

  boolean isModifier(int index) {
    return MODIFIERS.contains(words.text(index)) || ModifierHabits.isForeign(words.text(index));
  }

  int skipModifiers(int from) {
    int index = from;
    while (isModifier(index)) {
      index++;
    }
    return index;
  }

  /** Whether the type of a declaration or parameter could start here. */
  boolean startsDeclaration(int index) {
    int first = index;
    while (isModifier(first - 1)) {
      first--;
    }
    boolean mayHaveParameters = !isIn(BrokenItem.Place.BODY) || words.is(0, "for", "foreach");
    return first == 0
        || words.is(first - 1, ":")
        || (mayHaveParameters && words.is(first - 1, "(", ","));
  }

  /** The parenthesis that opens the parameters, if this declares a method; otherwise -1. */
  int parameters() {
    int first = words.find(0, "(", "=", ";", "{");
    return !isIn(BrokenItem.Place.BODY) && words.is(first, "(") && words.closing(first) > 0
        ? first
        : -1;
  }

  /** A line end and the indentation of the clause's first line. */
  String newLine() {
    SourceFile file = item.text().file();
    String line = file.line(item.text().line());
    return (file.text().contains("\r\n") ? "\r\n" : "\n")
        + line.substring(0, line.length() - line.stripLeading().length());
  }
}
