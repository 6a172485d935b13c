package org.krkal.compiler.dispatch;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import org.krkal.compiler.dispatch.CallNode.Code;
import org.krkal.compiler.dispatch.CallNode.Hub;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.ExternReference;
import org.krkal.compiler.ir.Native;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.model.Type;

/**
 * All that the call graph needs of one routine. It holds no position, and nothing that another
 * routine or a class decides.
 *
 * @param reachesHost whether it prints, changes the map, or makes a call that can be refused
 * @param mayAbandon whether it can meet an error that abandons it
 */
record RoutineCalls(
    Code routine,
    ImmutableSet<CallNode> callees,
    ImmutableSet<FixedCall> safeCalls,
    ImmutableSet<FixedCall> messages,
    boolean reachesHost,
    boolean mayAbandon) {
  static RoutineCalls of(Routine routine) {
    Collector found = new Collector();
    routine.forEachExpression(found::add);
    if (has(routine, Native.Effect.MAKES_DATA_OBJECTS)) {
      found.callees.add(Hub.ANY_DATA_OBJECT);
    }
    if (routine instanceof Routine.Extern extern) {
      for (ExternReference.ToMethod reference :
          Iterables.filter(extern.references(), ExternReference.ToMethod.class)) {
        found.callees.add(new Code(reference.method().origin()));
      }
    }
    return new RoutineCalls(
        new Code(routine.origin()),
        found.callees.build(),
        found.safeCalls.build(),
        found.messages.build(),
        found.mayBeRefused || has(routine, Native.Effect.CALLS_HOST),
        found.mayAbandon);
  }

  /** A native has the effects that it declares, and a user's extern body can have any. */
  private static boolean has(Routine routine, Native.Effect effect) {
    return routine instanceof Routine.Extern extern
        && extern.asNative().map(declared -> declared.has(effect)).orElse(true);
  }

  /** Whether control can pass from the routine to anything but its caller. */
  boolean leadsAnywhere() {
    return !callees.isEmpty() || reachesHost || mayAbandon;
  }

  private static final class Collector {
    final ImmutableSet.Builder<CallNode> callees = ImmutableSet.builder();
    final ImmutableSet.Builder<FixedCall> safeCalls = ImmutableSet.builder();
    final ImmutableSet.Builder<FixedCall> messages = ImmutableSet.builder();
    boolean mayBeRefused;
    boolean mayAbandon;

    void add(Expr expression) {
      Callees.of(expression).ifPresent(callees::add);
      mayAbandon = mayAbandon || AbandonmentRisk.mayAbandon(expression);
      if (expression instanceof Expr.Send send && send.invocation().isFixed()) {
        messages.add(FixedCall.of(send.invocation(), Type.Primitive.VOID));
      } else if (expression instanceof Expr.SafeCall call) {
        mayBeRefused |= Callbacks.mayBeRefused(call.invocation());
        if (call.invocation().isFixed()) {
          safeCalls.add(FixedCall.of(call.invocation(), call.type()));
        }
      }
    }
  }
}
