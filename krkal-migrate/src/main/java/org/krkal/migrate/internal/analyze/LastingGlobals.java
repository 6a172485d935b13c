package org.krkal.migrate.internal.analyze;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.krkal.migrate.internal.bind.Bindings;
import org.krkal.migrate.internal.model.Program;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.tree.Expr;

/**
 * Finds the class-typed globals that keep their object for good. Nothing assigns such a global, and
 * its object is never handed to code that could destroy it.
 */
final class LastingGlobals {
  private final Program program;
  private final Bindings bindings;
  private final CallGraph calls;

  /** The class-typed globals that nothing assigns, with their classes. */
  private final Map<Symbol.Variable, Symbol.Name> constant;

  /** For each that lasts, the bodies that can run before it has its object. */
  private final Map<Symbol.Variable, Set<Symbol.Method>> tooEarly = new HashMap<>();

  private final Leaks leaks;

  LastingGlobals(Program program, Bindings bindings, CallGraph calls, Effects effects) {
    this.program = program;
    this.bindings = bindings;
    this.calls = calls;
    this.leaks = new Leaks(program, bindings, calls, effects);
    this.constant = new HashMap<>(program.startUp());
    for (Expr expression : expressionsIn(program.bodies()).toList()) {
      Iterables.filter(effects.own(expression), Change.OfVariable.class)
          .forEach(change -> constant.remove(change.variable()));
    }
    Set<Symbol.Method> started = new HashSet<>();
    program
        .startUp()
        .forEach(
            (global, className) -> {
              started.addAll(calls.constructorsOf(className).bodies());
              if (canBePlaced(className)) {
                started.addAll(calls.ofMap().bodies());
              } else if (constant.containsKey(global) && !isExposed(global, className)) {
                tooEarly.put(global, calls.closure(started));
              }
            });
  }

  /** The class of a global that is always null or of exactly that class. */
  Optional<Symbol.Name> classOf(Symbol.Variable global) {
    return Optional.ofNullable(constant.get(global));
  }

  /** Whether the global has a living object whenever this body runs. */
  boolean livesDuring(Symbol.Variable global, Symbol.Method body) {
    Set<Symbol.Method> earlier = tooEarly.get(global);
    return earlier != null && !earlier.contains(body);
  }

  /** Whether the constructors of a class-typed global's object can come to read that global. */
  boolean isReadWhileConstructed(Symbol.Variable global) {
    Symbol.Name className = requireNonNull(program.startUp().get(global));
    return expressionsIn(calls.closure(calls.constructorsOf(className).bodies()))
        .anyMatch(use -> bindings.variableOf(use).equals(Optional.of(global)));
  }

  /** Anything can find an object that a level puts in the map, or refers to there. */
  private boolean canBePlaced(Symbol.Name className) {
    return className.name().isKnown()
        || program.members().attributes().all().stream()
            .filter(attribute -> attribute.name().isKnown())
            .anyMatch(attribute -> program.reaches(attribute, className));
  }

  private boolean isExposed(Symbol.Variable global, Symbol.Name className) {
    List<Symbol.Method> own =
        program.bodies().stream()
            .filter(body -> program.hierarchy().isAtOrBelow(className, body.owner()))
            .toList();
    return leaks.from(global)
        || expressionsIn(own).anyMatch(this::risksThis)
        || expressionsIn(hearingFrom(own))
            .anyMatch(use -> use instanceof Expr.Sender && leaks.from(use));
  }

  private boolean risksThis(Expr use) {
    if (use instanceof Expr.Call call) {
      return call.receiver().isEmpty()
          && bindings.symbolOf(call.callee(), Symbol.Method.class).isEmpty()
          && calls.of(call).destroys();
    }
    return use instanceof Expr.This && leaks.from(use);
  }

  /** The bodies whose sender can be the object that runs one of these. */
  private Collection<Symbol.Method> hearingFrom(List<Symbol.Method> senders) {
    Set<Symbol.Method> hearing = new HashSet<>();
    for (Symbol.Method sender : senders) {
      calls.during(sender).forEach(reach -> hearing.addAll(reach.bodies()));
      for (Expr expression : bindings.expressionsIn(sender)) {
        hearing.addAll(calls.of(expression).bodies());
        hearing.addAll(calls.sentByService(expression).bodies());
      }
    }
    return hearing;
  }

  private Stream<Expr> expressionsIn(Collection<Symbol.Method> bodies) {
    return bodies.stream().flatMap(body -> bindings.expressionsIn(body).stream());
  }
}
