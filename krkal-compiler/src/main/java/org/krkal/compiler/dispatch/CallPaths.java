package org.krkal.compiler.dispatch;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.EdgeReversedGraph;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.krkal.compiler.dispatch.CallNode.Code;
import org.krkal.compiler.dispatch.CallNode.Creation;
import org.krkal.compiler.dispatch.CallNode.Hub;
import org.krkal.compiler.dispatch.CallNode.SafeMethod;
import org.krkal.compiler.model.DataObject;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.TypeInformation;

/**
 * Follows the calls of a whole program. It leaves out the routines that lead nowhere, such as most
 * initialisers, since no path goes through those.
 */
final class CallPaths {
  private final TypeInformation types;
  private final Dispatcher dispatcher;
  private final Set<CallNode> leadingOn = new HashSet<>();
  private final Graph<CallNode, DefaultEdge> calls =
      new DefaultDirectedGraph<>(null, DefaultEdge::new, false);
  private final Deque<CallNode> unexpanded = new ArrayDeque<>();

  /**
   * Where the paths lead.
   *
   * @param components equal for nodes that lead to each other
   * @param mismatches whether each call with fixed names can be wrong, if that matters
   */
  record Findings(
      Map<CallNode, Integer> components,
      Set<CallNode> sendingCallEnd,
      Set<CallNode> reachingCallEnd,
      Set<CallNode> reachingAbandonment,
      Map<FixedCall, Boolean> mismatches,
      Set<KsidName> mismatchedSelectors) {}

  CallPaths(TypeInformation types, Dispatcher dispatcher) {
    this.types = types;
    this.dispatcher = dispatcher;
  }

  /** {@code known} has mismatches that were found for the same declarations. */
  Findings follow(List<RoutineCalls> routines, Map<FixedCall, Boolean> known) {
    linkCalls(routines);
    Map<CallNode, Integer> components = components();
    Map<FixedCall, Boolean> mismatches = Map.of();
    if (reaching(Hub.CALL_END).contains(Hub.HOST)) {
      mismatches = findMismatches(routines, known);
      linkCallbacks(routines, Maps.filterValues(mismatches, isWrong -> isWrong).keySet());
    }
    return new Findings(
        components,
        ImmutableSet.copyOf(Graphs.predecessorListOf(calls, Hub.CALL_END)),
        reaching(Hub.CALL_END),
        reaching(Hub.ABANDONMENT),
        mismatches,
        mismatches.entrySet().stream()
            .filter(Map.Entry::getValue)
            .map(mismatch -> mismatch.getKey().selector())
            .collect(toImmutableSet()));
  }

  private void linkCalls(List<RoutineCalls> routines) {
    calls.addVertex(Hub.CALL_END);
    calls.addVertex(Hub.ABANDONMENT);
    routines.stream()
        .filter(RoutineCalls::leadsAnywhere)
        .forEach(caller -> leadingOn.add(caller.routine()));
    for (RoutineCalls caller : routines) {
      caller.callees().forEach(callee -> link(caller.routine(), callee));
    }
    link(Hub.HOST, Hub.ANY_SAFE_METHOD);
    link(Hub.HOST, Hub.ANY_CREATION);
    for (Member member : types.members()) {
      if (member instanceof Member.Method method && method.symbol().isDirect()) {
        link(Hub.HOST, new Code(method.origin()));
      }
    }
    Content content = new Content();
    while (!unexpanded.isEmpty()) {
      CallNode node = unexpanded.remove();
      node.accept(content).forEach(callee -> link(node, callee));
    }
  }

  private Map<CallNode, Integer> components() {
    List<Set<CallNode>> cycles =
        new KosarajuStrongConnectivityInspector<>(calls).stronglyConnectedSets();
    Map<CallNode, Integer> components = new HashMap<>();
    for (int i = 0; i < cycles.size(); i++) {
      for (CallNode node : cycles.get(i)) {
        components.put(node, i);
      }
    }
    return components;
  }

