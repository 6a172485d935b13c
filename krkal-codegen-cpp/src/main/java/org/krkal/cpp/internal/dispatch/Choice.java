package org.krkal.cpp.internal.dispatch;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import java.util.Collections;
import java.util.Comparator;
import org.krkal.compiler.dispatch.Answer;
import org.krkal.compiler.dispatch.Dispatcher;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.KsidName;
import org.krkal.cpp.internal.layout.ProgramPlan;
import org.krkal.cpp.internal.unit.CallShape;

/**
 * The answers that a call can get.
 *
 * @param usual that of the classes which need no listing: the silent ones, or else the most
 *     numerous
 * @param others the classes that give each other answer
 */
record Choice(Answer usual, ImmutableListMultimap<Answer, KsidName> others) {
  /** Listing this many classes takes about as much text as calling one body. */
  private static final int CLASSES_PER_BODY = 8;

  static Choice of(CallShape shape, ProgramPlan plan) {
    Dispatcher dispatcher = plan.dispatcher();
    return switch (shape.target()) {
      case STATIC -> only(dispatcher.staticAnswer(shape.selector()));
      case NEW -> only(dispatcher.answer(shape.selector(), KnownNames.CONSTRUCTOR));
      case OBJECT -> onObject(shape.receiverClass(), shape.selector(), plan);
    };
  }

  private static Choice only(Answer answer) {
    return new Choice(answer, ImmutableListMultimap.of());
  }

  private static Choice onObject(KsidName receiver, KsidName method, ProgramPlan plan) {
    Dispatcher dispatcher = plan.dispatcher();
    ListMultimap<Answer, KsidName> classes =
        MultimapBuilder.linkedHashKeys().arrayListValues().build();
    dispatcher
        .answers(method)
        .forEach(
            (className, answer) -> {
              if (plan.types().graph().isAtOrBelow(className, receiver)) {
                classes.put(answer, className);
              }
            });
    boolean allAnswer =
        !classes.isEmpty() && classes.size() == dispatcher.classesAtOrBelow(receiver).size();
    Answer usual =
        allAnswer
            ? Collections.max(
                classes.keySet(), Comparator.comparingInt(answer -> classes.get(answer).size()))
            : dispatcher.silence(method);
    classes.removeAll(usual);
    return new Choice(usual, ImmutableListMultimap.copyOf(classes));
  }

  /** How much code it takes, counted in calls of bodies. */
  int size() {
    return usual.bodies().size()
        + others.keySet().stream().mapToInt(answer -> answer.bodies().size()).sum()
        + others.size() / CLASSES_PER_BODY;
  }
}
