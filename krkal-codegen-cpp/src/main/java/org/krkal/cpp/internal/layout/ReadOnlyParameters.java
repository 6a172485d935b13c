package org.krkal.cpp.internal.layout;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Local;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.ir.Stmt;
import org.krkal.compiler.model.Conversion;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Origin;

/** Finds the string parameters of library methods whose argument is neither changed nor kept. */
final class ReadOnlyParameters {
  private final Map<Origin, Routine> library;

  ReadOnlyParameters(List<Routine> routines) {
    library =
        Maps.uniqueIndex(
            routines.stream().filter(routine -> routine.origin().unit().isBuiltIn()).iterator(),
            Routine::origin);
  }

  boolean onlyReads(Member.Method method, int index) {
    return onlyReads(method, index, Set.of());
  }

  private boolean onlyReads(Member.Method method, int index, Set<Origin> callers) {
    Routine routine = library.get(method.origin());
    if (routine == null
        || callers.contains(method.origin())
        || method.parameters().get(index).isRet()
        || !method.parameters().get(index).type().isConst()) {
      return false;
    }
    if (!(routine instanceof Routine.Body body)) {
      // A native gets a pointer to const, which it cannot store in the world.
      return true;
    }
    Set<Origin> inside = ImmutableSet.<Origin>builder().addAll(callers).add(body.origin()).build();
    Local parameter = body.parameters().get(index);
    List<Expr> all = new ArrayList<>();
    body.forEachExpression(all::add);
    long uses = all.stream().filter(use -> isVariable(use, parameter)).count();
    Stream<Expr> read =
        Stream.concat(
            iteratedIn(body.block()), all.stream().flatMap(use -> readBy(use, parameter, inside)));
    return uses == read.filter(use -> isVariable(valueOf(use), parameter)).count();
  }

  /** The operands that an expression only reads, if they are constant strings. */
  private Stream<Expr> readBy(Expr expression, Local parameter, Set<Origin> callers) {
    if (expression instanceof Expr.DirectCall call) {
      return IntStream.range(0, call.arguments().size())
          .filter(i -> isVariable(valueOf(call.arguments().get(i)), parameter))
          .filter(i -> onlyReads(call.method(), i, callers))
          .mapToObj(call.arguments()::get);
    }
    if (expression instanceof Expr.Append append) {
      return Stream.of(append.right());
    }
    boolean readsAll =
        expression instanceof Expr.Element
            || expression instanceof Expr.Join
            || expression instanceof Expr.Test
            || (expression instanceof Expr.SystemCall call && !call.intrinsic().mutates());
    return readsAll ? expression.operands().stream() : Stream.empty();
  }

  private static Stream<Expr> iteratedIn(Stmt statement) {
    return Stream.concat(
        statement instanceof Stmt.ForEach loop ? Stream.of(loop.array()) : Stream.empty(),
        statement.statements().stream().flatMap(ReadOnlyParameters::iteratedIn));
  }

  /** Looks through the nodes that give their operand's array. */
  private static Expr valueOf(Expr expression) {
    if (expression instanceof Expr.CreateIfNull created) {
      return created.target();
    }
    return expression instanceof Expr.Convert convert && convert.conversion() == Conversion.IDENTITY
        ? valueOf(convert.operand())
        : expression;
  }

  private static boolean isVariable(Expr expression, Local local) {
    return expression instanceof Expr.LocalVariable variable && variable.local().equals(local);
  }
}
