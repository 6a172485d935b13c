package org.krkal.compiler.dispatch;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.dispatch.CallNode.Code;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Program;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Origin;

/**
 * Which routines can call which, with messages left out. It tells a back end where it can omit the
 * bookkeeping for {@code callend} and the test for a stack overflow.
 *
 * <p>A host can answer output, a change to the map or an error by calling into the program. That
 * counts for {@code callend}, but is no recursion here: the stack is tested where a host enters.
 */
public final class CallGraph {
  private final Program program;
  private final IdentityHashMap<Routine, RoutineCalls> byRoutine;
  private final List<RoutineCalls> routines = new ArrayList<>();
  private final CallPaths.Findings paths;

  /** Analyses a whole program. */
  public CallGraph(Program program, Dispatcher dispatcher) {
    this(program, dispatcher, null);
  }

  private CallGraph(Program program, Dispatcher dispatcher, @Nullable CallGraph earlier) {
    this.program = program;
    byRoutine = new IdentityHashMap<>(program.routines().size());
    for (Routine routine : program.routines()) {
      RoutineCalls kept = earlier == null ? null : earlier.byRoutine.get(routine);
      RoutineCalls calls = kept != null ? kept : RoutineCalls.of(routine);
      byRoutine.put(routine, calls);
      routines.add(calls);
    }
    CallPaths search = new CallPaths(program.types(), dispatcher);
    if (earlier == null || !program.declaresTheSameAs(earlier.program)) {
      paths = search.follow(routines, Map.of());
    } else if (routines.equals(earlier.routines)) {
      paths = earlier.paths;
    } else {
      paths = search.follow(routines, earlier.paths.mismatches());
    }
  }

  /**
   * The graph of a later state of the same project. It reads only the routines that are new, and
   * follows no path again unless a call or a declaration has changed.
   */
  public CallGraph after(Program edited, Dispatcher dispatcher) {
    return new CallGraph(edited, dispatcher, this);
  }

  /** Whether a {@code callend} message can be sent while the routine at {@code origin} runs. */
  public boolean maySendCallEnd(Origin origin) {
    return paths.reachingCallEnd().contains(new Code(origin));
  }

  /**
   * Whether a {@code callend} message can wait for a call that runs {@code item}. A static call is
   * on no object, so only a message that it sends itself can.
   */
  public boolean mayBeAwaited(Member item) {
    return item.isStatic()
        ? paths.sendingCallEnd().contains(new Code(item.origin()))
        : maySendCallEnd(item.origin());
  }

  /**
   * Whether a host can send a {@code callend} message when it hears that a call of this method, or
   * the making of this class, has a wrong argument or result.
   */
  public boolean maySendCallEndOnMismatch(KsidName selector) {
    return paths.mismatchedSelectors().contains(selector);
  }

  /** Whether a host can send one when it hears of an error that abandons this routine. */
  public boolean maySendCallEndOnAbandoning(Origin origin) {
    return paths.reachingAbandonment().contains(new Code(origin));
  }

  /** Whether {@code call}, made by the routine at {@code caller}, can lead back to that routine. */
  public boolean isRecursive(Origin caller, Expr call) {
    Map<CallNode, Integer> components = paths.components();
    Integer component = components.get(new Code(caller));
    return component != null
        && Callees.of(call).filter(callee -> component.equals(components.get(callee))).isPresent();
  }
}
