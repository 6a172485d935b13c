package org.krkal.cpp.internal.dispatch;

import static java.util.stream.Collectors.joining;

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
import org.krkal.cpp.internal.text.CppTypes;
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
    out.line(
        "// "
            + shape.selector()
            + shape.arguments().stream()
                .map(slot -> slot.name().identifier())
                .collect(joining(", ", "(", ")")));
    switch (shape.target()) {
      case STATIC -> function(() -> answer(dispatcher.staticAnswer(shape.selector())));
      case NEW ->
          function(() -> answer(dispatcher.answer(shape.selector(), KnownNames.CONSTRUCTOR)));
      case OBJECT -> onObject(dispatcher);
    }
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
      function(() -> answer(usual));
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
    out.open("switch (self->type->index)");
    classes
        .asMap()
        .forEach(
            (answer, indexes) -> {
              out.open(
                  indexes.stream()
                      .sorted()
                      .map(index -> "case " + index + ":")
                      .collect(joining(" ")));
              answer(answer);
              out.close();
            });
    out.open("default:");
    answer(usual);
    out.close();
    out.close();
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
    String arguments =
        IntStream.range(0, shape.arguments().size())
            .mapToObj(i -> ", " + CallShape.argument(i))
            .collect(joining());
    function(
        () -> {
          out.line(
              "static constexpr decltype(&"
                  + fallback
                  + ") answers[] = {"
                  + String.join(", ", table)
                  + "};");
          out.line("const std::uint32_t index = self->type->index - " + first + ";");
          out.line(
              "return (index < "
                  + table.size()
                  + " ? answers[index] : "
                  + fallback
                  + ")(w, at, sender, self"
                  + arguments
                  + ");");
        });
  }

  private String answerFunction(Answer answer, int number) {
    String function = shape.function() + "_" + number;
    out.open("static " + shape.callHead(function));
    answer(answer);
    out.close();
    return function;
  }

  private void answer(Answer answer) {
    new AnswerEmitter(fragment, shape, answer).emit();
  }

  private void function(Runnable dispatch) {
    out.open(shape.head());
    if (shape.isMessage()) {
      unpackMessage();
    } else if (shape.target() == Invocation.Target.OBJECT) {
      refuseNull();
    }
    dispatch.run();
    out.close();
  }

  private void unpackMessage() {
    if (shape.target() == Invocation.Target.OBJECT) {
      out.line("Object* const self = receiverOf(message);");
      out.line("if (self == nullptr) return;");
    }
    out.line("const Site at = callSiteOf(message).site;");
    out.line("Object* const sender = senderOf(message);");
    for (int i = 0; i < shape.arguments().size(); i++) {
      out.line(
          "const auto "
              + CallShape.argument(i)
              + " = operandOf<"
              + CppTypes.of(shape.arguments().get(i).type())
              + ">(message, "
              + i
              + ");");
    }
  }

  private void refuseNull() {
    out.open("if (KRKAL_UNLIKELY(self == nullptr))");
    out.line("reportNullReceiver(w, " + fragment.name(shape.selector()) + ", at);");
    for (int i = 0; i < shape.arguments().size(); i++) {
      if (shape.arguments().get(i).isRet()) {
        out.line(CallShape.argument(i) + " = {};");
      }
    }
    out.line(shape.result() == Type.Primitive.VOID ? "return;" : "return {};");
    out.close();
  }
}
