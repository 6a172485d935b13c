package org.krkal.compiler.internal.declare;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.krkal.compiler.dialect.AttributeKind;
import org.krkal.compiler.dialect.Dialect;
import org.krkal.compiler.internal.include.ParsedFile;
import org.krkal.compiler.internal.names.Scope;
import org.krkal.compiler.model.DataObject;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.NameKind;
import org.krkal.compiler.model.Origin;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.DeclarationSyntax;
import org.krkal.lexer.internal.tree.Declarator;
import org.krkal.lexer.internal.tree.KindSyntax;
import org.krkal.lexer.internal.tree.NameSyntax;

/** Enters the declarations of some files, pass by pass, among those that the others made before. */
final class DeclarationCollector {
  private final DiagnosticLog log;
  private final Dialect dialect;
  private final SymbolTable table;
  private final Kinds kinds;
  private final EnumCollector enums;
  private final MemberCollector members;
  private final ListMultimap<Integer, Entered> entered = ArrayListMultimap.create();

  /** A top-level declaration and the name it declares; a data object may declare none. */
  private record Entered(SourceUnit unit, DeclarationSyntax syntax, Optional<KsidName> name) {}

  DeclarationCollector(
      SymbolTable table, Dialect dialect, Map<Origin, Member> earlier, DiagnosticLog log) {
    this.table = table;
    this.dialect = dialect;
    this.log = log;
    kinds = new Kinds(dialect, log);
    enums = new EnumCollector(table, log);
    members = new MemberCollector(table, kinds, earlier, log);
  }

  /** Fills the files at these indexes. */
  void collect(BitSet files) {
    for (Pass pass : Pass.values()) {
      files.stream().forEach(index -> takeTurn(pass, index));
    }
  }

  private void takeTurn(Pass pass, int index) {
    table.begin(pass, index);
    switch (pass) {
      case PINS -> table.enterPins();
      case NAMES -> enterNames(index);
      case TYPES -> entered.get(index).forEach(this::enterType);
      case ITEMS -> entered.get(index).forEach(this::enterItems);
      case USES -> {
        entered.get(index).forEach(this::resolveUses);
        enums.refuseRedefinitions(table.file().items());
      }
    }
  }

  private void enterNames(int index) {
    ParsedFile file = table.file().syntax();
    if (index == 0) {
      dialect
          .attributes()
          .forEach(attribute -> enterAttribute(attribute, Span.startOf(file.unit().file())));
    }
    TopLevelNames names = new TopLevelNames(file.unit());
    for (DeclarationSyntax syntax : file.content().declarations()) {
      entered.put(index, new Entered(file.unit(), syntax, syntax.accept(names)));
    }
  }

  private void enterAttribute(AttributeKind attribute, Span span) {
    Optional<Type> type =
        switch (attribute.type()) {
          case TAG, INT -> Optional.of(Type.Primitive.INT);
          case DOUBLE -> Optional.of(Type.Primitive.DOUBLE);
          case STRING -> Optional.of(Type.string());
          case NAME -> Optional.of(Type.Primitive.NAME);
          case DECLARED -> Optional.empty();
        };
    KsidName name = KnownNames.ATTRIBUTE.child(attribute.name(), null);
    type.ifPresent(known -> table.enter(new Symbol.Variable(name, known, false, false, span)));
  }

  private Optional<KsidName> enter(
      SourceUnit unit,
      Declarator declarator,
      boolean isClassBlock,
      BiFunction<KsidName, Span, Optional<Symbol>> declare) {
    Optional<KsidName> declared =
        table
            .name(Scope.global(unit), declarator.name())
            .flatMap(name -> declare.apply(name, declarator.name().span()))
            .map(Symbol::name);
    declared.ifPresent(
        name ->
            table.noteAttributes(
                new Declarations.Attributed(
                    name,
                    unit,
                    isClassBlock ? name : null,
                    declarator.attributes(),
                    isClassBlock)));
    return declared;
  }

  private Optional<Symbol> enterOfKind(KsidName name, KindSyntax written, Span span) {
    NameKind kind = kinds.check(written);
    Optional<String> configured =
        kind == NameKind.CONFIGURED ? Optional.of(written.word()) : Optional.empty();
    return kind == NameKind.ENUM
        ? enums.announce(name, span)
        : table.enter(new Symbol.Plain(name, kind, configured, span));
  }

  private void enterType(Entered declaration) {
    if (!(declaration.syntax() instanceof DeclarationSyntax.TypedName typed)
        || declaration.name().isEmpty()) {
      return;
    }
    KsidName name = declaration.name().get();
    Span span = typed.declarator().name().span();
    Signatures signatures = new Signatures(table, declaration.unit(), log);
    Symbol symbol =
        typed.isMethod()
            ? signatures.method(name, typed.type(), span)
            : signatures.variable(name, typed.type(), span);
    if (table.enter(symbol).isPresent()) {
      table.noteAttributes(
          new Declarations.Attributed(
              name, declaration.unit(), null, typed.declarator().attributes(), false));
    }
  }

