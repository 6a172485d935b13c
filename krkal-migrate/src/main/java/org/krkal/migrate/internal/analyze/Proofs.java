package org.krkal.migrate.internal.analyze;

import com.google.common.collect.Sets;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.krkal.migrate.internal.tree.Expr;

/** The expressions of which something has been proved, at the point where they are evaluated. */
final class Proofs {
  private final Map<Claim, Set<Expr>> proved = new EnumMap<>(Claim.class);

  /** What can be proved of an expression. */
  enum Claim {
    ALIVE,
    NOT_NULL,
    /** Of an index: that its array has it. */
    IN_RANGE,
    /** Of a call: that {@code this} lives when it starts. */
    BY_LIVING_CALLER
  }

  boolean has(Claim claim, Expr expression) {
    return proved.getOrDefault(claim, Set.of()).contains(expression.bare());
  }

  /** A loop is gone through until its facts are settled, so the last word counts. */
  void set(Claim claim, Expr expression, boolean holds) {
    Set<Expr> expressions = proved.computeIfAbsent(claim, unused -> Sets.newIdentityHashSet());
    if (holds) {
      expressions.add(expression.bare());
    } else {
      expressions.remove(expression.bare());
    }
  }
}
