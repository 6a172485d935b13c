package org.krkal.compiler.internal.lint;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Routine;

/** What the lints need to know of one file's code. It follows from the routines alone. */
public final class FileFacts {
  private final ImmutableList<Expr> callsAndCasts;
  private final ArrayUses arrays;

  /** Goes through routines that have no errors. */
  public FileFacts(List<Routine> routines) {
    ImmutableList.Builder<Expr> found = ImmutableList.builder();
    for (Routine routine : routines) {
      if (!routine.origin().unit().isLibrary()) {
        routine.forEachExpression(
            expression -> {
              if (CallLint.concerns(expression)) {
                found.add(expression);
              }
            });
      }
    }
    callsAndCasts = found.build();
    arrays = new ArrayUses(routines);
  }

  ImmutableList<Expr> callsAndCasts() {
    return callsAndCasts;
  }

  ArrayUses arrays() {
    return arrays;
  }
}
