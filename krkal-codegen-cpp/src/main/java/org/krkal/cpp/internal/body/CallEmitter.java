package org.krkal.cpp.internal.body;

import com.google.common.base.Ascii;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Invocation;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Type;
import org.krkal.cpp.internal.layout.Signature;
import org.krkal.cpp.internal.text.CppTypes;
import org.krkal.cpp.internal.unit.CallShape;
import org.krkal.cpp.internal.unit.CppValues;
import org.krkal.cpp.internal.unit.FragmentBuilder;
import org.krkal.lexer.token.MessageKind;

/** Translates direct calls, safe calls and messages. */
final class CallEmitter {
  private final ExpressionEmitter expressions;
  private final FunctionScope scope;
  private final FragmentBuilder fragment;
  private final Sequencer sequencer;
  private final PlaceEmitter places;

  /** An expression that a call evaluates; a {@code ret} one is a place. */
  private record Input(Expr expression, boolean isRet, boolean mustNotBeNull) {}

  CallEmitter(ExpressionEmitter expressions) {
    this.expressions = expressions;
    this.scope = expressions.scope();
    this.fragment = scope.fragment();
    this.sequencer = expressions.sequencer();
    this.places = new PlaceEmitter(expressions);
  }

  CppExpression direct(Expr.DirectCall call) {
    List<Input> inputs = new ArrayList<>();
    if (call.receiver() != null) {
      inputs.add(new Input(call.receiver(), false, !(call.receiver() instanceof Expr.This)));
    }
    int first = inputs.size();
    for (int i = 0; i < call.arguments().size(); i++) {
      inputs.add(
          new Input(call.arguments().get(i), call.method().parameters().get(i).isRet(), false));
    }
    Signature signature = fragment.plan().signatureOf(call.method());
    return invoke(
        call,
        inputs,
        ready -> {
          String caller = signature.takesCaller() ? scope.site(call) : "";
          Signature.Context context =
              new Signature.Context(
                  scope.worldFor(call), first == 0 ? "" : ready.get(0), scope.self(), caller, "");
          return fragment.function(call.method())
              + signature.list(context, ready.subList(first, ready.size()));
        });
  }

  CppExpression safe(Expr.SafeCall call) {
    Invocation invocation = call.invocation();
    List<Input> inputs = inputsOf(invocation);
    if (fragment.plan().hasShape(invocation)) {
      String function = fragment.function(shapeOf(invocation, call.type(), false));
      return callThrough(function, call, inputs);
    }
    List<KsidName> likely =
        invocation.selector() instanceof Invocation.Fixed
            ? List.of()
            : fragment.plan().likelyMethods(invocation);
    return likely.isEmpty()
        ? invoke(call, inputs, ready -> byName(call, scope.site(call), scope.self(), ready))
        : callThrough(guessingFunction(call, likely), call, inputs);
  }

  private CppExpression callThrough(String function, Expr call, List<Input> inputs) {
    List<String> context = List.of(scope.worldFor(call), scope.site(call), scope.self());
    return invoke(call, inputs, ready -> function + "(" + list(context, ready) + ")");
  }

  /** A call by the runtime's general path. */
  private String byName(Expr.SafeCall call, String site, String sender, List<String> ready) {
    List<String> leading = List.of("w", callSite(call.invocation(), "nullptr", call), site);
    String made = withOperands("callWith", leading, call.invocation(), sender, ready);
    return call.type() == Type.Primitive.VOID
        ? "static_cast<void>(" + made + ")"
        : "unbox<" + CppTypes.of(call.type()) + ">(" + made + ")";
  }

