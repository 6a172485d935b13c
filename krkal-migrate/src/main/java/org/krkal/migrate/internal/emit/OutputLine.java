package org.krkal.migrate.internal.emit;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.format.SourceFormatter;

/**
 * One line of output before it is formatted: code, a comment, both or neither.
 *
 * @param origin the 2.0 code that it stands for
 */
record OutputLine(int depth, String code, String comment, Span origin) {
  private static final String INDENT = "  ";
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
    return depth * INDENT.length() + code.length() <= SourceFormatter.WIDTH;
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
    return List.of(margin + code + (comment.isEmpty() ? "" : "  " + comment));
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
}
