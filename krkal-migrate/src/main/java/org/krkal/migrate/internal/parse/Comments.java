package org.krkal.migrate.internal.parse;

import static java.util.stream.Collectors.joining;

import org.krkal.lexer.diag.Span;
import org.krkal.migrate.internal.tree.Comment;

/** Rewrites what the parser never sees as comments of Krkal C 3.0. */
final class Comments {
  private Comments() {}

  /** A comment of 2.0. One that nests becomes line comments, because those of 3.0 do not. */
  static Comment of(Span span) {
    String text = span.text();
    boolean nests = text.startsWith("/*") && text.indexOf("*/", 2) < text.length() - 2;
    return nests
        ? lines(text.substring(2, text.length() - 2), span)
        : new Comment(text.lines().map(String::stripTrailing).collect(joining("\n")), span);
  }

  /** A directive, or code that a directive has switched off. */
  static Comment commentedOut(Span span) {
    return lines(span.text(), span);
  }

  private static Comment lines(String text, Span span) {
    return new Comment(
        text.strip().lines().map(line -> ("// " + line).stripTrailing()).collect(joining("\n")),
        span);
  }
}
