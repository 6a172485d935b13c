package org.krkal.compiler.internal.lint;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import org.krkal.compiler.backend.Workers;
import org.krkal.compiler.dispatch.Dispatcher;
import org.krkal.compiler.ir.Program;
import org.krkal.compiler.ir.Routine;
import org.krkal.lexer.diag.Diagnostic;

/** Runs every check that needs the whole program. */
public final class Lints {
  private Lints() {}

  /** The warnings about a program that has no errors. */
  public static ImmutableList<Diagnostic> check(Program program) {
    Dispatcher dispatcher = new Dispatcher(program.types());
    CallLint calls = new CallLint(program.types(), dispatcher);
    LostArrayLint arrays = new LostArrayLint(program, dispatcher);
    List<Routine> own =
        program.routines().stream()
            .filter(routine -> !routine.origin().unit().isLibrary())
            .toList();
    return ImmutableList.copyOf(
        Iterables.concat(
            Workers.map(
                own,
                routine -> {
                  List<Diagnostic> warnings = new ArrayList<>();
                  routine.forEachExpression(expression -> calls.check(expression, warnings::add));
                  arrays.check(routine, warnings::add);
                  return warnings;
                })));
  }
}
