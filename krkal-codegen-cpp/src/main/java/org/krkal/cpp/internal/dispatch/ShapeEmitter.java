package org.krkal.cpp.internal.dispatch;

import static java.util.stream.Collectors.joining;
import static org.krkal.cpp.internal.text.CppFormat.cpp;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.krkal.compiler.dispatch.Answer;
import org.krkal.compiler.dispatch.Dispatcher;
import org.krkal.compiler.ir.Invocation;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.Type;
import org.krkal.cpp.internal.layout.ProgramPlan;
import org.krkal.cpp.internal.text.CodeWriter;
import org.krkal.cpp.internal.unit.CallShape;
import org.krkal.cpp.internal.unit.FragmentBuilder;

/**
 * Writes the function for one shape of safe call. If every class that the receiver can have gives
 * the same answer, it is that answer's code alone. Otherwise the class's number chooses: through a
 * switch, into which bodies can be inlined, or among many answers through a table.
 */
public final class ShapeEmitter {
  private static final int MOST_ANSWERS_IN_SWITCH = 8;

  /** A table is worth its size if at least one entry in this many is used. */
  private static final int SPARSEST_TABLE = 16;

  private final FragmentBuilder fragment;
  private final ProgramPlan plan;
  private final CallShape shape;
  private final CodeWriter out;

  /** An emitter of {@code shape} into {@code fragment}. */
  public ShapeEmitter(FragmentBuilder fragment, CallShape shape) {
    this.fragment = fragment;
    this.plan = fragment.plan();
    this.shape = shape;
    this.out = fragment.code();
  }

  /** Writes the function. */
  public void emit() {
    Dispatcher dispatcher = plan.dispatcher();
    out.comment(shape.description());
    Runnable functions =
        switch (shape.target()) {
          case STATIC -> () -> withOneAnswer(dispatcher.staticAnswer(shape.selector()));
          case NEW ->
              () -> withOneAnswer(dispatcher.answer(shape.selector(), KnownNames.CONSTRUCTOR));
          case OBJECT -> () -> onObject(dispatcher);
        };
    functions.run();
  }

  private void withOneAnswer(Answer answer) {
    function(() -> answer(answer));
  }

  private void onObject(Dispatcher dispatcher) {
    ListMultimap<Answer, Integer> classes =
        MultimapBuilder.linkedHashKeys().arrayListValues().build();
    dispatcher
        .answers(shape.selector())
        .forEach(
            (className, answer) -> {
              if (plan.types().graph().isAtOrBelow(className, shape.receiverClass())) {
                classes.put(answer, plan.numbering().classIndex(className));
              }
            });
    // The classes that are left over need no listing: the silent ones, or else the most numerous.
    boolean allAnswer =
        !classes.isEmpty()
            && classes.size() == dispatcher.classesAtOrBelow(shape.receiverClass()).size();
    Answer usual =
        allAnswer
            ? Collections.max(
                classes.keySet(), Comparator.comparingInt(answer -> classes.get(answer).size()))
            : dispatcher.silence(shape.selector());
    classes.removeAll(usual);
    if (classes.isEmpty()) {
      withOneAnswer(usual);
    } else if (classes.keySet().size() > MOST_ANSWERS_IN_SWITCH
        && rangeOf(classes.values()) <= SPARSEST_TABLE * classes.size()) {
      throughTable(classes, usual);
    } else {
      function(() -> throughSwitch(classes, usual));
    }
  }

  private static int rangeOf(Collection<Integer> indexes) {
    return Collections.max(indexes) - Collections.min(indexes) + 1;
  }

  private void throughSwitch(ListMultimap<Answer, Integer> classes, Answer usual) {
    out.write("switch (self->type->index) {");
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
    out.write("$L {", shape.head());
    if (shape.isMessage()) {
      unpackMessage();
    } else if (shape.target() == Invocation.Target.OBJECT) {
      refuseNull();
    }
    dispatch.run();
    out.write("}");
  }

  private void unpackMessage() {
    if (shape.target() == Invocation.Target.OBJECT) {
      out.write(
          """
          Object* const self = receiverOf(message);
          if (self == nullptr) return;
          """);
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
