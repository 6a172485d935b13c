package org.krkal.compiler.internal.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Intrinsic;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.NameGraph;
import org.krkal.compiler.model.Type;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.token.InfixOperator;

/** Evaluates typed trees that have no side effects, exactly as a running program would. */
public final class ConstantEvaluator {
  /** A few lines can double a constant until no memory holds it. */
  private static final int MOST_ELEMENTS = 2_000_000;

  private final NameGraph graph;

  /** Unwinds an evaluation from the part that is not constant. */
  private static final class NotConstant extends Exception {
    private static final long serialVersionUID = 1L;
    private final transient Expr culprit;

    private final Code code;

    NotConstant(Expr culprit, String reason) {
      this(Code.BAD_CONSTANT, culprit, reason);
    }

    NotConstant(Code code, Expr culprit, String reason) {
      super(reason, null, false, false);
      this.code = code;
      this.culprit = culprit;
    }
  }

  private ConstantEvaluator(NameGraph graph) {
    this.graph = graph;
  }

  /** The value of {@code expression}, if it is constant. */
  public static Optional<Constant> tryEvaluate(Expr expression, NameGraph graph) {
    return evaluate(expression, graph, new DiagnosticLog());
  }

  /** The value of {@code expression}; if it is not constant, reports why. */
  static Optional<Constant> evaluate(Expr expression, NameGraph graph, DiagnosticLog log) {
    try {
      return Optional.of(new ConstantEvaluator(graph).value(expression));
    } catch (NotConstant failure) {
      if (!Converter.isInvalid(failure.culprit)) {
        log.report(failure.code, failure.culprit.span(), String.valueOf(failure.getMessage()));
      }
      return Optional.empty();
    }
  }

  private Constant value(Expr expression) throws NotConstant {
    if (expression instanceof Expr.Literal literal) {
      return literal.value();
    }
    if (expression instanceof Expr.NamedConstant constant) {
      return constant.value();
    }
    if (expression instanceof Expr.Convert convert) {
      return ConstantOperations.convert(value(convert.operand()), convert.type());
    }
    if (expression instanceof Expr.IsSet test) {
      return ConstantOperations.truth(ConstantOperations.isSet(value(test.operand())));
    }
    if (expression instanceof Expr.Unary unary) {
      return ConstantOperations.unary(unary.operator(), value(unary.operand()));
    }
    if (expression instanceof Expr.Arithmetic arithmetic) {
      return ConstantOperations.arithmetic(
              arithmetic.operator(), value(arithmetic.left()), value(arithmetic.right()))
          .orElseThrow(() -> new NotConstant(expression, "this constant divides by zero"));
    }
    if (expression instanceof Expr.Comparison comparison) {
      return ConstantOperations.truth(
          ConstantOperations.compare(
              comparison.operator(), value(comparison.left()), value(comparison.right()), graph));
    }
    if (expression instanceof Expr.Logical logical) {
      Constant left = value(logical.left());
      return ConstantOperations.isSet(left) == (logical.operator() == InfixOperator.OR)
          ? left
          : value(logical.right());
    }
    if (expression instanceof Expr.Conditional choice) {
      return value(
          ConstantOperations.isSet(value(choice.condition())) ? choice.then() : choice.otherwise());
    }
    return arrayValue(expression);
  }

  private Constant arrayValue(Expr expression) throws NotConstant {
    if (expression instanceof Expr.NewArray array) {
      List<Constant> elements = new ArrayList<>();
      for (Expr element : array.elements()) {
        elements.add(value(element));
      }
      requireModest(elements, expression);
      return Constant.arrayOf(array.type().element(), elements);
    }
    if (expression instanceof Expr.Join join) {
      List<Constant> halves = List.of(value(join.left()), value(join.right()));
      requireModest(halves, expression);
      return Constant.arrayOf(
          ((Type.ArrayType) join.type()).element(),
          halves.stream().flatMap(half -> half.elements().stream()).toList());
    }
    if (expression instanceof Expr.Element element) {
      List<Constant> elements = value(element.array()).elements();
      int index = ((Constant.Int) value(element.index())).value();
      if (index < 0 || index >= elements.size()) {
        throw new NotConstant(
            expression, "index " + index + " is outside an array of " + elements.size());
      }
      return elements.get(index);
    }
    if (expression instanceof Expr.CreateIfNull created) {
      return value(created.target());
    }
    if (expression instanceof Expr.SystemCall call
        && call.intrinsic() == Intrinsic.COMPARE_ARRAYS) {
      return new Constant.Int(
          ConstantOperations.order(value(call.receiver()), value(call.arguments().get(0)), graph));
    }
    throw new NotConstant(
        expression, "this is not known at compile time, and a constant is needed");
  }

  private static void requireModest(List<Constant> parts, Expr whole) throws NotConstant {
    long size = 0;
    for (Constant part : parts) {
      size += sizeOf(part);
      if (size > MOST_ELEMENTS) {
        throw new NotConstant(
            Code.LIMIT_EXCEEDED,
            whole,
            "a computed constant can have at most " + MOST_ELEMENTS + " elements");
      }
    }
  }

  private static long sizeOf(Constant value) {
    if (value instanceof Constant.Array array) {
      return 1 + array.elements().stream().mapToLong(ConstantEvaluator::sizeOf).sum();
    }
    return value instanceof Constant.Text text ? 1 + text.value().length() : 1;
  }
}
