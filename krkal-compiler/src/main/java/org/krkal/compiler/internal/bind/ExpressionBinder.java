package org.krkal.compiler.internal.bind;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.Type;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.internal.tree.ExprSyntax;

/**
 * Binds expressions. Most have a type of their own; those that {@link ContextTyping} recognises
 * take the type that their context hints at.
 */
final class ExpressionBinder {
  private final BodyContext context;
  private final Converter converter;
  private final ItemBinder items;

  ExpressionBinder(BodyContext context) {
    this.context = context;
    this.converter = new Converter(context);
    this.items = new ItemBinder(context);
  }

  BodyContext context() {
    return context;
  }

  Converter converter() {
    return converter;
  }

  ItemBinder items() {
    return items;
  }

  /** Binds where the context says nothing about the type. */
  Expr bind(ExprSyntax syntax) {
    if (ContextTyping.needsContext(syntax)) {
      context.log().report(ContextTyping.unknownType(syntax.span()));
      return bindForErrors(syntax);
    }
    return bind(syntax, Type.Primitive.VOID);
  }

  /** Binds and converts to {@code target}. */
  Expr bindAs(ExprSyntax syntax, Type target) {
    return converter.convert(bind(syntax, target), target);
  }

  Expr bindCondition(ExprSyntax syntax) {
    Expr condition = bind(syntax, Type.Primitive.INT);
    new SlipLint(context).checkCondition(syntax, condition);
    return converter.toTest(condition);
  }

  /** Binds an expression whose value is dropped, so that a safe call in it needs no result. */
  Expr bindEffect(ExprSyntax syntax) {
    if (syntax instanceof ExprSyntax.Parenthesized parenthesized) {
      return bindEffect(parenthesized.inner());
    }
    if (syntax instanceof ExprSyntax.Call call) {
      return new CallBinder(this).bind(call, Type.Primitive.VOID, false);
    }
    if (syntax instanceof ExprSyntax.Conditional choice) {
      return new Expr.Conditional(
          bindCondition(choice.condition()),
          bindEffect(choice.then()),
          bindEffect(choice.otherwise()),
          Type.Primitive.VOID,
          syntax.span());
    }
    Expr effect = bind(syntax);
    new SlipLint(context).checkEffect(syntax, effect);
    return effect;
  }

  /** Reports the mistakes in an expression whose place in the program is already wrong. */
  Expr bindForErrors(ExprSyntax syntax) {
    bind(syntax, Type.Primitive.ERROR);
    return new Expr.Invalid(syntax.span());
  }

  /** Binds without converting; {@code hint} is the type to take if the expression has none. */
  Expr bind(ExprSyntax syntax, Type hint) {
    return syntax.accept(new Hinted(hint));
  }

  private Expr access(ExprSyntax.Access access) {
    ExprSyntax receiver = access.receiver();
    if (receiver == null || !(access.selector() instanceof ExprSyntax.Identifier selector)) {
      return context.refuse(
          Code.SYNTAX,
          access.span(),
          "this form names a method, so an argument list must follow it");
    }
    return items.field(bind(receiver, Type.object()), selector.name(), access.span());
  }

  private Expr element(ExprSyntax.Index syntax, Type hint) {
    Expr array =
        bind(syntax.array(), hint == Type.Primitive.ERROR ? hint : new Type.ArrayType(hint, true));
    Expr index = bindAs(syntax.index(), Type.Primitive.INT);
    if (Converter.isInvalid(array) || Converter.isInvalid(index)) {
      return new Expr.Invalid(syntax.span());
    }
    if (!(array.type() instanceof Type.ArrayType)) {
      return context.refuse(
          Code.TYPE_MISMATCH,
          array.span(),
          "only an array has elements, and this is `" + array.type() + "`");
    }
    return new Expr.Element(StoreBinder.createIfNull(array), index, syntax.span());
  }

