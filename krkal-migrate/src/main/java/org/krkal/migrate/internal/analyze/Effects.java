package org.krkal.migrate.internal.analyze;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Sets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.krkal.migrate.internal.bind.Bindings;
import org.krkal.migrate.internal.model.Program;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.model.Type;
import org.krkal.migrate.internal.tree.Expr;

/** What an expression can change, together with all the code that it runs. */
final class Effects {
  private final Program program;
  private final Bindings bindings;
  private final Pointers pointers;
  private final CallGraph calls;
  private final List<Symbol.Variable> knownAttributes;

  /** The variables that a pointer or a {@code ret} parameter may stand for. */
  private final Set<Change> exposed = new HashSet<>();

  /** The parameters that are another variable under a second name. */
  private final Set<Symbol.Variable> retParameters = new HashSet<>();

  /** What the engine itself changes as it works on the map. */
  private final Set<Change> ofEngine = new HashSet<>();

  private final Map<Symbol.Method, Set<Change>> ofBodies = new HashMap<>();
  private final Map<Set<Symbol.Method>, Set<Change>> ofCallees = new HashMap<>();

  Effects(Program program, Bindings bindings, Pointers pointers, CallGraph calls) {
    this.program = program;
    this.bindings = bindings;
    this.pointers = pointers;
    this.calls = calls;
    for (Symbol.Method body : program.bodies()) {
      body.parameters().stream()
          .filter(Symbol.Parameter::isRet)
          .forEach(parameter -> retParameters.add(parameter.variable()));
      bindings.expressionsIn(body).forEach(this::noteExposed);
    }
    this.knownAttributes =
        program.members().attributes().all().stream()
            .filter(attribute -> attribute.name().isKernels())
            .toList();
    knownAttributes.forEach(attribute -> ofEngine.add(new Change.OfVariable(attribute)));
    // It reuses the lists of cells and objects that it shows to scripts.
    ofEngine.addAll(ofRefilling(Type.Basic.INT));
    ofEngine.addAll(ofRefilling(Type.Basic.OBJPTR));
  }

  private void noteExposed(Expr expression) {
    Stream<Expr> places =
        expression instanceof Expr.Call call
            ? retArguments(call)
            : Stream.of(expression)
                .filter(Expr.AddressOf.class::isInstance)
                .flatMap(address -> address.operands().stream());
    places
        .flatMap(place -> bindings.variableOf(place).stream())
        .forEach(variable -> exposed.add(new Change.OfVariable(variable)));
  }

  /** Whether a store to some other variable can change this one, unseen. */
  boolean isAlias(Symbol.Variable variable) {
    return retParameters.contains(variable) || pointers.cursorOf(variable).isPresent();
  }

  /** What the expression itself changes before it gives its value, apart from its operands. */
  Set<Change> of(Expr expression) {
    if (expression instanceof Expr.Call call && call.delivery().isPresent()) {
      return Set.of();
    }
    Set<Symbol.Method> callees = calls.of(expression).bodies();
    return callees.isEmpty()
        ? own(expression)
        : Sets.union(own(expression), ofCallees.computeIfAbsent(callees, this::ofRunning));
  }

  private Set<Change> ofRunning(Set<Symbol.Method> callees) {
    Set<Change> changes = new HashSet<>();
    for (Symbol.Method body : calls.closure(callees)) {
      changes.addAll(ofBodies.computeIfAbsent(body, this::seenByCallers));
    }
    return changes;
  }

  private Set<Change> seenByCallers(Symbol.Method body) {
    Set<Change> changes = new HashSet<>();
    bindings.expressionsIn(body).forEach(expression -> changes.addAll(own(expression)));
    changes.removeIf(Effects::isOfLocal);
    if (calls.during(body).anyMatch(CallGraph.Reach::destroys)) {
      changes.addAll(ofDeath());
    }
    return changes;
  }

  private static boolean isOfLocal(Change change) {
    return change instanceof Change.OfVariable stored
        && (stored.variable().role() == Symbol.Role.LOCAL
            || stored.variable().role() == Symbol.Role.PARAMETER);
  }

