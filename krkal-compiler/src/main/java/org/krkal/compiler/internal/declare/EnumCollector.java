package org.krkal.compiler.internal.declare;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.krkal.compiler.internal.names.Scope;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.Declarator;

/** Enters enums and their members. */
final class EnumCollector {
  private final SymbolTable table;
  private final DiagnosticLog log;

  private final Map<KsidName, Span> memberSpans = new HashMap<>();

  /** The enums that only {@code enum name} has declared so far, which says no flavour. */
  private final Set<KsidName> undefined = new HashSet<>();

  EnumCollector(SymbolTable table, DiagnosticLog log) {
    this.table = table;
    this.log = log;
  }

  /** {@code enum name E;}. */
  Optional<Symbol> announce(KsidName name, Span span) {
    table.file().enums.add(name);
    Optional<Symbol> known = table.known(name).filter(Symbol.Enumeration.class::isInstance);
    if (known.isPresent()) {
      return known;
    }
    Optional<Symbol> entered =
        table.enter(new Symbol.Enumeration(name, Symbol.Flavour.INTEGERS, span));
    entered.ifPresent(symbol -> undefined.add(name));
    return entered;
  }

  Optional<Symbol> define(KsidName name, Symbol.Flavour flavour, Span span) {
    table.file().enums.add(name);
    Symbol symbol = new Symbol.Enumeration(name, flavour, span);
    if (undefined.remove(name)) {
      table.replace(symbol);
    }
    return table.enter(symbol);
  }

  void collectMembers(SourceUnit unit, KsidName enumName, List<Declarator> declarators) {
    Scope scope = Scope.inside(unit, enumName);
    KsidName previous = null;
    for (Declarator declarator : declarators) {
      Span span = declarator.name().span();
      Optional<Symbol> symbol =
          table
              .name(scope, declarator.name())
              .flatMap(
                  name ->
                      table.enter(new Symbol.Variable(name, Type.Primitive.INT, true, true, span)));
      if (symbol.isPresent() && isFirst(symbol.get().name(), span)) {
        table
            .file()
            .enumMembers
            .add(
                Map.entry(
                    enumName,
                    new Declarations.EnumMember(
                        (Symbol.Variable) symbol.get(), scope, declarator.value(), previous)));
        previous = symbol.get().name();
        table.noteAttributes(
            new Declarations.Attributed(previous, unit, enumName, declarator.attributes(), false));
      }
    }
  }

  /** Reports the constants in classes that repeat an enum's member. */
  void refuseRedefinitions(List<Declarations.Item> items) {
    for (Declarations.Item item : items) {
      if (memberSpans.containsKey(item.member().name())) {
        isFirst(item.member().name(), item.member().origin().span());
      }
    }
  }

  private boolean isFirst(KsidName name, Span span) {
    Span first = memberSpans.putIfAbsent(name, span);
    if (first != null) {
      log.report(
          Diagnostic.of(Code.DUPLICATE_ITEM, span, "`" + name + "` is defined twice")
              .withNote(first, "first defined here"));
    }
    return first == null;
  }
}
