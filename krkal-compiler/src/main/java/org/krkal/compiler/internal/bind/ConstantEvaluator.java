package org.krkal.compiler.internal.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Intrinsic;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.Type;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.token.InfixOperator;

/** Evaluates typed trees that have no side effects, exactly as a running program would. */
public final class ConstantEvaluator implements Expr.Visitor<Constant> {
  /** A few lines can double a constant until no memory holds it. */
  private static final int MOST_ELEMENTS = 2_000_000;

  private final NameOrder names;

  /** Unwinds an evaluation from the part that is not constant. */
  private static final class NotConstant extends RuntimeException {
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

  private ConstantEvaluator(NameOrder names) {
    this.names = names;
  }

  /** The value of {@code expression}, if it is constant. */
  static Optional<Constant> tryEvaluate(Expr expression, NameOrder names) {
    return evaluate(expression, names, new DiagnosticLog());
  }

  /** The value of {@code expression}; if it is not constant, reports why. */
  static Optional<Constant> evaluate(Expr expression, NameOrder names, DiagnosticLog log) {
    try {
      return Optional.of(new ConstantEvaluator(names).value(expression));
    } catch (NotConstant failure) {
      if (!Converter.isInvalid(failure.culprit)) {
        log.report(failure.code, failure.culprit.span(), String.valueOf(failure.getMessage()));
      }
      return Optional.empty();
    }
  }

  private Constant value(Expr expression) {
    return expression.accept(this);
  }

  @Override
  public Constant visitLiteral(Expr.Literal literal) {
    return literal.value();
  }

  @Override
  public Constant visitNamedConstant(Expr.NamedConstant constant) {
    return constant.value();
  }

  @Override
  public Constant visitConvert(Expr.Convert convert) {
    return ConstantOperations.convert(value(convert.operand()), convert.type());
  }

  @Override
  public Constant visitIsSet(Expr.IsSet test) {
    return ConstantOperations.truth(ConstantOperations.isSet(value(test.operand())));
  }

  @Override
  public Constant visitUnary(Expr.Unary unary) {
    return ConstantOperations.unary(unary.operator(), value(unary.operand()));
  }

  @Override
  public Constant visitArithmetic(Expr.Arithmetic arithmetic) {
    return ConstantOperations.arithmetic(
            arithmetic.operator(), value(arithmetic.left()), value(arithmetic.right()))
        .orElseThrow(() -> new NotConstant(arithmetic, "this constant divides by zero"));
  }

  @Override
  public Constant visitComparison(Expr.Comparison comparison) {
    return ConstantOperations.truth(
        ConstantOperations.compare(
            comparison.operator(), value(comparison.left()), value(comparison.right()), names));
  }

  @Override
  public Constant visitLogical(Expr.Logical logical) {
    Constant left = value(logical.left());
    return ConstantOperations.isSet(left) == (logical.operator() == InfixOperator.OR)
        ? left
        : value(logical.right());
  }

  @Override
  public Constant visitConditional(Expr.Conditional choice) {
    return value(
        ConstantOperations.isSet(value(choice.condition())) ? choice.then() : choice.otherwise());
  }

  @Override
  public Constant visitNewArray(Expr.NewArray array) {
    List<Constant> elements = new ArrayList<>();
    for (Expr element : array.elements()) {
      elements.add(value(element));
    }
    requireModest(elements, array);
    return Constant.arrayOf(array.type().element(), elements);
  }

  @Override
  public Constant visitJoin(Expr.Join join) {
    List<Constant> halves = List.of(value(join.left()), value(join.right()));
    requireModest(halves, join);
    return Constant.arrayOf(
        ((Type.ArrayType) join.type()).element(),
        halves.stream().flatMap(half -> half.elements().stream()).toList());
  }

  @Override
  public Constant visitElement(Expr.Element element) {
    List<Constant> elements = value(element.array()).elements();
    int index = ((Constant.Int) value(element.index())).value();
    if (index < 0 || index >= elements.size()) {
      throw new NotConstant(
          element, "index " + index + " is outside an array of " + elements.size());
    }
    return elements.get(index);
  }

  @Override
  public Constant visitCreateIfNull(Expr.CreateIfNull created) {
    return value(created.target());
  }

  @Override
  public Constant visitSystemCall(Expr.SystemCall call) {
    if (call.intrinsic() != Intrinsic.COMPARE_ARRAYS) {
      throw unknown(call);
    }
    return new Constant.Int(
        ConstantOperations.order(value(call.receiver()), value(call.arguments().get(0)), names));
  }

  @Override
  public Constant visitThis(Expr.This node) {
    throw unknown(node);
  }

  @Override
  public Constant visitSender(Expr.Sender node) {
    throw unknown(node);
  }

  @Override
  public Constant visitAssigned(Expr.Assigned node) {
    throw unknown(node);
  }

  @Override
  public Constant visitLocalVariable(Expr.LocalVariable node) {
    throw unknown(node);
  }

  @Override
  public Constant visitStaticVariable(Expr.StaticVariable node) {
    throw unknown(node);
  }

  @Override
  public Constant visitField(Expr.Field node) {
    throw unknown(node);
  }

  @Override
  public Constant visitAssign(Expr.Assign node) {
    throw unknown(node);
  }

  @Override
  public Constant visitUpdate(Expr.Update node) {
    throw unknown(node);
  }

  @Override
  public Constant visitAppend(Expr.Append node) {
    throw unknown(node);
  }

  @Override
  public Constant visitDirectCall(Expr.DirectCall node) {
    throw unknown(node);
  }

  @Override
  public Constant visitSafeCall(Expr.SafeCall node) {
    throw unknown(node);
  }

  @Override
  public Constant visitSend(Expr.Send node) {
    throw unknown(node);
  }

  @Override
  public Constant visitInvalid(Expr.Invalid node) {
    throw unknown(node);
  }

  private static NotConstant unknown(Expr expression) {
    return new NotConstant(
        expression, "this is not known at compile time, and a constant is needed");
  }

  private static void requireModest(List<Constant> parts, Expr whole) {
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
