package org.krkal.migrate.internal.model;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.token.Version;
import org.krkal.migrate.internal.load.Sources;
import org.krkal.migrate.internal.tree.NameSyntax;
import org.krkal.migrate.internal.tree.Script;

/**
 * A place in the program, as far as it bears on what a written name means.
 *
 * @param version that of the file, or of the {@code with} around the place
 * @param owner the class whose block it is in
 */
public record NamingSite(
    Sources sources, SourceFile file, Version version, Optional<Symbol.Name> owner) {
  /** The top level of a script. */
  public static NamingSite of(Sources sources, Script script) {
    return new NamingSite(sources, script.file(), script.version(), Optional.empty());
  }

  /** The same place, in a block of this class. */
  public NamingSite inside(Symbol.Name className) {
    return new NamingSite(sources, file, version, Optional.of(className));
  }

  /** The same place, under {@code with}. */
  public NamingSite with(Version preferred) {
    return new NamingSite(sources, file, preferred, owner);
  }

  /** The parts of a name, in which a leading {@code ::} has become the class. */
  public List<NameSyntax.Part> expand(NameSyntax written) {
    return expand(written, owner.map(Symbol::name).orElse(QualifiedName.ROOT));
  }

  /** The parts of a name, in which a leading {@code ::} has become {@code context}. */
  public static List<NameSyntax.Part> expand(NameSyntax written, QualifiedName context) {
    return written.isLocal()
        ? ImmutableList.copyOf(Iterables.concat(context.parts(), written.parts()))
        : written.parts();
  }

  /**
   * The candidate that {@code written} means: one of this version if there is any, and else one
   * that this file includes. If several are left, reports that and gives the first.
   */
  public <T extends Symbol> Optional<T> choose(
      List<T> candidates, NameSyntax written, DiagnosticLog log) {
    List<T> left = prefer(candidates, symbol -> hasThisVersion(symbol.name().last()));
    left = prefer(left, symbol -> symbol.name().parts().stream().anyMatch(this::hasThisVersion));
    left = prefer(left, symbol -> sources.sees(file, symbol.span().file()));
    if (left.size() > 1) {
      Diagnostic report =
          Diagnostic.of(Code.AMBIGUOUS_NAME, written.span(), "`" + written + "` is ambiguous")
              .withHelp("write its class before it, or its version as in `x@\"this version\"`");
      for (T candidate : left) {
        report = report.withNote(candidate.span(), "it could be this `" + candidate.name() + "`");
      }
      log.report(report);
    }
    return left.stream().findFirst();
  }

  private boolean hasThisVersion(NameSyntax.Part part) {
    return part.version().equals(Optional.of(version));
  }

  /** Those that pass the test, or all if none does. */
  public static <T> List<T> prefer(List<T> candidates, Predicate<T> test) {
    if (candidates.size() <= 1) {
      return candidates;
    }
    List<T> passing = candidates.stream().filter(test).toList();
    return passing.isEmpty() ? candidates : passing;
  }
}
