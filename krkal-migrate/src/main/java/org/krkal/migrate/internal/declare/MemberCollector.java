package org.krkal.migrate.internal.declare;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Optional;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.token.Version;
import org.krkal.migrate.internal.model.NamingSite;
import org.krkal.migrate.internal.model.QualifiedName;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.model.Type;
import org.krkal.migrate.internal.model.TypeResolver;
import org.krkal.migrate.internal.tree.Declarator;
import org.krkal.migrate.internal.tree.Member;
import org.krkal.migrate.internal.tree.Modifier;
import org.krkal.migrate.internal.tree.NameKind;
import org.krkal.migrate.internal.tree.NameSyntax;
import org.krkal.migrate.internal.tree.TypeSyntax;

/** Makes the symbols of the items of an object block, and the names that they declare. */
final class MemberCollector {
  private final Kernel kernel;
  private final ImmutableMap<QualifiedName, Declarator> knownAttributes;
  private final NameTable names;
  private final TypeResolver types;
  private final MemberTable table;
  private final DiagnosticLog log;

  MemberCollector(
      Kernel kernel, NameTable names, TypeResolver types, MemberTable table, DiagnosticLog log) {
    this.kernel = kernel;
    this.knownAttributes = kernel.attributes();
    this.names = names;
    this.types = types;
    this.table = table;
    this.log = log;
  }

  /** Collects one item, whose own name takes {@code version}. */
  void collect(Member member, MemberTable.Block block, Version version) {
    member.accept(
        new Member.Visitor<Void>() {
          @Override
          public Void visitAttributes(Member.Attributes attributes) {
            attributes.declarators().forEach(attribute -> attribute(attribute, block, version));
            return null;
          }

          @Override
          public Void visitGroup(Member.Group group) {
            checkShape(group);
            editorItem(group.name(), block, version, group.isInherited());
            group
                .members()
                .forEach(line -> collect(line, block.inheritedIf(group.isInherited()), version));
            return null;
          }

          @Override
          public Void visitScripted(Member.Scripted scripted) {
            editorItem(scripted.name(), block, version, scripted.isInherited());
            return null;
          }

          @Override
          public Void visitFunction(Member.Function function) {
            method(function, block, version);
            return null;
          }

          @Override
          public Void visitTags(Member.Tags tags) {
            return null;
          }

          @Override
          public Void visitStruct(Member.Struct struct) {
            // It is global, and declared before any member.
            return null;
          }
        });
  }

  private void checkShape(Member.Group group) {
    int wanted = (group.kind().contains("2") ? 2 : 3) * (group.kind().contains("area") ? 2 : 1);
    int count = group.members().stream().mapToInt(line -> line.declarators().size()).sum();
    if (count != wanted) {
      log.report(
          Code.ARGUMENT_COUNT,
          group.name().span(),
          "a `" + group.kind() + "` holds " + wanted + " attributes, not " + count);
    }
  }

  private void editorItem(
      NameSyntax written, MemberTable.Block block, Version version, boolean isInherited) {
    Symbol item = new Symbol.EditorItem(memberName(written, block, version), written.span());
    table.add(names.note(written, item), block, isInherited);
  }

  private void attribute(Declarator syntax, MemberTable.Block block, Version version) {
    NameSyntax written = syntax.name();
    QualifiedName asKnown = new QualifiedName(written.parts());
    Declarator known = knownAttributes.get(asKnown);
    Symbol.Variable attribute =
        new Symbol.Variable(
            known == null ? memberName(written, block, version) : asKnown,
            Symbol.Role.ATTRIBUTE,
            types.resolve(requireNonNullElse(known, syntax).type(), block.site(), log),
            written.span());
    if (!kernel.contains(written.span())) {
      table.add(names.note(written, attribute), block, syntax.type().has(Modifier.INHERIT));
    }
  }

  private QualifiedName memberName(NameSyntax written, MemberTable.Block block, Version version) {
    return names.qualify(
        written,
        ImmutableList.<NameSyntax.Part>builder()
            .addAll(block.owner().name().parts())
            .add(written.last())
            .build(),
        block.site().with(version));
  }

  private void method(Member.Function syntax, MemberTable.Block block, Version version) {
    NameSyntax written = syntax.name();
    boolean isService = kernel.contains(written.span());
    if (syntax.body().isEmpty() && !isService) {
      log.report(Code.SYNTAX, written.span(), "`" + written + "` needs its body here");
      return;
    }
    NamingSite site = block.site();
    boolean isDirect = syntax.result().has(Modifier.DIRECT);
    Optional<Symbol.Name> selector =
        isDirect
            ? Optional.empty()
            : safeName(written, site.expand(written), syntax.result(), NameKind.METHOD, site);
    if (!isDirect && selector.isEmpty()) {
      return;
    }
    QualifiedName name =
        isService
            ? new QualifiedName(written.parts())
            : selector.map(Symbol::name).orElseGet(() -> memberName(written, block, version));
    Type result = types.resolve(syntax.result(), site, log);
    Symbol.Method method =
        new Symbol.Method(
            name,
            block.owner(),
            selector,
            new Symbol.Variable(name, Symbol.Role.RESULT, result, written.span()),
            syntax.parameters().stream()
                .map(parameter -> parameter(parameter, selector, site))
                .collect(toImmutableList()),
            site.version(),
            syntax);
    table.add(names.note(written, method), block, syntax.result().has(Modifier.INHERIT));
  }

  private Symbol.Parameter parameter(
      Declarator syntax, Optional<Symbol.Name> selector, NamingSite site) {
    NameSyntax written = syntax.name();
    Type type = types.resolve(syntax.type(), site, log);
    Symbol.Variable variable =
        new Symbol.Variable(
            QualifiedName.plain(written.last().identifier()),
            Symbol.Role.PARAMETER,
            type instanceof Type.FixedArray array ? new Type.Pointer(array.element()) : type,
            written.span());
    Optional<Symbol.Name> label =
        selector
            .map(method -> NamingSite.expand(written, method.name()))
            .flatMap(parts -> safeName(written, parts, syntax.type(), NameKind.PARAM, site));
    return new Symbol.Parameter(variable, label, syntax);
  }

  /** A safe method or its parameter declares its name if it says {@code decl}, or has a prefix. */
  private Optional<Symbol.Name> safeName(
      NameSyntax written,
      List<NameSyntax.Part> parts,
      TypeSyntax type,
      NameKind kind,
      NamingSite site) {
    if (type.has(Modifier.DECL) || !written.isBare() || !names.matching(parts).isEmpty()) {
      return Optional.of(names.findOrDeclare(written, parts, kind, site));
    }
    log.report(
        Diagnostic.of(Code.UNDECLARED_NAME, written.span(), "`" + written + "` is not declared")
            .withHelp(
                "declare the name, put `decl` or `::` before it, or make the method `direct`"));
    return Optional.empty();
  }
}
