package org.krkal.cpp.internal.body;

import static org.krkal.cpp.internal.text.CppFormat.cpp;

import java.util.IdentityHashMap;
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
final class ExpressionEmitter implements Expr.Visitor<CppExpression> {
  /**
   * C++ compilers limit how deeply expressions nest, so every so many levels go into a temporary.
   */
  private static final int LEVELS_PER_TEMPORARY = 32;

  private final FunctionScope scope;
  private final Sequencer sequencer;
  private final CppValues values;
  private final IdentityHashMap<Expr, String> notes = new IdentityHashMap<>();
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
    return acts ? value : value.wrap("static_cast<void>($L)");
  }

  /** Has the value of {@code part} also go into a {@code NotedValue} when it is evaluated. */
  void noteValue(Expr part, String note) {
    notes.put(part, note);
  }

  CppExpression value(Expr expression) {
    String hoisted = scope.hoisted().values().get(expression);
    if (hoisted != null) {
      return pure(hoisted);
    }
    depth++;
    CppExpression value = shallow(expression.accept(this), expression.type());
    String note = notes.isEmpty() ? null : notes.remove(expression);
    if (note != null) {
      value = value.rewrite("noted<$T>($L, $L)", expression.type(), note, value.text());
    }
    boolean isDeep = depth-- % LEVELS_PER_TEMPORARY == 0;
    if (!isDeep
        || expression.operands().isEmpty()
        || expression.type() == Type.Primitive.VOID
        || expression.type() == Type.Primitive.NULL) {
      return value;
    }
    String temporary = scope.newTemporary(CppTypes.of(expression.type()));
    return CppExpression.of(temporary, value.effects())
        .after(List.of(cpp("$L = $L", temporary, value.text())), Effects.NONE)
        .after(value.steps(), Effects.NONE);
  }

  private CppExpression shallow(CppExpression value, Type type) {
    return type == Type.Primitive.NULL ? value : scope.shallow(value, CppTypes.of(type));
  }

  @Override
  public CppExpression visitNewArray(Expr.NewArray array) {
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
    return sequencer.call(
        operands(array.elements()),
        Effects.NONE,
        ready -> CppValues.array(array.type().element(), ready));
  }

  @Override
  public CppExpression visitLiteral(Expr.Literal literal) {
    return pure(values.constant(literal.value(), literal.type()));
  }

  @Override
  public CppExpression visitNamedConstant(Expr.NamedConstant constant) {
    return pure(
        ProgramPlan.isStored(constant.symbol())
            ? scope.fragment().variable(constant.symbol(), "w.statics")
            : values.constant(constant.value(), constant.type()));
  }

  @Override
  public CppExpression visitThis(Expr.This self) {
    return pure("self");
  }

  @Override
  public CppExpression visitSender(Expr.Sender sender) {
    return pure(scope.sender());
  }

  @Override
  public CppExpression visitLocalVariable(Expr.LocalVariable variable) {
    return new PlaceEmitter(this).read(variable);
  }

  @Override
  public CppExpression visitStaticVariable(Expr.StaticVariable variable) {
    return new PlaceEmitter(this).read(variable);
  }

  @Override
  public CppExpression visitField(Expr.Field field) {
    return new PlaceEmitter(this).read(field);
  }

  @Override
  public CppExpression visitElement(Expr.Element element) {
    return new PlaceEmitter(this).read(element);
  }

  @Override
  public CppExpression visitCreateIfNull(Expr.CreateIfNull creation) {
    return new PlaceEmitter(this).createIfNull(creation.target());
  }

  @Override
  public CppExpression visitAssign(Expr.Assign assign) {
    return new PlaceEmitter(this).assign(assign);
  }

  @Override
  public CppExpression visitUpdate(Expr.Update update) {
    return new PlaceEmitter(this).update(update, update.givesOld());
  }

  @Override
  public CppExpression visitAssigned(Expr.Assigned test) {
    return new OperatorEmitter(this).assigned(test).wrap("toInt($L)");
  }

  @Override
  public CppExpression visitIsSet(Expr.IsSet test) {
    return new OperatorEmitter(this).isNotZero(test.operand()).wrap("toInt($L)");
  }

  @Override
  public CppExpression visitComparison(Expr.Comparison test) {
    return new OperatorEmitter(this).comparison(test).wrap("toInt($L)");
  }

  @Override
  public CppExpression visitLogical(Expr.Logical test) {
    return new OperatorEmitter(this).logical(test).wrap("toInt($L)");
  }

  @Override
  public CppExpression visitUnary(Expr.Unary unary) {
    return new OperatorEmitter(this).unary(unary);
  }

  @Override
  public CppExpression visitArithmetic(Expr.Arithmetic arithmetic) {
    return new OperatorEmitter(this).chain(arithmetic);
  }

  @Override
  public CppExpression visitJoin(Expr.Join join) {
    return TextEmitter.isText(join)
        ? new TextEmitter(this).join(join)
        : new OperatorEmitter(this).chain(join);
  }

  @Override
  public CppExpression visitAppend(Expr.Append append) {
    if (TextEmitter.isText(append)) {
      return new TextEmitter(this).append(append.left(), append.right(), append);
    }
    return sequencer.call(
        operands(append.operands()),
        Effects.CALL,
        ready -> cpp("append(w, $L, $L)", ready, scope.site(append)));
  }

  @Override
  public CppExpression visitSystemCall(Expr.SystemCall call) {
    return new IntrinsicEmitter(this).call(call);
  }

  @Override
  public CppExpression visitDirectCall(Expr.DirectCall call) {
    return call.method().isTestCheck()
        ? new CheckEmitter(this).check(call)
        : new CallEmitter(this).direct(call);
  }

  @Override
  public CppExpression visitSafeCall(Expr.SafeCall call) {
    return new CallEmitter(this).safe(call);
  }

  @Override
  public CppExpression visitSend(Expr.Send send) {
    return new CallEmitter(this).send(send);
  }

  @Override
  public CppExpression visitInvalid(Expr.Invalid invalid) {
    throw new IllegalArgumentException("a checked program holds no invalid expression");
  }

  @Override
  public CppExpression visitConvert(Expr.Convert convert) {
    if (convert.conversion() == Conversion.FROM_NULL) {
      CppExpression dropped = effect(convert.operand());
      return CppExpression.of(CppTypes.zero(convert.type()), dropped.effects())
          .after(List.of(dropped.whole()), Effects.NONE);
    }
    CppExpression operand = value(convert.operand());
    return convert.conversion() == Conversion.IDENTITY
        ? operand
        : operand.rewrite(
            "$L", values.convert(convert.conversion(), operand.text(), convert.type()));
  }

  @Override
  public CppExpression visitConditional(Expr.Conditional choice) {
    Function<Expr, CppExpression> branch =
        choice.type() == Type.Primitive.VOID
            ? dropped -> effect(dropped).wrap("static_cast<void>($L)")
            : this::value;
    CppExpression test = condition(choice.condition());
    CppExpression then = branch.apply(choice.then());
    CppExpression otherwise = branch.apply(choice.otherwise());
    return test.follow("?", cpp("$L : $L", then.wholeOperand(), otherwise.wholeOperand()))
        .with(then.effects().and(otherwise.effects()));
  }

  private static CppExpression pure(String text) {
    return CppExpression.of(text, Effects.NONE);
  }
}