  private Expr arrayLiteral(ExprSyntax.ArrayLiteral literal, Type hint) {
    if (!(hint instanceof Type.ArrayType array)) {
      literal.elements().forEach(this::bindForErrors);
      return hint == Type.Primitive.ERROR
          ? new Expr.Invalid(literal.span())
          : context.refuse(
              Code.TYPE_MISMATCH, literal.span(), "expected `" + hint + "`, found an array");
    }
    ImmutableList<Expr> elements =
        literal.elements().stream()
            .map(element -> bindAs(element, array.element()))
            .collect(toImmutableList());
    return elements.stream().anyMatch(Converter::isInvalid)
        ? new Expr.Invalid(literal.span())
        : new Expr.NewArray(elements, array, literal.span());
  }

  /** Binds each kind of expression under one hint. */
  private final class Hinted implements ExprSyntax.Visitor<Expr> {
    private final Type hint;

    Hinted(Type hint) {
      this.hint = hint;
    }

    @Override
    public Expr visitIntLiteral(ExprSyntax.IntLiteral literal) {
      return new Expr.Literal(
          new Constant.Int(literal.value()), Type.Primitive.INT, literal.span());
    }

    @Override
    public Expr visitCharLiteral(ExprSyntax.CharLiteral literal) {
      return new Expr.Literal(
          new Constant.Int(literal.value()), Type.Primitive.CHAR, literal.span());
    }

    @Override
    public Expr visitDoubleLiteral(ExprSyntax.DoubleLiteral literal) {
      return new Expr.Literal(
          new Constant.Real(literal.value()), Type.Primitive.DOUBLE, literal.span());
    }

    @Override
    public Expr visitStringLiteral(ExprSyntax.StringLiteral literal) {
      return new Expr.Literal(new Constant.Text(literal.value()), Type.string(), literal.span());
    }

    @Override
    public Expr visitNull(ExprSyntax.Null literal) {
      return new Expr.Literal(new Constant.Null(), Type.Primitive.NULL, literal.span());
    }

    @Override
    public Expr visitThis(ExprSyntax.This node) {
      return items.writtenThis(node.span());
    }

    @Override
    public Expr visitSender(ExprSyntax.Sender node) {
      return items.sender(node.span());
    }

    @Override
    public Expr visitIdentifier(ExprSyntax.Identifier identifier) {
      return items.identifier(identifier.name());
    }

    @Override
    public Expr visitNameOf(ExprSyntax.NameOf nameOf) {
      return items.nameOf(nameOf);
    }

    @Override
    public Expr visitAssigned(ExprSyntax.Assigned assigned) {
      return items.assigned(assigned);
    }

    @Override
    public Expr visitArrayLiteral(ExprSyntax.ArrayLiteral literal) {
      return arrayLiteral(literal, hint);
    }

    @Override
    public Expr visitParenthesized(ExprSyntax.Parenthesized parenthesized) {
      return parenthesized.inner().accept(this);
    }

    @Override
    public Expr visitAccess(ExprSyntax.Access access) {
      return access(access);
    }

    @Override
    public Expr visitIndex(ExprSyntax.Index index) {
      return element(index, hint);
    }

    @Override
    public Expr visitCall(ExprSyntax.Call call) {
      return new CallBinder(ExpressionBinder.this).bind(call, hint, true);
    }

    @Override
    public Expr visitNew(ExprSyntax.New creation) {
      return new SafeCallBinder(ExpressionBinder.this).creation(creation);
    }

    @Override
    public Expr visitUnary(ExprSyntax.Unary unary) {
      return new OperatorBinder(ExpressionBinder.this).unary(unary, hint);
    }

    @Override
    public Expr visitIncrement(ExprSyntax.Increment increment) {
      return new StoreBinder(ExpressionBinder.this).increment(increment);
    }

    @Override
    public Expr visitBinary(ExprSyntax.Binary binary) {
      return new Misreadings(context).explainComparison(binary)
          ? new Expr.Invalid(binary.span())
          : new OperatorBinder(ExpressionBinder.this).binary(binary);
    }

    @Override
    public Expr visitConditional(ExprSyntax.Conditional choice) {
      return new OperatorBinder(ExpressionBinder.this).conditional(choice, hint);
    }

    @Override
    public Expr visitAssignment(ExprSyntax.Assignment assignment) {
      return new StoreBinder(ExpressionBinder.this).assignment(assignment);
    }

    @Override
    public Expr visitInvalid(ExprSyntax.Invalid node) {
      return new Expr.Invalid(node.span());
    }
  }
}
