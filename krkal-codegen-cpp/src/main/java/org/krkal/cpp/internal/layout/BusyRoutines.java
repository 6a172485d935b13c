package org.krkal.cpp.internal.layout;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.MultimapBuilder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.krkal.compiler.dispatch.Dispatcher;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Origin;

/**
 * Chooses the routines that a default build optimises. Optimised code takes four times as long to
 * compile, so there is a budget. It goes to the deepest loops and what they call, then to the next
 * deepest, and last to code without loops.
 *
 * <p>Routines that look equally busy are taken all together or not at all: optimising a few among
 * hundreds would gain nothing.
 */
final class BusyRoutines {
  /** In expressions: some 350 lines, which a C++ compiler optimises in a third of a second. */
  private static final int BUDGET = 1000;

  private final Dispatcher dispatcher;
  private final List<Routine> routines;
  private final Map<Routine, RoutineFacts> facts;
  private final Set<Origin> chosen = new HashSet<>();
  private int spent;

  private BusyRoutines(
      List<Routine> routines, Map<Routine, RoutineFacts> facts, Dispatcher dispatcher) {
    this.routines = routines;
    this.facts = facts;
    this.dispatcher = dispatcher;
  }

  static ImmutableSet<Origin> among(
      List<Routine> routines, Map<Routine, RoutineFacts> facts, Dispatcher dispatcher) {
    BusyRoutines choice = new BusyRoutines(routines, facts, dispatcher);
    for (Collection<Routine> equals : choice.byLoopDepth().asMap().values()) {
      if (!choice.take(equals)) {
        break;
      }
      choice.takeCallees(equals);
    }
    return ImmutableSet.copyOf(choice.chosen);
  }

  /** The user's routines, deepest first. The library's count only when something calls them. */
  private ListMultimap<Integer, Routine> byLoopDepth() {
    ListMultimap<Integer, Routine> byDepth =
        MultimapBuilder.treeKeys(Comparator.<Integer>reverseOrder()).arrayListValues().build();
    for (Routine routine : routines) {
      if (!routine.origin().unit().isBuiltIn()) {
        byDepth.put(factsOf(routine).loopDepth(), routine);
      }
    }
    return byDepth;
  }

  private boolean take(Collection<Routine> group) {
    List<Origin> added = new ArrayList<>();
    int total = spent;
    for (Routine routine : group) {
      if (!ProgramPlan.isUsersCpp(routine) && !chosen.contains(routine.origin())) {
        added.add(routine.origin());
        total += factsOf(routine).size();
      }
      if (total > BUDGET) {
        return false;
      }
    }
    spent = total;
    chosen.addAll(added);
    return true;
  }

  private RoutineFacts factsOf(Routine routine) {
    return requireNonNull(facts.get(routine));
  }

  /** The nearest callees come first, and the bodies of one call count as equals. */
  private void takeCallees(Collection<Routine> callers) {
    Map<Origin, Routine> byOrigin = Maps.uniqueIndex(routines, Routine::origin);
    Deque<Routine> pending = new ArrayDeque<>(callers);
    while (!pending.isEmpty()) {
      pending
          .remove()
          .forEachExpression(
              call -> {
                List<Routine> callees =
                    bodiesOf(call).stream()
                        .map(Member::origin)
                        .filter(origin -> !chosen.contains(origin))
                        .flatMap(origin -> Stream.ofNullable(byOrigin.get(origin)))
                        .toList();
                if (take(callees)) {
                  pending.addAll(callees);
                }
              });
    }
  }

  private Collection<Member.Method> bodiesOf(Expr expression) {
    if (expression instanceof Expr.DirectCall call) {
      return List.of(call.method());
    }
    if (expression instanceof Expr.SafeCall call) {
      return dispatcher.reachableBodies(call.invocation());
    }
    return expression instanceof Expr.Send send
        ? dispatcher.reachableBodies(send.invocation())
        : List.of();
  }
}
