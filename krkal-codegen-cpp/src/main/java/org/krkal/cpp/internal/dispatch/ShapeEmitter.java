package org.krkal.cpp.internal.dispatch;

import static java.util.stream.Collectors.joining;
import static org.krkal.cpp.internal.text.CppFormat.cpp;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.krkal.compiler.dispatch.Answer;
import org.krkal.compiler.ir.Invocation;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Type;
import org.krkal.cpp.internal.layout.ProgramPlan;
import org.krkal.cpp.internal.text.CodeWriter;
import org.krkal.cpp.internal.text.CppTypes;
import org.krkal.cpp.internal.unit.CallShape;
import org.krkal.cpp.internal.unit.CppValues;
import org.krkal.cpp.internal.unit.FragmentBuilder;

/**
 * Writes the function for one shape of safe call. If every class that the receiver can have gives
 * the same answer, it is that answer's code alone. Otherwise the class's number chooses: through a
 * switch, into which bodies can be inlined, or among many answers through a table. Unoptimised code
 * always has a switch, on the class's key.
 */
final class ShapeEmitter {
  private static final int MOST_ANSWERS_IN_SWITCH = 8;

  /** A table is worth its size if at least one entry in this many is used. */
  private static final int SPARSEST_TABLE = 16;

  private final FragmentBuilder fragment;
  private final ProgramPlan plan;
  private final CallShape shape;
  private final CodeWriter out;

  ShapeEmitter(FragmentBuilder fragment, CallShape shape) {
    this.fragment = fragment;
    this.plan = fragment.plan();
    this.shape = shape;
    this.out = fragment.code();
  }

  /** Writes the function, which without a {@code choice} hands over to the general path. */
  void emit(Optional<Choice> choice) {
    out.comment(shape.description());
    choice.ifPresentOrElse(this::writeOut, this::handOver);
  }

  private void writeOut(Choice choice) {
    Answer usual = choice.usual();
    ListMultimap<Answer, Integer> classes =
        Multimaps.transformValues(choice.others(), this::numberOf);
    if (classes.isEmpty()) {
      function(() -> answer(usual));
    } else if (fragment.isOptimised()
        && classes.keySet().size() > MOST_ANSWERS_IN_SWITCH
        && rangeOf(classes.values()) <= SPARSEST_TABLE * classes.size()) {
      throughTable(classes, usual);
    } else {
      function(() -> throughSwitch(classes, usual));
    }
  }

  private int numberOf(KsidName className) {
    return fragment.isOptimised()
        ? plan.numbering().classIndex(className)
        : plan.numbering().classKey(className);
  }

  private void handOver() {
    out.write("$L {", shape.head());
    if (shape.isMessage()) {
      out.write("$L(w, message);", fragment.keepsCallStack() ? "deliverOnStack" : "deliverByName");
    } else if (shape.result() == Type.Primitive.VOID) {
      enterCallStack();
      out.write("$L;", generalCall());
    } else {
      enterCallStack();
      out.write("return unbox<$T>($L);", shape.result(), generalCall());
    }
    out.write("}");
  }

  private String generalCall() {
    CppValues values = new CppValues(fragment);
    List<String> described = new ArrayList<>();
    List<String> operands = new ArrayList<>();
    for (CallShape.Slot slot : shape.arguments()) {
      described.add(values.argument(fragment.name(slot.name()), slot.type(), slot.isRet()));
      operands.add((slot.isRet() ? "&" : "") + CallShape.argument(operands.size()));
    }
    String site =
        cpp(
            "{nullptr, $L, Target::$L, $L, $L, $L, {}}",
            operands.size(),
            CppTypes.enumerator(shape.target()),
            fragment.name(shape.selector()),
            fragment.list("arguments", "Argument", described),
            values.typeInfo(shape.result()));
    return cpp(
        "callWith(w, $L, at, $L, sender, $L)",
        fragment.constant("site", "CallSite", site),
        shape.target() == Invocation.Target.OBJECT ? "self" : "nullptr",
        operands);
  }

