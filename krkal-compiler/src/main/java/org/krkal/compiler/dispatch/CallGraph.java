package org.krkal.compiler.dispatch;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.EdgeReversedGraph;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.krkal.compiler.dispatch.CallNode.Code;
import org.krkal.compiler.dispatch.CallNode.Creation;
import org.krkal.compiler.dispatch.CallNode.Hub;
import org.krkal.compiler.dispatch.CallNode.SafeMethod;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.ExternReference;
import org.krkal.compiler.ir.Invocation;
import org.krkal.compiler.ir.Native;
import org.krkal.compiler.ir.Program;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.model.DataObject;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Origin;
import org.krkal.compiler.model.Type;
import org.krkal.compiler.model.TypeInformation;

/**
 * Which routines can call which, with messages left out. It tells a back end where it can omit the
 * bookkeeping for {@code callend} and the test for a stack overflow.
 *
 * <p>A host can answer output, a change to the map or an error by calling into the program. That
 * counts for {@code callend}, but is no recursion here: the stack is tested where a host enters.
 */
public final class CallGraph {
  private final TypeInformation types;
  private final Dispatcher dispatcher;
  private final Graph<CallNode, DefaultEdge> calls =
      new DefaultDirectedGraph<>(null, DefaultEdge::new, false);
  private final Deque<CallNode> unexpanded = new ArrayDeque<>();
  private final Map<CallNode, Integer> components = new HashMap<>();
  private final Set<KsidName> mismatchedSelectors = new HashSet<>();
  private final Set<CallNode> reachingCallEnd;
  private final Set<CallNode> reachingAbandonment;

  /** Analyses a whole program. */
  public CallGraph(Program program, Dispatcher dispatcher) {
    this.types = program.types();
    this.dispatcher = dispatcher;
    calls.addVertex(Hub.CALL_END);
    calls.addVertex(Hub.ABANDONMENT);
    program.routines().forEach(this::addCallsOf);
    link(Hub.HOST, Hub.ANY_SAFE_METHOD);
    link(Hub.HOST, Hub.ANY_CREATION);
    while (!unexpanded.isEmpty()) {
      CallNode node = unexpanded.remove();
      node.accept(new Content()).forEach(callee -> link(node, callee));
    }
    List<Set<CallNode>> cycles =
        new KosarajuStrongConnectivityInspector<>(calls).stronglyConnectedSets();
    for (int i = 0; i < cycles.size(); i++) {
      for (CallNode node : cycles.get(i)) {
        components.put(node, i);
      }
    }
    if (reaching(Hub.CALL_END).contains(Hub.HOST)) {
      Callbacks callbacks = new Callbacks(types, dispatcher);
      program.routines().forEach(routine -> addCallbacksOf(routine, callbacks));
    }
    reachingCallEnd = reaching(Hub.CALL_END);
    reachingAbandonment = reaching(Hub.ABANDONMENT);
  }

  private Set<CallNode> reaching(CallNode goal) {
    return ImmutableSet.copyOf(new BreadthFirstIterator<>(new EdgeReversedGraph<>(calls), goal));
  }

  /** Whether a {@code callend} message can be sent while the routine at {@code origin} runs. */
  public boolean maySendCallEnd(Origin origin) {
    return reachingCallEnd.contains(new Code(origin));
  }

  /**
   * Whether a {@code callend} message can wait for a call that runs {@code item}. A static call is
   * on no object, so only a message that it sends itself can.
   */
  public boolean mayBeAwaited(Member item) {
    return item.isStatic()
        ? calls.containsEdge(new Code(item.origin()), Hub.CALL_END)
        : maySendCallEnd(item.origin());
  }

  /**
   * Whether a host can send a {@code callend} message when it hears that a call of this method, or
   * the making of this class, has a wrong argument or result.
   */
  public boolean maySendCallEndOnMismatch(KsidName selector) {
    return mismatchedSelectors.contains(selector);
  }

  /** Whether a host can send one when it hears of an error that abandons this routine. */
  public boolean maySendCallEndOnAbandoning(Origin origin) {
    return reachingAbandonment.contains(new Code(origin));
  }

  /** Whether {@code call}, made by the routine at {@code caller}, can lead back to that routine. */
  public boolean isRecursive(Origin caller, Expr call) {
    Integer component = components.get(new Code(caller));
    return component != null
        && Callees.of(call).filter(callee -> component.equals(components.get(callee))).isPresent();
  }

  private void addCallsOf(Routine routine) {
    CallNode caller = new Code(routine.origin());
    Set<CallNode> callees = new LinkedHashSet<>();
    routine.forEachExpression(expression -> Callees.of(expression).ifPresent(callees::add));
    callees.forEach(callee -> link(caller, callee));
    if (has(routine, Native.Effect.MAKES_DATA_OBJECTS)) {
      link(caller, Hub.ANY_DATA_OBJECT);
    }
    if (routine instanceof Routine.Extern extern) {
      for (ExternReference.ToMethod reference :
          Iterables.filter(extern.references(), ExternReference.ToMethod.class)) {
        link(caller, new Code(reference.method().origin()));
      }
    }
  }

  /** A native has the effects that it declares, and a user's extern body can have any. */
  private static boolean has(Routine routine, Native.Effect effect) {
    return routine instanceof Routine.Extern extern
        && extern.asNative().map(declared -> declared.has(effect)).orElse(true);
  }

  private void addCallbacksOf(Routine routine, Callbacks callbacks) {
    Set<Hub> reached = EnumSet.noneOf(Hub.class);
    if (has(routine, Native.Effect.CALLS_HOST)) {
      reached.add(Hub.HOST);
    }
    routine.forEachExpression(
        expression -> {
          if (AbandonmentRisk.mayAbandon(expression)) {
            reached.add(Hub.ABANDONMENT);
          } else if (expression instanceof Expr.Send send) {
            noteMismatch(send.invocation(), Type.Primitive.VOID, callbacks);
          } else if (expression instanceof Expr.SafeCall call
              && (noteMismatch(call.invocation(), call.type(), callbacks)
                  || Callbacks.mayBeRefused(call.invocation()))) {
            reached.add(Hub.HOST);
          }
        });
    reached.forEach(hub -> link(new Code(routine.origin()), hub));
  }

  private boolean noteMismatch(Invocation call, Type result, Callbacks callbacks) {
    boolean mayMismatch = call.isFixed() && callbacks.mayMismatch(call, result);
    if (mayMismatch) {
      mismatchedSelectors.add(((Invocation.Fixed) call.selector()).name());
    }
    return mayMismatch;
  }

  private void link(CallNode caller, CallNode callee) {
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
      return codeOf(
          Stream.concat(types.classInfo(creation.className()).variables().stream(), constructors));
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
                codeOf(
                    types.members().stream()
                        .filter(
                            member -> member instanceof Member.Variable && !member.isStatic())));
        case ANY_DATA_OBJECT -> types.dataObjects().stream().flatMap(CallGraph::contentOf);
        case CALL_END, HOST, ABANDONMENT -> Stream.empty();
      };
    }
  }
}
