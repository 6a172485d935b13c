package org.krkal.compiler.internal.bind;

import com.google.common.collect.ImmutableSet;
import java.util.Optional;
import org.krkal.compiler.internal.names.NameResolver;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.Type;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.internal.advice.Words;
import org.krkal.lexer.internal.tree.ExprSyntax;
import org.krkal.lexer.token.InfixOperator;

/** Warns where {@code op=} on an integer rounds its right side before it computes. */
final class FractionLint {
  private static final ImmutableSet<String> WHOLE_RESULTS =
      ImmutableSet.of("@Math.Floor", "@Math.Ceiling");

  private FractionLint() {}

  static void check(ExprSyntax.Assignment syntax, Expr.Update update, BodyContext context) {
    if (!(update.value() instanceof Expr.Convert rounding)
        || rounding.operand().type() != Type.Primitive.DOUBLE) {
      return;
    }
    Optional<Constant> exact = ConstantEvaluator.tryEvaluate(rounding.operand(), context.lookups());
    if (exact.orElse(null) instanceof Constant.Real number) {
      int rounded = ((Constant.Int) ConstantOperations.convert(number, Type.Primitive.INT)).value();
      if (rounded != number.value()) {
        context.log().report(ofConstant(syntax, update, rounded));
      }
    } else if (scales(update) && !isWhole(rounding.operand())) {
      // Adding a rounded number gives what rounding the sum would.
      context.log().report(spelledOut(warning(syntax, update, "a whole number"), syntax, update));
    }
  }

  private static boolean scales(Expr.Update update) {
    return update.operator() == InfixOperator.MULTIPLY || update.operator() == InfixOperator.DIVIDE;
  }

  private static boolean isWhole(Expr value) {
    return value instanceof Expr.DirectCall call
        && WHOLE_RESULTS.contains(call.method().name().toString());
  }

  private static Diagnostic ofConstant(
      ExprSyntax.Assignment syntax, Expr.Update update, int rounded) {
    Diagnostic warning = warning(syntax, update, String.valueOf(rounded));
    if (scales(update)) {
      return spelledOut(warning, syntax, update);
    }
    String advice = "only a `double` variable can hold a fraction";
    return rounded == 0
        ? warning.withHelp(advice)
        : warning.withFix(
            advice + "; if " + rounded + " is meant, write that",
            syntax.value().span(),
            String.valueOf(rounded));
  }

  private static Diagnostic warning(
      ExprSyntax.Assignment syntax, Expr.Update update, String rounded) {
    return Diagnostic.of(
        Code.LOST_FRACTION,
        syntax.span(),
        "`"
            + update.operator().symbol()
            + "=` on "
            + NameResolver.withArticle(update.type().underlying().toString())
            + " first rounds `"
            + syntax.value().span().text()
            + "` to "
            + rounded);
  }

  private static Diagnostic spelledOut(
      Diagnostic warning, ExprSyntax.Assignment syntax, Expr.Update update) {
    if (!canBeRepeated(update.target())) {
      return warning.withHelp(
          "write it as `a = a " + update.operator().symbol() + " b`, which rounds only the result");
    }
    String target = syntax.target().span().text();
    String whole =
        target
            + " = "
            + target
            + " "
            + update.operator().symbol()
            + " "
            + Words.asOperand(syntax.value().span());
    return warning.withFix("to round only the result, write `" + whole + "`", syntax.span(), whole);
  }

  private static boolean canBeRepeated(Expr part) {
    return !stores(part)
        && !callsWithEffects(part)
        && part.operands().stream().allMatch(FractionLint::canBeRepeated);
  }

  private static boolean stores(Expr part) {
    return part instanceof Expr.Assign
        || part instanceof Expr.Update
        || part instanceof Expr.Append;
  }

  private static boolean callsWithEffects(Expr part) {
    return part instanceof Expr.SafeCall
        || part instanceof Expr.DirectCall
        || (part instanceof Expr.SystemCall call && call.intrinsic().mutates());
  }
}
