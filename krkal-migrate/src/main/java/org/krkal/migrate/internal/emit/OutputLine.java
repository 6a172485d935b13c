package org.krkal.migrate.internal.emit;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.krkal.lexer.diag.Span;

/**
 * One logical line of output: code, a comment, both or neither.
 *
 * @param origin the 2.0 code that it stands for
 */
record OutputLine(int depth, String code, String comment, Span origin) {
  private static final int WIDTH = 100;
  private static final String INDENT = "  ";

  /** A literal, which is never broken, a bracket, or a space at which a line may be. */
  private static final Pattern LANDMARK =
      Pattern.compile(
          "\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'|[(\\[{]|[)\\]}]"
              + "|(?<gap>(?<=,|&&|\\|\\||\\+|\\|) | (?=[?:] |\\[))");

  private static final Pattern COMPOUND = Pattern.compile("(if|else|for|while|do)\\b.*|.*[^;]");

  boolean isBlank() {
    return code.isEmpty() && comment.isEmpty();
  }

  boolean equalsCode(String other) {
    return code.equals(other) && comment.isEmpty();
  }

  boolean isSimpleStatement() {
    return !code.isEmpty() && comment.isEmpty() && !COMPOUND.matcher(code).matches();
  }

  boolean takesComment() {
    return !code.isEmpty() && !comment.contains("//");
  }

  boolean fits() {
    return depth * INDENT.length() + code.length() <= WIDTH;
  }

  OutputLine withCode(String other) {
    return new OutputLine(depth, other, comment, origin);
  }

  OutputLine withComment(String more) {
    return new OutputLine(depth, code, comment.isEmpty() ? more : comment + " " + more, origin);
  }

  /** The physical lines. */
  List<String> rows() {
    String margin = INDENT.repeat(depth);
    if (code.isEmpty()) {
      return commentRows(margin);
    }
    List<String> rows = new ArrayList<>();
    String rest = margin + code;
    for (int gap = gapIn(rest); gap > 0; gap = gapIn(rest)) {
      rows.add(rest.substring(0, gap));
      rest = margin + INDENT + INDENT + rest.substring(gap + 1);
    }
    rows.add(comment.isEmpty() ? rest : rest + "  " + comment);
    return rows;
  }

  /** A comment of several lines keeps their indentation relative to each other. */
  private List<String> commentRows(String margin) {
    int firstEnd = comment.indexOf('\n');
    if (firstEnd < 0) {
      return List.of((margin + comment).stripTrailing());
    }
    String inset = comment.startsWith("/*") ? " " : "";
    return Stream.concat(
            Stream.of(margin + comment.substring(0, firstEnd)),
            comment.substring(firstEnd + 1).stripIndent().lines().map(row -> margin + inset + row))
        .map(String::stripTrailing)
        .toList();
  }

  /** Where to break a row that is too long: as late and as far out of brackets as can be; or 0. */
  private static int gapIn(String row) {
    int best = 0;
    int bestNesting = Integer.MAX_VALUE;
    int nesting = 0;
    Matcher landmark = LANDMARK.matcher(row);
    while (row.length() > WIDTH && landmark.find() && (landmark.start() <= WIDTH || best == 0)) {
      if (landmark.group("gap") == null) {
        nesting += CharMatcher.anyOf("([{").matches(row.charAt(landmark.start())) ? 1 : 0;
        nesting -= CharMatcher.anyOf(")]}").matches(row.charAt(landmark.start())) ? 1 : 0;
      } else if (!row.substring(0, landmark.start()).isBlank()
          && (nesting <= bestNesting || best < WIDTH / 2)) {
        best = landmark.start();
        bestNesting = nesting;
      }
    }
    return best;
  }
}
