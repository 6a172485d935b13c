package org.krkal.migrate.internal.declare;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.migrate.internal.model.Mistakes;
import org.krkal.migrate.internal.model.Namespace;
import org.krkal.migrate.internal.model.NamingSite;
import org.krkal.migrate.internal.model.QualifiedName;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.tree.NameKind;
import org.krkal.migrate.internal.tree.NameSyntax;

/** The KSID names so far, and the symbol behind each name that a declaration writes. */
final class NameTable {
  private final Kernel kernel;
  private final DiagnosticLog log;
  private final ListMultimap<String, Symbol.Name> byLastIdentifier = LinkedListMultimap.create();
  private final Map<NameSyntax, Symbol> symbols = new LinkedHashMap<>();

  NameTable(Kernel kernel, DiagnosticLog log) {
    this.kernel = kernel;
    this.log = log;
  }

  Namespace<Symbol.Name> names() {
    return new Namespace<>(byLastIdentifier.values());
  }

  ImmutableMap<NameSyntax, Symbol> symbols() {
    return ImmutableMap.copyOf(symbols);
  }

  Symbol symbolOf(NameSyntax written) {
    return requireNonNull(symbols.get(written));
  }

  /** Records what {@code written} declares or means. */
  @CanIgnoreReturnValue
  <T extends Symbol> T note(NameSyntax written, T symbol) {
    symbols.put(written, symbol);
    return symbol;
  }

  /** Declares a name anew, even if another version has it. */
  void declare(NameSyntax written, NameKind kind, NamingSite site) {
    QualifiedName name = qualify(written, written.parts(), site);
    Optional<Symbol.Name> earlier = matching(name.parts()).stream().findFirst();
    if (earlier.isPresent() && earlier.get().kind() != kind) {
      log.report(
          Diagnostic.of(
                  Code.NAME_KIND_MISMATCH,
                  written.span(),
                  "`" + written + "` is declared twice in this version, as two kinds of name")
              .withNote(earlier.get().span(), "first declared here"));
    }
    note(written, earlier.orElseGet(() -> add(name, kind, written)));
  }

  /** The name that {@code written} means, after which it is declared if there is none. */
  Symbol.Name findOrDeclare(
      NameSyntax written, List<NameSyntax.Part> parts, NameKind kind, NamingSite site) {
    Symbol.Name name =
        site.choose(matching(parts), written, log)
            .orElseGet(() -> add(qualify(written, parts, site), kind, written));
    return requireKind(name, kind, written);
  }

  /** The name that {@code written} means; if there is none, reports that. */
  Optional<Symbol.Name> resolve(NameSyntax written, NamingSite site) {
    Optional<Symbol.Name> name = site.choose(matching(site.expand(written)), written, log);
    if (name.isEmpty()) {
      log.report(Code.UNDECLARED_NAME, written.span(), "`" + written + "` is not declared");
    }
    return name.map(found -> note(written, found));
  }

  /** As the other {@code resolve}, for a name that has to be of this kind, or a void name. */
  Optional<Symbol.Name> resolve(NameSyntax written, NameKind kind, NamingSite site) {
    return resolve(written, site).map(name -> requireKind(name, kind, written));
  }

  List<Symbol.Name> matching(List<NameSyntax.Part> parts) {
    return byLastIdentifier.get(parts.get(parts.size() - 1).identifier()).stream()
        .filter(name -> name.name().matches(parts))
        .toList();
  }

  /** The whole name for a new declaration. A prefix that is a name already keeps its versions. */
  QualifiedName qualify(NameSyntax written, List<NameSyntax.Part> parts, NamingSite site) {
    List<NameSyntax.Part> before = parts.subList(0, parts.size() - 1);
    QualifiedName prefix =
        before.isEmpty()
            ? QualifiedName.ROOT
            : site.choose(matching(before), written, log)
                .map(Symbol::name)
                .orElseGet(() -> qualify(written, before, site));
    NameSyntax.Part last = parts.get(parts.size() - 1);
    if (last.identifier().startsWith("@") && !kernel.contains(written.span())) {
      log.report(
          Diagnostic.of(
                  Code.UNDECLARED_NAME,
                  written.span(),
                  "the kernel knows no `" + last.identifier() + "` of this kind")
              .withHelp("a script's own names have no `@`"));
    }
    return prefix.child(last.identifier(), last.version().orElse(site.version()));
  }

  private Symbol.Name add(QualifiedName name, NameKind kind, NameSyntax written) {
    Symbol.Name symbol = new Symbol.Name(name, kind, written.span());
    byLastIdentifier.put(name.last().identifier(), symbol);
    return symbol;
  }

  private Symbol.Name requireKind(Symbol.Name name, NameKind kind, NameSyntax written) {
    Mistakes.wrongKind(name, kind, written).ifPresent(log::report);
    return name;
  }
}
