package org.krkal.inspect;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.krkal.compiler.Compilation;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.inspect.internal.Place;
import org.krkal.inspect.internal.diff.Differences;
import org.krkal.inspect.internal.diff.Finding;
import org.krkal.lexer.diag.Diagnostic;

/**
 * The changes to a published project that can stop other people's mods compiling, or that lose what
 * their saves hold.
 *
 * @param breaches what a published project must not do
 * @param warnings usual changes, which stop only a mod that does something unusual
 */
public record Compatibility(
    List<Breach> breaches, @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Breach> warnings)
    implements Report {
  /**
   * One such change.
   *
   * @param code such as {@code removed-name}
   * @param name the name that has changed, or the name of the file
   * @param file with {@code line} and {@code column}: in the new project if the thing is still
   *     there
   */
  public record Breach(
      String code, String name, String message, String file, int line, int column) {}

  /** A report without warnings. */
  public Compatibility(List<Breach> breaches) {
    this(breaches, List.of());
  }

  /**
   * What {@code current} breaks of what {@code published} declares. A file that it no longer
   * includes is looked for on disk, in and below its folder.
   */
  public static Compatibility between(TypeInformation published, TypeInformation current) {
    return of(Differences.find(published, current, List.of()));
  }

  /**
   * As the other {@code between}, but also looks in {@code includeFolders}, and warns if a method
   * body of {@code current} has an error.
   *
   * @throws IllegalArgumentException if the declarations of either project have errors
   */
  public static Compatibility between(
      Compilation published, Compilation current, List<Path> includeFolders) {
    List<Finding> findings =
        new ArrayList<>(Differences.find(typesOf(published), typesOf(current), includeFolders));
    current.diagnostics().stream()
        .filter(Diagnostic::isError)
        .findFirst()
        .ifPresent(error -> findings.add(brokenBody(error)));
    return of(findings);
  }

  /** The breaches, for people. */
  @Override
  public String text() {
    return lines("error", breaches);
  }

  /** The warnings, for people. */
  public String warningText() {
    return lines("warning", warnings);
  }

  private static TypeInformation typesOf(Compilation compilation) {
    checkArgument(!compilation.types().hasErrors(), "the declarations of a project have errors");
    return compilation.types().value().orElseThrow();
  }

  private static Finding brokenBody(Diagnostic error) {
    String file = error.span().file().name();
    String message = "`" + file + "` does not compile, so no mod does: " + error.message();
    return new Finding(false, "broken-body", file, message, error.span());
  }

  private static Compatibility of(List<Finding> findings) {
    return new Compatibility(
        select(findings, Finding::isBreach), select(findings, finding -> !finding.isBreach()));
  }

  private static List<Breach> select(List<Finding> findings, Predicate<Finding> isWanted) {
    return findings.stream().filter(isWanted).map(Compatibility::breachOf).toList();
  }

  private static Breach breachOf(Finding finding) {
    Place place = Place.of(finding.span());
    return new Breach(
        finding.code(),
        finding.name(),
        finding.message(),
        place.file(),
        place.line(),
        place.column());
  }

  private static String lines(String severity, List<Breach> changes) {
    return changes.stream()
        .map(
            change ->
                "%s: %s[%s]: %s\n"
                    .formatted(
                        new Place(change.file(), change.line(), change.column()),
                        severity,
                        change.code(),
                        change.message()))
        .collect(joining());
  }
}
