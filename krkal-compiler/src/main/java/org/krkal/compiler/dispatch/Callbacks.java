package org.krkal.compiler.dispatch;

import com.google.common.collect.ImmutableSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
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
  /** Trying this many bodies costs less than finding out which of them a call can reach. */
  private static final int FEW_BODIES = 8;

  private final TypeInformation types;
  private final Dispatcher dispatcher;
  private final Map<List<KsidName>, Set<Answer>> answersByReceiver = new HashMap<>();

  // A method can have as many bodies as it has calls, so neither is walked once for each call.
  private final Map<KsidName, List<Member.Method>> possibleBodies = new HashMap<>();
  private final Map<Callee, Map<Type, Boolean>> givenResults = new HashMap<>();
  private final Map<Callee, Map<List<KsidName>, Set<Demand>>> demands = new HashMap<>();

  /** What decides the bodies that a call with fixed names can reach. */
  private record Callee(Invocation.Target target, KsidName receiverClass, KsidName selector) {
    static Callee of(FixedCall call) {
      return new Callee(call.target(), call.receiverClass(), call.selector());
    }
  }

  /** Some body has a parameter of {@code type} that takes the arguments at these positions. */
  private record Demand(List<Integer> arguments, Type type) {}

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
  boolean mayMismatch(FixedCall call) {
    boolean usesResult =
        call.result() != Type.Primitive.VOID && call.target() != Invocation.Target.NEW;
    return (usesResult && !isResultSafe(call))
        || call.arguments().stream().anyMatch(FixedCall.Argument::isRet)
        || (!call.arguments().isEmpty() && !areArgumentsSafe(call));
  }

  private boolean areArgumentsSafe(FixedCall call) {
    List<KsidName> names = call.arguments().stream().map(FixedCall.Argument::name).toList();
    if (call.target() == Invocation.Target.OBJECT) {
      List<Member.Method> possible =
          possibleBodies.computeIfAbsent(
              call.selector(), method -> dispatcher.possibleBodies(method, false));
      if (possible.size() <= FEW_BODIES && meetsAll(call, demandsOf(possible, names))) {
        return true;
      }
    }
    return meetsAll(
        call,
        demands
            .computeIfAbsent(Callee.of(call), unused -> new HashMap<>())
            .computeIfAbsent(names, unused -> demandsOf(reachableBodies(call), names)));
  }

  private Set<Member.Method> reachableBodies(FixedCall call) {
    return dispatcher.reachableBodies(call.target(), call.receiverClass(), call.selector());
  }

  private Set<Demand> demandsOf(Collection<Member.Method> bodies, List<KsidName> names) {
    Set<Demand> found = new HashSet<>();
    for (Member.Method body : bodies) {
      for (Binding binding : dispatcher.bind(body, names)) {
        if (!binding.arguments().isEmpty()) {
          found.add(new Demand(binding.arguments(), binding.parameter().type()));
        }
      }
    }
    return found;
  }

  private boolean meetsAll(FixedCall call, Set<Demand> all) {
    return all.stream().allMatch(demand -> meets(call, demand));
  }

  private boolean meets(FixedCall call, Demand demand) {
    Type passed = call.arguments().get(demand.arguments().get(0)).type();
    return demand.arguments().size() == 1 && converts(passed, demand.type());
  }

  private boolean isResultSafe(FixedCall call) {
    return givenResults
        .computeIfAbsent(Callee.of(call), unused -> new HashMap<>())
        .computeIfAbsent(call.result(), result -> alwaysGives(call, result));
  }

  private boolean alwaysGives(FixedCall call, Type result) {
    KsidName method = call.selector();
    boolean combines = ((Symbol.Method) types.symbol(method)).combiner() != Combiner.NONE;
    return reachableBodies(call).stream()
            .map(body -> body.symbol().result())
            .allMatch(given -> combines ? given.isInteger() : gives(given, result))
        && (combines
            || answersTo(call, method).stream().allMatch(answer -> answer.bodies().size() == 1));
  }

  private boolean gives(Type given, Type wanted) {
    return given != Type.Primitive.VOID && converts(given, wanted);
  }

  private Set<Answer> answersTo(FixedCall call, KsidName method) {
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
