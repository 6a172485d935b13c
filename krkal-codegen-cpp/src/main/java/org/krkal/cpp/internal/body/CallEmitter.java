package org.krkal.cpp.internal.body;

import static org.krkal.cpp.internal.text.CppFormat.cpp;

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
    Signature signature = fragment.signatureOf(call.method());
    return invoke(
        call,
        inputs,
        ready -> {
          String caller = signature.takesCaller() ? scope.site(call) : "";
          Signature.Context context =
              new Signature.Context(
                  scope.worldFor(call), first == 0 ? "" : ready.get(0), scope.self(), caller, "");
          return signature.call(
              fragment.function(call.method()), context, ready.subList(first, ready.size()));
        });
  }

  CppExpression safe(Expr.SafeCall call) {
    Invocation invocation = call.invocation();
    List<Input> inputs = inputsOf(invocation);
    if (hasShape(invocation, false)) {
      String function = fragment.function(shapeOf(invocation, call.type(), false));
      return callThrough(function, call, inputs);
    }
    List<KsidName> likely =
        invocation.selector() instanceof Invocation.Fixed
            ? List.of()
            : fragment.read(plan -> plan.likelyMethods(invocation));
    return likely.isEmpty()
        ? invoke(
            call,
            inputs,
            ready -> byName(generalPath(invocation), call, scope.site(call), scope.self(), ready))
        : callThrough(guessingFunction(call, likely), call, inputs);
  }

  /**
   * Whether a call gets a function of its own; if not, it takes the runtime's general path. That is
   * always optimised, so code that is not leaves objects and messages to it.
   */
  private boolean hasShape(Invocation call, boolean isMessage) {
    return call.isFixed()
        && (fragment.isOptimised() || !(isMessage || call.target() == Invocation.Target.NEW));
  }

  private CppExpression callThrough(String function, Expr call, List<Input> inputs) {
    List<String> context = List.of(scope.worldFor(call), scope.site(call), scope.self());
    return invoke(call, inputs, ready -> cpp("$L($L, $L)", function, context, ready));
  }

  /** The runtime's function for a call that has no guesses. */
  private String generalPath(Invocation invocation) {
    if (!fragment.isRelease() || invocation.target() == Invocation.Target.NEW) {
      return "callWith";
    }
    fragment.include("plain_calls.h");
    return "callInline";
  }

  /** A call by the runtime's general path. */
  private String byName(
      String function, Expr.SafeCall call, String site, String sender, List<String> ready) {
    Invocation invocation = call.invocation();
    String callSite = callSite(invocation, "nullptr", call);
    boolean isOnStack = fragment.keepsCallStack() && !scope.blamesCaller();
    if (isOnStack && invocation.target() == Invocation.Target.NEW) {
      return cpp("create(w, $L, $L, $L)", callSite, sender, operandsOf(invocation, ready));
    }
    String made =
        isOnStack
            ? withOperands("callAt", List.of("w", callSite), invocation, sender, ready)
            : withOperands(function, List.of("w", callSite, site), invocation, sender, ready);
    return call.type() == Type.Primitive.VOID
        ? cpp("static_cast<void>($L)", made)
        : cpp("unbox<$T>($L)", call.type(), made);
  }

  /** A function that tests the selector for each likely method before it takes the general path. */
  private String guessingFunction(Expr.SafeCall call, List<KsidName> likely) {
    Invocation invocation = call.invocation();
    List<String> operands = new ArrayList<>();
    List<String> declared = new ArrayList<>();
    for (Input input : inputsOf(invocation)) {
      String operand = CallShape.argument(operands.size());
      operands.add(operand);
      declared.add(cpp("$L $L", CppTypes.of(input.expression().type(), input.isRet()), operand));
    }
    List<String> passed = new ArrayList<>(operands);
    String selector = passed.remove(invocation.receiver() == null ? 0 : 1);
    List<String> body = new ArrayList<>();
    for (KsidName method : likely) {
      String function =
          fragment.function(shapeOf(invocation.withSelector(method), call.type(), false));
      body.add(
          cpp(
              "if ($L == $L) return $L(w, at, sender, $L);",
              selector,
              fragment.name(method),
              function,
              passed));
    }
    body.add(cpp("return $L;", byName("callWith", call, "at", "sender", operands)));
    return fragment.helper(
        "guess",
        cpp("inline $T", call.type()),
        cpp("World& w, Site at, Object* sender, $L", declared),
        body);
  }

  CppExpression send(Expr.Send send) {
    Invocation invocation = send.invocation();
    String deliver =
        hasShape(invocation, true)
            ? fragment.function(shapeOf(invocation, Type.Primitive.VOID, true))
            : fragment.keepsCallStack() ? "deliverOnStack" : "deliverByName";
    String callSite = callSite(invocation, deliver, send);
    List<Operand> operands = new ArrayList<>(expressions.operands(invocation.operands()));
    if (send.kind() == MessageKind.CALLEND && send.operand() == null) {
      operands.set(0, sequencer.hold(operands.get(0)));
    }
    boolean isTimed = send.kind() == MessageKind.TIMED;
    Type lastType = isTimed ? Type.Primitive.INT : Type.Primitive.VOID;
    operands.add(new Operand(destination(send, operands), lastType, false));
    return sequencer.call(
        operands,
        Effects.WRITES,
        ready -> {
          int last = ready.size() - 1;
          String function = isTimed ? "postTimed" : "post";
          List<String> leading = List.of((isTimed ? "w, " : "") + ready.get(last), callSite);
          return withOperands(function, leading, invocation, scope.self(), ready.subList(0, last));
        });
  }

  /**
   * The delay or the queue. To choose a call's queue counts as a write, so it comes after all else.
   */
  private CppExpression destination(Expr.Send send, List<Operand> earlier) {
    return switch (send.kind()) {
      case MESSAGE -> CppExpression.of("w.message", Effects.NONE);
      case END -> CppExpression.of("w.end", Effects.NONE);
      case NEXTTURN -> CppExpression.of("w.nextturn", Effects.NONE);
      case NEXTEND -> CppExpression.of("w.nextend", Effects.NONE);
      case TIMED -> queueOperand(send, earlier);
      case CALLEND -> queueOperand(send, earlier).wrap("callend(w, $L)").with(Effects.WRITES);
    };
  }

  /** The delay, or the object to wait for, which is the receiver unless another is given. */
  private CppExpression queueOperand(Expr.Send send, List<Operand> earlier) {
    return send.operand() == null
        ? CppExpression.of(earlier.get(0).code().text(), Effects.NONE)
        : expressions.value(send.operand());
  }

  private CallShape shapeOf(Invocation invocation, Type result, boolean isMessage) {
    return fragment.readDeclared(
        plan -> CallShape.of(invocation, result, isMessage, plan.dispatcher()));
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

  /** {@code function(leading, receiver, sender, operands)}, which boxes the operands. */
  private String withOperands(
      String function,
      List<String> leading,
      Invocation invocation,
      String sender,
      List<String> ready) {
    String receiver = invocation.receiver() == null ? "nullptr" : ready.get(0);
    return cpp(
        "$L($L, $L, $L, $L)", function, leading, receiver, sender, operandsOf(invocation, ready));
  }

  /** Those after the receiver. A {@code ret} argument is passed by its address. */
  private static List<String> operandsOf(Invocation invocation, List<String> ready) {
    List<Input> inputs = inputsOf(invocation);
    List<String> operands = new ArrayList<>();
    for (int i = invocation.receiver() == null ? 0 : 1; i < inputs.size(); i++) {
      operands.add((inputs.get(i).isRet() ? "&" : "") + ready.get(i));
    }
    return operands;
  }

  private String callSite(Invocation invocation, String deliver, Expr call) {
    List<String> arguments = invocation.arguments().stream().map(this::describe).toList();
    if (invocation.isFixed() && !fragment.isOptimised()) {
      return fixedSite(invocation, arguments, call);
    }
    int operandCount = invocation.operands().size() - (invocation.receiver() == null ? 0 : 1);
    String description =
        cpp(
            "{$L, $L, Target::$L, $L, $L, $L, $L}",
            deliver,
            operandCount,
            CppTypes.enumerator(invocation.target()),
            nameOf(invocation.selector()),
            fragment.list("arguments", "Argument", arguments),
            expressions.values().typeInfo(call.type()),
            fragment.site(call.span()));
    return fragment.constant("site", "CallSite", description);
  }

  private String fixedSite(Invocation invocation, List<String> arguments, Expr call) {
    String kind =
        switch (invocation.target()) {
          case OBJECT -> "Message";
          case STATIC -> "StaticMessage";
          case NEW -> "Creation";
        };
    String description =
        cpp(
            "{$L, $L, $L}",
            fragment.nameObject(((Invocation.Fixed) invocation.selector()).name()),
            fragment.site(call.span()),
            arguments.isEmpty() ? List.of() : List.of(cpp("{$L}", arguments)));
    return fragment.constant("site", cpp("$L<$L>", kind, arguments.size()), description);
  }

  private String describe(Invocation.Argument argument) {
    return expressions
        .values()
        .argument(nameOf(argument.parameter()), argument.value().type(), argument.isRet());
  }

  /** A name that is computed is null in a call site, and comes among the operands. */
  private String nameOf(Invocation.Selector selector) {
    return selector.accept(
        new Invocation.Selector.Visitor<String>() {
          @Override
          public String visitFixed(Invocation.Fixed fixed) {
            return fragment.name(fixed.name());
          }

          @Override
          public String visitComputed(Invocation.Computed computed) {
            return "nullptr";
          }
        });
  }

  /** Evaluates the inputs in order and builds the call from their text. */
  private CppExpression invoke(
      Expr call, List<Input> inputs, Function<List<String>, String> build) {
    Effects effects =
        inputs.stream()
            .filter(Input::isRet)
            .map(input -> places.writing((Expr.Place) input.expression()))
            .reduce(effectsOfCallee(call), Effects::and);
    if (inputs.stream().anyMatch(CallEmitter::locksArray)) {
      return invokeWithLocks(call, inputs, build).with(effects);
    }
    List<Operand> operands = inputs.stream().map(input -> operand(input, call)).toList();
    return sequencer.call(operands, effects, build);
  }

  private Effects effectsOfCallee(Expr call) {
    return call instanceof Expr.DirectCall direct
        ? fragment.signatureOf(direct.method()).asNative().map(Effects::of).orElse(Effects.CALL)
        : Effects.CALL;
  }

  private static boolean locksArray(Input input) {
    return input.isRet() && input.expression() instanceof Expr.Element;
  }

  private Operand operand(Input input, Expr call) {
    if (input.isRet()) {
      return places.reference((Expr.Place) input.expression());
    }
    CppExpression value = new TextEmitter(expressions).argument(call, input.expression());
    return new Operand(
        input.mustNotBeNull()
            ? value
                .rewrite("nonNull(w, $L, $L)", value.text(), scope.site(call))
                .with(Effects.FAILS)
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
      statements.append(held.stepStatements());
      ready.add(held.text());
      effects = effects.and(held.effects());
    }
    return CppExpression.of(
        cpp("[&] { $Lreturn $L; }()", statements.toString(), build.apply(ready)), effects);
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
    String lock = cpp("const ArrayLock lock$L($L)", scope.newLabel(), array.text());
    return CppExpression.of(place.text(), place.effects())
        .after(List.of(lock), Effects.NONE)
        .after(place.steps(), Effects.NONE);
  }
}