  private static int rangeOf(Collection<Integer> indexes) {
    return Collections.max(indexes) - Collections.min(indexes) + 1;
  }

  private void throughSwitch(ListMultimap<Answer, Integer> classes, Answer usual) {
    out.write("switch (self->type->$L) {", fragment.isOptimised() ? "index" : "key");
    for (Answer answer : classes.keySet()) {
      String labels =
          classes.get(answer).stream()
              .sorted()
              .map(index -> cpp("case $L:", index))
              .collect(joining(" "));
      out.write("$L {", labels);
      answer(answer);
      if (shape.result() == Type.Primitive.VOID) {
        out.write("return;");
      }
      out.write("}");
    }
    out.write("default: {");
    answer(usual);
    out.write("}");
    out.write("}");
  }

  private void throughTable(ListMultimap<Answer, Integer> classes, Answer usual) {
    int first = Collections.min(classes.values());
    String fallback = answerFunction(usual, 0);
    List<String> table = new ArrayList<>(Collections.nCopies(rangeOf(classes.values()), fallback));
    int number = 0;
    for (Answer answer : classes.keySet()) {
      String function = answerFunction(answer, ++number);
      classes.get(answer).forEach(index -> table.set(index - first, function));
    }
    List<String> arguments =
        IntStream.range(0, shape.arguments().size()).mapToObj(CallShape::argument).toList();
    function(
        () ->
            out.write(
                """
                static constexpr decltype(&$1L) answers[] = {$2L};
                const std::uint32_t index = self->type->index - $3L;
                return (index < $4L ? answers[index] : $1L)(w, at, sender, self, $5L);
                """,
                fallback,
                table,
                first,
                table.size(),
                arguments));
  }

  private String answerFunction(Answer answer, int number) {
    String function = shape.function() + "_" + number;
    out.write("static $L {", shape.callHead(function));
    answer(answer);
    out.write("}");
    return function;
  }

  private void answer(Answer answer) {
    new AnswerEmitter(fragment, shape, answer).emit();
  }

  private void function(Runnable dispatch) {
    boolean creates = shape.target() == Invocation.Target.NEW && !shape.isMessage();
    out.write("$L {", creates ? fragment.inlinable(shape.head()) : shape.head());
    if (shape.isMessage()) {
      out.write(
          "deliverEach<Target::$L, $L>(w, [&](const Word* message) {",
          CppTypes.enumerator(shape.target()),
          shape.arguments().size());
      unpackMessage();
      enterCallStack();
      dispatch.run();
      out.write("});");
    } else {
      if (shape.target() == Invocation.Target.OBJECT) {
        refuseNull();
      }
      enterCallStack();
      dispatch.run();
    }
    out.write("}");
  }

  private void enterCallStack() {
    if (fragment.keepsCallStack()) {
      out.write(
          "const Call call{w, at, $L, $L, $L};",
          fragment.nameObject(shape.selector()),
          shape.target() == Invocation.Target.OBJECT ? "self" : "nullptr",
          shape.isMessage() ? List.of("Call::kMessage") : List.of());
    }
  }

  private void unpackMessage() {
    if (shape.target() == Invocation.Target.OBJECT) {
      out.write("Object* const self = receiverOf(message);");
    }
    out.write(
        """
        const Site at = callSiteOf(message).site;
        Object* const sender = senderOf(message);
        """);
    for (int i = 0; i < shape.arguments().size(); i++) {
      Type type = shape.arguments().get(i).type();
      out.write("const auto $L = operandOf<$T>(message, $L);", CallShape.argument(i), type, i);
    }
  }

  private void refuseNull() {
    out.write("if (KRKAL_UNLIKELY(self == nullptr)) {");
    out.write("reportNullReceiver(w, $L, at);", fragment.name(shape.selector()));
    for (int i = 0; i < shape.arguments().size(); i++) {
      if (shape.arguments().get(i).isRet()) {
        out.write("$L = {};", CallShape.argument(i));
      }
    }
    if (shape.result() == Type.Primitive.VOID) {
      out.write("return;");
    } else {
      out.write("return {};");
    }
    out.write("}");
  }
}
