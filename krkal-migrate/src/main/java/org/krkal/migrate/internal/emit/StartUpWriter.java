package org.krkal.migrate.internal.emit;

import java.util.List;
import java.util.Map;
import org.krkal.migrate.internal.model.Program;
import org.krkal.migrate.internal.model.Symbol;

/** Writes the code that gives the globals those values which take a call to make. */
final class StartUpWriter {
  private static final String AWAITED = "@StartUp.Awaited";

  private final Translation translation;
  private final Program program;
  private final Spelling spelling;
  private final SourceWriter out;

  StartUpWriter(Translation translation, SourceWriter out) {
    this.translation = translation;
    this.program = translation.program();
    this.spelling = translation.spelling();
    this.out = out;
  }

  /** An engine takes the objects of the class-typed globals from a level. */
  void write(boolean isForEngine) {
    List<Symbol.Variable> values =
        program.globals().all().stream().filter(VariableWriter::isMadeAtStartUp).toList();
    Map<Symbol.Variable, Symbol.Name> objects = isForEngine ? Map.of() : program.startUp();
    if (values.isEmpty() && objects.isEmpty()) {
      return;
    }
    List<Symbol.Variable> early =
        objects.keySet().stream()
            .filter(translation.analysis().values()::isReadWhileConstructed)
            .toList();
    out.paragraph("The globals that 2.0 constructs at start-up, in order of declaration.");
    out.open("class @Static");
    out.open(isForEngine ? "static void @Krkal2.MakeGlobals()" : "static void @Main()");
    for (Symbol.Variable global : values) {
      Term value = translation.initialValues().of(global.type()).orElseThrow();
      out.line(spelling.full(global) + " = " + value + ";");
    }
    objects.forEach(
        (global, className) -> {
          if (early.contains(global)) {
            out.line(AWAITED + " = &" + spelling.full(global) + ";");
          }
          out.line(spelling.full(global) + " = new " + spelling.global(className) + "();");
        });
    out.close();
    out.close();
    if (!early.isEmpty()) {
      writeEarlyAssignments(early);
    }
  }

  /** The body of the topmost class runs before all others. */
  private void writeEarlyAssignments(List<Symbol.Variable> early) {
    out.paragraph("As in 2.0, a global has its object before the constructors of that run.");
    out.open("class @Object");
    out.line("static name " + AWAITED + ";");
    out.blankLine();
    out.open("void @Constructor()");
    program
        .startUp()
        .forEach(
            (global, className) -> {
              if (early.contains(global)) {
                String name = spelling.full(global);
                out.open(
                    "if ("
                        + AWAITED
                        + " == &"
                        + name
                        + " && this->Type() == "
                        + spelling.full(className)
                        + ")");
                out.line(AWAITED + " = null;");
                out.line(name + " = this;");
                out.close();
              }
            });
    out.close();
    out.close();
  }
}
