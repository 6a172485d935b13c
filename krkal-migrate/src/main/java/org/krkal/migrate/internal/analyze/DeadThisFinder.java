package org.krkal.migrate.internal.analyze;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.krkal.migrate.internal.bind.Bindings;
import org.krkal.migrate.internal.model.Program;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.tree.Expr;

/**
 * Finds where {@code this} may be dead. A {@code delete} waits until no method of its object is
 * running, so only an immediate call of a destructor can kill it.
 */
public final class DeadThisFinder {
  private final Program program;
  private final Bindings bindings;

  /** The bodies during which an object can die. */
  private final Set<Symbol.Method> killers = new HashSet<>();

  DeadThisFinder(Program program, Bindings bindings) {
    this.program = program;
    this.bindings = bindings;
    boolean hasGrown = true;
    while (hasGrown) {
      hasGrown =
          killers.addAll(
              program.bodies().stream()
                  .filter(body -> killingCalls(body).findAny().isPresent())
                  .toList());
    }
  }

  /** Whether a destructor may have run on {@code this} by the time {@code point} is reached. */
  public boolean mayBeDead(Symbol.Method body, Expr point) {
    return killers.contains(body)
        && killingCalls(body).anyMatch(call -> mayPrecede(call, point, body));
  }

  private Stream<Expr.Call> killingCalls(Symbol.Method body) {
    return bindings
        .expressionsIn(body, Expr.Call.class)
        .filter(call -> call.delivery().isEmpty())
        .filter(call -> bindings.symbolOf(call.callee()).filter(this::mayKill).isPresent());
  }

  private boolean mayKill(Symbol callee) {
    if (callee instanceof Symbol.Name method) {
      return program.hierarchy().isAtOrBelow(method, program.known("@Destructor"))
          || program.members().bodiesOf(method).stream().anyMatch(killers::contains);
    }
    return !(callee instanceof Symbol.Method direct) || killers.contains(direct);
  }

  private boolean mayPrecede(Expr first, Expr second, Symbol.Method body) {
    return first.span().end() < second.span().end()
        || bindings.loopsIn(body).stream()
            .anyMatch(loop -> loop.contains(first) && loop.contains(second));
  }
}
