package org.krkal.migrate.internal.analyze;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.krkal.lexer.token.MessageKind;
import org.krkal.migrate.internal.bind.Bindings;
import org.krkal.migrate.internal.model.Hierarchy;
import org.krkal.migrate.internal.model.Program;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.model.Type;
import org.krkal.migrate.internal.tree.Expr;

/** Which bodies an expression can run or send a message to. Where in doubt, it names too many. */
final class CallGraph {
  /** The services during which no script runs, and nothing changes but their arguments. */
  private static final Pattern QUIET_SERVICE =
      Pattern.compile(
          "@(GameVictory|SaveTheGame|ShowLevelIntro|Is(Any)?KeyDown|PlaySound|MapGetNumberOfCells"
              + "|Is(Cell|Pixel|Obj)InMap|Find(Obj)?Cell|FindCellPosition|ReadObjCoords"
              + "|FindCollidingCells|DeleteOutOfMapCells|SetScrollCenter|WindowScroll"
              + "|CalcScrollDistance|(Add|Delete)Light|[GS]etTopLightIntenzity"
              + "|Mnu(AddBars|SetBar|SetItem|DeleteItem|Refresh))");

  /** What any other service of the engine may call, to keep the map or to look into it. */
  private static final ImmutableList<String> MAP_METHODS =
      ImmutableList.of(
          "@MPlaceObjToMap",
          "@MRemoveObjFromMap",
          "@MMoveObjInMap",
          "@MGetObjects",
          "@MResizeMap",
          "@TestCollision");

  private final Program program;
  private final Bindings bindings;
  private final Hierarchy hierarchy;
  private final Map<Symbol.Name, Reach> ofMethods = new HashMap<>();
  private final IdentityHashMap<Expr, Reach> ofExpressions = new IdentityHashMap<>();
  private final Map<Symbol.Method, Set<Symbol.Method>> callees = new HashMap<>();

  /**
   * What one expression sets going.
   *
   * @param destroys whether it can call a destructor itself
   */
  record Reach(ImmutableSet<Symbol.Method> bodies, boolean destroys) {
    static final Reach NOTHING = new Reach(ImmutableSet.of(), false);

    Reach and(Reach other) {
      return new Reach(
          Sets.union(bodies, other.bodies).immutableCopy(), destroys || other.destroys);
    }

    Reach only(Predicate<Symbol.Method> isPossible) {
      return new Reach(bodies.stream().filter(isPossible).collect(toImmutableSet()), destroys);
    }
  }

  CallGraph(Program program, Bindings bindings) {
    this.program = program;
    this.bindings = bindings;
    this.hierarchy = program.hierarchy();
    for (Symbol.Method body : program.bodies()) {
      for (Expr expression : bindings.expressionsIn(body)) {
        Reach reach = find(expression, body);
        if (!reach.equals(Reach.NOTHING)) {
          ofExpressions.put(expression, reach);
        }
      }
    }
  }

  /** What the expression itself sets going, apart from its operands: now, or as a message. */
  Reach of(Expr expression) {
    return ofExpressions.getOrDefault(expression, Reach.NOTHING);
  }

  /** What a body sets going that has run by the time its call is over. */
  Stream<Reach> during(Symbol.Method body) {
    return bindings.expressionsIn(body).stream()
        .flatMap(
            expression ->
                Stream.of(
                    isForLater(expression) ? Reach.NOTHING : of(expression),
                    isDeleted(expression) ? ofKnown("@Destructor") : Reach.NOTHING))
        .filter(reach -> !reach.equals(Reach.NOTHING));
  }

  /** Whether this is an object that {@code delete} is applied to. */
  private boolean isDeleted(Expr expression) {
    return bindings.useOf(expression) == Bindings.Use.DELETED
        && bindings.typeOf(expression) == Type.Basic.OBJPTR;
  }

  /** Whether this is a message that waits for more than the end of a call. */
  private static boolean isForLater(Expr expression) {
    return expression instanceof Expr.Call call
        && call.delivery().filter(how -> how.kind() != MessageKind.CALLEND).isPresent();
  }

  /** Whether this is a service in which the engine may work on the map. */
  static boolean isBusyService(Symbol callee) {
    return callee instanceof Symbol.Method service
        && service.isService()
        && service.selector().isPresent()
        && !QUIET_SERVICE.matcher(service.name().toString()).matches();
  }

  /** The messages that the engine may send for an expression, or because of what it destroys. */
  Reach sentByService(Expr expression) {
    if (expression instanceof Expr.Call call && call.callee().toString().equals("@AreaMessage")) {
      return ofFirstArgument(call);
    }
    boolean mayChangeMap =
        of(expression).destroys()
            || isDeleted(expression)
            || (expression instanceof Expr.Call call
                && bindings.symbolOf(call.callee()).filter(CallGraph::isBusyService).isPresent());
    return mayChangeMap
        ? ofKnown("@MapPlaced").and(ofKnown("@TriggerOn")).and(ofKnown("@TriggerOff"))
        : Reach.NOTHING;
  }

  /** The constructors of either kind that an object of this class can run. */
  Reach constructorsOf(Symbol.Name className) {
    return ofKnown("@LoadConstructor").only(body -> hierarchy.isAtOrBelow(className, body.owner()));
  }

