package org.krkal.compiler.internal.names;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableSet;
import java.util.Optional;
import java.util.function.Consumer;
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
  private final NameTables tables;

  private final Library library;
  private final Consumer<NameUse> uses;

  /**
   * A resolver over live views of the tables.
   *
   * @param uses is told of every name that is looked up
   */
  public NameResolver(NameTables tables, Library library, Consumer<NameUse> uses) {
    this.library = library;
    this.uses = uses;
    this.tables = tables;
  }

  /** The symbol that {@code written} means, if any. Reports nothing. */
  public Optional<Symbol> find(Scope scope, NameSyntax written) {
    Optional<Symbol> found = peek(scope, written);
    note(new NameUse.Sought(scope, written, found.orElse(null)));
    return found;
  }

  /** As {@link #find}, for text that is no part of the program and so does not count as a use. */
  public Optional<Symbol> peek(Scope scope, NameSyntax written) {
    Optional<Symbol> found =
        symbolOf(tables.versions().find(scope.unit(), scope.context(), written));
    KsidName fallback = scope.fallback();
    return found.isEmpty() && fallback != null
        ? symbolOf(tables.versions().find(scope.unit(), fallback, written))
        : found;
  }

  /** A resolver over the same tables, which tells {@code listener} of its uses instead. */
  public NameResolver telling(Consumer<NameUse> listener) {
    return new NameResolver(tables, library, listener);
  }

  /** Records a use that was resolved by other means. */
  public void note(NameUse use) {
    uses.accept(use);
  }

  /** What the parts of names can mean in a file that has no table of its own. */
  public ImmutableSet<KsidName> unpinnedVersions() {
    return tables.versions().shared();
  }

  private Optional<Symbol> symbolOf(VersionTable.Match match) {
    return match instanceof VersionTable.One one
        ? Optional.ofNullable(tables.symbols().get(one.name()))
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
    if (found.isPresent()
        || (isLost(written) && !(written.isSimple() && startsWithAType(scope, written)))) {
      return found;
    }
    if (tables.versions().find(scope.unit(), scope.context(), written)
        instanceof VersionTable.Several several) {
      log.report(ambiguity(written, several));
    } else {
      log.report(new NameAdvice(this, tables.symbols(), surroundings).undeclared(scope, written));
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

  /** Whether the first part of {@code written} would be a class or an enum if it had a sign. */
  public boolean startsWithAType(Scope scope, NameSyntax written) {
    NameSyntax first =
        new NameSyntax(NameSyntax.Root.USER, written.parts().subList(0, 1), written.span());
    return peek(scope, first)
        .filter(symbol -> symbol.kind() == NameKind.CLASS || symbol.kind() == NameKind.ENUM)
        .isPresent();
  }

  /** Whether an earlier error may be why {@code written} is missing, or missing from a class. */
  public boolean isLost(NameSyntax written) {
    boolean isLost =
        written.parts().stream()
            .anyMatch(part -> tables.lostIdentifiers().contains(part.identifier()));
    if (isLost) {
      note(new NameUse.Excused(written));
    }
    return isLost;
  }

  /** The report for a name that is used as what it is not. */
  public Diagnostic wrongKind(NameSyntax written, Symbol symbol, String wanted) {
    return Diagnostic.of(
            Code.NAME_KIND_MISMATCH,
            written.span(),
            "`" + symbol.name() + "` is " + withArticle(describe(symbol)) + ", not " + wanted)
        .withNote(symbol.span(), "declared here");
  }

  /** What people call a symbol. To the language, a constant is a static variable. */
  public String describe(Symbol symbol) {
    if (isEnumMember(symbol)) {
      return "enum member";
    }
    return symbol instanceof Symbol.Variable variable && variable.isConstant()
        ? "constant"
        : symbol.description();
  }

  boolean isEnumMember(Symbol symbol) {
    return symbol instanceof Symbol.Variable variable
        && variable.isConstant()
        && tables.symbols().get(symbol.name().prefix()) instanceof Symbol.Enumeration;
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
      Symbol symbol = tables.symbols().get(candidate);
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
