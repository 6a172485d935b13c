package org.krkal.compiler.internal.bind;

import java.util.Optional;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.Type;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.ExprSyntax;
import org.krkal.lexer.token.InfixOperator;

/** Binds assignments and increments, and decides what may be stored to. */
final class StoreBinder {
  private final ExpressionBinder expressions;
  private final BodyContext context;

  StoreBinder(ExpressionBinder expressions) {
    this.expressions = expressions;
    this.context = expressions.context();
  }

  /** An array that is about to be used: the variable that holds it, if any, creates it. */
  static Expr createIfNull(Expr array) {
    // A const row of a const array can only be read, and reading must not change a constant.
    boolean isFrozen =
        array instanceof Expr.Element row && row.array().type().isConst() && row.type().isConst();
    return array instanceof Expr.Place place && !isFrozen
        ? new Expr.CreateIfNull(place, place.span())
        : array;
  }

  /** Binds something that is stored to; if it cannot be, reports why. */
  Optional<Expr.Place> place(ExprSyntax syntax) {
    Expr target = expressions.bind(syntax);
    if (Converter.isInvalid(target)) {
      return Optional.empty();
    }
    Optional<Diagnostic> problem = constViolation(target);
    if (problem.isEmpty() && target instanceof Expr.Place place) {
      return Optional.of(place);
    }
    context
        .log()
        .report(
            problem.orElseGet(
                () ->
                    Diagnostic.of(
                        Code.NOT_ASSIGNABLE,
                        syntax.span(),
                        "only a variable or an array element can be changed")));
    return Optional.empty();
  }

  private static Optional<Diagnostic> constViolation(Expr target) {
    if (target instanceof Expr.NamedConstant constant) {
      return Optional.of(ConstViolations.of(constant));
    }
    return target instanceof Expr.Place place ? ConstViolations.of(place) : Optional.empty();
  }

  Expr assignment(ExprSyntax.Assignment syntax) {
    if (syntax.operator() == null
        && syntax.target() instanceof ExprSyntax.Binary test
        && test.operator().isLogical()) {
      Span sign = new Span(syntax.span().file(), test.span().end(), syntax.value().span().start());
      return context.refuse(
          Diagnostic.of(
                  Code.NOT_ASSIGNABLE,
                  test.span(),
                  "only a variable or an array element can be changed")
              .withFix("to compare, write `==`", sign, " == "));
    }
    Optional<Expr.Place> place = place(syntax.target());
    if (place.isEmpty()) {
      return expressions.bindForErrors(syntax.value());
    }
    Expr.Place target = place.get();
    InfixOperator operator = syntax.operator();
    if (operator == null) {
      return new Expr.Assign(
          target, expressions.bindAs(syntax.value(), target.type()), syntax.span());
    }
    if (operator == InfixOperator.ADD && target.type() instanceof Type.ArrayType) {
      return append(target, syntax);
    }
    if (!(operator.needsIntegers() ? target.type().isInteger() : target.type().isNumber())) {
      expressions.bindForErrors(syntax.value());
      return cannotApply(operator.symbol() + "=", target);
    }
    Expr value = expressions.bindAs(syntax.value(), arithmeticType(target));
    Expr.Update update = new Expr.Update(target, operator, value, false, syntax.span());
    FractionLint.check(syntax, update, context);
    return update;
  }

  private Expr append(Expr.Place target, ExprSyntax.Assignment syntax) {
    Expr more = expressions.bindAs(syntax.value(), target.type().withConst(true));
    if (target.type().isConst()) {
      return context.refuse(
          Diagnostic.of(
                  Code.CONST_VIOLATION,
                  target.span(),
                  "`+=` appends in place, and a `" + target.type() + "` cannot be changed")
              .withHelp("`a = a + b` makes a new array"));
    }
    return new Expr.Append(createIfNull(target), more, syntax.span());
  }

  Expr increment(ExprSyntax.Increment syntax) {
    Optional<Expr.Place> place = place(syntax.target());
    if (place.isEmpty()) {
      return new Expr.Invalid(syntax.span());
    }
    Expr.Place target = place.get();
    InfixOperator operator = syntax.delta() > 0 ? InfixOperator.ADD : InfixOperator.SUBTRACT;
    if (!target.type().isNumber()) {
      return cannotApply(operator.symbol().repeat(2), target);
    }
    Type type = arithmeticType(target);
    Expr one =
        new Expr.Literal(
            type == Type.Primitive.DOUBLE ? new Constant.Real(1) : new Constant.Int(1),
            type,
            syntax.span());
    return new Expr.Update(target, operator, one, !syntax.isPrefix(), syntax.span());
  }

  private static Type arithmeticType(Expr.Place target) {
    return target.type() == Type.Primitive.DOUBLE ? Type.Primitive.DOUBLE : Type.Primitive.INT;
  }

  private Expr cannotApply(String symbol, Expr target) {
    return context.refuse(
        Code.TYPE_MISMATCH,
        target.span(),
        "`" + symbol + "` cannot be applied to `" + target.type() + "`");
  }
}