  /** What the engine can call whenever it works on the map. */
  Reach ofMap() {
    return MAP_METHODS.stream().map(this::ofKnown).reduce(Reach.NOTHING, Reach::and);
  }

  private Reach find(Expr expression, Symbol.Method caller) {
    if (expression instanceof Expr.New creation) {
      return bindings
          .symbolOf(creation.type().base(), Symbol.Name.class)
          .map(this::ofNew)
          .orElse(Reach.NOTHING);
    }
    if (expression instanceof Expr.Call call) {
      return bindings
          .symbolOf(call.callee())
          .map(callee -> ofCall(call, callee, caller))
          .orElse(Reach.NOTHING);
    }
    return expression instanceof Expr.NewByName ? ofKnown("@Constructor") : Reach.NOTHING;
  }

  private Reach ofNew(Symbol.Name className) {
    return ofKnown("@Constructor").only(body -> hierarchy.isAtOrBelow(className, body.owner()));
  }

  private Reach ofCall(Expr.Call call, Symbol callee, Symbol.Method caller) {
    if (callee instanceof Symbol.Method method) {
      return method.isService()
          ? ofService(call, method)
          : new Reach(ImmutableSet.of(method), false);
    }
    Reach reach = callee instanceof Symbol.Name method ? ofMethod(method) : ofAnyMethod();
    return call.isOnThis() && !reach.destroys()
        ? reach.only(body -> canShareObject(caller.owner(), body.owner()))
        : reach;
  }

  private boolean canShareObject(Symbol.Name first, Symbol.Name second) {
    return hierarchy.isAtOrBelow(first, second)
        || hierarchy.isAtOrBelow(second, first)
        || !Collections.disjoint(hierarchy.descendants(first), hierarchy.descendants(second));
  }

  private Reach ofService(Expr.Call call, Symbol.Method service) {
    Reach own =
        switch (service.name().toString()) {
          case "@CopyObject" -> ofKnown("@CopyConstructor");
          case "@RemoveObjFromMap" -> ofKnown("@MapRemoved");
          case "@PlaceObjToMapKill" -> ofKnown("@CollisionKill");
          case "@AreaCall" -> ofFirstArgument(call);
          case "@MnuAddItemN" -> ofTemporaryObject(call);
          default -> Reach.NOTHING;
        };
    return isBusyService(service) ? own.and(ofMap()) : own;
  }

  private Reach ofFirstArgument(Expr.Call call) {
    return firstName(call).map(this::ofMethod).orElseGet(this::ofAnyMethod);
  }

  private Reach ofTemporaryObject(Expr.Call call) {
    return firstName(call)
        .map(this::ofNew)
        .orElseGet(() -> ofKnown("@Constructor"))
        .and(ofKnown("@Destructor"));
  }

  private Optional<Symbol.Name> firstName(Expr.Call call) {
    return call.arguments().get(0).value().bare() instanceof Expr.Reference constant
        ? bindings.symbolOf(constant.name(), Symbol.Name.class)
        : Optional.empty();
  }

  private Reach ofAnyMethod() {
    return new Reach(
        program.bodies().stream()
            .filter(body -> body.selector().isPresent())
            .collect(toImmutableSet()),
        true);
  }

  private Reach ofKnown(String identifier) {
    return ofMethod(program.known(identifier));
  }

  private Reach ofMethod(Symbol.Name method) {
    Reach known = ofMethods.get(method);
    if (known == null) {
      known = findBodies(method);
      ofMethods.put(method, known);
    }
    return known;
  }

  /** A {@code uconstructor} bears the name of the ordinary one, and the dying leave the map. */
  private Reach findBodies(Symbol.Name method) {
    List<Symbol.Name> names = new ArrayList<>(hierarchy.ancestors(method));
    names.add(method);
    boolean destroys = names.contains(program.known("@Destructor"));
    if (names.contains(program.known("@LoadConstructor"))) {
      names.add(program.known("@Constructor"));
    }
    if (destroys) {
      for (String known : Iterables.concat(List.of("@MapRemoved"), MAP_METHODS)) {
        names.add(program.known(known));
        names.addAll(hierarchy.ancestors(program.known(known)));
      }
    }
    return new Reach(
        names.stream()
            .flatMap(name -> program.members().bodiesOf(name).stream())
            .filter(body -> !body.isService())
            .collect(toImmutableSet()),
        destroys);
  }

  /** These bodies, and all that can run before their calls are over. */
  Set<Symbol.Method> closure(Set<Symbol.Method> start) {
    Set<Symbol.Method> seen = new HashSet<>(start);
    Deque<Symbol.Method> waiting = new ArrayDeque<>(start);
    while (!waiting.isEmpty()) {
      calleesOf(waiting.pop()).stream().filter(seen::add).forEach(waiting::push);
    }
    return seen;
  }

  private Set<Symbol.Method> calleesOf(Symbol.Method caller) {
    return callees.computeIfAbsent(
        caller,
        body -> during(body).flatMap(reach -> reach.bodies().stream()).collect(toImmutableSet()));
  }
}
