package org.krkal.cpp.internal.layout;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.krkal.compiler.ir.Program;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.model.Origin;

/** Leaves out the library's direct methods that a program never calls, to save compiling them. */
final class LiveRoutines {
  private LiveRoutines() {}

  static ImmutableList<Routine> of(Program program, IdentityHashMap<Routine, RoutineFacts> facts) {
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
      for (Origin callee : requireNonNull(facts.get(pending.remove())).libraryCallees()) {
        Optional.ofNullable(uncalled.remove(callee)).ifPresent(pending::add);
      }
    }
    return program.routines().stream()
        .filter(routine -> !uncalled.containsKey(routine.origin()))
        .collect(toImmutableList());
  }
}
