package org.krkal.migrate.internal.analyze;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.krkal.migrate.internal.bind.Bindings;
import org.krkal.migrate.internal.model.Program;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.tree.Expr;

/** Tells whether an object can get from an expression to code that might destroy it. */
final class Leaks {
  private static final Pattern ONLY_LOOKS =
      Pattern.compile(
          "@(ExistsObj|IsF.MemberOfS.|(Count|Delete)Messages|IsObjInMap|FindObjCell|ReadObjCoords)");

  private final Program program;
  private final Bindings bindings;
  private final CallGraph calls;
  private final Effects effects;

  /** The expressions whose value goes to these variables, if any, and nowhere else. */
  private final IdentityHashMap<Expr, List<Symbol.Variable>> followed = new IdentityHashMap<>();

  private final ListMultimap<Symbol.Variable, Expr> reads = ArrayListMultimap.create();

  Leaks(Program program, Bindings bindings, CallGraph calls, Effects effects) {
    this.program = program;
    this.bindings = bindings;
    this.calls = calls;
    this.effects = effects;
    program.bodies().forEach(body -> bindings.expressionsIn(body).forEach(this::note));
  }

  /** Whether the value of an expression may go where it is not followed. */
  boolean from(Expr value) {
    return from(value, new HashSet<>());
  }

  /** The same for any read of a variable. */
  boolean from(Symbol.Variable variable) {
    return from(variable, new HashSet<>());
  }

  private boolean from(Expr value, Set<Symbol.Variable> seen) {
    List<Symbol.Variable> holders = followed.get(value);
    return holders == null || holders.stream().anyMatch(holder -> from(holder, seen));
  }

  private boolean from(Symbol.Variable variable, Set<Symbol.Variable> seen) {
    return effects.isAlias(variable)
        || (seen.add(variable) && reads.get(variable).stream().anyMatch(read -> from(read, seen)));
  }

  private void note(Expr expression) {
    if (expression instanceof Expr.Reference) {
      bindings.variableOf(expression).ifPresent(variable -> reads.put(variable, expression));
    }
    if (bindings.useOf(expression) == Bindings.Use.TESTED) {
      stops(expression);
    }
    if (expression instanceof Expr.TypeOf type) {
      stops(type.operand());
    } else if (expression instanceof Expr.Call call) {
      noteCall(call);
    } else if (expression instanceof Expr.Assignment store
        && bindings.useOf(store) == Bindings.Use.DROPPED
        && store.target().bare() instanceof Expr.Reference) {
      stops(store.target());
      bindings
          .variableOf(store.target())
          .filter(target -> !target.name().isKnown())
          .ifPresent(target -> followed.put(store.value().bare(), List.of(target)));
    }
  }

  private void noteCall(Expr.Call call) {
    if (!calls.of(call).destroys()) {
      call.receiver().ifPresent(this::stops);
    }
    call.delivery().flatMap(Expr.Delivery::operand).ifPresent(this::stops);
    Optional<Symbol.Method> direct = bindings.symbolOf(call.callee(), Symbol.Method.class);
    for (int i = 0; i < call.arguments().size(); i++) {
      Expr.Argument argument = call.arguments().get(i);
      Expr value = argument.value().bare();
      if (direct.isEmpty()) {
        argument
            .label()
            .flatMap(label -> bindings.symbolOf(label, Symbol.Name.class))
            .ifPresent(label -> followed.put(value, takers(call, label)));
      } else if (!direct.get().isService()) {
        followed.put(value, List.of(direct.get().parameters().get(i).variable()));
      } else if (ONLY_LOOKS.matcher(direct.get().name().toString()).matches()) {
        stops(value);
      }
    }
  }

  /** An argument may also go to a more general parameter. */
  private List<Symbol.Variable> takers(Expr.Call call, Symbol.Name label) {
    return calls.of(call).bodies().stream()
        .flatMap(body -> body.parameters().stream())
        .filter(taker -> program.hierarchy().isAtOrBelow(label, taker.label().orElseThrow()))
        .map(Symbol.Parameter::variable)
        .toList();
  }

  private void stops(Expr value) {
    followed.put(value.bare(), List.of());
  }
}
