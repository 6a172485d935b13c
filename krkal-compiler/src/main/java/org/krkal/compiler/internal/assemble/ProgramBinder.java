package org.krkal.compiler.internal.assemble;

import com.google.common.collect.ImmutableList;
import org.krkal.compiler.backend.Workers;
import org.krkal.compiler.internal.bind.RoutineBinder;
import org.krkal.compiler.internal.declare.Declarations;
import org.krkal.compiler.internal.include.ParseCache;
import org.krkal.compiler.ir.Program;
import org.krkal.compiler.ir.Routine;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Outcome;

/** Binds all the code of a project, on all cores. */
public final class ProgramBinder {
  private ProgramBinder() {}

  /** The program, which is valid only if there is no error here or in the type information. */
  public static Outcome<Program> bind(TypedProject project, ParseCache cache) {
    DiagnosticLog log = new DiagnosticLog();
    Declarations declarations = project.environment().declarations();
    RoutineBinder binder = new RoutineBinder(project.constants(), cache);
    ImmutableList.Builder<Routine> routines = ImmutableList.builder();
    Workers.map(declarations.items(), binder::bind)
        .forEach(outcome -> log.take(outcome).ifPresent(routines::add));
    declarations.dataBlocks().forEach(data -> routines.add(log.take(binder.bind(data))));
    return log.finish(
        new Program(project.types(), project.environment().dialect(), routines.build()));
  }
}
