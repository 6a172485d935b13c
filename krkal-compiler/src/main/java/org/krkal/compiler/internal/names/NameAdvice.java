package org.krkal.compiler.internal.names;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.krkal.compiler.internal.spelling.Spelling;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Symbol;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.internal.tree.NameSyntax;

/** Guesses what an undeclared name was meant to be, from the mistakes that the language invites. */
public final class NameAdvice {
  private final NameResolver resolver;
  private final ReplayedTable<Symbol> symbols;
  private final Surroundings surroundings;

  /** What else is visible where a name is written. It is asked only after a failure. */
  public interface Surroundings {
    /** Nothing else is visible. */
    Surroundings NONE = new Surroundings() {};

    /** The identifiers that need no declaration as names: locals, or system methods. */
    default Stream<String> otherIdentifiers() {
      return Stream.empty();
    }

    /** The names of the items that objects have, where the context is a class. */
    default Set<KsidName> itemsOf(KsidName context) {
      return Set.of();
    }

    /** Whether the context is a class below {@code ancestor}. */
    default boolean inherits(KsidName context, KsidName ancestor) {
      return false;
    }
  }

  NameAdvice(NameResolver resolver, ReplayedTable<Symbol> symbols, Surroundings surroundings) {
    this.resolver = resolver;
    this.symbols = symbols;
    this.surroundings = surroundings;
  }

  Diagnostic undeclared(Scope scope, NameSyntax written) {
    boolean relative = written.root() == NameSyntax.Root.CONTEXT && !scope.context().isRoot();
    String where = relative ? " in `" + scope.context() + "`" : "";
    Diagnostic report =
        Diagnostic.of(
            Code.UNDECLARED_NAME, written.span(), "`" + written + "` is not declared" + where);
    return dotForArrow(report, scope, written)
        .or(() -> inheritedItem(report, scope, written))
        .or(() -> missingSign(report, scope, written))
        .or(
            () ->
                scope.context().isRoot()
                    ? ForeignNames.ofType(report)
                    : ForeignNames.ofValue(report))
        .or(() -> staticElsewhere(report, scope, written))
        .or(() -> resolver.library().includeAdvice(scope.context(), written).map(report::withHelp))
        .or(() -> misspelling(report, scope, written))
        .orElse(report);
  }

  private Optional<Diagnostic> dotForArrow(Diagnostic report, Scope scope, NameSyntax written) {
    List<String> parts = Splitter.on('.').splitToList(written.toString());
    for (int length = 1; length < parts.size(); length++) {
      NameSyntax head =
          new NameSyntax(written.root(), written.parts().subList(0, length), written.span());
      if (isValue(scope, head)) {
        String rest = String.join("->", parts.subList(length, parts.size()));
        return Optional.of(
            replace(
                report,
                "a dot only joins the parts of a name; write",
                String.join(".", parts.subList(0, length)) + "->" + rest));
      }
    }
    return Optional.empty();
  }

  private boolean isValue(Scope scope, NameSyntax head) {
    String word = head.last();
    boolean isNearby =
        head.isSimple()
            && (word.equals("this")
                || word.equals("sender")
                || surroundings.otherIdentifiers().anyMatch(word::equals)
                || surroundings.itemsOf(scope.context()).stream()
                    .anyMatch(
                        item ->
                            item.identifier().equals(word)
                                && symbols.get(item) instanceof Symbol.Variable));
    return isNearby
        || Stream.of(head.root(), NameSyntax.Root.USER)
            .anyMatch(
                root ->
                    resolver
                            .peek(scope, new NameSyntax(root, head.parts(), head.span()))
                            .orElse(null)
                        instanceof Symbol.Variable);
  }

  /** An enum's member without the enum, or an ancestor's static item without the class. */
  private Optional<Diagnostic> staticElsewhere(Diagnostic report, Scope scope, NameSyntax written) {
    if (!written.isSimple() || scope.context().isRoot()) {
      return Optional.empty();
    }
    List<Symbol> found = new ArrayList<>();
    symbols.forEach(
        symbol -> {
          KsidName name = symbol.name();
          if (name.identifier().equals(written.last())
              && ((!name.isSystem() && resolver.isEnumMember(symbol))
                  || surroundings.inherits(scope.context(), name.prefix()))) {
            found.add(symbol);
          }
        });
    return found.stream()
        .findFirst()
        .map(
            symbol ->
                replace(
                    report,
                    "the " + resolver.describe(symbol) + " goes by its full name; write",
                    symbol.name().toString()));
  }

  private Optional<Diagnostic> inheritedItem(Diagnostic report, Scope scope, NameSyntax written) {
    return surroundings.itemsOf(scope.context()).stream()
        .filter(item -> written.isSimple() && item.identifier().equals(written.last()))
        .findFirst()
        .map(
            item ->
                replace(
                    report,
                    item.prefix().isRoot()
                        ? "this item has a global name; write"
                        : "an ancestor's item goes by its full name; write",
                    item.toString()));
  }

  private Optional<Diagnostic> missingSign(Diagnostic report, Scope scope, NameSyntax written) {
    return Stream.of(NameSyntax.Root.USER, NameSyntax.Root.SYSTEM)
        .flatMap(
            root ->
                resolver
                    .find(scope, new NameSyntax(root, written.parts(), written.span()))
                    .stream())
        .findFirst()
        .map(
            symbol ->
                replace(
                    report,
                    "the " + resolver.describe(symbol) + " needs its sign here; write",
                    symbol.name().toString()));
  }

  private Optional<Diagnostic> misspelling(Diagnostic report, Scope scope, NameSyntax written) {
    boolean relative = written.root() == NameSyntax.Root.CONTEXT;
    String prefix =
        !relative
            ? ""
            : scope.context().isRoot() ? scope.context().toString() : scope.context() + ".";
    int length = prefix.length() + written.toString().length();
    int leeway = Spelling.mostEdits(written.toString());
    Stream.Builder<KsidName> ofLikeLength = Stream.builder();
    symbols.forEach(
        symbol -> {
          if (Math.abs(symbol.name().length() - length) <= leeway) {
            ofLikeLength.add(symbol.name());
          }
        });
    Stream<String> names =
        ofLikeLength
            .build()
            .map(KsidName::toString)
            .filter(text -> text.startsWith(prefix))
            .map(text -> text.substring(prefix.length()));
    return Spelling.nearest(
            written.toString(), Stream.concat(surroundings.otherIdentifiers(), names))
        .map(meant -> report.withFix("did you mean `" + meant + "`?", report.span(), meant));
  }

  private static Diagnostic replace(Diagnostic report, String advice, String replacement) {
    return report.withFix(advice + " `" + replacement + "`", report.span(), replacement);
  }
}