  /** A function that tests the selector for each likely method before it takes the general path. */
  private String guessingFunction(Expr.SafeCall call, List<KsidName> likely) {
    Invocation invocation = call.invocation();
    List<String> operands = new ArrayList<>();
    List<String> declared = new ArrayList<>();
    for (Input input : inputsOf(invocation)) {
      String operand = CallShape.argument(operands.size());
      operands.add(operand);
      declared.add(CppTypes.of(input.expression().type(), input.isRet()) + " " + operand);
    }
    List<String> passed = new ArrayList<>(operands);
    String selector = passed.remove(invocation.receiver() == null ? 0 : 1);
    StringBuilder body = new StringBuilder();
    for (KsidName method : likely) {
      String function =
          fragment.function(shapeOf(invocation.withSelector(method), call.type(), false));
      body.append("if (" + selector + " == " + fragment.name(method) + ") ");
      body.append("return " + function + "(" + list(List.of("w, at, sender"), passed) + "); ");
    }
    body.append("return " + byName(call, "at", "sender", operands) + ";");
    return fragment.helper(
        "guess",
        "inline " + CppTypes.of(call.type()),
        list(List.of("World& w, Site at, Object* sender"), declared),
        body.toString());
  }

  CppExpression send(Expr.Send send) {
    Invocation invocation = send.invocation();
    String deliver =
        fragment.plan().hasShape(invocation)
            ? fragment.function(shapeOf(invocation, Type.Primitive.VOID, true))
            : "deliverByName";
    String callSite = callSite(invocation, deliver, send);
    List<Operand> operands = new ArrayList<>(expressions.operands(invocation.operands()));
    if (send.kind() == MessageKind.CALLEND && send.operand() == null) {
      operands.set(0, sequencer.hold(operands.get(0)));
    }
    operands.add(new Operand(queue(send, operands), Type.Primitive.VOID, false));
    return sequencer.inOrder(
        operands,
        evaluated -> {
          List<String> ready = Sequencer.texts(evaluated);
          int last = ready.size() - 1;
          return CppExpression.of(
              withOperands(
                  "post",
                  List.of(ready.get(last), callSite),
                  invocation,
                  scope.self(),
                  ready.subList(0, last)),
              Effects.WRITES);
        });
  }

  /** Choosing a queue may start the message, so it counts as a write and comes after all else. */
  private CppExpression queue(Expr.Send send, List<Operand> earlier) {
    String kind = Ascii.toLowerCase(send.kind().name());
    if (send.kind() != MessageKind.TIMED && send.kind() != MessageKind.CALLEND) {
      return CppExpression.of("w." + kind, Effects.NONE);
    }
    CppExpression operand =
        send.operand() == null
            ? CppExpression.of(earlier.get(0).code().text(), Effects.NONE)
            : expressions.value(send.operand());
    return operand.wrap(kind + "(w, ", ")", Effects.WRITES);
  }

  private CallShape shapeOf(Invocation invocation, Type result, boolean isMessage) {
    return CallShape.of(invocation, result, isMessage, fragment.plan().dispatcher());
  }

  private static List<Input> inputsOf(Invocation invocation) {
    Set<Expr> returned = Sets.newIdentityHashSet();
    invocation.arguments().stream()
        .filter(Invocation.Argument::isRet)
        .forEach(argument -> returned.add(argument.value()));
    return invocation.operands().stream()
        .map(operand -> new Input(operand, returned.contains(operand), false))
        .toList();
  }

  /** {@code function<types>(leading, receiver, sender, operands)}, which boxes the operands. */
  private String withOperands(
      String function,
      List<String> leading,
      Invocation invocation,
      String sender,
      List<String> ready) {
    List<Input> inputs = inputsOf(invocation);
    int first = invocation.receiver() == null ? 0 : 1;
    List<String> types = new ArrayList<>();
    List<String> arguments =
        new ArrayList<>(List.of(first == 0 ? "nullptr" : ready.get(0), sender));
    for (int i = first; i < inputs.size(); i++) {
      Input input = inputs.get(i);
      types.add(CppTypes.of(input.expression().type()) + (input.isRet() ? "*" : ""));
      arguments.add((input.isRet() ? "&" : "") + ready.get(i));
    }
    return function
        + (types.isEmpty() ? "" : "<" + String.join(", ", types) + ">")
        + "("
        + list(leading, arguments)
        + ")";
  }

