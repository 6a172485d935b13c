package org.krkal.migrate.internal.verify;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;
import org.krkal.migrate.internal.emit.OutputFile;

/**
 * The warnings that a faithful translation draws: about what was usual in 2.0, and about the
 * engine's services, which {@code migrate} lists by itself.
 */
final class UsualWarnings {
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

  private UsualWarnings() {}

  /** The file with a comment in its header that allows those which it draws, if it draws any. */
  static OutputFile allowIn(OutputFile file, List<Diagnostic> reports) {
    String drawn =
        reports.stream()
            .filter(report -> report.span().file().name().equals(file.name()))
            .map(Diagnostic::code)
            .filter(CODES::contains)
            .distinct()
            .sorted()
            .map(Code::id)
            .collect(joining(", "));
    if (drawn.isEmpty()) {
      return file;
    }
    int inside = file.text().indexOf(HEAD) + HEAD.length();
    String before = file.text().substring(0, inside);
    int line = CharMatcher.is('\n').countIn(before);
    List<Span> origins = new ArrayList<>(file.origins());
    origins.add(line, origins.get(line));
    return new OutputFile(
        file.name(),
        before + "  // krkalc: allow " + drawn + "\n" + file.text().substring(inside),
        ImmutableList.copyOf(origins));
  }
}
