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
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Origin;

/**
 * What the plan needs from the code of one routine.
 *
 * @param signature present for a method
 * @param libraryCallees the direct methods of the built-in library that it calls
 */
record RoutineFacts(Optional<Signature> signature, ImmutableSet<Origin> libraryCallees) {
  static RoutineFacts of(Routine routine) {
    Set<Class<?>> kinds = new HashSet<>();
    List<Member.Method> callees = new ArrayList<>();
    routine.forEachExpression(
        expression -> {
          if (expression instanceof Expr.DirectCall call) {
            callees.add(call.method());
          } else if (expression instanceof Expr.Sender || expression instanceof Expr.Assigned) {
            kinds.add(expression.getClass());
          }
        });
    if (routine instanceof Routine.Extern extern) {
      Iterables.filter(extern.references(), ExternReference.ToMethod.class)
          .forEach(reference -> callees.add(reference.method()));
    }
    callees.removeIf(callee -> !callee.origin().unit().isBuiltIn());
    return new RoutineFacts(
        routine instanceof Routine.MethodCode code
            ? Optional.of(Signature.of(code, kinds))
            : Optional.empty(),
        ImmutableSet.copyOf(Lists.transform(callees, Member::origin)));
  }
}
