package org.krkal.migrate.internal.parse;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Token;
import org.krkal.lexer.diag.Span;
import org.krkal.migrate.internal.grammar.Krkal2Parser.ChainContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.DeclaredNameContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.DependencyContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.GlobalStructContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.GlobalsContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.LateInheritContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.ModificationContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.NameSetContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.NamesContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.ObjectBlockContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.RemovalContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.ScriptContext;
import org.krkal.migrate.internal.grammar.Krkal2ParserBaseVisitor;
import org.krkal.migrate.internal.tree.Declaration;
import org.krkal.migrate.internal.tree.NameKind;
import org.krkal.migrate.internal.tree.NameSyntax;

/** Builds the top level of a script. One {@code depends} makes several declarations. */
final class DeclarationBuilder extends Krkal2ParserBaseVisitor<Stream<Declaration>> {
  private final TreeSource source;
  private final MemberBuilder members;
  private final DeclaratorBuilder declarators;

  DeclarationBuilder(TreeSource source) {
    this.source = source;
    this.members = new MemberBuilder(source);
    this.declarators = new DeclaratorBuilder(source, new ExpressionBuilder(source));
  }

  ImmutableList<Declaration> build(ScriptContext node) {
    return node.declaration().stream().flatMap(this::visit).collect(toImmutableList());
  }

  @Override
  public Stream<Declaration> visitNames(NamesContext node) {
    return Stream.of(
        new Declaration.Names(
            NameKind.valueOf(Ascii.toUpperCase(node.NAME_KIND().getText().replace("name", ""))),
            node.declaredName().stream().map(this::declaredName).collect(toImmutableList()),
            source.span(node)));
  }

  private Declaration.DeclaredName declaredName(DeclaredNameContext node) {
    return new Declaration.DeclaredName(
        source.name(node.path()),
        Optional.ofNullable(node.type())
            .map(type -> declarators.type(type, List.of(), node.stars.size())));
  }

  @Override
  public Stream<Declaration> visitDependency(DependencyContext node) {
    return node.chain().stream()
        .map(chain -> dependency(chain, source.span(node.DEPEND() == null ? chain : node)));
  }

  private Declaration dependency(ChainContext node, Span span) {
    return new Declaration.Dependency(
        node.nameSet().stream().map(this::nameSet).collect(toImmutableList()),
        node.arrows.stream().map(Token::getText).collect(toImmutableList()),
        span);
  }

  private ImmutableList<NameSyntax> nameSet(NameSetContext node) {
    return node.path().stream().map(source::name).collect(toImmutableList());
  }

  @Override
  public Stream<Declaration> visitObjectBlock(ObjectBlockContext node) {
    return Stream.of(
        new Declaration.ObjectBlock(
            source.name(node.path()),
            node.INHERIT() != null,
            members.members(node.member()),
            source.span(node)));
  }

  @Override
  public Stream<Declaration> visitRemoval(RemovalContext node) {
    return Stream.of(
        new Declaration.Removal(
            node.STRING_LITERAL().stream().map(source::text).collect(toImmutableList()),
            source.span(node)));
  }

  @Override
  public Stream<Declaration> visitModification(ModificationContext node) {
    return Stream.of(
        new Declaration.Modification(
            source.text(node.STRING_LITERAL()), members.members(node.member()), source.span(node)));
  }

  @Override
  public Stream<Declaration> visitLateInherit(LateInheritContext node) {
    return Stream.of(
        new Declaration.LateInherit(source.text(node.STRING_LITERAL()), source.span(node)));
  }

  @Override
  public Stream<Declaration> visitGlobalStruct(GlobalStructContext node) {
    return Stream.of(members.visitStruct(node.struct()));
  }

  @Override
  public Stream<Declaration> visitGlobals(GlobalsContext node) {
    return Stream.of(
        new Declaration.Globals(declarators.variables(node.variables()), source.span(node)));
  }
}
