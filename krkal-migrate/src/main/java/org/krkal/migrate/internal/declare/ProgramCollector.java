package org.krkal.migrate.internal.declare;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Outcome;
import org.krkal.migrate.internal.load.Sources;
import org.krkal.migrate.internal.model.Members;
import org.krkal.migrate.internal.model.Mistakes;
import org.krkal.migrate.internal.model.Namespace;
import org.krkal.migrate.internal.model.NamingSite;
import org.krkal.migrate.internal.model.Program;
import org.krkal.migrate.internal.model.QualifiedName;
import org.krkal.migrate.internal.model.Signature;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.model.Type;
import org.krkal.migrate.internal.model.TypeResolver;
import org.krkal.migrate.internal.tree.Declaration;
import org.krkal.migrate.internal.tree.Declarator;
import org.krkal.migrate.internal.tree.Expr;
import org.krkal.migrate.internal.tree.Member;
import org.krkal.migrate.internal.tree.NameKind;
import org.krkal.migrate.internal.tree.NameSyntax;
import org.krkal.migrate.internal.tree.Script;
import org.krkal.migrate.internal.tree.TypeSyntax;

/**
 * Collects a program. Each sort of declaration is taken from all the scripts before the next sort
 * is, so nothing has to be declared before its use.
 */
public final class ProgramCollector {
  private final Sources sources;
  private final Kernel kernel = Kernel.load();
  private final DiagnosticLog log = new DiagnosticLog();
  private final NameTable names = new NameTable(kernel, log);
  private final Map<QualifiedName, Symbol.Struct> structs = new LinkedHashMap<>();
  private final Map<QualifiedName, Symbol.Variable> globals = new LinkedHashMap<>();
  private final Map<Symbol.Variable, Symbol.Name> startUp = new LinkedHashMap<>();
  private final ListMultimap<Symbol.Struct, Symbol.Variable> fields = LinkedListMultimap.create();

  private ProgramCollector(Sources sources) {
    this.sources = sources;
  }

  /** What {@code sources} and the kernel declare. */
  public static Outcome<Program> collect(Sources sources) {
    return new ProgramCollector(sources).run();
  }

  private Outcome<Program> run() {
    forEach(Declaration.Names.class, this::declareNames);
    forEachStruct(this::declareStruct);
    TypeResolver types = new TypeResolver(new Namespace<>(structs.values()), kernel.constants());
    forEachStruct((struct, site) -> declareFields(struct, site, types));
    forEach(Declaration.Globals.class, (line, site) -> declareGlobals(line, site, types));

    MemberTable table = new MemberTable(log);
    MemberCollector collector = new MemberCollector(kernel, names, types, table, log);
    UncleanOperations operations = new UncleanOperations(table, collector, log);
    forEach(
        Declaration.class,
        (declaration, site) -> {
          if (declaration instanceof Declaration.ObjectBlock block) {
            declareMembers(block, site, collector);
          }
          operations.apply(declaration, site);
        });
    Members members = table.finish();

    DependencyCollector dependencies = new DependencyCollector(names, log);
    forEach(Declaration.class, dependencies::apply);
    return log.finish(
        new Program(
            sources,
            names.names(),
            new Namespace<>(globals.values()),
            types,
            ImmutableListMultimap.copyOf(fields),
            members,
            dependencies.finish(),
            signatures(members, types),
            ImmutableMap.copyOf(startUp),
            initialValues(),
            names.symbols(),
            operations.modifiedClasses()));
  }

  private <T> void forEach(Class<T> sort, BiConsumer<T, NamingSite> action) {
    for (Script script : Iterables.concat(List.of(kernel.script()), sources.scripts())) {
      NamingSite site = NamingSite.of(sources, script);
      Iterables.filter(script.declarations(), sort).forEach(item -> action.accept(item, site));
    }
  }

  private void forEachStruct(BiConsumer<Member.Struct, NamingSite> action) {
    forEach(Member.Struct.class, action);
    forEach(
        Declaration.ObjectBlock.class,
        (block, site) ->
            Iterables.filter(block.members(), Member.Struct.class)
                .forEach(struct -> action.accept(struct, site)));
  }

