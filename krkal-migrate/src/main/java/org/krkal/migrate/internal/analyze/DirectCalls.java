package org.krkal.migrate.internal.analyze;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.krkal.migrate.internal.bind.Bindings;
import org.krkal.migrate.internal.model.Program;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.model.Type;
import org.krkal.migrate.internal.tree.Expr;

/**
 * Finds the direct methods that become static. 2.0 never checks the class of a receiver, so any
 * object can borrow a method that makes no use of it.
 */
public final class DirectCalls {
  /** The services that work on behalf of the object which calls them. */
  private static final Pattern SEES_CALLER = Pattern.compile("@(Save|Load|SL|CopyObject).*");

  private final Program program;
  private final Bindings bindings;
  private final ValueFacts values;
  private final Map<Symbol.Variable, Symbol.Name> typedGlobals = new HashMap<>();
  private final Set<Symbol.Method> selfless = new HashSet<>();
  private final Set<Symbol.Method> statics = new HashSet<>();

  DirectCalls(Program program, Bindings bindings, ValueFacts values) {
    this.values = values;
    this.program = program;
    this.bindings = bindings;
    program.bodies().stream().filter(body -> body.selector().isEmpty()).forEach(selfless::add);
    boolean hasShrunk = true;
    while (hasShrunk) {
      hasShrunk =
          selfless.removeIf(
              method -> bindings.expressionsIn(method).stream().anyMatch(this::usesThis));
    }
    for (Symbol.Method caller : program.bodies()) {
      for (Expr.Call call : bindings.expressionsIn(caller, Expr.Call.class).toList()) {
        calleeOf(call)
            .filter(callee -> !isOnOwnClass(caller, call, callee))
            .ifPresent(this::makeStatic);
        globalWithMethod(call)
            .ifPresent(global -> typedGlobals.put(global, values.classOf(global).orElseThrow()));
      }
    }
  }

  /** Whether the receiver of a direct call is a global whose type in 3.0 has the method. */
  public boolean isOnTypedGlobal(Expr.Call call) {
    return globalWithMethod(call).isPresent();
  }

  /** The class that a global is declared as in 3.0, so that its direct methods need no cast. */
  public Optional<Symbol.Name> typeOf(Symbol.Variable global) {
    return Optional.ofNullable(typedGlobals.get(global));
  }

  private Optional<Symbol.Variable> globalWithMethod(Expr.Call call) {
    Optional<Symbol.Variable> global = call.receiver().flatMap(bindings::variableOf);
    Optional<Symbol.Name> className = global.flatMap(values::classOf);
    Optional<Symbol.Method> callee = calleeOf(call).filter(method -> !method.isService());
    return className.isPresent()
            && callee.isPresent()
            && program.hierarchy().isAtOrBelow(className.get(), callee.get().owner())
        ? global
        : Optional.empty();
  }

  /** Whether 3.0 can tell that the receiver of a direct call has the method. */
  public boolean isOnOwnClass(Symbol.Method caller, Expr.Call call, Symbol.Method callee) {
    return call.isOnThis() && program.hierarchy().isAtOrBelow(caller.owner(), callee.owner());
  }

  /** Whether the method is static in 3.0. */
  public boolean isStatic(Symbol.Method method) {
    return statics.contains(method);
  }

  private void makeStatic(Symbol.Method method) {
    if (selfless.contains(method) && statics.add(method)) {
      bindings
          .expressionsIn(method, Expr.Call.class)
          .forEach(call -> calleeOf(call).ifPresent(this::makeStatic));
    }
  }

  private Optional<Symbol.Method> calleeOf(Expr.Call call) {
    return bindings.symbolOf(call.callee(), Symbol.Method.class);
  }

  /** Most calls and all creation count, since they pass {@code this} on as the sender. */
  private boolean usesThis(Expr expression) {
    if (expression instanceof Expr.Call call) {
      return bindings.symbolOf(call.callee()).isPresent()
          && calleeOf(call).filter(this::ignoresCaller).isEmpty();
    }
    return expression instanceof Expr.This
        || expression instanceof Expr.Sender
        || (bindings.typeOf(expression) == Type.Basic.OBJPTR && isCreatedOrDeleted(expression))
        || bindings
            .variableOf(expression)
            .filter(variable -> variable.role() == Symbol.Role.ATTRIBUTE)
            .isPresent();
  }

  private boolean isCreatedOrDeleted(Expr object) {
    return object instanceof Expr.New
        || object instanceof Expr.NewByName
        || bindings.useOf(object) == Bindings.Use.DELETED;
  }

  private boolean ignoresCaller(Symbol.Method callee) {
    return callee.isService()
        ? callee.selector().isEmpty() && !SEES_CALLER.matcher(callee.name().toString()).matches()
        : selfless.contains(callee);
  }
}
