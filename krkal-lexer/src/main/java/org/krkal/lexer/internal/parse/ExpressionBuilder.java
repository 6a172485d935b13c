package org.krkal.lexer.internal.parse;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.grammar.KrkalLexer;
import org.krkal.lexer.internal.grammar.KrkalParser.ArgumentsContext;
import org.krkal.lexer.internal.grammar.KrkalParser.ArrayLiteralContext;
import org.krkal.lexer.internal.grammar.KrkalParser.AssignedTestContext;
import org.krkal.lexer.internal.grammar.KrkalParser.AssignmentContext;
import org.krkal.lexer.internal.grammar.KrkalParser.BinaryContext;
import org.krkal.lexer.internal.grammar.KrkalParser.CallContext;
import org.krkal.lexer.internal.grammar.KrkalParser.ConditionalContext;
import org.krkal.lexer.internal.grammar.KrkalParser.CreationContext;
import org.krkal.lexer.internal.grammar.KrkalParser.DeliveryContext;
import org.krkal.lexer.internal.grammar.KrkalParser.ExpressionContext;
import org.krkal.lexer.internal.grammar.KrkalParser.ExpressionsContext;
import org.krkal.lexer.internal.grammar.KrkalParser.IdentifierContext;
import org.krkal.lexer.internal.grammar.KrkalParser.IndexContext;
import org.krkal.lexer.internal.grammar.KrkalParser.KeywordContext;
import org.krkal.lexer.internal.grammar.KrkalParser.MemberAccessContext;
import org.krkal.lexer.internal.grammar.KrkalParser.NameOfContext;
import org.krkal.lexer.internal.grammar.KrkalParser.NumberContext;
import org.krkal.lexer.internal.grammar.KrkalParser.ParenthesizedContext;
import org.krkal.lexer.internal.grammar.KrkalParser.PostfixContext;
import org.krkal.lexer.internal.grammar.KrkalParser.PrefixContext;
import org.krkal.lexer.internal.grammar.KrkalParser.PrimaryExpressionContext;
import org.krkal.lexer.internal.grammar.KrkalParser.SelectorContext;
import org.krkal.lexer.internal.grammar.KrkalParser.StaticAccessContext;
import org.krkal.lexer.internal.grammar.KrkalParser.TextContext;
import org.krkal.lexer.internal.grammar.KrkalParserBaseVisitor;
import org.krkal.lexer.internal.tree.ExprSyntax;
import org.krkal.lexer.internal.tree.NameSyntax;
import org.krkal.lexer.token.InfixOperator;
import org.krkal.lexer.token.MessageKind;
import org.krkal.lexer.token.PrefixOperator;

/** Builds the syntax trees of expressions from ANTLR's parse trees. */
final class ExpressionBuilder extends KrkalParserBaseVisitor<ExprSyntax> {
  private final ParseContext context;
  private final Literals literals;

  ExpressionBuilder(ParseContext context) {
    this.context = context;
    this.literals = new Literals(context.log());
  }

  @Nullable ExprSyntax optional(@Nullable ExpressionContext tree) {
    return tree == null ? null : visit(tree);
  }

  ImmutableList<ExprSyntax> list(@Nullable ExpressionsContext tree) {
    return tree == null
        ? ImmutableList.of()
        : tree.expression().stream().map(this::visit).collect(toImmutableList());
  }

  @Override
  public ExprSyntax visitPrimaryExpression(PrimaryExpressionContext tree) {
    return visit(tree.primary());
  }

  @Override
  public ExprSyntax visitMemberAccess(MemberAccessContext tree) {
    return new ExprSyntax.Access(
        visit(tree.expression()), visit(tree.selector()), context.span(tree));
  }

  @Override
  public ExprSyntax visitStaticAccess(StaticAccessContext tree) {
    return new ExprSyntax.Access(null, visit(tree.selector()), context.span(tree));
  }

  @Override
  public ExprSyntax visitSelector(SelectorContext tree) {
    return tree.expression() == null
        ? identifier(tree.getStart())
        : new ExprSyntax.Parenthesized(visit(tree.expression()), context.span(tree));
  }

  @Override
  public ExprSyntax visitCall(CallContext tree) {
    return new ExprSyntax.Call(
        visit(tree.expression()),
        arguments(tree.arguments()),
        delivery(tree.delivery()),
        context.span(tree));
  }

  @Override
  public ExprSyntax visitCreation(CreationContext tree) {
    ExprSyntax selector =
        tree.selector() == null ? identifier(tree.OBJECT().getSymbol()) : visit(tree.selector());
    return new ExprSyntax.New(
        selector, arguments(tree.arguments()), delivery(tree.delivery()), context.span(tree));
  }

  @Override
  public ExprSyntax visitIndex(IndexContext tree) {
    return new ExprSyntax.Index(
        visit(tree.expression(0)), visit(tree.expression(1)), context.span(tree));
  }

