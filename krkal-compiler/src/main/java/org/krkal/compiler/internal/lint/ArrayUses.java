package org.krkal.compiler.internal.lint;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.krkal.compiler.dispatch.Dispatcher;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.ExternReference;
import org.krkal.compiler.ir.Invocation;
import org.krkal.compiler.ir.Local;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.ir.Stmt;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Origin;
import org.krkal.compiler.model.Parameter;

/** What one file does with arrays: where it may pass a null one, and which variables it sets. */
final class ArrayUses implements Routine.Visitor<Void> {

  private final Map<Origin, Routine.Body> bodies = new HashMap<>();
  private final Set<KsidName> variablesSet = new HashSet<>();
  private final List<Pass> passes = new ArrayList<>();

  /**
   * An array that is passed by value and may be null.
   *
   * @param variable the variable that it comes from; empty for a local that is known to be null
   * @param takers the parameters that it can go to
   */
  record Pass(
      Expr argument, Optional<KsidName> variable, Function<Dispatcher, Stream<Taker>> takers) {}

  /** One parameter of one body. */
  record Taker(Member.Method method, Parameter parameter) {}

  ArrayUses(List<Routine> routines) {
    for (Routine routine : routines) {
      routine.accept(this);
    }
  }

  List<Pass> passes() {
    return passes;
  }

  boolean sets(KsidName variable) {
    return variablesSet.contains(variable);
  }

  Optional<Routine.Body> bodyOf(Member.Method method) {
    return Optional.ofNullable(bodies.get(method.origin()));
  }

  @Override
  public Void visitBody(Routine.Body body) {
    bodies.put(body.origin(), body);
    walk(body.block(), new HashSet<>());
    return null;
  }

  @Override
  public Void visitDataBlock(Routine.DataBlock data) {
    walk(data.block(), new HashSet<>());
    return null;
  }

  @Override
  public Void visitInitializer(Routine.Initializer initializer) {
    variablesSet.add(initializer.variable().name());
    initializer.forEachExpression(expression -> noteStores(expression, new HashSet<>()));
    return null;
  }

  @Override
  public Void visitExtern(Routine.Extern extern) {
    Iterables.filter(extern.references(), ExternReference.ToVariable.class)
        .forEach(reference -> variablesSet.add(reference.variable().name()));
    return null;
  }

  /**
   * Follows the statements in order; {@code stillNull} holds the locals that nothing can have set.
   */
  private void walk(Stmt statement, Set<Local> stillNull) {
    if (!stillNull.isEmpty() && Loops.isLoop(statement)) {
      statement.forEachExpression(expression -> noteStores(expression, stillNull));
    }
    for (Expr expression : statement.expressions()) {
      expression.forEachExpression(part -> noteStores(part, stillNull));
      expression.forEachExpression(part -> notePasses(part, stillNull));
    }
    if (statement instanceof Stmt.Declare declare
        && declare.value() instanceof Expr.Literal literal
        && literal.value() instanceof Constant.Null) {
      stillNull.add(declare.local());
    }
    statement.statements().forEach(inner -> walk(inner, stillNull));
  }

  private void noteStores(Expr expression, Set<Local> stillNull) {
    if (expression instanceof Expr.Store store) {
      noteStore(store.target(), stillNull);
    } else if (expression instanceof Expr.DirectCall call) {
      for (int i = 0; i < call.arguments().size(); i++) {
        if (call.method().parameters().get(i).isRet()) {
          noteStore(call.arguments().get(i), stillNull);
        }
      }
    } else if (expression instanceof Expr.SafeCall call) {
      for (Invocation.Argument argument : call.invocation().arguments()) {
        if (argument.isRet()) {
          noteStore(argument.value(), stillNull);
        }
      }
    }
  }

  private void noteStore(Expr place, Set<Local> stillNull) {
    if (place instanceof Expr.LocalVariable variable) {
      stillNull.remove(variable.local());
    }
    variableOf(place).ifPresent(variablesSet::add);
  }

  private void notePasses(Expr expression, Set<Local> stillNull) {
    if (expression instanceof Expr.DirectCall call) {
      for (int i = 0; i < call.arguments().size(); i++) {
        Taker taker = new Taker(call.method(), call.method().parameters().get(i));
        notePass(call.arguments().get(i), stillNull, dispatcher -> Stream.of(taker));
      }
    } else if (expression instanceof Expr.SafeCall call) {
      for (Invocation.Argument argument : call.invocation().arguments()) {
        if (argument.parameter() instanceof Invocation.Fixed name) {
          notePass(
              argument.value(),
              stillNull,
              dispatcher -> takersOf(dispatcher, call.invocation(), name.name()));
        }
      }
    }
  }

  private void notePass(
      Expr argument, Set<Local> stillNull, Function<Dispatcher, Stream<Taker>> takers) {
    boolean mayBeNull =
        argument instanceof Expr.LocalVariable local
            ? stillNull.contains(local.local())
            : variableOf(argument).isPresent();
    if (mayBeNull && argument.type().dimensions() > 0) {
      passes.add(new Pass(argument, variableOf(argument), takers));
    }
  }

  private static Stream<Taker> takersOf(Dispatcher dispatcher, Invocation call, KsidName argument) {
    return dispatcher.reachableBodies(call).stream()
        .flatMap(
            body ->
                dispatcher.bind(body, List.of(argument)).stream()
                    .filter(binding -> !binding.arguments().isEmpty())
                    .map(binding -> new Taker(body, binding.parameter())));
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
