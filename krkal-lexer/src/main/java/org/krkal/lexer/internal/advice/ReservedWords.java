package org.krkal.lexer.internal.advice;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.parse.BrokenItem;

/** Explains a reserved word that is used as a name. */
public final class ReservedWords {
  private static final String MESSAGE = "` is a reserved word, so it cannot be a name";

  /** The words that people take for names, each with a name to offer instead. */
  private static final ImmutableMap<String, String> OTHER_NAMES =
      ImmutableMap.<String, String>builder()
          .put("name", "title")
          .put("message", "text")
          .put("end", "last")
          .put("object", "thing")
          .put("string", "text")
          .put("char", "letter")
          .put("group", "team")
          .put("control", "controller")
          .put("class", "kind")
          .put("sender", "source")
          .put("safe", "isSafe")
          .put("direct", "isDirect")
          .put("ret", "result")
          .put("timed", "isTimed")
          .put("assigned", "isAssigned")
          .put("default", "fallback")
          .put("in", "input")
          .put("depend", "dependency")
          .put("everything", "all")
          .put("nothing", "none")
          .put("nextturn", "nextTurn")
          .put("nextend", "nextEnd")
          .put("callend", "callEnd")
          .put("double", "twice")
          .buildOrThrow();

  private ReservedWords() {}

  /** Whether a report is one of this class's. */
  public static boolean explains(Diagnostic report) {
    return report.code() == Code.SYNTAX && report.message().endsWith(MESSAGE);
  }

  /**
   * Leaves out the uses of a word whose declaration is reported, since they are the same mistake.
   */
  public static ImmutableList<Diagnostic> withoutEchoes(List<Diagnostic> reports) {
    Set<String> declared =
        reports.stream()
            .filter(report -> explains(report) && report.fix().isPresent())
            .map(Diagnostic::message)
            .collect(toImmutableSet());
    return reports.stream()
        .filter(report -> report.fix().isPresent() || !declared.contains(report.message()))
        .collect(toImmutableList());
  }

  static Optional<Diagnostic> explain(Clause clause) {
    Words words = clause.words();
    // The members of an enum stand in its block.
    int limit = words.find(0, "enum") >= 0 ? words.size() : clause.limit();
    for (int i = 0; i < limit; i++) {
      if (!OTHER_NAMES.containsKey(words.text(i))
          || !standsAsName(words, i)
          || !isBlamed(clause, i)) {
        continue;
      }
      Diagnostic report = Diagnostic.of(Code.SYNTAX, words.span(i), "`" + words.text(i) + MESSAGE);
      return Optional.of(
          isDeclared(words, i)
              ? withRenaming(report, clause)
              : report.withHelp("choose another name"));
    }
    return Optional.empty();
  }

  /** A type's keyword is found wrong only at the word after it. */
  private static boolean isBlamed(Clause clause, int index) {
    Words words = clause.words();
    int culprit = clause.item().culprit();
    return words.span(index).start() <= culprit
        && culprit <= words.span(Math.min(index + 2, words.size() - 1)).start();
  }

  private static boolean isDeclared(Words words, int index) {
    boolean afterType =
        words.isType(index - 1)
            || words.reads(index - 2, "[", "]")
            || words.is(index - 1, "class", "enum");
    boolean inList =
        words.is(index - 1, ",", "{")
            && (words.find(0, "enum") >= 0 || words.find(0, words.text(index)) == index);
    return afterType || inList;
  }

  /** Whether a keyword is where only a name would make sense. */
  private static boolean standsAsName(Words words, int index) {
    if (words.is(index + 1, "=", "++", "--", "->", ".")
        || words.text(index + 1).matches("[-+*/%&|^]=")) {
      return !words.is(index, "sender", "everything", "nothing") || words.isType(index - 1);
    }
    return switch (words.text(index)) {
      case "message", "end", "nextturn", "nextend", "timed", "callend" ->
          !words.is(index - 1, ")") && !words.isName(index + 1);
      case "sender", "everything", "nothing" -> words.isType(index - 1);
      case "default" -> !words.is(index + 1, ":") && !words.is(index - 1, "=");
      case "assigned" -> !words.is(index + 1, "(");
      case "in" -> words.isType(index - 1) && words.is(index + 1, ";", ",", ")");
      default -> !startsDeclaration(words, index) && !isTypeInExpression(words, index);
    };
  }

  private static boolean startsDeclaration(Words words, int index) {
    return (words.isWord(index + 1) && !words.is(index + 1, "in"))
        || words.reads(index + 1, "[", "]")
        || words.reads(index + 1, "[", ",")
        || words.is(index + 1, "{")
        || (words.is(index, "string", "char", "double") && words.is(index + 1, "*", "&"))
        || (words.is(index, "ret") && words.is(index + 1, "("));
  }

  /** After {@code new}, in a cast or between angle brackets. */
  private static boolean isTypeInExpression(Words words, int index) {
    boolean isCast =
        words.is(index - 1, "(")
            && words.is(index + 1, ")")
            && words.startsValue(index + 2)
            && !words.isWord(index - 2);
    boolean isArgument =
        words.is(index, "string", "char", "double", "object")
            && (words.is(index - 1, "<") || words.is(index + 1, ">", ">>"));
    boolean isInDependency = words.is(index, "object") && words.is(index + 1, "<<", ">>");
    boolean isReturnedCast = words.reads(index - 2, "return", "(") && words.startsValue(index + 2);
    return words.is(index - 1, "new") || isInDependency || isCast || isReturnedCast || isArgument;
  }

  private static Diagnostic withRenaming(Diagnostic report, Clause clause) {
    String word = report.span().text();
    Words file = Words.of(report.span().file());
    String other = requireNonNull(OTHER_NAMES.get(word));
    while (Pattern.compile("\\b" + other + "\\b").matcher(report.span().file().text()).find()) {
      other = other.startsWith(word) ? other + "2" : word + "Value";
    }
    Span reach =
        clause.isIn(BrokenItem.Place.BODY)
            ? blockAround(file, report.span())
            : file.span(0, file.size() - 1);
    Edits edits = new Edits();
    for (int i = 0; i < file.size(); i++) {
      if (file.span(i).start() < reach.start() || file.span(i).end() > reach.end()) {
        continue;
      }
      if (file.is(i, word)
          && (standsAsName(file, i) || (file.isValue(i) && isInSameItem(clause, file.span(i))))) {
        edits.replace(file.span(i), other);
      } else if (file.isName(i) && file.text(i).contains(word)) {
        String renamed = file.text(i).replaceAll("(?<![\\w@])" + word + "\\b", other);
        if (!renamed.equals(file.text(i))) {
          edits.replace(file.span(i), renamed);
        }
      }
    }
    return edits.offer(report, "call it something else, such as `" + other + "`");
  }

  /** {@code sender} is a value, so only where the declaration reaches can it mean that. */
  private static boolean isInSameItem(Clause clause, Span use) {
    Span item = clause.item().text();
    return use.start() >= item.start() && (clause.parameters() < 0 || use.end() <= item.end());
  }

  private static Span blockAround(Words file, Span place) {
    Span block = file.span(0, file.size() - 1);
    for (int i = 0; i < file.size() && file.span(i).start() < place.start(); i++) {
      int close = file.is(i, "{") ? file.closing(i) : -1;
      if (close > 0 && file.span(close).start() > place.start()) {
        block = file.span(i, close);
      }
    }
    return block;
  }
}
