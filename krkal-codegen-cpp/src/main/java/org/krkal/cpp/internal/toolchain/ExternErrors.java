package org.krkal.cpp.internal.toolchain;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.krkal.compiler.ir.Program;
import org.krkal.compiler.ir.Routine;
import org.krkal.filesystem.FileFinder;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;

/** Finds the errors in extern bodies among what the C++ compiler printed. */
public final class ExternErrors {
  /**
   * GCC and Clang write {@code FILE:1:2:}, and Visual C++ {@code FILE(1,2):} or {@code FILE(1):}.
   */
  private static final Pattern LOCATED =
      Pattern.compile(
          "(?<path>.+?)(?::(?=\\d+:\\d+:)|\\((?=[\\d,]+\\)"
              + " ?:))(?<line>\\d{1,9})(?:[:,](?<column>\\d{1,9}))?(?:\\) ?)?: +(?<message>.*)");

  /** MSBuild ends each message with its project. */
  private static final Pattern PROJECT = Pattern.compile(" \\[[^\\[]*\\.vcxproj]$");

  private static final Pattern ERROR = Pattern.compile("(?:^|: )(?:fatal )?error(?: C\\d+)?: (.*)");

  /** How each linker says that a symbol is missing. The group is its declaration. */
  private static final ImmutableList<Pattern> UNDEFINED =
      ImmutableList.of(
          Pattern.compile("undefined reference to [`'](.*)"),
          Pattern.compile("undefined symbol: (.*)"),
          Pattern.compile("unresolved external symbol \"([^\"]*)\""),
          Pattern.compile("unresolved external symbol (\\w+)"),
          Pattern.compile("\"_?(.*)\", referenced from"));

  /** The last word before any parameters and template arguments. */
  private static final Pattern DECLARED_NAME =
      Pattern.compile("(\\w+)(?:\\[abi:\\w+])?(?:<[^()]*>)?(?:\\((?!dllimport)|'?$)");

  private final List<Span> bodies;
  private final Set<Diagnostic> errors = new LinkedHashSet<>();

  /** An error inside a template is located in a header. The body is named just before or after. */
  private Optional<Span> lastPlace = Optional.empty();

  private Optional<String> unplacedError = Optional.empty();

  private ExternErrors(Program program) {
    bodies =
        Streams.stream(Iterables.filter(program.routines(), Routine.Extern.class))
            .filter(extern -> extern.asNative().isEmpty())
            .map(Routine.Extern::code)
            .toList();
  }

  /** The errors, each at its line of Krkal C; none if no extern body is to blame. */
  public static ImmutableList<Diagnostic> explain(String output, Program program) {
    ExternErrors finder = new ExternErrors(program);
    output.lines().map(line -> PROJECT.matcher(line).replaceFirst("")).forEach(finder::read);
    return ImmutableList.copyOf(finder.errors);
  }

  private void read(String line) {
    for (Pattern form : UNDEFINED) {
      Matcher undefined = form.matcher(line);
      if (undefined.find()) {
        Matcher name = DECLARED_NAME.matcher(undefined.group(1));
        if (name.find()) {
          firstMention(name.group(1)).ifPresent(place -> report(place, undefined.group()));
        }
        return;
      }
    }
    Matcher located = LOCATED.matcher(line);
    if (!located.matches()) {
      return;
    }
    Optional<Span> place =
        place(
            located.group("path"),
            Integer.parseInt(located.group("line")),
            Integer.parseInt(requireNonNullElse(located.group("column"), "1")));
    String message = located.group("message");
    Matcher error = ERROR.matcher(message);
    if (error.find()) {
      unplacedError = Optional.of(error.group(1));
      place = place.or(() -> lastPlace);
    }
    lastPlace = message.startsWith("required from") ? place : Optional.empty();
    if (place.isPresent() && unplacedError.isPresent()) {
      report(place.get(), unplacedError.get());
      unplacedError = Optional.empty();
    }
  }

  private void report(Span place, String message) {
    errors.add(Diagnostic.of(Code.EXTERN_ERROR, place, "the C++ compiler says: " + message));
  }

  /** Visual C++ rewrites a path, but a file's bare name is unique in a project. */
  private Optional<Span> place(String path, int line, int column) {
    String name = FileFinder.keyOf(path.replaceFirst("^(.*[/\\\\]|\\s*\\d+>|\\s+)", ""));
    return bodies.stream()
        .filter(
            body ->
                FileFinder.keyOf(body.file().name()).equals(name)
                    && body.line() <= line
                    && line <= body.file().lineOf(body.end()))
        .findFirst()
        .map(
            body -> {
              int offset =
                  body.file().startOfLine(line)
                      + Math.min(Math.max(column - 1, 0), body.file().line(line).length());
              return new Span(body.file(), offset, offset);
            });
  }

  private Optional<Span> firstMention(String word) {
    return bodies.stream()
        .filter(body -> body.text().contains(word))
        .findFirst()
        .map(
            body -> {
              int start = body.start() + body.text().indexOf(word);
              return new Span(body.file(), start, start + word.length());
            });
  }
}
