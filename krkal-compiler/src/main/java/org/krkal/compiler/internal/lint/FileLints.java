package org.krkal.compiler.internal.lint;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.stream.Stream;
import org.krkal.compiler.dispatch.Dispatcher;
import org.krkal.compiler.ir.Routine;
import org.krkal.lexer.diag.Diagnostic;

/** The warnings about one file's code, and what the checks across files need to know of it. */
public final class FileLints {
  private final ImmutableList<Diagnostic> warnings;
  private final ArrayUses arrays;

  /** Checks routines that have no errors. */
  public FileLints(List<Routine> routines, CallLint calls, Dispatcher dispatcher) {
    ImmutableList.Builder<Diagnostic> found = ImmutableList.builder();
    for (Routine routine : routines) {
      if (!routine.origin().unit().isLibrary()) {
        routine.forEachExpression(expression -> calls.check(expression, found::add));
      }
    }
    warnings = found.build();
    arrays = new ArrayUses(routines, dispatcher);
  }

  /** All warnings about the program that {@code files} make up. */
  public static ImmutableList<Diagnostic> warnings(List<FileLints> files) {
    Stream<Diagnostic> lostArrays =
        new LostArrayLint(files.stream().map(file -> file.arrays).toList()).warnings();
    return Stream.concat(files.stream().flatMap(file -> file.warnings.stream()), lostArrays)
        .collect(toImmutableList());
  }
}
