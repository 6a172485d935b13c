package org.krkal.compiler.internal.names;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.krkal.compiler.internal.library.Library;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.NameKind;
import org.krkal.compiler.model.Symbol;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.internal.tree.NameSyntax;

/** Finds the symbols that written names mean, and reports those that mean none. */
public final class NameResolver {
  private final VersionTable versions;
  private final Map<KsidName, Symbol> symbols;
  private final Set<String> lostIdentifiers;

  private final NameUsage usage = new NameUsage();
  private final Library library;
  private final Occurrences occurrences;

  /**
   * A resolver over live views of the tables.
   *
   * @param lostIdentifiers those of declarations that an error has kept out of {@code symbols}
   */
  public NameResolver(
      VersionTable versions,
      Map<KsidName, Symbol> symbols,
      Set<String> lostIdentifiers,
      Library library,
      Occurrences occurrences) {
    this.library = library;
    this.occurrences = occurrences;
    this.versions = versions;
    this.symbols = symbols;
    this.lostIdentifiers = lostIdentifiers;
  }

  /** The symbol that {@code written} means, if any. Reports nothing. */
  public Optional<Symbol> find(Scope scope, NameSyntax written) {
    Optional<Symbol> found = peek(scope, written);
    if (found.isPresent()) {
      usage.note(scope.unit(), written, found.get().name());
      occurrences.note(written, found.get().name(), false);
    }
    return found;
  }

  /** As {@link #find}, for text that is no part of the program and so does not count as a use. */
  public Optional<Symbol> peek(Scope scope, NameSyntax written) {
    Optional<Symbol> found = symbolOf(versions.find(scope.unit(), scope.context(), written));
    KsidName fallback = scope.fallback();
    return found.isEmpty() && fallback != null
        ? symbolOf(versions.find(scope.unit(), fallback, written))
        : found;
  }

  /** What each written name has meant so far. */
  public Occurrences occurrences() {
    return occurrences;
  }

  /** What the parts of names can mean in a file that has no table of its own. */
  public ImmutableSet<KsidName> unpinnedVersions() {
    return versions.shared();
  }

  /** Which names each file has used so far. */
  public NameUsage usage() {
    return usage;
  }

  private Optional<Symbol> symbolOf(VersionTable.Match match) {
    return match instanceof VersionTable.One one
        ? Optional.ofNullable(symbols.get(one.name()))
        : Optional.empty();
  }

  /** The symbol that {@code written} means; if there is none, reports why. */
  public Optional<Symbol> resolve(Scope scope, NameSyntax written, DiagnosticLog log) {
    return resolve(scope, written, log, NameAdvice.Surroundings.NONE);
  }

  /** As the other {@code resolve}, with more to base advice on. */
  public Optional<Symbol> resolve(
      Scope scope, NameSyntax written, DiagnosticLog log, NameAdvice.Surroundings surroundings) {
    Optional<Symbol> found = find(scope, written);
    if (found.isPresent() || isLost(written)) {
      return found;
    }
    if (versions.find(scope.unit(), scope.context(), written)
        instanceof VersionTable.Several several) {
      log.report(ambiguity(written, several));
    } else {
      log.report(new NameAdvice(this, symbols.values(), surroundings).undeclared(scope, written));
    }
    return found;
  }

  /** The symbol that {@code written} means, if it is of this kind; if not, reports why. */
  public Optional<Symbol> resolve(
      Scope scope, NameSyntax written, NameKind kind, DiagnosticLog log) {
    Optional<Symbol> found = resolve(scope, written, log);
    if (found.isPresent() && found.get().kind() != kind) {
      log.report(wrongKind(written, found.get(), "a " + kind.description()));
      return Optional.empty();
    }
    return found;
  }

  /** Whether an earlier error may be why {@code written} is missing, or missing from a class. */
  public boolean isLost(NameSyntax written) {
    return written.parts().stream().anyMatch(part -> lostIdentifiers.contains(part.identifier()));
  }

  /** The report for a name that is used as what it is not. */
  public static Diagnostic wrongKind(NameSyntax written, Symbol symbol, String wanted) {
    return Diagnostic.of(
            Code.NAME_KIND_MISMATCH,
            written.span(),
            "`" + symbol.name() + "` is " + withArticle(symbol.description()) + ", not " + wanted)
        .withNote(symbol.span(), "declared here");
  }

  /** "a class", "an enum". */
  public static String withArticle(String noun) {
    return (CharMatcher.anyOf("aeiou").matches(noun.charAt(0)) ? "an " : "a ") + noun;
  }

  /** The report for a name that has several versions. */
  public Diagnostic ambiguity(NameSyntax written, VersionTable.Several several) {
    KsidName first = several.candidates().get(0);
    Diagnostic report =
        Diagnostic.of(
                Code.AMBIGUOUS_NAME,
                written.span(),
                "`" + first + "` has " + several.candidates().size() + " versions in this project")
            .withHelp(
                "write the version, as in `"
                    + first.versionedText()
                    + "`, or add that line to this file's `#names`");
    for (KsidName candidate : several.candidates()) {
      Symbol symbol = symbols.get(candidate);
      if (symbol != null) {
        report =
            report.withNote(symbol.span(), "`" + candidate.versionedText() + "` is declared here");
      }
    }
    return report;
  }

  /** The components that could declare a name which the project lacks. */
  public Library library() {
    return library;
  }
}
