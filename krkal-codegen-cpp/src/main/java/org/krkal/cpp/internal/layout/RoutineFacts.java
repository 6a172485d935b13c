package org.krkal.cpp.internal.layout;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.ExternReference;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.ir.Stmt;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Origin;

/**
 * What the plan needs from the code of one routine.
 *
 * @param signature present for a method
 * @param libraryCallees the direct methods of the built-in library that it calls
 * @param size its expressions and the elements of its constant arrays, and one more for the
 *     function around them
 * @param loopDepth how deeply its loops nest
 */
record RoutineFacts(
    Optional<Signature> signature, ImmutableSet<Origin> libraryCallees, int size, int loopDepth) {
  static RoutineFacts of(Routine routine, boolean keepsCallStack) {
    List<Expr> expressions = new ArrayList<>();
    routine.forEachExpression(expressions::add);
    Set<Class<?>> kinds = new HashSet<>();
    List<Member.Method> callees = new ArrayList<>();
    for (Expr expression : expressions) {
      if (expression instanceof Expr.DirectCall call) {
        callees.add(call.method());
      } else if (expression instanceof Expr.Sender || expression instanceof Expr.Assigned) {
        kinds.add(expression.getClass());
      }
    }
    if (routine instanceof Routine.Extern extern) {
      Iterables.filter(extern.references(), ExternReference.ToMethod.class)
          .forEach(reference -> callees.add(reference.method()));
    }
    callees.removeIf(callee -> !callee.origin().unit().isBuiltIn());
    return new RoutineFacts(
        routine instanceof Routine.MethodCode code
            ? Optional.of(Signature.of(code, kinds, keepsCallStack))
            : Optional.empty(),
        ImmutableSet.copyOf(Lists.transform(callees, Member::origin)),
        expressions.stream().mapToInt(RoutineFacts::sizeOf).sum() + 1,
        routine instanceof Routine.Body body ? loopDepth(body.block()) : 0);
  }

  private static int sizeOf(Expr expression) {
    return expression instanceof Expr.Literal literal ? sizeOf(literal.value()) : 1;
  }

  private static int sizeOf(Constant value) {
    return value instanceof Constant.Array array
        ? 1 + array.elements().stream().mapToInt(RoutineFacts::sizeOf).sum()
        : 1;
  }

  private static int loopDepth(Stmt statement) {
    int inner = 0;
    for (Stmt child : statement.statements()) {
      inner = Math.max(inner, loopDepth(child));
    }
    if (statement instanceof Stmt.ForEach loop) {
      return inner + loop.depth();
    }
    return statement instanceof Stmt.Loop || statement instanceof Stmt.DoWhile ? inner + 1 : inner;
  }
}
