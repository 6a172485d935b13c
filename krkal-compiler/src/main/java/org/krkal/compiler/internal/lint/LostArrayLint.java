package org.krkal.compiler.internal.lint;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.krkal.compiler.dispatch.Dispatcher;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.ExternReference;
import org.krkal.compiler.ir.Invocation;
import org.krkal.compiler.ir.Local;
import org.krkal.compiler.ir.Program;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.ir.Stmt;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Origin;
import org.krkal.compiler.model.Parameter;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;

/**
 * Warns of a null array that is passed to a method which fills it. The method then creates an array
 * in its own parameter, and the caller never sees it.
 */
final class LostArrayLint {
  private final Dispatcher dispatcher;
  private final Map<Origin, Routine.Body> bodies = new HashMap<>();
  private final Supplier<Set<KsidName>> variablesEverSet;

  LostArrayLint(Program program, Dispatcher dispatcher) {
    this.dispatcher = dispatcher;
    Iterables.filter(program.routines(), Routine.Body.class)
        .forEach(body -> bodies.put(body.origin(), body));
    variablesEverSet = Suppliers.memoize(() -> findVariablesEverSet(program));
  }

  void check(Routine routine, Consumer<Diagnostic> warn) {
    if (routine instanceof Routine.Body body) {
      walk(body.block(), new HashSet<>(), warn);
    } else if (routine instanceof Routine.DataBlock data) {
      walk(data.block(), new HashSet<>(), warn);
    }
  }

  /**
   * Follows the statements in order; {@code stillNull} holds the locals that nothing can have set.
   */
  private void walk(Stmt statement, Set<Local> stillNull, Consumer<Diagnostic> warn) {
    boolean repeats =
        statement instanceof Stmt.Loop
            || statement instanceof Stmt.DoWhile
            || statement instanceof Stmt.ForEach;
    if (repeats && !stillNull.isEmpty()) {
      statement.forEachExpression(expression -> forget(expression, stillNull));
    }
    for (Expr expression : statement.expressions()) {
      expression.forEachExpression(part -> forget(part, stillNull));
      expression.forEachExpression(part -> checkCall(part, stillNull, warn));
    }
    if (statement instanceof Stmt.Declare declare
        && declare.value() instanceof Expr.Literal literal
        && literal.value() instanceof Constant.Null) {
      stillNull.add(declare.local());
    }
    statement.statements().forEach(inner -> walk(inner, stillNull, warn));
  }

  private static void forget(Expr expression, Set<Local> stillNull) {
    for (Expr place : placesSetBy(expression)) {
      if (place instanceof Expr.LocalVariable variable) {
        stillNull.remove(variable.local());
      }
    }
  }

  private static List<Expr> placesSetBy(Expr expression) {
    if (expression instanceof Expr.DirectCall call) {
      return IntStream.range(0, call.arguments().size())
          .filter(i -> call.method().parameters().get(i).isRet())
          .mapToObj(call.arguments()::get)
          .toList();
    }
    if (expression instanceof Expr.SafeCall call) {
      return call.invocation().arguments().stream()
          .filter(Invocation.Argument::isRet)
          .map(Invocation.Argument::value)
          .toList();
    }
    return expression instanceof Expr.Store store ? List.of(store.target()) : List.of();
  }

  private void checkCall(Expr expression, Set<Local> stillNull, Consumer<Diagnostic> warn) {
    if (expression instanceof Expr.DirectCall call) {
      for (int i = 0; i < call.arguments().size(); i++) {
        if (isNullArray(call.arguments().get(i), stillNull)) {
          checkParameter(call.method(), call.method().parameters().get(i), call.arguments().get(i))
              .ifPresent(warn);
        }
      }
    } else if (expression instanceof Expr.SafeCall call) {
      for (Invocation.Argument argument : call.invocation().arguments()) {
        if (argument.parameter() instanceof Invocation.Fixed name
            && !argument.isRet()
            && isNullArray(argument.value(), stillNull)) {
          dispatcher.reachableBodies(call.invocation()).stream()
              .flatMap(body -> checkSafeBody(body, name.name(), argument.value()))
              .findFirst()
              .ifPresent(warn);
        }
      }
    }
  }

  private Stream<Diagnostic> checkSafeBody(Member.Method body, KsidName name, Expr argument) {
    return dispatcher.bind(body, List.of(name)).stream()
        .filter(binding -> !binding.arguments().isEmpty())
        .flatMap(binding -> checkParameter(body, binding.parameter(), argument).stream());
  }

  private boolean isNullArray(Expr value, Set<Local> stillNull) {
    if (value.type().dimensions() == 0) {
      return false;
    }
    return value instanceof Expr.LocalVariable local
        ? stillNull.contains(local.local())
        : variableOf(value).filter(name -> !variablesEverSet.get().contains(name)).isPresent();
  }

  private Optional<Diagnostic> checkParameter(
      Member.Method method, Parameter parameter, Expr argument) {
    Routine.Body body = bodies.get(method.origin());
    if (body == null
        || !onlyFills(body, body.parameters().get(method.parameters().indexOf(parameter)))) {
      return Optional.empty();
    }
    return Optional.of(
        Diagnostic.of(
                Code.LOST_ARRAY,
                argument.span(),
                "`"
                    + argument.span().text()
                    + "` is null here, so `"
                    + method.name()
                    + "` fills an array of its own that is then lost")
            .withNote(parameter.span(), "this parameter is filled")
            .withHelp("start the array as `{}`, or pass it as `ret`"));
  }

  /** Whether the body adds to a parameter, and neither tests it for null nor hands it on. */
  private static boolean onlyFills(Routine.Body body, Local parameter) {
    Predicate<Expr> isIt =
        use -> use instanceof Expr.LocalVariable variable && variable.local().equals(parameter);
    Predicate<Expr> createsIt =
        use -> use instanceof Expr.CreateIfNull created && isIt.test(created.target());
    List<Expr> all = new ArrayList<>();
    body.forEachExpression(all::add);
    boolean fills =
        all.stream()
            .anyMatch(
                use ->
                    (use instanceof Expr.Append
                            || (use instanceof Expr.SystemCall call && call.intrinsic().mutates()))
                        && createsIt.test(use.operands().get(0)));
    return fills && all.stream().filter(isIt).count() == all.stream().filter(createsIt).count();
  }

  private static Set<KsidName> findVariablesEverSet(Program program) {
    Set<KsidName> set = new HashSet<>();
    for (Routine routine : program.routines()) {
      routine.forEachExpression(
          expression ->
              placesSetBy(expression).forEach(place -> variableOf(place).ifPresent(set::add)));
      if (routine instanceof Routine.Initializer initializer) {
        set.add(initializer.variable().name());
      } else if (routine instanceof Routine.Extern extern) {
        Iterables.filter(extern.references(), ExternReference.ToVariable.class)
            .forEach(reference -> set.add(reference.variable().name()));
      }
    }
    return set;
  }

  private static Optional<KsidName> variableOf(Expr place) {
    if (place instanceof Expr.Field field) {
      return Optional.of(field.symbol().name());
    }
    return place instanceof Expr.StaticVariable variable
        ? Optional.of(variable.symbol().name())
        : Optional.empty();
  }
}