  private void declareNames(Declaration.Names line, NamingSite site) {
    line.names().forEach(declared -> names.declare(declared.name(), line.kind(), site));
  }

  private void declareStruct(Member.Struct syntax, NamingSite site) {
    NameSyntax written = syntax.name();
    QualifiedName name = names.qualify(written, written.parts(), site);
    enter(structs, names.note(written, new Symbol.Struct(name, written.span())));
  }

  private void declareFields(Member.Struct syntax, NamingSite site, TypeResolver types) {
    Symbol.Struct struct = (Symbol.Struct) names.symbolOf(syntax.name());
    Map<QualifiedName, Symbol.Variable> own = new LinkedHashMap<>();
    for (Member.Attributes line : syntax.fields()) {
      for (Declarator field : line.declarators()) {
        NameSyntax written = field.name();
        QualifiedName name = struct.name().child(written.last().identifier(), site.version());
        Type type = types.resolve(field.type(), site, log);
        if (type.byValue() instanceof Type.Struct) {
          log.report(
              Code.TYPE_MISMATCH, written.span(), "a struct can hold another only by pointer");
        }
        enter(
            own,
            names.note(
                written, new Symbol.Variable(name, Symbol.Role.FIELD, type, written.span())));
      }
    }
    fields.putAll(struct, own.values());
  }

  private void declareGlobals(Declaration.Globals line, NamingSite site, TypeResolver types) {
    for (Declarator syntax : line.declarators()) {
      NameSyntax written = syntax.name();
      boolean isObject = !types.knows(syntax.type());
      Symbol.Variable global =
          new Symbol.Variable(
              names.qualify(written, written.parts(), site),
              Symbol.Role.GLOBAL,
              isObject ? Type.Basic.OBJPTR : types.resolve(syntax.type(), site, log),
              written.span());
      enter(globals, names.note(written, global));
      if (isObject) {
        constructAtStartUp(global, syntax.type(), site);
      }
    }
  }

  private void constructAtStartUp(Symbol.Variable global, TypeSyntax type, NamingSite site) {
    if (type.stars() > 0 || !type.dimensions().isEmpty()) {
      log.report(Code.TYPE_MISMATCH, global.span(), "a global of a class holds just one object");
    }
    names.resolve(type.base(), NameKind.OBJECT, site).ifPresent(name -> startUp.put(global, name));
  }

  private <T extends Symbol> void enter(Map<QualifiedName, T> table, T symbol) {
    T first = table.putIfAbsent(symbol.name(), symbol);
    if (first != null) {
      log.report(Mistakes.duplicate(symbol, first));
    }
  }

  private void declareMembers(
      Declaration.ObjectBlock syntax, NamingSite site, MemberCollector collector) {
    Optional<Symbol.Name> owner = names.resolve(syntax.name(), NameKind.OBJECT, site);
    if (owner.isPresent()) {
      MemberTable.Block block =
          new MemberTable.Block(site.inside(owner.get()), owner.get(), syntax.isInherited());
      syntax.members().forEach(member -> collector.collect(member, block, site.version()));
    }
  }

  private ImmutableMap<Symbol.Name, Signature> signatures(Members members, TypeResolver types) {
    Signatures signatures = new Signatures(log);
    forEach(
        Declaration.Names.class,
        (line, site) -> {
          for (Declaration.DeclaredName declared : line.names()) {
            Symbol.Name name = (Symbol.Name) names.symbolOf(declared.name());
            declared
                .result()
                .ifPresent(type -> signatures.add(name, types.resolve(type, site, log), type));
          }
        });
    for (Symbol.Method body : members.methods().all()) {
      // What a known method returns is the kernel's to say.
      body.selector()
          .filter(name -> !kernel.contains(name.span()))
          .ifPresent(name -> signatures.add(name, body.result().type(), body.syntax().result()));
    }
    return signatures.finish();
  }

  private ImmutableMap<QualifiedName, Expr> initialValues() {
    ImmutableMap.Builder<QualifiedName, Expr> values = ImmutableMap.builder();
    kernel
        .attributes()
        .forEach((name, known) -> known.value().ifPresent(value -> values.put(name, value)));
    return values.buildOrThrow();
  }
}