  @Override
  public ExprSyntax visitPostfix(PostfixContext tree) {
    int delta = tree.operator.getType() == KrkalLexer.INCREMENT ? 1 : -1;
    return new ExprSyntax.Increment(visit(tree.expression()), delta, false, context.span(tree));
  }

  @Override
  public ExprSyntax visitPrefix(PrefixContext tree) {
    ExprSyntax operand = visit(tree.expression());
    Span span = context.span(tree);
    return switch (tree.operator.getType()) {
      case KrkalLexer.INCREMENT -> new ExprSyntax.Increment(operand, 1, true, span);
      case KrkalLexer.DECREMENT -> new ExprSyntax.Increment(operand, -1, true, span);
      default -> new ExprSyntax.Unary(PrefixOperator.of(tree.operator.getText()), operand, span);
    };
  }

  @Override
  public ExprSyntax visitBinary(BinaryContext tree) {
    InfixOperator operator = InfixOperator.of(tree.operator.getText());
    return new ExprSyntax.Binary(
        operator,
        visit(tree.expression(0)),
        visit(tree.expression(1)),
        context.span(tree.operator),
        context.span(tree));
  }

  @Override
  public ExprSyntax visitConditional(ConditionalContext tree) {
    return new ExprSyntax.Conditional(
        visit(tree.expression(0)),
        visit(tree.expression(1)),
        visit(tree.expression(2)),
        context.span(tree));
  }

  @Override
  public ExprSyntax visitAssignment(AssignmentContext tree) {
    String symbol = tree.operator.getText();
    InfixOperator operator =
        symbol.equals("=") ? null : InfixOperator.of(symbol.substring(0, symbol.length() - 1));
    return new ExprSyntax.Assignment(
        operator, visit(tree.expression(0)), visit(tree.expression(1)), context.span(tree));
  }

  @Override
  public ExprSyntax visitIdentifier(IdentifierContext tree) {
    return identifier(tree.getStart());
  }

  @Override
  public ExprSyntax visitNameOf(NameOfContext tree) {
    return new ExprSyntax.NameOf(context.name(tree.IDENTIFIER()), context.span(tree));
  }

  @Override
  public ExprSyntax visitNumber(NumberContext tree) {
    Span span = context.span(tree);
    return switch (tree.getStart().getType()) {
      case KrkalLexer.INTEGER_LITERAL -> literals.integer(span, isNegated(tree));
      case KrkalLexer.DOUBLE_LITERAL -> literals.real(span);
      default -> literals.character(span);
    };
  }

  private static boolean isNegated(NumberContext number) {
    return number.getParent().getParent() instanceof PrefixContext prefix
        && prefix.operator.getType() == KrkalLexer.MINUS;
  }

  @Override
  public ExprSyntax visitText(TextContext tree) {
    return literals.string(context.span(tree));
  }

  @Override
  public ExprSyntax visitKeyword(KeywordContext tree) {
    Span span = context.span(tree);
    return switch (tree.getStart().getType()) {
      case KrkalLexer.TRUE -> new ExprSyntax.IntLiteral(1, span);
      case KrkalLexer.FALSE -> new ExprSyntax.IntLiteral(0, span);
      case KrkalLexer.NULL -> new ExprSyntax.Null(span);
      case KrkalLexer.THIS -> new ExprSyntax.This(span);
      case KrkalLexer.SENDER -> new ExprSyntax.Sender(span);
      default -> identifier(tree.getStart());
    };
  }

  @Override
  public ExprSyntax visitArrayLiteral(ArrayLiteralContext tree) {
    return new ExprSyntax.ArrayLiteral(list(tree.expressions()), context.span(tree));
  }

  @Override
  public ExprSyntax visitParenthesized(ParenthesizedContext tree) {
    return new ExprSyntax.Parenthesized(visit(tree.expression()), context.span(tree));
  }

  @Override
  public ExprSyntax visitAssignedTest(AssignedTestContext tree) {
    return new ExprSyntax.Assigned(context.name(tree.IDENTIFIER()), context.span(tree));
  }

  private ExprSyntax identifier(Token token) {
    NameSyntax name = context.name(token);
    return new ExprSyntax.Identifier(name, name.span());
  }

  private ImmutableList<ExprSyntax.Argument> arguments(ArgumentsContext tree) {
    return tree.argument().stream()
        .map(
            argument ->
                new ExprSyntax.Argument(argument.RET() != null, visit(argument.expression())))
        .collect(toImmutableList());
  }

  private ExprSyntax.@Nullable Delivery delivery(@Nullable DeliveryContext tree) {
    if (tree == null) {
      return null;
    }
    MessageKind kind = MessageKind.valueOf(Ascii.toUpperCase(tree.getStart().getText()));
    return new ExprSyntax.Delivery(
        kind, optional(tree.expression()), context.span(tree.getStart()));
  }
}
