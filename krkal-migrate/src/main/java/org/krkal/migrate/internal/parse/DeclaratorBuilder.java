package org.krkal.migrate.internal.parse;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import org.krkal.lexer.token.InfixOperator;
import org.krkal.migrate.internal.grammar.Krkal2Parser.DeclaratorContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.DimensionContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.EditTypeContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.ModifierContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.TagContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.TagsContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.TypeContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.ValueContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.VariablesContext;
import org.krkal.migrate.internal.tree.Declarator;
import org.krkal.migrate.internal.tree.EditTag;
import org.krkal.migrate.internal.tree.Expr;
import org.krkal.migrate.internal.tree.Modifier;
import org.krkal.migrate.internal.tree.TypeSyntax;

/** Builds types, declarators and edit tags. */
final class DeclaratorBuilder {
  private final TreeSource source;
  private final ExpressionBuilder expressions;

  DeclaratorBuilder(TreeSource source, ExpressionBuilder expressions) {
    this.source = source;
    this.expressions = expressions;
  }

  ImmutableList<Declarator> variables(VariablesContext node) {
    return node.declarator().stream()
        .map(declarator -> declarator(node.type(), declarator))
        .collect(toImmutableList());
  }

  Declarator declarator(TypeContext base, DeclaratorContext node) {
    ImmutableList<Expr> sizes =
        node.dimension().stream().flatMap(size -> size(size).stream()).collect(toImmutableList());
    // As in C, `int a[]` is a pointer.
    int stars = node.stars.size() + node.dimension().size() - sizes.size();
    return new Declarator(
        type(base, node.modifier(), stars, sizes),
        source.name(node.path()),
        Optional.ofNullable(node.value()).map(this::value),
        tags(node.tags()));
  }

  TypeSyntax type(TypeContext node, List<ModifierContext> more, int stars) {
    return type(node, more, stars, ImmutableList.of());
  }

  private TypeSyntax type(
      TypeContext node, List<ModifierContext> more, int stars, ImmutableList<Expr> dimensions) {
    TerminalNode keyword = node.STRING() == null ? node.BASIC_TYPE() : node.STRING();
    return new TypeSyntax(
        modifiers(Iterables.concat(node.modifier(), more)),
        keyword == null ? source.name(node.path()) : source.name(keyword.getSymbol()),
        Optional.ofNullable(node.dimension()).flatMap(this::size),
        stars,
        dimensions);
  }

  static ImmutableSet<Modifier> modifiers(Iterable<ModifierContext> nodes) {
    return Streams.stream(nodes)
        .map(node -> Modifier.valueOf(Ascii.toUpperCase(node.getText())))
        .collect(toImmutableSet());
  }

  Optional<Expr> size(DimensionContext node) {
    return expressions.optional(node.expression());
  }

  ImmutableList<EditTag> tags(@Nullable TagsContext node) {
    return node == null
        ? ImmutableList.of()
        : node.tag().stream().map(this::tag).collect(toImmutableList());
  }

  private EditTag tag(TagContext node) {
    return new EditTag(
        node.IDENTIFIER().getText(),
        Optional.ofNullable(node.relation).map(relation -> InfixOperator.of(relation.getText())),
        Optional.ofNullable(node.value()).map(this::value),
        node.editType().stream().map(EditTypeContext::getText).collect(toImmutableList()),
        source.span(node));
  }

  private Expr value(ValueContext node) {
    return node.expression() != null
        ? expressions.visit(node.expression())
        : new Expr.Braces(
            node.value().stream().map(this::value).collect(toImmutableList()), source.span(node));
  }
}
