package org.krkal.inspect.internal.diff;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.krkal.compiler.model.Declaration;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Span;

/** Names that are gone, are declared differently, or can no longer be written without a version. */
final class NameChanges {
  private final Comparison comparison;
  private final TypeInformation old;
  private final TypeInformation now;
  private final ListMultimap<String, Symbol> symbolsByText;

  NameChanges(Comparison comparison) {
    this.comparison = comparison;
    this.old = comparison.old();
    this.now = comparison.now();
    this.symbolsByText = Multimaps.index(now.symbols().values(), each -> each.name().toString());
  }

  void find() {
    Set<SourceFile> droppedLibrary =
        old.units().stream()
            .filter(unit -> unit.isLibrary() && !comparison.keepsComponentOf(unit))
            .map(SourceUnit::file)
            .collect(toImmutableSet());
    for (Symbol before : old.symbols().values()) {
      Symbol after = now.symbols().get(before.name());
      if (after != null) {
        compare(before, after);
      } else if (!droppedLibrary.contains(before.span().file())) {
        reportMissing(before);
      }
    }
    findAmbiguities();
  }

  private void compare(Symbol before, Symbol after) {
    if (!comparison.isKept(before.name())) {
      reportChange("changed-kind", before, after);
    } else if (!Declaration.of(after).equals(Declaration.of(before))
        || !typeOf(after).equals(typeOf(before))) {
      reportChange("changed-type", before, after);
    }
  }

  private static Optional<Type> typeOf(Symbol symbol) {
    if (symbol instanceof Symbol.Variable variable) {
      return Optional.of(variable.type());
    }
    return symbol instanceof Symbol.Method method ? Optional.of(method.result()) : Optional.empty();
  }

  private void reportChange(String code, Symbol before, Symbol after) {
    comparison.breach(
        code,
        before.name(),
        after.span(),
        "was `" + Declaration.of(before) + "`, and is now `" + Declaration.of(after) + "`");
  }

  private void reportMissing(Symbol before) {
    KsidName name = before.name();
    for (KsidName prefix = name.prefix(); !prefix.isRoot(); prefix = prefix.prefix()) {
      if (old.symbols().containsKey(prefix) && !now.symbols().containsKey(prefix)) {
        return;
      }
    }
    symbolsByText.get(name.toString()).stream()
        .filter(other -> !old.symbols().containsKey(other.name()))
        .findFirst()
        .ifPresentOrElse(
            other ->
                comparison.breach(
                    "changed-version",
                    name,
                    other.span(),
                    "has a new version, so it is another name; put `"
                        + name.versionedText()
                        + "` into `#names`"),
            () ->
                comparison.breach(
                    "removed-name", name, before.span(), "has been removed or renamed"));
  }

  /** A rival need not be declared: a line of {@code #names} is enough, also for a mere prefix. */
  private void findAmbiguities() {
    ListMultimap<KsidName, KsidName> before =
        Multimaps.index(old.versions(), NameChanges::unversioned);
    ListMultimap<KsidName, KsidName> after =
        Multimaps.index(now.versions(), NameChanges::unversioned);
    Set<KsidName> seen = new HashSet<>();
    for (KsidName name : Iterables.filter(old.symbols().keySet(), comparison::isKept)) {
      for (KsidName part = name; !part.isRoot() && seen.add(part); part = part.prefix()) {
        if (before.get(unversioned(part)).equals(List.of(part))) {
          reportRival(part, after.get(unversioned(part)), now.symbol(name).span());
        }
      }
    }
  }

  private void reportRival(KsidName name, List<KsidName> versions, Span fallback) {
    for (KsidName rival : Iterables.filter(versions, version -> !version.equals(name))) {
      Symbol declared = now.symbols().get(rival);
      comparison.breach(
          "added-version",
          name,
          declared == null ? fallback : declared.span(),
          "now also stands for `"
              + rival.versionedText()
              + "`, so a mod that has not pinned it cannot use it");
    }
  }

  private static KsidName unversioned(KsidName name) {
    return name.prefix().child(name.identifier(), null);
  }
}
