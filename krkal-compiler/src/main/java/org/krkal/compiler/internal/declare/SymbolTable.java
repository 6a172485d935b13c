package org.krkal.compiler.internal.declare;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.krkal.compiler.internal.include.ParsedFile;
import org.krkal.compiler.internal.library.Library;
import org.krkal.compiler.internal.names.NameResolver;
import org.krkal.compiler.internal.names.Occurrences;
import org.krkal.compiler.internal.names.Scope;
import org.krkal.compiler.internal.names.VersionTable;
import org.krkal.compiler.model.Combiner;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.NameKind;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.HeaderSyntax;
import org.krkal.lexer.internal.tree.NameSyntax;

/** The names declared so far. Holds every later declaration of a name to the first. */
final class SymbolTable {
  private final DiagnosticLog log;
  private final VersionTable versions = new VersionTable();
  private final Map<KsidName, Symbol> symbols = new LinkedHashMap<>();
  private final Set<String> lostIdentifiers = new HashSet<>();
  private final NameResolver resolver;
  private final ImmutableListMultimap.Builder<KsidName, Span> places =
      ImmutableListMultimap.builder();
  private final Map<SourceFile, Integer> fileOrder = new HashMap<>();
  private final ImmutableList.Builder<Declarations.Attributed> attributed = ImmutableList.builder();

  SymbolTable(List<ParsedFile> files, Library library, Occurrences occurrences, DiagnosticLog log) {
    this.log = log;
    this.resolver = new NameResolver(versions, symbols, lostIdentifiers, library, occurrences);
    for (ParsedFile file : files) {
      fileOrder.put(file.unit().file(), fileOrder.size());
      lostIdentifiers.addAll(file.content().lostIdentifiers());
      for (HeaderSyntax.Pin pin : file.header().pins()) {
        versions
            .pin(file.unit(), pin, log)
            .ifPresent(name -> occurrences.note(pin.name(), name, false));
      }
    }
  }

  NameResolver resolver() {
    return resolver;
  }

  ImmutableMap<KsidName, Symbol> symbols() {
    return ImmutableMap.copyOf(symbols);
  }

  ImmutableListMultimap<KsidName, Span> places() {
    return places.build();
  }

  ImmutableList<Declarations.Attributed> attributed() {
    return attributed.build();
  }

  Optional<Symbol> known(KsidName name) {
    return Optional.ofNullable(symbols.get(name));
  }

  /** Settles the versions of a name that is being declared. */
  Optional<KsidName> name(Scope scope, NameSyntax written) {
    VersionTable.Match match = versions.declare(scope.unit(), scope.context(), written);
    if (match instanceof VersionTable.Several several) {
      log.report(resolver.ambiguity(written, several));
      lose(written);
    }
    if (!(match instanceof VersionTable.One one)) {
      return Optional.empty();
    }
    resolver.usage().note(scope.unit(), written, one.name());
    resolver.occurrences().note(written, one.name(), true);
    return Optional.of(one.name());
  }

  /** Keeps the uses of a name quiet, because a declaration of it has been refused. */
  void lose(NameSyntax written) {
    lostIdentifiers.add(written.last());
  }

  /** Enters {@code symbol}; gives the one in force, or nothing if the two disagree. */
  Optional<Symbol> enter(Symbol symbol) {
    places.put(symbol.name(), symbol.span());
    Symbol known = symbols.putIfAbsent(symbol.name(), symbol);
    if (known == null) {
      return Optional.of(symbol);
    }
    if (known.description().equals(symbol.description()) && agreeOnType(known, symbol)) {
      return Optional.of(known);
    }
    boolean knownIsFirst = rank(known.span()) < rank(symbol.span());
    log.report(knownIsFirst ? disagreement(known, symbol) : disagreement(symbol, known));
    lostIdentifiers.add(symbol.name().identifier());
    return Optional.empty();
  }

  /** Declares a name that carries no type. */
  Optional<Symbol> enterPlain(Scope scope, NameSyntax written, NameKind kind) {
    return name(scope, written)
        .flatMap(name -> enter(new Symbol.Plain(name, kind, Optional.empty(), written.span())));
  }

  /** Makes an enum take the flavour of its definition, after {@code enum name} declared it. */
  void replace(Symbol symbol) {
    places.put(symbol.name(), symbol.span());
    symbols.put(symbol.name(), symbol);
  }

  void noteAttributes(Declarations.Attributed attributes) {
    if (!attributes.attributes().isEmpty()) {
      attributed.add(attributes);
    }
  }

  private long rank(Span span) {
    return ((long) fileOrder.getOrDefault(span.file(), 0) << Integer.SIZE) + span.start();
  }

  private static boolean agreeOnType(Symbol first, Symbol second) {
    return first.accept(
        new Symbol.Visitor<Boolean>() {
          @Override
          public Boolean visitPlain(Symbol.Plain plain) {
            return true;
          }

          @Override
          public Boolean visitVariable(Symbol.Variable a) {
            return !(second instanceof Symbol.Variable b)
                || (agree(a.type(), b.type()) && a.isConstant() == b.isConstant());
          }

          @Override
          public Boolean visitMethod(Symbol.Method a) {
            return !(second instanceof Symbol.Method b)
                || (agree(a.result(), b.result())
                    && a.isConst() == b.isConst()
                    && a.combiner() == b.combiner());
          }

          @Override
          public Boolean visitEnumeration(Symbol.Enumeration a) {
            return !(second instanceof Symbol.Enumeration b) || a.flavour() == b.flavour();
          }
        });
  }

  private static boolean agree(Type first, Type second) {
    return first.equals(second) || first == Type.Primitive.ERROR || second == Type.Primitive.ERROR;
  }

  private static Diagnostic disagreement(Symbol first, Symbol second) {
    boolean sameKind = first.description().equals(second.description());
    Function<Symbol, String> words =
        symbol ->
            sameKind
                ? "`" + symbol.accept(new DeclaredType()) + "`"
                : NameResolver.withArticle(symbol.description());
    Diagnostic report =
        Diagnostic.of(
                sameKind ? Code.TYPE_REDECLARED : Code.NAME_KIND_MISMATCH,
                second.span(),
                "`"
                    + second.name()
                    + "` is declared as "
                    + words.apply(second)
                    + ", but it is already "
                    + words.apply(first))
            .withNote(first.span(), "first declared here");
    boolean lacksStatic = first.description().equals("static " + second.description());
    return lacksStatic ? report.withHelp("add `static`") : report;
  }

  /** What two declarations of one kind must agree on, as it is written. */
  private static final class DeclaredType implements Symbol.Visitor<String> {
    @Override
    public String visitPlain(Symbol.Plain plain) {
      return plain.description();
    }

    @Override
    public String visitVariable(Symbol.Variable variable) {
      return (variable.isConstant() ? "constv " : "") + variable.type();
    }

    @Override
    public String visitMethod(Symbol.Method method) {
      String combiner =
          method.combiner() == Combiner.NONE
              ? ""
              : "ret" + Ascii.toLowerCase(method.combiner().name()) + " ";
      return (method.isConst() ? "constm " : "") + combiner + method.result();
    }

    @Override
    public String visitEnumeration(Symbol.Enumeration enumeration) {
      return switch (enumeration.flavour()) {
        case INTEGERS -> "enum";
        case FLAGS -> "flags enum";
        case NAMES -> "name enum";
      };
    }
  }
}
