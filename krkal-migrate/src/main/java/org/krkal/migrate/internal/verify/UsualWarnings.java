package org.krkal.migrate.internal.verify;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.List;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;

/**
 * The warnings that a faithful translation draws: about what was usual in 2.0, and about the
 * engine's services, which {@code migrate} lists by itself.
 */
public final class UsualWarnings {
  private static final String HEAD = "#head {\n";
  private static final ImmutableSet<Code> CODES =
      Sets.immutableEnumSet(
          Code.UNANSWERED_CALL,
          Code.IGNORED_ARGUMENT,
          Code.LOST_FRACTION,
          Code.NEVER_EQUAL,
          Code.CONSTANT_CONDITION,
          Code.NO_EFFECT,
          Code.SAME_IDENTIFIER,
          Code.USELESS_OVERRIDE,
          Code.UNKNOWN_SYSTEM_NAME,
          Code.MISSING_ARGUMENT,
          Code.SEVERAL_RESULTS);

  private final List<Diagnostic> reports;

  UsualWarnings(List<Diagnostic> reports) {
    this.reports = reports;
  }

  /**
   * A file's text, with a comment in its header that allows those which it draws, if it draws any.
   */
  public String allowIn(String fileName, String text) {
    String drawn =
        reports.stream()
            .filter(report -> report.span().file().name().equals(fileName))
            .map(Diagnostic::code)
            .filter(CODES::contains)
            .distinct()
            .sorted()
            .map(Code::id)
            .collect(joining(", "));
    if (drawn.isEmpty()) {
      return text;
    }
    int inside = text.indexOf(HEAD) + HEAD.length();
    return text.substring(0, inside)
        + "  // krkalc: allow "
        + drawn
        + "\n"
        + text.substring(inside);
  }
}