  private Set<Change> ofDeath() {
    return Sets.union(ofEngine, Set.of(Change.Death.OF_IDLE));
  }

  /** What an expression changes without the help of any body. */
  Set<Change> own(Expr expression) {
    if (expression instanceof Expr.Store store) {
      return ofStoreTo(store.target());
    }
    return expression instanceof Expr.Call call && call.delivery().isEmpty()
        ? ofCall(call)
        : Set.of();
  }

  private Set<Change> ofCall(Expr.Call call) {
    Optional<Symbol> callee = bindings.symbolOf(call.callee());
    if (callee.isEmpty()) {
      Type element = bindings.typeOf(call.receiver().orElseThrow()).inner().orElseThrow();
      return call.arguments().isEmpty() ? Set.of() : ofRefilling(element);
    }
    boolean isService = callee.get() instanceof Symbol.Method method && method.isService();
    Set<Change> changes = new HashSet<>();
    retArguments(call).forEach(argument -> changes.addAll(ofStoreTo(argument)));
    for (Expr.Argument argument : call.arguments()) {
      Type type = bindings.typeOf(argument.value());
      if (type instanceof Type.Pointer || type instanceof Type.FixedArray) {
        changes.addAll(ofStoreAt(pointers.pointee(argument.value()), type.inner().orElseThrow()));
      } else if (isService && type instanceof Type.KernelArray array) {
        changes.addAll(ofRefilling(array.element()));
      }
    }
    if (CallGraph.isBusyService(callee.get())) {
      changes.addAll(ofEngine);
    }
    if (calls.of(call).destroys()) {
      changes.addAll(ofDeath());
      // For a service to destroy an object with a call in progress ends the run.
      changes.add(isService ? Change.Death.OF_IDLE : Change.Death.OF_BUSY);
    }
    return changes;
  }

  private Stream<Expr> retArguments(Expr.Call call) {
    List<Symbol.Parameter> takers =
        bindings
            .symbolOf(call.callee(), Symbol.Method.class)
            .map(Symbol.Method::parameters)
            .orElse(ImmutableList.of());
    return IntStream.range(0, call.arguments().size())
        .filter(
            i -> call.arguments().get(i).isRet() || (i < takers.size() && takers.get(i).isRet()))
        .mapToObj(i -> call.arguments().get(i).value());
  }

  private static Set<Change> ofRefilling(Type element) {
    return Set.of(new Change.OfCounts(element), new Change.OfElements(element));
  }

  private Set<Change> ofStoreTo(Expr target) {
    return pointers
        .placeOf(target)
        .map(place -> ofStoreAt(place, bindings.typeOf(target)))
        .orElse(Set.of());
  }

  private Set<Change> ofStoreAt(Place place, Type type) {
    Set<Change> changes = new HashSet<>();
    if (place instanceof Place.Field field) {
      changes.add(new Change.OfVariable(field.field()));
    } else if (place instanceof Place.Whole whole && !retParameters.contains(whole.variable())) {
      changes.add(new Change.OfVariable(whole.variable()));
      // Every class that declares a known attribute means the same one.
      knownAttributes.stream()
          .filter(attribute -> attribute.name().equals(whole.variable().name()))
          .forEach(attribute -> changes.add(new Change.OfVariable(attribute)));
    } else {
      changes.add(new Change.OfElements(type));
      if (!(place instanceof Place.Element element && isRealArray(element.array()))) {
        exposed.stream().filter(change -> isOfType(change, type)).forEach(changes::add);
      }
    }
    if (type instanceof Type.Struct struct) {
      program.fields().get(struct.symbol()).forEach(f -> changes.add(new Change.OfVariable(f)));
    }
    return changes;
  }

  private boolean isRealArray(Expr array) {
    return !(bindings.typeOf(array) instanceof Type.Pointer);
  }

  /** An argument is converted between kinds of number. */
  private static boolean isOfType(Change change, Type type) {
    Type own = ((Change.OfVariable) change).variable().type();
    return own.equals(type) || (own.isNumber() && type.isNumber());
  }
}
