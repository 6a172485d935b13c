package org.krkal.compiler.assist;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.compiler.model.Symbol;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.parse.Lexeme;
import org.krkal.lexer.token.Version;

/**
 * Decides whether a project's errors could hide a use of one name or local. A use has to spell the
 * identifier, so an error that is far from every such spelling hides nothing.
 */
final class HiddenUses {
  private static final String PART_START = "(?:(?<!\\w)|(?<=_KSL_|_KSI[dD]_|__M_))";
  private static final String PART_END = "(?:(?!\\w)|(?=__M_|_" + Version.PATTERN + "))";

  private final Analysis analysis;
  private final Occurrence target;
  private final Pattern spelling;
  private final List<Diagnostic> errors;

  HiddenUses(Analysis analysis, Occurrence target) {
    this.analysis = analysis;
    this.target = target;
    this.spelling = Pattern.compile(PART_START + Pattern.quote(target.span().text()) + PART_END);
    this.errors =
        analysis.diagnostics().stream()
            .filter(Diagnostic::isError)
            .sorted(Comparator.comparingInt(error -> error.span().start()))
            .toList();
  }

  /** The error to mend first, if there is any doubt. */
  Optional<Diagnostic> cause() {
    if (errors.isEmpty()) {
      return Optional.empty();
    }
    return target.name().isPresent() ? causeForName() : causeForLocal();
  }

  private Optional<Diagnostic> causeForName() {
    Optional<Diagnostic> anyDropping = firstDropping(errors);
    // Past a broken header lie files that were never read.
    if (analysis.types().isEmpty() && anyDropping.isPresent()) {
      return anyDropping;
    }
    return analysis.units().stream()
        .filter(unit -> !unit.isLibrary())
        .map(SourceUnit::file)
        .flatMap(file -> causeIn(file).stream())
        .findFirst();
  }

  private Optional<Diagnostic> causeIn(SourceFile file) {
    Span whole = new Span(file, 0, file.text().length());
    if (spellings(whole).findAny().isEmpty()) {
      return Optional.empty();
    }
    // Recovery guesses, so in a broken file even a name that was understood may be misunderstood.
    List<Diagnostic> own = errorsIn(file);
    Optional<Diagnostic> dropping = firstDropping(own);
    if (dropping.isPresent() || !hasUnexplainedCode(whole)) {
      return dropping;
    }
    // A declaration that is lost in one file silences the uses that depend on it in another.
    return firstDropping(errors)
        .or(() -> own.stream().findFirst())
        .or(() -> errors.stream().findFirst());
  }

  private Optional<Diagnostic> causeForLocal() {
    if (analysis.types().isEmpty()) {
      return Optional.empty();
    }
    Span reach = reachOfLocal();
    List<Diagnostic> own = errorsIn(reach.file());
    Optional<Diagnostic> dropping = firstDropping(own);
    if (dropping.isPresent()) {
      return dropping.filter(unused -> !unexplained(reach).isEmpty());
    }
    return own.stream().findFirst().filter(unused -> hasUnexplainedCode(reach));
  }

  /** From the local to the next method, since a stray brace can end its own too early. */
  private Span reachOfLocal() {
    SourceFile file = target.span().file();
    List<Occurrence> all = analysis.occurrences(file);
    int start =
        all.stream().filter(target::meansTheSameAs).findFirst().orElse(target).span().start();
    int end =
        all.stream()
            .filter(later -> later.span().start() > start && declaresMethod(later))
            .map(method -> method.span().start())
            .findFirst()
            .orElse(file.text().length());
    return new Span(file, start, end);
  }

  private boolean declaresMethod(Occurrence occurrence) {
    return occurrence.isDeclaration()
        && occurrence.name().map(analysis.types().orElseThrow().symbols()::get).orElse(null)
            instanceof Symbol.Method;
  }

  /** Whether a spelling outside comments and literals is neither understood nor plainly wrong. */
  private boolean hasUnexplainedCode(Span region) {
    List<Integer> offsets = unexplained(region);
    return !offsets.isEmpty()
        && Lexeme.of(region).stream()
            .filter(token -> token.kind() == Lexeme.Kind.NAME)
            .map(Lexeme::span)
            .filter(name -> offsets.stream().anyMatch(at -> name.start() <= at && at < name.end()))
            .anyMatch(name -> !isPlainlyUndeclared(name));
  }

  private boolean isPlainlyUndeclared(Span name) {
    return firstDropping(errors).isEmpty()
        && name.text().equals(target.span().text())
        && errors.stream()
            .anyMatch(error -> error.code() == Code.UNDECLARED_NAME && error.span().equals(name));
  }

  /** Where the identifier is spelt without standing for anything. */
  private List<Integer> unexplained(Span region) {
    Set<Integer> understood =
        analysis.occurrences(region.file()).stream()
            .map(occurrence -> occurrence.span().start())
            .collect(toImmutableSet());
    return spellings(region).filter(offset -> !understood.contains(offset)).toList();
  }

  private Stream<Integer> spellings(Span region) {
    return spelling.matcher(region.text()).results().map(match -> region.start() + match.start());
  }

  private List<Diagnostic> errorsIn(SourceFile file) {
    return errors.stream().filter(error -> error.span().file().equals(file)).toList();
  }

  /** The first error for which text was left unread. */
  private static Optional<Diagnostic> firstDropping(List<Diagnostic> errors) {
    return errors.stream()
        .filter(error -> error.code() == Code.SYNTAX || error.code() == Code.LIMIT_EXCEEDED)
        .findFirst();
  }
}
