package org.krkal.cpp.internal.body;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.Conversion;
import org.krkal.compiler.model.Type;
import org.krkal.cpp.internal.layout.ProgramPlan;
import org.krkal.cpp.internal.text.CppTypes;
import org.krkal.cpp.internal.unit.CppValues;

/** Translates expressions, handing places, operators and calls to their own emitters. */
final class ExpressionEmitter {
  /**
   * C++ compilers limit how deeply expressions nest, so every so many levels go into a temporary.
   */
  private static final int LEVELS_PER_TEMPORARY = 32;

  private final FunctionScope scope;
  private final Sequencer sequencer;
  private final CppValues values;
  private int depth;

  ExpressionEmitter(FunctionScope scope) {
    this.scope = scope;
    this.sequencer = new Sequencer(scope);
    this.values = new CppValues(scope.fragment());
  }

  FunctionScope scope() {
    return scope;
  }

  Sequencer sequencer() {
    return sequencer;
  }

  CppValues values() {
    return values;
  }

  Operand operand(Expr expression) {
    return new Operand(value(expression), expression.type(), false);
  }

  List<Operand> operands(List<Expr> expressions) {
    return expressions.stream().map(this::operand).toList();
  }

  /** A test, as a C++ {@code bool}. */
  CppExpression condition(Expr test) {
    return new OperatorEmitter(this).condition(test);
  }

  /** An expression whose value is dropped. */
  CppExpression effect(Expr expression) {
    if (expression instanceof Expr.Update update) {
      return new PlaceEmitter(this).update(update, false);
    }
    CppExpression value = value(expression);
    boolean acts =
        expression.type() == Type.Primitive.VOID
            || expression instanceof Expr.Assign
            || expression instanceof Expr.Append
            || expression instanceof Expr.DirectCall
            || expression instanceof Expr.SafeCall;
    return acts ? value : value.wrap("static_cast<void>(", ")", Effects.NONE);
  }

  CppExpression value(Expr expression) {
    depth++;
    CppExpression value = translate(expression);
    boolean isDeep = depth-- % LEVELS_PER_TEMPORARY == 0;
    if (!isDeep
        || expression.operands().isEmpty()
        || expression.type() == Type.Primitive.VOID
        || expression.type() == Type.Primitive.NULL) {
      return value;
    }
    String temporary = scope.newTemporary(CppTypes.of(expression.type()));
    return CppExpression.of(temporary, value.effects())
        .after(List.of(temporary + " = " + value.text()), Effects.NONE)
        .after(value.steps(), Effects.NONE);
  }

  private CppExpression newArray(Expr.NewArray array) {
    List<Constant> texts =
        array.elements().stream()
            .flatMap(
                element ->
                    element instanceof Expr.Literal literal
                            && literal.value() instanceof Constant.Text
                        ? Stream.of(literal.value())
                        : Stream.empty())
            .toList();
    if (texts.size() >= CppValues.MANY_TEXTS && texts.size() == array.elements().size()) {
      return CppExpression.of(
          values.constant(Constant.arrayOf(array.type().element(), texts), array.type()),
          Effects.NONE);
    }
    return sequencer.inOrder(
        operands(array.elements()),
        ready ->
            CppExpression.of(
                CppValues.array(array.type().element(), Sequencer.texts(ready)), Effects.NONE));
  }

  private CppExpression translate(Expr expression) {
    if (expression instanceof Expr.Place place) {
      return new PlaceEmitter(this).read(place);
    }
    if (expression instanceof Expr.Store store) {
      return new PlaceEmitter(this).store(store);
    }
    if (OperatorEmitter.isCondition(expression)) {
      return condition(expression).wrap("toInt(", ")", Effects.NONE);
    }
    if (expression instanceof Expr.Arithmetic || expression instanceof Expr.Join) {
      return new OperatorEmitter(this).chain((Expr.Pair) expression);
    }
    if (expression instanceof Expr.Unary unary) {
      return new OperatorEmitter(this).unary(unary);
    }
    if (expression instanceof Expr.Convert convert) {
      return convert(convert);
    }
    if (expression instanceof Expr.Conditional choice) {
      return conditional(choice);
    }
    if (expression instanceof Expr.NewArray array) {
      return newArray(array);
    }
    if (expression instanceof Expr.Append append) {
      return sequencer.call(
          "append(w, ", operands(append.operands()), ", " + scope.site(append) + ")", Effects.CALL);
    }
    return callOrLeaf(expression);
  }

  private CppExpression callOrLeaf(Expr expression) {
    if (expression instanceof Expr.SystemCall call) {
      return new IntrinsicEmitter(this).call(call);
    }
    if (expression instanceof Expr.DirectCall call) {
      return new CallEmitter(this).direct(call);
    }
    if (expression instanceof Expr.SafeCall call) {
      return new CallEmitter(this).safe(call);
    }
    if (expression instanceof Expr.Send send) {
      return new CallEmitter(this).send(send);
    }
    return CppExpression.of(leaf(expression), Effects.NONE);
  }

  private String leaf(Expr expression) {
    if (expression instanceof Expr.Literal literal) {
      return values.constant(literal.value(), literal.type());
    }
    if (expression instanceof Expr.NamedConstant constant) {
      return ProgramPlan.isStored(constant.symbol())
          ? scope.fragment().accessor(constant.symbol()) + "(w.statics)"
          : values.constant(constant.value(), constant.type());
    }
    if (expression instanceof Expr.This) {
      return "self";
    }
    checkArgument(
        expression instanceof Expr.Sender, "a checked program holds no %s", expression.getClass());
    return scope.sender();
  }

  private CppExpression convert(Expr.Convert convert) {
    if (convert.conversion() == Conversion.FROM_NULL) {
      CppExpression dropped = effect(convert.operand());
      return CppExpression.of(CppTypes.zero(convert.type()), dropped.effects())
          .after(List.of(dropped.whole()), Effects.NONE);
    }
    CppExpression operand = value(convert.operand());
    return convert.conversion() == Conversion.IDENTITY
        ? operand
        : new CppExpression(
            operand.steps(),
            values.convert(convert.conversion(), operand.text(), convert.type()),
            false,
            operand.effects());
  }

  private CppExpression conditional(Expr.Conditional choice) {
    Function<Expr, CppExpression> branch =
        choice.type() == Type.Primitive.VOID
            ? dropped -> effect(dropped).wrap("static_cast<void>(", ")", Effects.NONE)
            : this::value;
    CppExpression test = condition(choice.condition());
    CppExpression then = branch.apply(choice.then());
    CppExpression otherwise = branch.apply(choice.otherwise());
    return test.follow(" ? " + then.wholeOperand() + " : " + otherwise.wholeOperand())
        .with(then.effects().and(otherwise.effects()));
  }
}
