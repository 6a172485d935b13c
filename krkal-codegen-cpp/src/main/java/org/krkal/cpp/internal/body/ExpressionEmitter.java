package org.krkal.cpp.internal.body;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.Conversion;
import org.krkal.compiler.model.Type;
import org.krkal.cpp.internal.layout.Blueprint;
import org.krkal.cpp.internal.text.CppTypes;
import org.krkal.cpp.internal.unit.Values;

/** Translates expressions, handing places, operators and calls to their own emitters. */
final class ExpressionEmitter {
  /**
   * C++ compilers limit how deeply expressions nest, so every so many levels go into a temporary.
   */
  private static final int LEVELS_PER_TEMPORARY = 32;

  private final FunctionScope scope;
  private final Sequencer sequencer;
  private final Values values;
  private int depth;

  ExpressionEmitter(FunctionScope scope) {
    this.scope = scope;
    this.sequencer = new Sequencer(scope);
    this.values = new Values(scope.fragment());
  }

  FunctionScope scope() {
    return scope;
  }

  Sequencer sequencer() {
    return sequencer;
  }

  Values values() {
    return values;
  }

  Operand operand(Expr expression) {
    return new Operand(value(expression), expression.type(), false);
  }

  List<Operand> operands(List<Expr> expressions) {
    return expressions.stream().map(this::operand).toList();
  }

  /** A test, as a C++ {@code bool}. */
  Snippet condition(Expr test) {
    return new OperatorEmitter(this).condition(test);
  }

  /** An expression whose value is dropped. */
  Snippet effect(Expr expression) {
    if (expression instanceof Expr.Update update) {
      return new PlaceEmitter(this).update(update, false);
    }
    Snippet value = value(expression);
    boolean acts =
        expression.type() == Type.Primitive.VOID
            || expression instanceof Expr.Assign
            || expression instanceof Expr.Append
            || expression instanceof Expr.DirectCall
            || expression instanceof Expr.SafeCall;
    return acts ? value : value.wrap("static_cast<void>(", ")", Effects.NONE);
  }

  Snippet value(Expr expression) {
    depth++;
    Snippet value = translate(expression);
    boolean isDeep = depth-- % LEVELS_PER_TEMPORARY == 0;
    if (!isDeep
        || expression.operands().isEmpty()
        || expression.type() == Type.Primitive.VOID
        || expression.type() == Type.Primitive.NULL) {
      return value;
    }
    String temporary = scope.newTemporary(CppTypes.of(expression.type()));
    return Snippet.of(temporary, value.effects())
        .after(List.of(temporary + " = " + value.text()), Effects.NONE)
        .after(value.steps(), Effects.NONE);
  }

  private Snippet newArray(Expr.NewArray array) {
    List<Constant> texts =
        array.elements().stream()
            .flatMap(
                element ->
                    element instanceof Expr.Literal literal
                            && literal.value() instanceof Constant.Text
                        ? Stream.of(literal.value())
                        : Stream.empty())
            .toList();
    if (texts.size() >= Values.MANY_TEXTS && texts.size() == array.elements().size()) {
      return Snippet.of(
          values.constant(Constant.arrayOf(array.type().element(), texts), array.type()),
          Effects.NONE);
    }
    return sequencer.inOrder(
        operands(array.elements()),
        ready ->
            Snippet.of(Values.array(array.type().element(), Sequencer.texts(ready)), Effects.NONE));
  }

  private Snippet translate(Expr expression) {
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

  private Snippet callOrLeaf(Expr expression) {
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
    return Snippet.of(leaf(expression), Effects.NONE);
  }

  private String leaf(Expr expression) {
    if (expression instanceof Expr.Literal literal) {
      return values.constant(literal.value(), literal.type());
    }
    if (expression instanceof Expr.NamedConstant constant) {
      return Blueprint.isStored(constant.symbol())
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

  private Snippet convert(Expr.Convert convert) {
    if (convert.conversion() == Conversion.FROM_NULL) {
      Snippet dropped = effect(convert.operand());
      return Snippet.of(CppTypes.zero(convert.type()), dropped.effects())
          .after(List.of(dropped.whole()), Effects.NONE);
    }
    Snippet operand = value(convert.operand());
    return convert.conversion() == Conversion.IDENTITY
        ? operand
        : new Snippet(
            operand.steps(),
            values.convert(convert.conversion(), operand.text(), convert.type()),
            false,
            operand.effects());
  }

  private Snippet conditional(Expr.Conditional choice) {
    Function<Expr, Snippet> branch =
        choice.type() == Type.Primitive.VOID
            ? dropped -> effect(dropped).wrap("static_cast<void>(", ")", Effects.NONE)
            : this::value;
    Snippet test = condition(choice.condition());
    Snippet then = branch.apply(choice.then());
    Snippet otherwise = branch.apply(choice.otherwise());
    return test.follow(" ? " + then.wholeOperand() + " : " + otherwise.wholeOperand())
        .with(then.effects().and(otherwise.effects()));
  }
}
