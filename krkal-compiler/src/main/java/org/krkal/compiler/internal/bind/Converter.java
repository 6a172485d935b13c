package org.krkal.compiler.internal.bind;

import java.util.Optional;
import org.krkal.compiler.internal.lint.MismatchAdvice;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.Conversion;
import org.krkal.compiler.model.Type;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.token.PrefixOperator;

/** Makes implicit conversions explicit, and reports those that cannot be made. */
final class Converter {
  private final BodyContext context;

  Converter(BodyContext context) {
    this.context = context;
  }

  static boolean isInvalid(Expr expression) {
    return expression.type() == Type.Primitive.ERROR;
  }

  Expr convert(Expr value, Type target) {
    if (isInvalid(value) || target == Type.Primitive.ERROR) {
      return new Expr.Invalid(value.span());
    }
    if (value.type().equals(target)) {
      return value;
    }
    Conversion conversion = context.lookups().conversion(value.type(), target);
    if (!conversion.isAllowed()) {
      return context.refuse(refusal(conversion, value, target));
    }
    Expr converted =
        conversion == Conversion.FROM_NULL && value instanceof Expr.Literal
            ? new Expr.Literal(Constant.zeroOf(target), target, value.span())
            : new Expr.Convert(conversion, value, target, value.span());
    return target instanceof Type.EnumType enumType
        ? checkMembership(converted, enumType)
        : converted;
  }

  private Expr checkMembership(Expr value, Type.EnumType target) {
    Optional<Constant> outsider =
        ConstantEvaluator.tryEvaluate(value, context.lookups())
            .filter(constant -> !context.lookups().admits(target, constant));
    if (outsider.isEmpty()) {
      return value;
    }
    String shown =
        outsider.get() instanceof Constant.Int number
            ? String.valueOf(number.value())
            : value.span().text();
    return context.refuse(
        Code.NOT_IN_ENUM,
        value.span(),
        "`" + shown + "` is not a value of the enum `" + target + "`");
  }

  /** Any number or reference as 0 or 1. */
  Expr toTest(Expr value) {
    if (value.type() == Type.Primitive.VOID) {
      return context.refuse(
          Code.TYPE_MISMATCH, value.span(), "this gives no value, so it cannot be a condition");
    }
    boolean isTest =
        value instanceof Expr.Test
            || (value instanceof Expr.Unary unary && unary.operator() == PrefixOperator.NOT);
    return isTest || isInvalid(value) ? value : new Expr.IsSet(value, value.span());
  }

  private static Diagnostic refusal(Conversion conversion, Expr value, Type target) {
    Type source = value.type();
    if (conversion == Conversion.DROPS_CONST) {
      return Diagnostic.of(
              Code.CONST_VIOLATION,
              value.span(),
              "`" + source + "` cannot lose its constness to become `" + target + "`")
          .withHelp("make the target const too, or pass a copy made with `->Clone()`");
    }
    if (source == Type.Primitive.VOID) {
      String what = value instanceof Expr.Send ? "a message" : "this";
      return Diagnostic.of(
          Code.TYPE_MISMATCH,
          value.span(),
          "expected `" + target + "`, but " + what + " gives no value");
    }
    Diagnostic mismatch =
        Diagnostic.of(
            Code.TYPE_MISMATCH,
            value.span(),
            "expected `" + target.withConstThroughout(false) + "`, found `" + source + "`");
    if (source instanceof Type.ObjectType && target.isName()) {
      return mismatch.withHelp("`->Type()` gives the name of an object's class");
    }
    if (source instanceof Type.ArrayType && target instanceof Type.ArrayType) {
      return mismatch.withHelp(
          "an array converts only to its own type; copy its elements with `foreach`");
    }
    return MismatchAdvice.add(mismatch, value, target);
  }
}
