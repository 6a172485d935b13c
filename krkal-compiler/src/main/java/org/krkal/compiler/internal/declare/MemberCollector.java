package org.krkal.compiler.internal.declare;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.krkal.compiler.internal.names.Scope;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.NameKind;
import org.krkal.compiler.model.Origin;
import org.krkal.compiler.model.Parameter;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Visibility;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.internal.tree.DeclarationSyntax;
import org.krkal.lexer.internal.tree.Declarator;
import org.krkal.lexer.internal.tree.KindSyntax;
import org.krkal.lexer.internal.tree.MemberSyntax;
import org.krkal.lexer.internal.tree.NameSyntax;
import org.krkal.lexer.internal.tree.TypeSyntax;
import org.krkal.lexer.token.Modifier;

/** Enters the items of class blocks, and refuses a second one where only one may be. */
final class MemberCollector {
  private final SymbolTable table;
  private final Kinds kinds;
  private final DiagnosticLog log;
  private final Map<DeclaredFile.Slot, Member> firstItems = new HashMap<>();
  private final Map<Origin, Member> earlier;

  /** The class block and groups around an item. */
  private record Container(
      Scope scope, Optional<KsidName> group, ImmutableList<Declarator> declarators) {
    Container enter(KsidName name, Declarator declarator) {
      return new Container(
          scope,
          Optional.of(name),
          ImmutableList.<Declarator>builder().addAll(declarators).add(declarator).build());
    }
  }

  /** Those of the {@code earlier} items that are unchanged keep their identity. */
  MemberCollector(SymbolTable table, Kinds kinds, Map<Origin, Member> earlier, DiagnosticLog log) {
    this.earlier = earlier;
    this.table = table;
    this.kinds = kinds;
    this.log = log;
  }

  void collect(SourceUnit unit, KsidName className, DeclarationSyntax.ClassBlock block) {
    Container container =
        new Container(
            Scope.inside(unit, className), Optional.empty(), ImmutableList.of(block.declarator()));
    block.members().forEach(member -> collect(container, member));
  }

  private void collect(Container container, MemberSyntax syntax) {
    NameSyntax written = syntax.declarator().name();
    Origin origin = table.file().nextOrigin(container.scope(), written.span(), container.group());
    Optional<Member> member =
        table
            .name(container.scope(), written)
            .flatMap(name -> member(name, origin, syntax))
            .map(this::keepingIdentity);
    if (member.isPresent() && isAllowed(member.get(), written)) {
      table.file().add(new Declarations.Item(member.get(), syntax, container.declarators()));
    }
    if (syntax instanceof MemberSyntax.Group group) {
      Container inner =
          member.map(item -> container.enter(item.name(), group.declarator())).orElse(container);
      group.members().forEach(item -> collect(inner, item));
    }
  }

  private Member keepingIdentity(Member member) {
    Member before = earlier.get(member.origin());
    return before != null && before.equals(member) ? before : member;
  }

  private Optional<Member> member(KsidName name, Origin origin, MemberSyntax syntax) {
    Signatures signatures = new Signatures(table, origin.unit(), log);
    return syntax.accept(
        new MemberSyntax.Visitor<Optional<Member>>() {
          @Override
          public Optional<Member> visitVariable(MemberSyntax.Variable variable) {
            Visibility visibility = Signatures.visibility(variable.type());
            return table
                .enter(signatures.variable(name, variable.type(), origin.span()))
                .map(symbol -> new Member.Variable(origin, (Symbol.Variable) symbol, visibility));
          }

          @Override
          public Optional<Member> visitMethod(MemberSyntax.Method method) {
            return method(signatures, name, origin, method);
          }

          @Override
          public Optional<Member> visitGroup(MemberSyntax.Group group) {
            return editorItem(name, origin, group.kind());
          }

          @Override
          public Optional<Member> visitControl(MemberSyntax.Control control) {
            return editorItem(name, origin, control.kind());
          }
        });
  }

  private Optional<Member> editorItem(KsidName name, Origin origin, KindSyntax kind) {
    Optional<String> variety = Optional.ofNullable(kind.variety());
    return table
        .enter(new Symbol.Plain(name, kinds.check(kind), Optional.empty(), origin.span()))
        .map(
            symbol ->
                symbol.kind() == NameKind.GROUP
                    ? new Member.Group(origin, name, variety)
                    : new Member.Control(origin, name, variety));
  }

  private Optional<Member> method(
      Signatures signatures, KsidName name, Origin origin, MemberSyntax.Method syntax) {
    TypeSyntax type = syntax.type();
    Symbol.Method written = signatures.method(name, type, origin.span());
    Optional<Symbol> symbol = table.enter(written);
    ImmutableList<Parameter> parameters =
        syntax.parameters().stream()
            .map(parameter -> signatures.parameter(written, origin.owner(), parameter))
            .collect(toImmutableList());
    boolean isOverride = type.has(Modifier.OVERRIDE) && !written.isStatic();
    return symbol.map(
        method ->
            new Member.Method(
                origin,
                (Symbol.Method) method,
                parameters,
                isOverride,
                type.has(Modifier.EXTERN),
                Signatures.visibility(type)));
  }

  private boolean isAllowed(Member member, NameSyntax written) {
    DeclaredFile.Slot slot = DeclaredFile.Slot.of(member);
    boolean isSole = slot.owner() == null;
    Member first = firstItems.putIfAbsent(slot, member);
    if (first == null || !(first.isExclusive() || member.isExclusive())) {
      return true;
    }
    String where = isSole ? "" : " in `" + member.owner() + "`";
    Diagnostic duplicate =
        Diagnostic.of(
                Code.DUPLICATE_ITEM,
                written.span(),
                "`" + member.name() + "` is defined twice" + where)
            .withNote(first.origin().span(), "first defined here");
    if (member instanceof Member.Method) {
      duplicate =
          duplicate.withHelp(
              isSole
                  ? "a direct method has one body in the whole project"
                  : "an `override` body must be the only one of its name in its class");
    }
    log.report(duplicate);
    table.lose(written);
    return false;
  }
}
