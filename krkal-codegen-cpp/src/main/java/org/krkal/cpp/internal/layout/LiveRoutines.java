package org.krkal.cpp.internal.layout;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.ExternReference;
import org.krkal.compiler.ir.Program;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Origin;

/** Leaves out the library's direct methods that a program never calls, to save compiling them. */
final class LiveRoutines {
  private LiveRoutines() {}

  static ImmutableList<Routine> of(Program program) {
    Map<Origin, Routine> uncalled = new HashMap<>();
    Deque<Routine> pending = new ArrayDeque<>();
    for (Routine routine : program.routines()) {
      if (routine.origin().unit().isBuiltIn()
          && routine instanceof Routine.MethodCode code
          && code.method().symbol().isDirect()) {
        uncalled.put(routine.origin(), routine);
      } else {
        pending.add(routine);
      }
    }
    while (!pending.isEmpty()) {
      forEachCallee(
          pending.remove(),
          callee -> Optional.ofNullable(uncalled.remove(callee.origin())).ifPresent(pending::add));
    }
    return program.routines().stream()
        .filter(routine -> !uncalled.containsKey(routine.origin()))
        .collect(toImmutableList());
  }

  private static void forEachCallee(Routine routine, Consumer<Member.Method> action) {
    routine.forEachExpression(
        expression -> {
          if (expression instanceof Expr.DirectCall call) {
            action.accept(call.method());
          }
        });
    if (routine instanceof Routine.Extern extern) {
      Iterables.filter(extern.references(), ExternReference.ToMethod.class)
          .forEach(reference -> action.accept(reference.method()));
    }
  }
}
