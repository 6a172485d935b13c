package org.krkal.migrate.internal.analyze;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.krkal.migrate.internal.bind.Bindings;
import org.krkal.migrate.internal.model.Hierarchy;
import org.krkal.migrate.internal.model.Program;
import org.krkal.migrate.internal.model.Signature;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.model.Type;
import org.krkal.migrate.internal.tree.Expr;
import org.krkal.migrate.internal.tree.Modifier;

/**
 * In 3.0 the result of a safe call must come from exactly one body. In 2.0 there may be none, and
 * others may run beside it. This picks the means by which each method keeps its result.
 */
public final class SafeCallResults {
  private final Program program;
  private final Hierarchy hierarchy;
  private final Inheritance inheritance;

  /** The methods whose result is used on an object that may have no body for them. */
  private final Set<Symbol.Name> maybeUnanswered = new LinkedHashSet<>();

  /** Likewise for the methods that are called with {@code ret} arguments. */
  private final Set<Symbol.Name> maybeNotGivingBack = new LinkedHashSet<>();

  SafeCallResults(Program program, Bindings bindings, Inheritance inheritance, ValueFacts values) {
    this.program = program;
    this.hierarchy = program.hierarchy();
    this.inheritance = inheritance;
    for (Symbol.Method caller : program.bodies()) {
      for (Expr.Call call : bindings.expressionsIn(caller, Expr.Call.class).toList()) {
        boolean isOnLivingThis = call.isOnThis() && values.isOnLiving(call);
        Optional<Symbol.Name> risky =
            bindings
                .symbolOf(call.callee(), Symbol.Name.class)
                .filter(method -> !isOnLivingThis || !isAnsweredWithin(caller.owner(), method));
        if (bindings.useOf(call) != Bindings.Use.DROPPED) {
          risky.ifPresent(maybeUnanswered::add);
        }
        if (call.arguments().stream().anyMatch(Expr.Argument::isRet)) {
          risky.ifPresent(maybeNotGivingBack::add);
        }
      }
    }
    addIndirectlyCalled(bindings);
  }

  /**
   * Once a call through a variable uses its result, any method that is a value may be its target.
   */
  private void addIndirectlyCalled(Bindings bindings) {
    List<Expr> all =
        program.bodies().stream().flatMap(body -> bindings.expressionsIn(body).stream()).toList();
    if (all.stream().anyMatch(expression -> usesIndirectResult(expression, bindings))) {
      for (Expr.Reference value : Iterables.filter(all, Expr.Reference.class)) {
        bindings
            .symbolOf(value.name(), Symbol.Name.class)
            .filter(program.signatures()::containsKey)
            .ifPresent(maybeUnanswered::add);
      }
    }
  }

  private static boolean usesIndirectResult(Expr expression, Bindings bindings) {
    return expression instanceof Expr.Call call
        && bindings.useOf(call) != Bindings.Use.DROPPED
        && bindings.symbolOf(call.callee(), Symbol.Variable.class).isPresent();
  }

  private boolean isAnsweredWithin(Symbol.Name className, Symbol.Name method) {
    return bodies(method).stream().anyMatch(body -> hierarchy.isAtOrBelow(className, body.owner()));
  }

  private List<Symbol.Method> bodies(Symbol.Name method) {
    return program.members().bodiesOf(method);
  }

  /** Whether a body hides the guarded bodies above it, whose results would compete with its own. */
  public boolean overrides(Symbol.Method body) {
    return body.selector()
        .filter(method -> inheritance.bodiesAbove(body.owner(), method).size() > 1)
        .filter(this::isSettledByOverriding)
        .isPresent();
  }

  /** 3.0 allows it only if the bodies that any class has lie on one line of descent. */
  private boolean isSettledByOverriding(Symbol.Name method) {
    Signature signature = program.signatureOf(method);
    boolean givesBack =
        bodies(method).stream()
            .flatMap(body -> body.parameters().stream())
            .anyMatch(Symbol.Parameter::isRet);
    return signature.combiner().isEmpty()
        && (signature.result() != Type.Basic.VOID || givesBack)
        && inheritance
            .classesWith(method)
            .allMatch(className -> isOneLine(inheritance.bodiesAbove(className, method)));
  }

