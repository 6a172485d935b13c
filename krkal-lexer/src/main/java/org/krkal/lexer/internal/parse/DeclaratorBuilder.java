package org.krkal.lexer.internal.parse;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import java.util.List;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import org.krkal.lexer.internal.grammar.KrkalLexer;
import org.krkal.lexer.internal.grammar.KrkalParser.AttributeContext;
import org.krkal.lexer.internal.grammar.KrkalParser.AttributesContext;
import org.krkal.lexer.internal.grammar.KrkalParser.DeclaredNameContext;
import org.krkal.lexer.internal.grammar.KrkalParser.ExpressionContext;
import org.krkal.lexer.internal.grammar.KrkalParser.ModifierContext;
import org.krkal.lexer.internal.grammar.KrkalParser.TypeContext;
import org.krkal.lexer.internal.grammar.KrkalParser.VariableContext;
import org.krkal.lexer.internal.tree.AttributeSyntax;
import org.krkal.lexer.internal.tree.Declarator;
import org.krkal.lexer.internal.tree.TypeSyntax;
import org.krkal.lexer.token.Modifier;

/** Builds what every kind of declaration is made of: types, declared names and attributes. */
final class DeclaratorBuilder {
  private final ParseContext context;
  private final ExpressionBuilder expressions;

  DeclaratorBuilder(ParseContext context) {
    this.context = context;
    this.expressions = new ExpressionBuilder(context);
  }

  TypeSyntax type(List<ModifierContext> modifiers, TypeContext tree) {
    TypeSyntax.Base base =
        tree.base.getType() == KrkalLexer.IDENTIFIER
            ? new TypeSyntax.Named(context.name(tree.base))
            : TypeSyntax.Keyword.valueOf(Ascii.toUpperCase(tree.base.getText()));
    return new TypeSyntax(
        modifiers.stream().map(this::modifier).collect(toImmutableList()),
        base,
        tree.dimensions.size(),
        context.span(tree));
  }

  private TypeSyntax.WrittenModifier modifier(ModifierContext tree) {
    Modifier modifier = Modifier.valueOf(Ascii.toUpperCase(tree.getStart().getText()));
    return new TypeSyntax.WrittenModifier(modifier, context.span(tree));
  }

  Declarator declarator(
      TerminalNode name,
      @Nullable AttributesContext attributes,
      @Nullable ExpressionContext value) {
    return new Declarator(context.name(name), attributes(attributes), expressions.optional(value));
  }

  Declarator declarator(DeclaredNameContext tree) {
    return declarator(tree.IDENTIFIER(), tree.attributes(), null);
  }

  Declarator declarator(VariableContext tree) {
    return declarator(
        tree.declaredName().IDENTIFIER(), tree.declaredName().attributes(), tree.expression());
  }

  ImmutableList<AttributeSyntax> attributes(@Nullable AttributesContext tree) {
    return tree == null
        ? ImmutableList.of()
        : tree.attribute().stream().map(this::attribute).collect(toImmutableList());
  }

  private AttributeSyntax attribute(AttributeContext tree) {
    return new AttributeSyntax(
        context.name(tree.IDENTIFIER()), expressions.optional(tree.expression()));
  }
}
