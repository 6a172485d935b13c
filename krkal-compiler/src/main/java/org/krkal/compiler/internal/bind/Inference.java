package org.krkal.compiler.internal.bind;

import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.ExprSyntax;
import org.krkal.lexer.token.PrefixOperator;

/** Recognises the expressions that have no type until their context supplies one. */
final class Inference {
  private Inference() {}

  /** An array literal, a call through a name value, or an operation that passes the question on. */
  static boolean needsContext(ExprSyntax syntax) {
    if (syntax instanceof ExprSyntax.Call call) {
      return call.delivery() == null
          && call.callee() instanceof ExprSyntax.Access access
          && access.selector() instanceof ExprSyntax.Parenthesized;
    }
    if (syntax instanceof ExprSyntax.Parenthesized parenthesized) {
      return needsContext(parenthesized.inner());
    }
    if (syntax instanceof ExprSyntax.Index index) {
      return needsContext(index.array());
    }
    if (syntax instanceof ExprSyntax.Unary unary) {
      return (unary.operator() == PrefixOperator.PLUS || unary.operator() == PrefixOperator.NEGATE)
          && needsContext(unary.operand());
    }
    if (syntax instanceof ExprSyntax.Conditional choice) {
      boolean then = needsContext(choice.then());
      boolean otherwise = needsContext(choice.otherwise());
      return (then && (otherwise || choice.otherwise() instanceof ExprSyntax.Null))
          || (otherwise && choice.then() instanceof ExprSyntax.Null);
    }
    return syntax instanceof ExprSyntax.ArrayLiteral;
  }

  /** How many levels of array literal {@code syntax} is, at its deepest. */
  static int nesting(ExprSyntax syntax) {
    return syntax instanceof ExprSyntax.ArrayLiteral literal
        ? 1 + literal.elements().stream().mapToInt(Inference::nesting).max().orElse(0)
        : 0;
  }

  static Diagnostic unknownType(Span span) {
    return Diagnostic.of(Code.UNKNOWN_TYPE, span, "nothing here tells the type of this expression")
        .withHelp("store it in a variable of the type that you mean, and use that");
  }
}
