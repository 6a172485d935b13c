package org.krkal.cpp.internal.dispatch;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.dispatch.Answer;
import org.krkal.compiler.dispatch.Binding;
import org.krkal.compiler.dispatch.CallGraph;
import org.krkal.compiler.ir.Invocation;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.model.Combiner;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.Conversion;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Parameter;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.cpp.internal.layout.Identifiers;
import org.krkal.cpp.internal.layout.ProgramPlan;
import org.krkal.cpp.internal.layout.Signature;
import org.krkal.cpp.internal.text.CodeWriter;
import org.krkal.cpp.internal.unit.CallShape;
import org.krkal.cpp.internal.unit.CppValues;
import org.krkal.cpp.internal.unit.FragmentBuilder;

/**
 * Writes the statements that run the bodies of one answer for one shape of call. All matching and
 * checking happens here, so what is left for run time is the calls, and reports of what was wrong.
 */
final class AnswerEmitter {
  private final FragmentBuilder fragment;
  private final ProgramPlan plan;
  private final CallShape shape;
  private final Answer answer;
  private final CodeWriter out;
  private final CppValues values;
  private final boolean creates;
  private final Map<Integer, ResultAccumulator> retArguments = new TreeMap<>();
  private final @Nullable ResultAccumulator result;

  AnswerEmitter(FragmentBuilder fragment, CallShape shape, Answer answer) {
    this.fragment = fragment;
    this.plan = fragment.plan();
    this.shape = shape;
    this.answer = answer;
    this.out = fragment.code();
    this.values = new CppValues(fragment);
    this.creates = shape.target() == Invocation.Target.NEW;
    this.result =
        creates || shape.result() == Type.Primitive.VOID
            ? null
            : new ResultAccumulator(fragment, "result", shape.result(), shape.selector());
  }

  void emit() {
    List<Routine.Initializer> initializers =
        creates ? plan.initializersOf(shape.selector()) : List.of();
    boolean hasFrame = needsFrame(initializers);
    if (creates) {
      out.write(
          "Object* const self = newObject(w, $L, $L);",
          fragment.nameObject(shape.selector()),
          plan.layout().sizeOf(shape.selector()));
    }
    if (hasFrame) {
      out.write("Frame frame;");
      out.write(
          "enter(w, frame, $L);", shape.target() == Invocation.Target.STATIC ? "nullptr" : "self");
    }

    initializers.forEach(this::initialize);
    startResults();
    answer.bodies().forEach(this::run);
    finishResults();
    if (answer.kills()) {
      out.write("die(w, self, at);");
    }
    if (hasFrame) {
      out.write("leave(w, frame);");
    }
    if (shape.result() != Type.Primitive.VOID) {
      out.write("return $L;", creates ? "self" : "result");
    }
  }

  private boolean needsFrame(List<Routine.Initializer> initializers) {
    CallGraph graph = plan.callGraph();
    Stream<Member> items =
        Stream.concat(
            initializers.stream().map(Routine.Initializer::variable), answer.bodies().stream());
    if (items.anyMatch(graph::mayBeAwaited)) {
      return true;
    }
    boolean outlastsError =
        isGuarded()
            && answer.bodies().stream()
                .map(Member::origin)
                .anyMatch(graph::maySendCallEndOnAbandoning);
    return shape.target() != Invocation.Target.STATIC
        && (outlastsError || graph.maySendCallEndOnMismatch(shape.selector()));
  }

  /** An error abandons one body of a message, and the others still run. */
  private boolean isGuarded() {
    return shape.isMessage() && (answer.bodies().size() > 1 || answer.kills());
  }

  private void initialize(Routine.Initializer initializer) {
    Symbol.Variable variable = initializer.variable().symbol();
    Optional<Constant> value = ProgramPlan.plainValue(initializer);
    if (value.isPresent()) {
      out.write(
          "$L(self) = $L;",
          fragment.accessor(variable),
          values.constant(value.get(), variable.type()));
    } else {
      out.write("$L(w, self);", fragment.procedure(initializer.origin()));
    }
  }

