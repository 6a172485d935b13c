package org.krkal.migrate.internal.analyze;

import com.google.common.collect.ImmutableSortedSet;
import org.krkal.migrate.internal.bind.Bindings;
import org.krkal.migrate.internal.model.Program;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.tree.Expr;

/** A bound program, with all that has to be known of the whole before a part can be written. */
public record Analysis(
    Program program,
    Bindings bindings,
    Roles roles,
    Inheritance inheritance,
    Results results,
    Mortality mortality,
    DirectCalls directCalls,
    Pointers pointers,
    Values values,
    CountedLoops countedLoops) {

  /** Analyses a program that was bound without errors. */
  public static Analysis of(Program program, Bindings bindings) {
    Roles roles = new Roles(program, bindings);
    Mortality mortality = new Mortality(program, bindings);
    Inheritance inheritance = new Inheritance(program, roles);
    return new Analysis(
        program,
        bindings,
        roles,
        inheritance,
        new Results(program, bindings, inheritance, mortality),
        mortality,
        new DirectCalls(program, bindings),
        new Pointers(program, bindings),
        new Values(program, bindings),
        new CountedLoops(program, bindings));
  }

  /** The services of the engine that the program calls, which no library implements. */
  public ImmutableSortedSet<String> engineServices() {
    return ImmutableSortedSet.copyOf(
        program.bodies().stream()
            .flatMap(body -> bindings.expressionsIn(body, Expr.Call.class))
            .flatMap(call -> bindings.symbolOf(call.callee(), Symbol.Method.class).stream())
            .filter(callee -> callee.isService() && callee.selector().isPresent())
            .map(service -> service.name().toString())
            .iterator());
  }
}
