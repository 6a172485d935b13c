package org.krkal.migrate.internal.parse;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.token.InfixOperator;
import org.krkal.lexer.token.MessageKind;
import org.krkal.migrate.internal.grammar.Krkal2Lexer;
import org.krkal.migrate.internal.grammar.Krkal2Parser.AccessContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.ArgumentContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.AssignedTestContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.AssignmentContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.AtomContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.BinaryContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.CallContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.ConditionalContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.CreationByNameContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.CreationContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.DeliveryContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.IncrementContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.IndexContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.ParenthesizedContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.PrefixContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.ReferenceContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.SequenceContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.TextContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.TypeOfContext;
import org.krkal.migrate.internal.grammar.Krkal2ParserBaseVisitor;
import org.krkal.migrate.internal.tree.Expr;
import org.krkal.migrate.internal.tree.NameSyntax;

/** Builds expressions. */
final class ExpressionBuilder extends Krkal2ParserBaseVisitor<Expr> {
  private final TreeSource source;

  ExpressionBuilder(TreeSource source) {
    this.source = source;
  }

  Optional<Expr> optional(@Nullable ParserRuleContext node) {
    return Optional.ofNullable(node).map(this::visit);
  }

  @Override
  public Expr visitSequence(SequenceContext node) {
    ImmutableList<Expr> all =
        node.expression().stream().map(this::visit).collect(toImmutableList());
    int last = all.size() - 1;
    return last == 0
        ? all.get(0)
        : new Expr.Sequence(all.subList(0, last), all.get(last), source.span(node));
  }

  @Override
  public Expr visitCreationByName(CreationByNameContext node) {
    return new Expr.NewByName(visit(node.postfix()), source.span(node));
  }

  @Override
  public Expr visitCreation(CreationContext node) {
    DeclaratorBuilder declarators = new DeclaratorBuilder(source, this);
    return new Expr.New(
        declarators.type(node.type(), List.of(), node.stars.size()),
        Optional.ofNullable(node.dimension()).flatMap(declarators::size),
        source.span(node));
  }

  @Override
  public Expr visitPrefix(PrefixContext node) {
    Expr operand = visit(node.expression());
    Span span = source.span(node);
    return switch (node.operator.getText()) {
      case "++", "--" -> new Expr.Increment(operand, firstHalf(node.operator), true, span);
      case "*" -> new Expr.Dereference(operand, span);
      case "&" -> new Expr.AddressOf(operand, span);
      default -> new Expr.Unary(node.operator.getText(), operand, span);
    };
  }

  @Override
  public Expr visitIncrement(IncrementContext node) {
    return new Expr.Increment(
        visit(node.postfix()), firstHalf(node.operator), false, source.span(node));
  }

  /** The operator of {@code +=} or {@code ++}. */
  private static InfixOperator firstHalf(Token operator) {
    return InfixOperator.of(operator.getText().substring(0, operator.getText().length() - 1));
  }

  @Override
  public Expr visitBinary(BinaryContext node) {
    return new Expr.Binary(
        InfixOperator.of(node.operator.getText()),
        visit(node.expression(0)),
        visit(node.expression(1)),
        source.span(node));
  }

  @Override
  public Expr visitConditional(ConditionalContext node) {
    return new Expr.Conditional(
        visit(node.expression(0)),
        visit(node.sequence()),
        visit(node.expression(1)),
        source.span(node));
  }

  @Override
  public Expr visitAssignment(AssignmentContext node) {
    return new Expr.Assignment(
        visit(node.expression(0)),
        node.ASSIGN() == null ? Optional.of(firstHalf(node.operator)) : Optional.empty(),
        visit(node.expression(1)),
        source.span(node));
  }

  @Override
  public Expr visitAccess(AccessContext node) {
    Expr operand = visit(node.postfix());
    NameSyntax name = source.name(node.path());
    return node.call() == null
        ? new Expr.Field(operand, name, source.span(node))
        : call(Optional.of(operand), name, node.call(), source.span(node));
  }

  @Override
  public Expr visitReference(ReferenceContext node) {
    NameSyntax name = source.name(node.path());
    return node.call() == null
        ? new Expr.Reference(name, name.span())
        : call(Optional.empty(), name, node.call(), source.span(node));
  }

  private Expr call(Optional<Expr> receiver, NameSyntax callee, CallContext node, Span span) {
    return new Expr.Call(
        receiver,
        callee,
        node.argument().stream().map(this::argument).collect(toImmutableList()),
        Optional.ofNullable(node.delivery()).map(this::delivery),
        span);
  }

  private Expr.Argument argument(ArgumentContext node) {
    return new Expr.Argument(
        Optional.ofNullable(node.label).map(source::name),
        !node.RET().isEmpty(),
        visit(node.expression()));
  }

  private Expr.Delivery delivery(DeliveryContext node) {
    return new Expr.Delivery(
        MessageKind.valueOf(Ascii.toUpperCase(node.kind.getText())), optional(node.expression()));
  }

  @Override
  public Expr visitIndex(IndexContext node) {
    return new Expr.Index(visit(node.postfix()), visit(node.sequence()), source.span(node));
  }

  @Override
  public Expr visitAtom(AtomContext node) {
    String text = node.token.getText();
    Span span = source.span(node);
    return switch (node.token.getType()) {
      case Krkal2Lexer.INTEGER_LITERAL -> Literals.integer(text, span, source.log());
      case Krkal2Lexer.DOUBLE_LITERAL -> Literals.real(text, span);
      case Krkal2Lexer.CHAR_LITERAL -> Literals.character(text, span, source.log());
      case Krkal2Lexer.THIS -> new Expr.This(span);
      case Krkal2Lexer.SENDER -> new Expr.Sender(span);
      default -> new Expr.Null(span);
    };
  }

  @Override
  public Expr visitText(TextContext node) {
    return new Expr.TextLiteral(
        node.STRING_LITERAL().stream().map(piece -> source.text(piece).value()).collect(joining()),
        source.span(node));
  }

  @Override
  public Expr visitParenthesized(ParenthesizedContext node) {
    return new Expr.Parenthesized(visit(node.sequence()), source.span(node));
  }

  @Override
  public Expr visitTypeOf(TypeOfContext node) {
    return new Expr.TypeOf(visit(node.sequence()), source.span(node));
  }

  @Override
  public Expr visitAssignedTest(AssignedTestContext node) {
    return new Expr.Assigned(source.name(node.path()), source.span(node));
  }
}
