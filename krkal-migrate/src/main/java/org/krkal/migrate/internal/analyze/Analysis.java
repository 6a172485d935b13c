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
    NewNameKinds nameKinds,
    Inheritance inheritance,
    Survivals survivals,
    SafeCallResults results,
    DirectCalls directCalls,
    Pointers pointers,
    ValueFacts values) {

  /** Analyses a program that was bound without errors. */
  public static Analysis of(Program program, Bindings bindings) {
    NewNameKinds nameKinds = new NewNameKinds(program, bindings);
    Pointers pointers = new Pointers(program, bindings);
    ValueFacts values = new ValueFacts(program, bindings, pointers);
    Inheritance inheritance = new Inheritance(program, nameKinds);
    return new Analysis(
        program,
        bindings,
        nameKinds,
        inheritance,
        new Survivals(program, nameKinds, inheritance),
        new SafeCallResults(program, bindings, inheritance, values),
        new DirectCalls(program, bindings, values),
        pointers,
        values);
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
