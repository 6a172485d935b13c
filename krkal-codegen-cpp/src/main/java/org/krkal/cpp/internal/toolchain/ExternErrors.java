package org.krkal.cpp.internal.toolchain;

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
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;

/** Finds the errors in extern bodies among what the C++ compiler printed. */
public final class ExternErrors {
  private static final Pattern LOCATED = Pattern.compile("(.+?):(\\d+):(\\d+): +(.*)");
  private static final Pattern ERROR = Pattern.compile("(?:^|: )(?:fatal )?error: (.*)");
  private static final Pattern UNDEFINED =
      Pattern.compile("undefined reference to [`'](?:\\w+::)*(\\w+).*");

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
    output.lines().forEach(finder::read);
    return ImmutableList.copyOf(finder.errors);
  }

  private void read(String line) {
    Matcher undefined = UNDEFINED.matcher(line);
    if (undefined.find()) {
      firstMention(undefined.group(1)).ifPresent(place -> report(place, undefined.group()));
      return;
    }
    Matcher located = LOCATED.matcher(line);
    if (!located.matches()) {
      return;
    }
    Optional<Span> place =
        place(
            located.group(1),
            Integer.parseInt(located.group(2)),
            Integer.parseInt(located.group(3)));
    Matcher error = ERROR.matcher(located.group(4));
    if (error.find()) {
      unplacedError = Optional.of(error.group(1));
      place = place.or(() -> lastPlace);
    }
    lastPlace = located.group(4).startsWith("required from") ? place : Optional.empty();
    if (place.isPresent() && unplacedError.isPresent()) {
      report(place.get(), unplacedError.get());
      unplacedError = Optional.empty();
    }
  }

  private void report(Span place, String message) {
    errors.add(Diagnostic.of(Code.EXTERN_ERROR, place, "the C++ compiler says: " + message));
  }

  private Optional<Span> place(String path, int line, int column) {
    return bodies.stream()
        .filter(
            body ->
                body.file().toString().equals(path)
                    && body.line() <= line
                    && line <= body.file().lineOf(body.end()))
        .findFirst()
        .map(
            body -> {
              int offset =
                  body.file().startOfLine(line)
                      + Math.min(column - 1, body.file().line(line).length());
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
