package org.krkal.compiler.dispatch;

import com.google.common.collect.ImmutableSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.krkal.compiler.ir.Invocation;
import org.krkal.compiler.model.Combiner;
import org.krkal.compiler.model.Conversion;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.compiler.model.TypeInformation;

/** Where control can pass to the host, which may then make any safe call or any object. */
final class Callbacks {
  private final TypeInformation types;
  private final Dispatcher dispatcher;
  private final Map<List<KsidName>, Set<Answer>> answersByReceiver = new HashMap<>();

  Callbacks(TypeInformation types, Dispatcher dispatcher) {
    this.types = types;
    this.dispatcher = dispatcher;
  }

  /** Whether a safe call can be reported without being made: it has no receiver or no method. */
  static boolean mayBeRefused(Invocation call) {
    return !call.isFixed()
        || (call.receiver() != null && AbandonmentRisk.mayBeNull(call.receiver()));
  }

  /** Whether the arguments or the result of a call with fixed names can be reported as wrong. */
  boolean mayMismatch(Invocation call, Type result) {
    boolean usesResult = result != Type.Primitive.VOID && call.target() != Invocation.Target.NEW;
    return (usesResult && !alwaysGives(call, result))
        || call.arguments().stream().anyMatch(Invocation.Argument::isRet)
        || (!call.arguments().isEmpty()
            && dispatcher.reachableBodies(call).stream().anyMatch(body -> !accepts(body, call)));
  }

  private boolean accepts(Member.Method body, Invocation call) {
    List<KsidName> names =
        call.arguments().stream()
            .map(argument -> ((Invocation.Fixed) argument.parameter()).name())
            .toList();
    for (Binding binding : dispatcher.bind(body, names)) {
      for (int index : binding.arguments()) {
        Type passed = call.arguments().get(index).value().type();
        if (binding.arguments().size() > 1 || !converts(passed, binding.parameter().type())) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean alwaysGives(Invocation call, Type result) {
    KsidName method = ((Invocation.Fixed) call.selector()).name();
    boolean combines = ((Symbol.Method) types.symbol(method)).combiner() != Combiner.NONE;
    return dispatcher.reachableBodies(call).stream()
            .map(body -> body.symbol().result())
            .allMatch(given -> combines ? given.isInteger() : gives(given, result))
        && (combines
            || answersTo(call, method).stream().allMatch(answer -> answer.bodies().size() == 1));
  }

  private boolean gives(Type given, Type wanted) {
    return given != Type.Primitive.VOID && converts(given, wanted);
  }

  private Set<Answer> answersTo(Invocation call, KsidName method) {
    if (call.target() == Invocation.Target.STATIC) {
      return Set.of(dispatcher.staticAnswer(method));
    }
    return answersByReceiver.computeIfAbsent(
        List.of(call.receiverClass(), method),
        unused ->
            dispatcher.classesAtOrBelow(call.receiverClass()).stream()
                .map(className -> dispatcher.answer(className, method))
                .collect(ImmutableSet.toImmutableSet()));
  }

  private boolean converts(Type from, Type to) {
    return Conversion.inSafeCall(from, to, types.graph()).isAllowed();
  }
}
