package org.krkal.compiler.internal.bind;

import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.ExprSyntax;
import org.krkal.lexer.token.InfixOperator;

/** Warns of {@code =} and {@code ==} in each other's place, and of a call that lacks {@code ()}. */
final class SlipLint {
  private final BodyContext context;

  SlipLint(BodyContext context) {
    this.context = context;
  }

  void checkCondition(ExprSyntax written, Expr condition) {
    if (written instanceof ExprSyntax.Parenthesized parenthesized) {
      checkCondition(parenthesized.inner(), condition);
    } else if (written instanceof ExprSyntax.Assignment syntax
        && condition instanceof Expr.Assign assignment) {
      checkAssignment(syntax, assignment);
    } else {
      checkUncalled(written, condition, Code.CONSTANT_CONDITION, "is always true");
    }
  }

  /** Checks an expression that stands as a statement. */
  void checkEffect(ExprSyntax written, Expr effect) {
    if (written instanceof ExprSyntax.Binary syntax
        && syntax.operator() == InfixOperator.EQUAL
        && effect instanceof Expr.Comparison comparison
        && withoutConversion(comparison.left()) instanceof Expr.Place) {
      context
          .log()
          .report(
              Diagnostic.of(Code.NO_EFFECT, syntax.span(), "this compares, and drops the answer")
                  .withFix("to assign, write `=`", syntax.operatorSpan(), "="));
    } else {
      checkUncalled(written, effect, Code.NO_EFFECT, "does nothing");
    }
  }

  private void checkUncalled(ExprSyntax written, Expr value, Code code, String consequence) {
    if (written instanceof ExprSyntax.Identifier identifier
        && value instanceof Expr.Literal
        && context.names().find(context.scope(), identifier.name()).orElse(null)
            instanceof Symbol.Method method
        && (code == Code.NO_EFFECT || method.result() != Type.Primitive.VOID)) {
      String call = identifier.name() + "()";
      context
          .log()
          .report(
              Diagnostic.of(
                      code,
                      written.span(),
                      "`"
                          + identifier.name()
                          + "` is only the method's name, so this "
                          + consequence)
                  .withFix("to call it, write `" + call + "`", written.span(), call));
    }
  }

  private void checkAssignment(ExprSyntax.Assignment syntax, Expr.Assign assignment) {
    // `a = 1 && b` assigns the whole of `1 && b`.
    ExprSyntax first = syntax.value();
    Expr value = withoutConversion(assignment.value());
    while (first instanceof ExprSyntax.Binary binary && value instanceof Expr.Logical logical) {
      first = binary.left();
      value = logical.left() instanceof Expr.IsSet test ? test.operand() : logical.left();
    }
    if (Converter.isInvalid(value)
        || ConstantEvaluator.tryEvaluate(value, context.lookups()).isEmpty()) {
      return;
    }
    Span target = syntax.target().span();
    Span slip = target.through(first.span());
    String comparison =
        value.type() instanceof Type.ArrayType
            ? new IdentityLint(context).byContents(target, first.span(), value.type(), true)
            : target.text() + " == " + asRightSide(first);
    context
        .log()
        .report(
            Diagnostic.of(
                    Code.CONSTANT_CONDITION,
                    slip,
                    "this condition assigns `"
                        + first.span().text()
                        + "` to `"
                        + target.text()
                        + "`, and does not compare them")
                .withFix("to compare, write `" + comparison + "`", slip, comparison));
  }

  private static String asRightSide(ExprSyntax value) {
    boolean mayBindLooser =
        value instanceof ExprSyntax.Binary || value instanceof ExprSyntax.Conditional;
    return mayBindLooser ? "(" + value.span().text() + ")" : value.span().text();
  }

  private static Expr withoutConversion(Expr value) {
    return value instanceof Expr.Convert convert ? convert.operand() : value;
  }
}