  private Map<FixedCall, Boolean> findMismatches(
      List<RoutineCalls> routines, Map<FixedCall, Boolean> known) {
    Callbacks callbacks = new Callbacks(types, dispatcher);
    Function<FixedCall, Boolean> judge =
        call -> Objects.requireNonNullElseGet(known.get(call), () -> callbacks.mayMismatch(call));
    Map<FixedCall, Boolean> mismatches = new HashMap<>();
    for (RoutineCalls caller : routines) {
      caller.safeCalls().forEach(call -> mismatches.computeIfAbsent(call, judge));
      caller.messages().forEach(call -> mismatches.computeIfAbsent(call, judge));
    }
    return mismatches;
  }

  private void linkCallbacks(List<RoutineCalls> routines, Set<FixedCall> wrongCalls) {
    Set<FixedCall> wrong = Set.copyOf(wrongCalls);
    for (RoutineCalls caller : routines) {
      if (caller.reachesHost()
          || (!wrong.isEmpty() && !Collections.disjoint(wrong, caller.safeCalls()))) {
        link(caller.routine(), Hub.HOST);
      }
      if (caller.mayAbandon()) {
        link(caller.routine(), Hub.ABANDONMENT);
      }
    }
  }

  private Set<CallNode> reaching(CallNode goal) {
    return ImmutableSet.copyOf(new BreadthFirstIterator<>(new EdgeReversedGraph<>(calls), goal));
  }

  private void link(CallNode caller, CallNode callee) {
    if (callee instanceof Code && !leadingOn.contains(callee)) {
      return;
    }
    calls.addVertex(caller);
    if (calls.addVertex(callee) && !(callee instanceof Code)) {
      unexpanded.add(callee);
    }
    calls.addEdge(caller, callee);
  }

  private static Stream<CallNode> contentOf(DataObject object) {
    return Stream.concat(
        Stream.of(new Creation(object.className())),
        object.blocks().stream().map(block -> new Code(block.origin())));
  }

  private static Stream<CallNode> codeOf(Stream<? extends Member> members) {
    return members.map(member -> new Code(member.origin()));
  }

  /** The nodes that a set of routines leads to. */
  private final class Content implements CallNode.Visitor<Stream<CallNode>> {
    private final List<Member> leadingVariables =
        types.members().stream()
            .filter(member -> member instanceof Member.Variable && !member.isStatic())
            .filter(variable -> leadingOn.contains(new Code(variable.origin())))
            .toList();

    @Override
    public Stream<CallNode> visitCode(Code code) {
      return Stream.empty();
    }

    @Override
    public Stream<CallNode> visitSafeMethod(SafeMethod method) {
      Stream<CallNode> bodies =
          codeOf(dispatcher.possibleBodies(method.name(), method.isStatic()).stream());
      boolean mayKill = dispatcher.silence(method.name()).kills();
      return mayKill
          ? Stream.concat(bodies, Stream.of(new SafeMethod(KnownNames.AFTER_DEATH, false)))
          : bodies;
    }

    @Override
    public Stream<CallNode> visitCreation(Creation creation) {
      Stream<Member.Method> constructors =
          dispatcher.answer(creation.className(), KnownNames.CONSTRUCTOR).bodies().stream();
      List<Member.Variable> variables =
          leadingVariables.isEmpty()
              ? List.of()
              : types.classInfo(creation.className()).variables();
      return codeOf(Stream.concat(variables.stream(), constructors));
    }

    @Override
    public Stream<CallNode> visitHub(Hub hub) {
      return switch (hub) {
        case ANY_SAFE_METHOD ->
            codeOf(
                types.members().stream()
                    .filter(
                        member ->
                            member instanceof Member.Method method && !method.symbol().isDirect()));
        case ANY_CREATION ->
            Stream.concat(
                Stream.of(new SafeMethod(KnownNames.CONSTRUCTOR, false)),
                codeOf(leadingVariables.stream()));
        case ANY_DATA_OBJECT -> types.dataObjects().stream().flatMap(CallPaths::contentOf);
        case CALL_END, HOST, ABANDONMENT -> Stream.empty();
      };
    }
  }
}