  private String callSite(Invocation invocation, String deliver, Expr call) {
    CppValues values = expressions.values();
    List<String> arguments =
        invocation.arguments().stream()
            .map(
                argument ->
                    "{"
                        + nameOf(argument.parameter())
                        + ", "
                        + values.typeInfo(argument.value().type())
                        + ", "
                        + argument.isRet()
                        + "}")
            .toList();
    int operandCount = invocation.operands().size() - (invocation.receiver() == null ? 0 : 1);
    List<String> fields =
        List.of(
            deliver,
            String.valueOf(operandCount),
            "Target::" + CppTypes.enumerator(invocation.target()),
            nameOf(invocation.selector()),
            fragment.list("arguments", "Argument", arguments),
            values.typeInfo(call.type()),
            fragment.site(call.span()));
    return fragment.constant("site", "CallSite", "{" + String.join(", ", fields) + "}");
  }

  private String nameOf(Invocation.Selector selector) {
    return selector instanceof Invocation.Fixed fixed ? fragment.name(fixed.name()) : "nullptr";
  }

  private static String list(List<String> first, List<String> second) {
    return String.join(", ", Iterables.concat(first, second));
  }

  /** Evaluates the inputs in order and builds the call from their text. */
  private CppExpression invoke(
      Expr call, List<Input> inputs, Function<List<String>, String> build) {
    Effects effects =
        inputs.stream()
            .filter(Input::isRet)
            .map(input -> places.writing((Expr.Place) input.expression()))
            .reduce(Effects.CALL, Effects::and);
    if (inputs.stream().anyMatch(CallEmitter::locksArray)) {
      return invokeWithLocks(call, inputs, build).with(effects);
    }
    List<Operand> operands = inputs.stream().map(input -> operand(input, call)).toList();
    return sequencer.inOrder(
        operands, ready -> CppExpression.of(build.apply(Sequencer.texts(ready)), effects));
  }

  private static boolean locksArray(Input input) {
    return input.isRet() && input.expression() instanceof Expr.Element;
  }

  private Operand operand(Input input, Expr call) {
    if (input.isRet()) {
      return places.reference((Expr.Place) input.expression());
    }
    CppExpression value = expressions.value(input.expression());
    return new Operand(
        input.mustNotBeNull()
            ? value.wrap("nonNull(w, ", ", " + scope.site(call) + ")", Effects.FAILS)
            : value,
        input.expression().type(),
        false);
  }

  /** A lambda gives the locks a scope that ends with the call, however it ends. */
  private CppExpression invokeWithLocks(
      Expr call, List<Input> inputs, Function<List<String>, String> build) {
    StringBuilder statements = new StringBuilder();
    List<String> ready = new ArrayList<>();
    Effects effects = Effects.NONE;
    for (Input input : inputs) {
      CppExpression held =
          locksArray(input)
              ? lockedElement((Expr.Element) input.expression())
              : sequencer.hold(operand(input, call)).code();
      statements.append(held.prelude());
      ready.add(held.text());
      effects = effects.and(held.effects());
    }
    return CppExpression.of(
        "[&] { " + statements + "return " + build.apply(ready) + "; }()", effects);
  }

  private CppExpression lockedElement(Expr.Element element) {
    CppExpression array = sequencer.hold(expressions.operand(element.array())).code();
    CppExpression index = expressions.value(element.index());
    CppExpression found =
        CppExpression.of(
                places.elementCall("element", List.of(array.text(), index.text()), element),
                Effects.FAILS)
            .after(index.steps(), index.effects())
            .after(array.steps(), array.effects());
    CppExpression place = sequencer.hold(new Operand(found, element.type(), true)).code();
    String lock = "const ArrayLock lock" + scope.newLabel() + "(" + array.text() + ")";
    return CppExpression.of(place.text(), place.effects())
        .after(List.of(lock), Effects.NONE)
        .after(place.steps(), Effects.NONE);
  }
}
