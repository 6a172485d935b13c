package org.krkal.compiler.internal.declare;

import com.google.common.base.Ascii;
import com.google.common.collect.Iterables;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.krkal.compiler.internal.include.ParsedFile;
import org.krkal.compiler.internal.library.Library;
import org.krkal.compiler.internal.names.DeclarationOrder;
import org.krkal.compiler.internal.names.NameResolver;
import org.krkal.compiler.internal.names.NameTables;
import org.krkal.compiler.internal.names.NameUse;
import org.krkal.compiler.internal.names.ReplayedTable;
import org.krkal.compiler.internal.names.Scope;
import org.krkal.compiler.internal.names.VersionTable;
import org.krkal.compiler.model.Combiner;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.NameKind;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.HeaderSyntax;
import org.krkal.lexer.internal.tree.NameSyntax;

/** The names declared so far. Holds every later declaration of a name to the first. */
final class SymbolTable {
  private final DiagnosticLog log;
  private final DeclarationOrder turns;
  private final NameTables tables;
  private final NameResolver resolver;
  private final List<DeclaredFile> files;
  private final Optional<ReplayedTable<Symbol>> earlier;
  private Pass pass = Pass.PINS;
  private DeclaredFile file;

  /**
   * A table in which the {@code redone} among {@code files} declare anew what they did in {@code
   * earlier}.
   */
  SymbolTable(
      List<DeclaredFile> files,
      BitSet redone,
      Optional<NameTables> earlier,
      Library library,
      DiagnosticLog log) {
    this.log = log;
    this.files = files;
    this.file = files.get(0);
    this.turns = new DeclarationOrder(Pass.values().length, files.size(), redone);
    this.tables = NameTables.open(turns, earlier);
    this.earlier = earlier.map(NameTables::symbols);
    this.resolver = new NameResolver(tables, library, use -> file.uses.add(use));
  }

  /** Starts the turn of the file at {@code index}. */
  @SuppressWarnings("EnumOrdinal") // The passes are declared in the order in which they run.
  void begin(Pass next, int index) {
    pass = next;
    file = files.get(index);
    turns.begin(next.ordinal(), index);
  }

  /** The file whose turn it is. */
  DeclaredFile file() {
    return file;
  }

  NameResolver resolver() {
    return resolver;
  }

  NameTables close() {
    tables.close();
    return tables;
  }

  void enterPins() {
    ParsedFile syntax = file.syntax();
    tables.lostIdentifiers().addAll(syntax.content().lostIdentifiers());
    for (HeaderSyntax.Pin pin : syntax.header().pins()) {
      tables
          .versions()
          .pin(syntax.unit(), pin, log)
          .ifPresent(name -> resolver.note(new NameUse.Pinned(pin.name(), name)));
    }
  }

  Optional<Symbol> known(KsidName name) {
    return Optional.ofNullable(tables.symbols().get(name));
  }

  /** Settles the versions of a name that is being declared. */
  Optional<KsidName> name(Scope scope, NameSyntax written) {
    VersionTable.Match match = tables.versions().declare(scope.unit(), scope.context(), written);
    if (match instanceof VersionTable.Several several) {
      log.report(resolver.ambiguity(written, several));
      lose(written);
    }
    if (!(match instanceof VersionTable.One one)) {
      return Optional.empty();
    }
    resolver.note(new NameUse.Declared(written, one.name()));
    return Optional.of(one.name());
  }

  /** Keeps the uses of a name quiet, because a declaration of it has been refused. */
  void lose(NameSyntax written) {
    tables.lostIdentifiers().add(written.last());
  }

  /** Enters {@code symbol}; gives the one in force, or nothing if the two disagree. */
  Optional<Symbol> enter(Symbol symbol) {
    file.places.put(pass, Map.entry(symbol.name(), symbol.span()));
    Symbol known = tables.symbols().get(symbol.name());
    if (known == null) {
      return Optional.of(put(symbol));
    }
    if (known.equals(symbol)
        || (known.description().equals(symbol.description()) && agreeOnType(known, symbol))) {
      return Optional.of(known);
    }
    boolean knownIsFirst = rank(known.span()) < rank(symbol.span());
    log.report(knownIsFirst ? disagreement(known, symbol) : disagreement(symbol, known));
    tables.lostIdentifiers().add(symbol.name().identifier());
    return Optional.empty();
  }

  /** Declares a name that carries no type. */
  Optional<Symbol> enterPlain(Scope scope, NameSyntax written, NameKind kind) {
    return name(scope, written)
        .flatMap(name -> enter(new Symbol.Plain(name, kind, Optional.empty(), written.span())));
  }

  /** Makes an enum take the flavour of its definition, after {@code enum name} declared it. */
  void replace(Symbol symbol) {
    file.places.put(pass, Map.entry(symbol.name(), symbol.span()));
    put(symbol);
  }

  private Symbol put(Symbol symbol) {
    Symbol kept =
        earlier
            .map(symbols -> symbols.get(symbol.name()))
            .filter(before -> before.equals(symbol) && before.span().equals(symbol.span()))
            .orElse(symbol);
    tables.symbols().put(symbol.name(), kept);
    if (kept.kind() == NameKind.CLASS) {
      file.classes.add(kept.name());
    } else if (kept instanceof Symbol.Variable variable && isUnderAttribute(kept.name())) {
      file.attributeVariables.put(pass, variable);
    }
    return kept;
  }

  private static boolean isUnderAttribute(KsidName name) {
    return !name.isRoot()
        && (name.prefix().equals(KnownNames.ATTRIBUTE) || isUnderAttribute(name.prefix()));
  }

  void noteAttributes(Declarations.Attributed attributes) {
    if (!attributes.attributes().isEmpty()) {
      file.attributed.put(pass, attributes);
    }
  }

  private long rank(Span span) {
    int index = Iterables.indexOf(files, candidate -> candidate.source().equals(span.file()));
    return ((long) index << Integer.SIZE) + span.start();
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

  private Diagnostic disagreement(Symbol first, Symbol second) {
    boolean sameKind = first.description().equals(second.description());
    Function<Symbol, String> words =
        symbol ->
            sameKind
                ? "`" + symbol.accept(new DeclaredType()) + "`"
                : NameResolver.withArticle(resolver.describe(symbol));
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
