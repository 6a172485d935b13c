package org.krkal.cpp.internal.body;

import static org.krkal.cpp.internal.text.CppFormat.cpp;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.model.Type;
import org.krkal.cpp.internal.text.CppLiterals;
import org.krkal.lexer.token.PrefixOperator;

/** Translates {@code @Test.Check} so that a failure can show the values in its condition. */
final class CheckEmitter {
  private static final int MOST_VALUES = 12;
  private static final int LONGEST_TEXT = 200;

  private final ExpressionEmitter expressions;
  private final FunctionScope scope;

  CheckEmitter(ExpressionEmitter expressions) {
    this.expressions = expressions;
    this.scope = expressions.scope();
  }

  CppExpression check(Expr.DirectCall call) {
    scope.fragment().include("checks.h");
    Expr condition = call.arguments().get(0);
    List<String> resets = new ArrayList<>();
    List<String> values = new ArrayList<>();
    for (Expr part : partsToShow(condition)) {
      String note = scope.newTemporary("NotedValue");
      expressions.noteValue(part, note);
      resets.add(cpp("$L.isSet = false", note));
      values.add(
          cpp(
              "{$L, $L, &$L}",
              textOf(part),
              expressions.values().typeInfoAddress(part.type()),
              note));
    }
    // The list ends with an empty row, so that it is never empty.
    values.add("{}");
    return expressions
        .sequencer()
        .call(
            expressions.operands(call.arguments()),
            Effects.CALL,
            ready ->
                cpp(
                    "checkShowing({w, $L}, $L, $L, {$L})",
                    scope.site(call),
                    ready,
                    textOf(condition),
                    values))
        .after(resets, Effects.NONE);
  }

  /** What is compared, and what is passed to a method that decides, in the order written. */
  private static List<Expr> partsToShow(Expr condition) {
    List<Expr> parts = new ArrayList<>();
    Deque<Expr> tests = new ArrayDeque<>(List.of(condition));
    boolean isCombined = false;
    while (!tests.isEmpty() && parts.size() < MOST_VALUES) {
      Expr test = unconverted(tests.pop());
      if (test instanceof Expr.Logical || isNot(test)) {
        isCombined = true;
        Lists.reverse(test.operands()).forEach(tests::push);
      } else if (test instanceof Expr.IsSet isSet) {
        tests.push(isSet.operand());
      } else if (test instanceof Expr.Comparison) {
        addCompared(Lists.transform(test.operands(), CheckEmitter::unconverted), parts);
      } else {
        addArguments(test, parts);
        if (isCombined) {
          parts.add(test);
        }
      }
    }
    return parts.stream().filter(part -> part.type() != Type.Primitive.NULL).toList();
  }

  private static void addCompared(List<Expr> operands, List<Expr> parts) {
    boolean hasEnum = operands.stream().anyMatch(each -> each.type() instanceof Type.EnumType);
    for (Expr operand : operands) {
      if (operand instanceof Expr.SystemCall call
          && call.intrinsic().identifier().equals("Compare")) {
        addArguments(operand, parts);
      }
      // An enum member has become a number by now, which says less than its name.
      if (!(hasEnum
          && (operand instanceof Expr.Literal || operand instanceof Expr.NamedConstant))) {
        parts.add(operand);
      }
    }
  }

  private static void addArguments(Expr call, List<Expr> parts) {
    if (call instanceof Expr.DirectCall direct) {
      direct.arguments().stream()
          // A default has the place of the call.
          .filter(argument -> !argument.span().equals(call.span()))
          .forEach(argument -> parts.add(unconverted(argument)));
    } else if (call instanceof Expr.SystemCall) {
      call.operands().forEach(operand -> parts.add(unconverted(operand)));
    }
  }

  private static boolean isNot(Expr test) {
    return test instanceof Expr.Unary unary && unary.operator() == PrefixOperator.NOT;
  }

  private static Expr unconverted(Expr value) {
    boolean isImplied =
        value instanceof Expr.Convert
            || (value instanceof Expr.SystemCall call
                && call.receiver().span().equals(call.span()));
    return isImplied ? unconverted(value.operands().get(0)) : value;
  }

  private static String textOf(Expr part) {
    String oneLine =
        String.join(
            " ", part.span().text().lines().map(CharMatcher.whitespace()::trimFrom).toList());
    return CppLiterals.utf8(Ascii.truncate(oneLine, LONGEST_TEXT, "..."));
  }
}
