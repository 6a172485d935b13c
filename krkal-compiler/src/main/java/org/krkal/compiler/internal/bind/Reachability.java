package org.krkal.compiler.internal.bind;

import java.util.List;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Stmt;
import org.krkal.compiler.model.NameGraph;
import org.krkal.compiler.model.Type;

/** Tells whether control can run off the end of a statement. */
final class Reachability {
  private final NameGraph graph;

  Reachability(NameGraph graph) {
    this.graph = graph;
  }

  boolean completes(Stmt statement) {
    if (statement instanceof Stmt.Block block) {
      return completes(block.statements());
    }
    if (statement instanceof Stmt.If branch) {
      return branch.otherwise() == null
          || completes(branch.then())
          || completes(branch.otherwise());
    }
    if (statement instanceof Stmt.Loop loop) {
      return !isAlwaysTrue(loop.condition()) || breaks(loop.body());
    }
    if (statement instanceof Stmt.DoWhile loop) {
      boolean reachesTest = completes(loop.body()) || continues(loop.body());
      return (reachesTest && !isAlwaysTrue(loop.condition())) || breaks(loop.body());
    }
    if (statement instanceof Stmt.Switch choice) {
      return !isExhaustive(choice)
          || completes(choice.sections().reverse().get(0).statements())
          || choice.statements().stream().anyMatch(Reachability::breaks);
    }
    return !(statement instanceof Stmt.Return
        || statement instanceof Stmt.Break
        || statement instanceof Stmt.Continue);
  }

  private boolean completes(List<Stmt> statements) {
    return statements.stream().allMatch(this::completes);
  }

  /** A switch on an enum is trusted to list the values that can occur. */
  private static boolean isExhaustive(Stmt.Switch choice) {
    boolean onEnum =
        choice.subject() instanceof Expr.Convert convert
            && convert.operand().type() instanceof Type.EnumType;
    return choice.sections().stream().anyMatch(section -> onEnum || section.label().isEmpty());
  }

  private boolean isAlwaysTrue(Expr condition) {
    return ConstantEvaluator.tryEvaluate(condition, graph)
        .filter(ConstantOperations::isSet)
        .isPresent();
  }

  private static boolean breaks(Stmt statement) {
    boolean hasOwnTarget = isLoop(statement) || statement instanceof Stmt.Switch;
    return statement instanceof Stmt.Break
        || (!hasOwnTarget && statement.statements().stream().anyMatch(Reachability::breaks));
  }

  private static boolean continues(Stmt statement) {
    return statement instanceof Stmt.Continue
        || (!isLoop(statement)
            && statement.statements().stream().anyMatch(Reachability::continues));
  }

  private static boolean isLoop(Stmt statement) {
    return statement instanceof Stmt.Loop
        || statement instanceof Stmt.DoWhile
        || statement instanceof Stmt.ForEach;
  }
}
