package org.krkal.lexer.internal.advice;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.parse.BrokenItem;

/** Habits outside classes. */
final class FileHabits {
  private static final ImmutableSet<String> LIBRARY_CLASSES =
      ImmutableSet.of("Placeable", "Dictionary", "Object");

  private FileHabits() {}

  static Optional<Habit> directive(Clause clause, int index) {
    Words words = clause.words();
    if (!clause.isIn(BrokenItem.Place.FILE)) {
      return Optional.empty();
    }
    String includes =
        "remove it; files are included in `#head`, and every name is visible everywhere";
    if (words.is(index, "#") && words.is(index + 1, "include", "pragma", "define")) {
      Span start = words.span(index);
      SourceFile file = start.file();
      Span line =
          new Span(
              file,
              start.start(),
              file.startOfLine(start.line()) + file.line(start.line()).length());
      return words.is(index + 1, "define")
          ? Habit.withoutFix(
              line,
              "there are no macros",
              "declare a constant in a class, as in `constv int Size = 8;`")
          : Habit.of(line, "there is no preprocessor", includes, new Edits().remove(line));
    }
    int semicolon = words.find(index, ";");
    if (words.is(index, "using", "import", "package") && semicolon > 0) {
      Span line = words.span(index, semicolon);
      return Habit.of(
          line, "there is no `" + words.text(index) + "`", includes, new Edits().remove(line));
    }
    if (words.is(index, "namespace") && words.is(index + 2, "{") && words.closing(index + 2) > 0) {
      Edits edits =
          new Edits()
              .remove(words.span(index, index + 2))
              .remove(words.span(words.closing(index + 2)));
      return Habit.of(
          words.span(index),
          "there are no namespaces",
          "remove it; versions keep the names of different authors apart",
          edits);
    }
    return Optional.empty();
  }

  static Optional<Habit> classHeading(Clause clause, int index) {
    Words words = clause.words();
    if (!clause.isIn(BrokenItem.Place.FILE)) {
      return Optional.empty();
    }
    if (words.is(index, "enum") && words.is(index + 1, "class", "struct")) {
      return Habit.replacing(
          words.span(index, index + 1), "an enum's members always go by its name", "enum");
    }
    if (!words.is(index, "class", "struct", "interface") || !words.isName(index + 1)) {
      return Optional.empty();
    }
    if (words.reads(index, "class") && words.is(index + 2, ";")) {
      return Habit.replacing(
          words.span(index), "a class needs a block, or the word `name`", "class name");
    }
    Edits edits = new Edits().replace(words.span(index), "class");
    if (words.is(index, "interface")) {
      giveBodies(words, clause.limit(), edits);
    }
    if (words.is(index + 2, ":", "extends", "implements") && index + 3 < clause.limit()) {
      return parents(clause, index, edits);
    }
    return words.is(index, "class") || !words.is(index + 2, "{")
        ? Optional.empty()
        : Habit.of(
            words.span(index),
            "there is no `" + words.text(index) + "`; a class serves",
            "",
            edits);
  }

  private static void giveBodies(Words words, int brace, Edits edits) {
    for (int i = brace; i < words.size(); i++) {
      if (words.reads(i, ")", ";")) {
        edits.replace(words.span(i + 1), MemberHabits.emptyBody(words, words.opening(i)));
      }
    }
  }

  private static Optional<Habit> parents(Clause clause, int keyword, Edits edits) {
    Words words = clause.words();
    List<String> parents = new ArrayList<>();
    for (int i = keyword + 3; i < clause.limit(); i++) {
      if (words.is(i, "<")) {
        break;
      }
      if (words.isName(i) && !words.is(i, "implements", "virtual")) {
        parents.add(withSign(words.span(i)));
      }
    }
    if (parents.isEmpty()) {
      return Optional.empty();
    }
    String set = parents.size() == 1 ? parents.get(0) : "{" + String.join(", ", parents) + "}";
    String line = "depend " + set + " << " + words.text(keyword + 1) + ";";
    int first = keyword;
    while (clause.isModifier(first - 1)) {
      first--;
    }
    Span list = words.span(keyword + 2, clause.limit() - 1);
    edits.before(words.span(first), line + clause.newLine());
    edits.replace(new Span(list.file(), words.span(keyword + 1).end(), list.end()), "");
    return Habit.of(
        list,
        "a class gets its parents from a `depend` line",
        "a class can have any number of parents",
        edits);
  }