  private void startResults() {
    if (result != null) {
      result.declare();
    }
    for (int i = 0; i < shape.arguments().size(); i++) {
      CallShape.Slot slot = shape.arguments().get(i);
      if (slot.isRet()) {
        out.write("const auto $L = $L;", incoming(i), CallShape.argument(i));
        ResultAccumulator returned =
            new ResultAccumulator(fragment, "returned" + i, slot.type(), slot.name());
        returned.declare();
        retArguments.put(i, returned);
      }
    }
  }

  private void finishResults() {
    retArguments.forEach(
        (index, returned) -> {
          returned.finish(Combiner.NONE);
          out.write("$L = $L;", CallShape.argument(index), returned.variable());
        });
    if (result != null) {
      result.finish(calledCombiner());
    }
  }

  /** Every body gets the value that a {@code ret} argument had at the call. */
  private String incoming(int index) {
    return shape.arguments().get(index).isRet() ? "passed" + index : CallShape.argument(index);
  }

  private Combiner calledCombiner() {
    return ((Symbol.Method) plan.types().symbol(shape.selector())).combiner();
  }

  private void run(Member.Method body) {
    List<Binding> bindings =
        plan.dispatcher().bind(body, shape.arguments().stream().map(CallShape.Slot::name).toList());
    if (isGuarded()) {
      out.write("guarded(w, [&] {");
      call(body, bindings);
      out.write("});");
    } else if (body.parameters().stream().anyMatch(Parameter::isRet)) {
      out.write("{");
      call(body, bindings);
      out.write("}");
    } else {
      call(body, bindings);
    }
  }

  private void call(Member.Method body, List<Binding> bindings) {
    List<String> arguments = bindings.stream().map(this::argument).toList();
    Signature signature = plan.signatureOf(body);
    String assigned =
        signature.takesAssigned()
            ? fragment.array(
                "assigned",
                "bool",
                bindings.stream()
                    .map(binding -> String.valueOf(!binding.arguments().isEmpty()))
                    .toList())
            : "";
    String call =
        signature.call(
            fragment.function(body),
            new Signature.Context("w", "self", "sender", "at", assigned),
            arguments);
    Symbol.Method method = body.symbol();
    if (result == null || method.result() == Type.Primitive.VOID) {
      out.write("$L;", call);
    } else {
      result.add(
          call,
          method.result(),
          method.combiner() == Combiner.NONE ? calledCombiner() : method.combiner());
    }
    bindings.forEach(this::takeBack);
  }

  /** The text of one argument, after writing whatever must come before the call. */
  private String argument(Binding binding) {
    Parameter parameter = binding.parameter();
    String value =
        binding.arguments().isEmpty()
            ? values.constant(
                plan.types().defaults().getOrDefault(parameter, Constant.zeroOf(parameter.type())),
                parameter.type())
            : passed(binding);
    if (!parameter.isRet()) {
      return value;
    }
    String local = Identifiers.ofLocal(parameter.identifier());
    out.write("$T $L = $L;", parameter.type(), local, value);
    return local;
  }

  private String passed(Binding binding) {
    Parameter parameter = binding.parameter();
    int index = binding.arguments().get(0);
    Conversion conversion =
        Conversion.inSafeCall(
            shape.arguments().get(index).type(), parameter.type(), plan.types().graph());
    if (!conversion.isAllowed()) {
      out.write("reportBadArgument(w, $L, at);", fragment.name(parameter.name().orElseThrow()));
    }
    if (binding.arguments().size() > 1) {
      out.write(
          "reportDuplicateArgument(w, $L, at);", fragment.name(parameter.name().orElseThrow()));
    }
    return values.convert(conversion, incoming(index), parameter.type());
  }

  private void takeBack(Binding binding) {
    Parameter parameter = binding.parameter();
    ResultAccumulator returned =
        parameter.isRet() && !binding.arguments().isEmpty()
            ? retArguments.get(binding.arguments().get(0))
            : null;
    if (returned != null) {
      returned.add(
          Identifiers.ofLocal(parameter.identifier()), parameter.type(), parameter.combiner());
    }
  }
}
