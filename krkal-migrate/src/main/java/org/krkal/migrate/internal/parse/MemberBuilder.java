package org.krkal.migrate.internal.parse;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.Token;
import org.krkal.migrate.internal.grammar.Krkal2Parser.AttributesContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.GroupContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.LifeCycleMethodContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.LocalStructContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.MemberContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.MethodContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.ModifierContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.ObjectTagsContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.ScriptedContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.SignatureContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.StructContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.VariablesContext;
import org.krkal.migrate.internal.grammar.Krkal2ParserBaseVisitor;
import org.krkal.migrate.internal.tree.Expr;
import org.krkal.migrate.internal.tree.Member;
import org.krkal.migrate.internal.tree.Modifier;
import org.krkal.migrate.internal.tree.NameSyntax;
import org.krkal.migrate.internal.tree.TypeSyntax;

/** Builds the items of object blocks. */
final class MemberBuilder extends Krkal2ParserBaseVisitor<Member> {
  private final TreeSource source;
  private final ExpressionBuilder expressions;
  private final DeclaratorBuilder declarators;

  MemberBuilder(TreeSource source) {
    this.source = source;
    this.expressions = new ExpressionBuilder(source);
    this.declarators = new DeclaratorBuilder(source, expressions);
  }

  ImmutableList<Member> members(List<MemberContext> nodes) {
    return nodes.stream().map(this::visit).collect(toImmutableList());
  }

  @Override
  public Member visitObjectTags(ObjectTagsContext node) {
    return new Member.Tags(declarators.tags(node.tags()), source.span(node));
  }

  @Override
  public Member visitLocalStruct(LocalStructContext node) {
    return visitStruct(node.struct());
  }

  @Override
  public Member.Struct visitStruct(StructContext node) {
    return new Member.Struct(
        source.name(node.IDENTIFIER().getSymbol()),
        attributes(node.variables()),
        source.span(node));
  }

  @Override
  public Member visitGroup(GroupContext node) {
    return new Member.Group(
        node.GROUP_KIND().getText(),
        source.name(node.word() == null ? node.GROUP_KIND().getSymbol() : node.word().getStart()),
        inherits(node.modifier()),
        declarators.tags(node.tags()),
        attributes(node.variables()),
        source.span(node));
  }

  @Override
  public Member visitScripted(ScriptedContext node) {
    return new Member.Scripted(
        source.name(node.word().getStart()),
        inherits(node.modifier()),
        new Expr.Reference(source.name(node.path()), source.span(node.path())),
        expressions.optional(node.expression()),
        declarators.tags(node.tags()),
        source.span(node));
  }

  private static boolean inherits(List<ModifierContext> modifiers) {
    return DeclaratorBuilder.modifiers(modifiers).contains(Modifier.INHERIT);
  }

  @Override
  public Member visitLifeCycleMethod(LifeCycleMethodContext node) {
    Token keyword = node.LIFE_CYCLE().getSymbol();
    List<ModifierContext> besideType = node.type() == null ? List.of() : node.type().modifier();
    TypeSyntax result =
        new TypeSyntax(
            DeclaratorBuilder.modifiers(Iterables.concat(besideType, node.modifier())),
            NameSyntax.of("void", source.span(keyword)),
            Optional.empty(),
            0,
            ImmutableList.of());
    boolean isUniversal = keyword.getText().equals("uconstructor");
    return function(result, source.name(keyword), node.signature(), isUniversal, node);
  }

  @Override
  public Member visitMethod(MethodContext node) {
    TypeSyntax result = declarators.type(node.type(), node.modifier(), node.stars.size());
    return function(result, source.name(node.path()), node.signature(), false, node);
  }

  private Member function(
      TypeSyntax result,
      NameSyntax name,
      SignatureContext signature,
      boolean isUniversal,
      MemberContext whole) {
    return new Member.Function(
        result,
        name,
        signature.parameter().stream()
            .map(parameter -> declarators.declarator(parameter.type(), parameter.declarator()))
            .collect(toImmutableList()),
        isUniversal,
        Optional.ofNullable(signature.block()).map(new StatementBuilder(source)::visitBlock),
        source.span(whole));
  }

  @Override
  public Member visitAttributes(AttributesContext node) {
    return attributes(node.variables());
  }

  private ImmutableList<Member.Attributes> attributes(List<VariablesContext> nodes) {
    return nodes.stream().map(this::attributes).collect(toImmutableList());
  }

  Member.Attributes attributes(VariablesContext node) {
    return new Member.Attributes(declarators.variables(node), source.span(node));
  }
}
