package org.krkal.compiler.internal.bind;

import com.google.common.collect.ImmutableSet;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Intrinsic;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Type;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.advice.Words;
import org.krkal.lexer.internal.tree.ExprSyntax;
import org.krkal.lexer.token.InfixOperator;

/** Warns where {@code ==} asks whether something is an array that nothing else can hold yet. */
final class IdentityLint {
  private static final KsidName TEXT_EQUALS =
      KsidName.SYSTEM_ROOT.child("Text", null).child("Equals", null);
  private static final ImmutableSet<String> MAKERS_OF_TEXT =
      ImmutableSet.of("@Text", "@Console", "@File");
  private static final ImmutableSet<String> KEYS_FROM_THE_HOST =
      ImmutableSet.of("@KeyPressed.key", "@KeyReleased.key");

  private final BodyContext context;

  IdentityLint(BodyContext context) {
    this.context = context;
  }

  /** Checks an {@code ==} or {@code !=}, whose operands are not converted yet. */
  void check(ExprSyntax.Binary syntax, Expr left, Expr right) {
    if (!(left.type() instanceof Type.ArrayType) || !(right.type() instanceof Type.ArrayType)) {
      return;
    }
    boolean blamesRight = isNew(right) || isConstantAgainstKey(right, left);
    if (!blamesRight && !isNew(left) && !isConstantAgainstKey(left, right)) {
      return;
    }
    boolean wantsEqual = syntax.operator() == InfixOperator.EQUAL;
    String kind = isText(left.type()) ? "string" : "array";
    String comparison =
        byContents(syntax.left().span(), syntax.right().span(), left.type(), wantsEqual);
    context
        .log()
        .report(
            Diagnostic.of(
                    Code.NEVER_EQUAL,
                    syntax.span(),
                    "`"
                        + syntax.operator().symbol()
                        + "` asks whether both sides are the same "
                        + kind
                        + ", and `"
                        + (blamesRight ? right : left).span().text()
                        + "` is a separate one, so this is "
                        + (wantsEqual ? "never" : "always")
                        + " true")
                .withFix(
                    "to compare the contents, write `" + comparison + "`",
                    syntax.span(),
                    comparison));
  }

  /** The code that compares the elements of two arrays of this type. */
  String byContents(Span left, Span right, Type type, boolean wantsEqual) {
    if (isText(type) && context.lookups().directBody(TEXT_EQUALS).isPresent()) {
      return (wantsEqual ? "" : "!") + TEXT_EQUALS + "(" + left.text() + ", " + right.text() + ")";
    }
    // An array literal takes its type from the other side, so it must be the argument.
    boolean swaps = left.text().startsWith("{");
    return Words.asOperand(swaps ? right : left)
        + "->Compare("
        + (swaps ? left : right).text()
        + (wantsEqual ? ") == 0" : ") != 0");
  }

  static boolean isText(Type type) {
    return type.withConst(false).equals(Type.string());
  }

  private static boolean isNew(Expr array) {
    if (array instanceof Expr.Conditional choice) {
      return isNew(choice.then()) && isNew(choice.otherwise());
    }
    return array instanceof Expr.Convert convert
        ? isNew(convert.operand())
        : isWrittenOut(array) || isMadeByACall(array);
  }

  private static boolean isWrittenOut(Expr array) {
    return array instanceof Expr.Literal literal
        ? !(literal.value() instanceof Constant.Null)
        : array instanceof Expr.NewArray || array instanceof Expr.Join;
  }

  private static boolean isMadeByACall(Expr array) {
    if (array instanceof Expr.SystemCall call) {
      return call.intrinsic().receiver() != Intrinsic.Receiver.ARRAY
          || call.intrinsic() == Intrinsic.CLONE_ARRAY;
    }
    return array instanceof Expr.DirectCall call
        && call.method().origin().unit().isBuiltIn()
        && MAKERS_OF_TEXT.contains(call.method().owner().toString());
  }

  /** A program can pass its own constant around, but a key is made by the host. */
  private boolean isConstantAgainstKey(Expr constant, Expr key) {
    return constant instanceof Expr.NamedConstant
        && key instanceof Expr.LocalVariable variable
        && context
            .locals()
            .nameOf(variable.local())
            .filter(name -> KEYS_FROM_THE_HOST.contains(name.toString()))
            .isPresent();
  }
}