  private static String withSign(Span parent) {
    boolean isLibrarys =
        LIBRARY_CLASSES.contains(parent.text())
            && !parent.file().text().contains("class " + parent.text());
    return isLibrarys ? "@" + parent.text() : parent.text();
  }

  /** A function with a body, or a variable with a value. */
  static Optional<Habit> freeItem(Clause clause, int index) {
    Words words = clause.words();
    int type = clause.skipModifiers(0);
    int after = words.find(0, "(", "=", ";", "{");
    if (!clause.isIn(BrokenItem.Place.FILE)
        || index != after - 1
        || !words.isName(index)
        || index <= type
        || !words.isType(type)
        || words.is(type + 1, "enum")) {
      return Optional.empty();
    }
    if (words.is(after, "=") && words.is(words.size() - 1, ";")) {
      Edits edits = intoClass(clause, userOf(words.span(index)), "static ");
      return Habit.of(
          words.span(index),
          "a variable with a value must be in a class",
          "put it into a class, as `static` if there is to be only one",
          edits);
    }
    int close = words.closing(after);
    if (clause.parameters() < 0 || !words.is(close + 1, "{") || words.closing(close + 1) < 0) {
      return Optional.empty();
    }
    return words.is(index, "main", "Main", "@Main")
        ? main(clause, type, index)
        : function(clause, index);
  }

  private static Optional<Habit> function(Clause clause, int name) {
    Words words = clause.words();
    Words file = Words.of(words.span(name).file());
    boolean namesArguments =
        IntStream.range(0, file.size())
            .anyMatch(i -> file.reads(i, words.text(name), "(") && file.is(i + 3, "="));
    boolean isSafe = namesArguments || words.text(name).startsWith("@");
    String modifiers = isSafe || words.find(0, "direct") >= 0 ? "static " : "static direct ";
    String owner = userOf(words.span(name));
    return Habit.of(
        words.span(name),
        "a method must be in a class",
        "put it into a class as a `"
            + modifiers.strip()
            + "` method; other classes call it as `$"
            + owner
            + "."
            + words.text(name)
            + "`",
        intoClass(clause, owner, modifiers));
  }

  private static Optional<Habit> main(Clause clause, int type, int name) {
    Words words = clause.words();
    Edits edits = intoClass(clause, "Game", "static ");
    edits.replace(words.span(type, words.closing(name + 1)), "void @Main()");
    for (int i = name; i < words.size(); i++) {
      if (words.reads(i, "return", "0", ";")) {
        edits.replace(words.span(i, i + 1), "return");
      }
    }
    return Habit.of(
        words.span(name),
        "a method must be in a class",
        "a run starts at `static void @Main()`, in any class",
        edits);
  }

  private static Edits intoClass(Clause clause, String owner, String modifiers) {
    Words words = clause.words();
    boolean isStatic =
        IntStream.range(0, clause.skipModifiers(0)).anyMatch(i -> words.is(i, "static"));
    return new Edits()
        .before(
            words.span(0),
            "class " + owner + " { " + (isStatic ? modifiers.replace("static ", "") : modifiers))
        .after(words.span(words.size() - 1), " }");
  }

  /** The first class of the file that uses a name, which can then go on writing it short. */
  private static String userOf(Span name) {
    Words file = Words.of(name.file());
    for (int i = 0; i < file.size(); i++) {
      int brace = file.is(i, "class") && file.isName(i + 1) ? file.find(i, "{") : -1;
      if (brace > 0
          && IntStream.range(brace, file.closing(brace))
              .anyMatch(use -> file.is(use, name.text()))) {
        return file.text(i + 1);
      }
    }
    return "Game";
  }
}