  private void enterItems(Entered declaration) {
    if (declaration.syntax() instanceof DeclarationSyntax.ClassBlock block) {
      declaration
          .name()
          .ifPresentOrElse(
              name -> members.collect(declaration.unit(), name, block),
              () -> block.members().forEach(member -> table.lose(member.declarator().name())));
    }
  }

  private void resolveUses(Entered declaration) {
    Scope scope = Scope.global(declaration.unit());
    if (declaration.syntax() instanceof DeclarationSyntax.NameEnum nameEnum
        && nameEnum.set() != null) {
      table
          .resolver()
          .resolve(scope, nameEnum.set(), log)
          .ifPresent(
              set ->
                  declaration
                      .name()
                      .ifPresent(name -> table.file().enumSets.add(Map.entry(name, set.name()))));
    } else if (declaration.syntax() instanceof DeclarationSyntax.Dependency dependency) {
      resolveDependency(scope, dependency);
    } else if (declaration.syntax() instanceof DeclarationSyntax.DataObject object) {
      Optional<Symbol> className =
          table.resolver().resolve(scope, object.className(), NameKind.CLASS, log);
      Optional<KsidName> name =
          object.kind() == null ? nameOfDataObject(scope, object.declarator()) : declaration.name();
      if (className.isPresent() && name.isPresent()) {
        Origin origin =
            table
                .file()
                .nextOrigin(
                    Scope.inside(scope.unit(), className.get().name()),
                    object.declarator().name().span(),
                    Optional.empty());
        table
            .file()
            .dataBlocks
            .add(
                new Declarations.DataBlock(
                    new DataObject.Block(name.get(), origin), object.body()));
      }
    }
  }

  private void resolveDependency(Scope scope, DeclarationSyntax.Dependency dependency) {
    List<Symbol> parents =
        dependency.parents().stream()
            .flatMap(written -> table.resolver().resolve(scope, written, log).stream())
            .toList();
    for (NameSyntax written : dependency.children()) {
      Optional<Symbol> child = table.resolver().resolve(scope, written, log);
      if (child.isPresent()) {
        for (Symbol parent : parents) {
          table
              .file()
              .dependencies
              .add(new Declarations.Dependency(parent.name(), child.get().name(), written.span()));
        }
      }
    }
  }

  private Optional<KsidName> nameOfDataObject(Scope scope, Declarator declarator) {
    Optional<KsidName> found =
        table.resolver().resolve(scope, declarator.name(), log).map(Symbol::name);
    found.ifPresent(
        name ->
            table.noteAttributes(
                new Declarations.Attributed(
                    name, scope.unit(), null, declarator.attributes(), false)));
    return found;
  }

  /** The first pass: enters the name that each declaration of one file declares. */
  private final class TopLevelNames implements DeclarationSyntax.Visitor<Optional<KsidName>> {
    private final SourceUnit unit;

    TopLevelNames(SourceUnit unit) {
      this.unit = unit;
    }

    @Override
    public Optional<KsidName> visitPlainName(DeclarationSyntax.PlainName plain) {
      return enter(
          unit, plain.declarator(), false, (name, span) -> enterOfKind(name, plain.kind(), span));
    }

    @Override
    public Optional<KsidName> visitTypedName(DeclarationSyntax.TypedName typed) {
      // Its symbol waits until every class is known, but its versions do not.
      return table.name(Scope.global(unit), typed.declarator().name());
    }

    @Override
    public Optional<KsidName> visitDependency(DeclarationSyntax.Dependency dependency) {
      return Optional.empty();
    }

    @Override
    public Optional<KsidName> visitClassBlock(DeclarationSyntax.ClassBlock block) {
      return enter(
          unit,
          block.declarator(),
          true,
          (name, span) ->
              table.enter(new Symbol.Plain(name, NameKind.CLASS, Optional.empty(), span)));
    }

    @Override
    public Optional<KsidName> visitIntEnum(DeclarationSyntax.IntEnum intEnum) {
      Symbol.Flavour flavour = intEnum.isFlags() ? Symbol.Flavour.FLAGS : Symbol.Flavour.INTEGERS;
      Optional<KsidName> declared =
          enter(
              unit, intEnum.declarator(), false, (name, span) -> enums.define(name, flavour, span));
      declared.ifPresent(name -> enums.collectMembers(unit, name, intEnum.members()));
      return declared;
    }

    @Override
    public Optional<KsidName> visitNameEnum(DeclarationSyntax.NameEnum nameEnum) {
      return enter(
          unit,
          nameEnum.declarator(),
          false,
          (name, span) -> enums.define(name, Symbol.Flavour.NAMES, span));
    }

    @Override
    public Optional<KsidName> visitDataObject(DeclarationSyntax.DataObject object) {
      KindSyntax kind = object.kind();
      return kind == null
          ? Optional.empty()
          : enter(unit, object.declarator(), false, (name, span) -> enterOfKind(name, kind, span));
    }
  }
}