  private boolean isOneLine(List<Symbol.Method> bodies) {
    List<Symbol.Method> lowest = hierarchy.lowest(bodies, Symbol.Method::owner);
    return lowest.size() == 1
        && bodies.stream().allMatch(body -> lowest.contains(body) || inheritance.needsGuard(body));
  }

  /**
   * The signature in 3.0. {@code retor} lets silence, and a body with nothing to say, count as 0.
   */
  public Signature signatureOf(Symbol.Name method) {
    Signature declared = program.signatureOf(method);
    boolean needsCombining =
        declared.result().isInteger()
            && declared.combiner().isEmpty()
            && (maybeUnanswered.contains(method) || hasIdleRivals(method));
    return needsCombining
        ? new Signature(declared.result(), Optional.of(Modifier.RETOR))
        : declared;
  }

  /** Whether an object runs a body that gives no result in 2.0, beside one that does. */
  private boolean hasIdleRivals(Symbol.Name method) {
    return inheritance
            .classesWith(method)
            .anyMatch(
                className -> hasIdleRival(className, inheritance.bodiesAbove(className, method)))
        && !isSettledByOverriding(method);
  }

  private boolean hasIdleRival(Symbol.Name className, List<Symbol.Method> bodies) {
    return bodies.size() > 1
        && bodies.stream()
            .anyMatch(
                body ->
                    body.result().type() == Type.Basic.VOID || !program.reaches(body, className));
  }

  /** The methods whose results cannot be kept apart from idle bodies by any of these means. */
  public List<Symbol.Name> unsettled() {
    return program.signatures().keySet().stream()
        .filter(method -> !program.signatureOf(method).result().isInteger())
        .filter(this::hasIdleRivals)
        .toList();
  }

  /**
   * The methods that have to be put below one that every object answers with null, since they
   * cannot be {@code retor}. Where a more general method has bodies, that one is given instead.
   */
  public ImmutableSet<Symbol.Name> needingFallback() {
    return maybeUnanswered.stream()
        .filter(method -> !program.signatureOf(method).result().isInteger())
        .flatMap(this::mostGeneral)
        .filter(method -> program.signatureOf(method).result() != Type.Basic.VOID)
        .filter(method -> !method.name().isKernels())
        .collect(toImmutableSet());
  }

  /** The methods that need such a general one for the sake of their {@code ret} arguments. */
  public ImmutableSet<Symbol.Name> needingFallbackForArguments() {
    return maybeNotGivingBack.stream()
        .flatMap(this::mostGeneral)
        .filter(method -> !plainRetParameters(method).isEmpty())
        .collect(toImmutableSet());
  }

  /** One parameter for each name that the bodies give back without combining. */
  public List<Symbol.Parameter> plainRetParameters(Symbol.Name method) {
    Map<Optional<Symbol.Name>, Symbol.Parameter> byLabel = new LinkedHashMap<>();
    bodies(method).stream()
        .flatMap(body -> body.parameters().stream())
        .filter(parameter -> parameter.isRet() && parameter.syntax().type().combiner().isEmpty())
        .forEach(parameter -> byLabel.putIfAbsent(parameter.label(), parameter));
    return List.copyOf(byLabel.values());
  }

  private Stream<Symbol.Name> mostGeneral(Symbol.Name method) {
    List<Symbol.Name> answered = answeredAbove(method).toList();
    return answered.isEmpty()
        ? Stream.of(method)
        : answered.stream().filter(general -> answeredAbove(general).findAny().isEmpty());
  }

  private Stream<Symbol.Name> answeredAbove(Symbol.Name method) {
    return hierarchy.ancestors(method).stream().filter(general -> !bodies(general).isEmpty());
  }
}
