package org.krkal.cpp.internal.dispatch;

import java.util.List;
import java.util.Map;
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
import org.krkal.cpp.internal.text.CppTypes;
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
      out.line(
          "Object* const self = startObject(w, allocate<"
              + plan.layout().sizeOf(shape.selector())
              + ">(w), "
              + fragment.nameObject(shape.selector())
              + ");");
    }
    if (hasFrame) {
      out.line("Frame frame;");
      out.line(
          "enter(w, frame, "
              + (shape.target() == Invocation.Target.STATIC ? "nullptr" : "self")
              + ");");
    }
    initializers.forEach(this::initialize);
    startResults();
    answer.bodies().forEach(this::run);
    finishResults();
    if (answer.kills()) {
      out.line("die(w, self, at);");
    }
    if (hasFrame) {
      out.line("leave(w, frame);");
    }
    out.line(
        shape.result() == Type.Primitive.VOID
            ? "return;"
            : creates ? "return self;" : "return result;");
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
    out.line(
        ProgramPlan.plainNumber(initializer)
            .map(
                number ->
                    fragment.accessor(variable)
                        + "(self) = "
                        + values.constant(number, variable.type())
                        + ";")
            .orElseGet(() -> fragment.procedure(initializer.origin()) + "(w, self);"));
  }

  private void startResults() {
    if (result != null) {
      result.declare();
    }
    for (int i = 0; i < shape.arguments().size(); i++) {
      CallShape.Slot slot = shape.arguments().get(i);
      if (slot.isRet()) {
        out.line("const auto " + incoming(i) + " = " + CallShape.argument(i) + ";");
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
          out.line(CallShape.argument(index) + " = " + returned.variable() + ";");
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
    boolean isGuarded = isGuarded();
    boolean hasScope = isGuarded || body.parameters().stream().anyMatch(Parameter::isRet);
    if (hasScope) {
      out.open(isGuarded ? "guarded(w, [&]" : "");
    }
    call(body, bindings);
    bindings.forEach(this::takeBack);
    if (hasScope) {
      out.close(isGuarded ? "});" : "}");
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
        fragment.function(body)
            + signature.list(
                new Signature.Context("w", "self", "sender", "at", assigned), arguments);
    Symbol.Method method = body.symbol();
    if (result == null || method.result() == Type.Primitive.VOID) {
      out.line(call + ";");
    } else {
      result.add(
          call,
          method.result(),
          method.combiner() == Combiner.NONE ? calledCombiner() : method.combiner());
    }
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
    out.line(CppTypes.of(parameter.type()) + " " + local + " = " + value + ";");
    return local;
  }

  private String passed(Binding binding) {
    Parameter parameter = binding.parameter();
    int index = binding.arguments().get(0);
    Conversion conversion =
        Conversion.inSafeCall(
            shape.arguments().get(index).type(), parameter.type(), plan.types().graph());
    if (!conversion.isAllowed()) {
      out.line("reportBadArgument(w, " + fragment.name(parameter.name().orElseThrow()) + ", at);");
    }
    if (binding.arguments().size() > 1) {
      out.line(
          "reportDuplicateArgument(w, " + fragment.name(parameter.name().orElseThrow()) + ", at);");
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
