package org.krkal.migrate.internal.analyze;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.krkal.lexer.token.InfixOperator;
import org.krkal.migrate.internal.bind.Bindings;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.model.Type;
import org.krkal.migrate.internal.tree.Declarator;
import org.krkal.migrate.internal.tree.Expr;

/** Follows the facts through expressions, in the order of evaluation, and notes what they prove. */
final class ExpressionFlow {
  private final Accesses accesses;
  private final Bindings bindings;
  private final Effects effects;
  private final Proofs proofs;
  private final Predicate<Symbol.Variable> alwaysLives;

  /** The facts after a condition. */
  record Branches(Facts ifTrue, Facts ifFalse) {
    Branches negated() {
      return new Branches(/* ifTrue= */ ifFalse, /* ifFalse= */ ifTrue);
    }

    Facts either() {
      return ifTrue.or(ifFalse);
    }
  }

  ExpressionFlow(Accesses accesses, Proofs proofs, Predicate<Symbol.Variable> alwaysLives) {
    this.accesses = accesses;
    this.bindings = accesses.bindings();
    this.effects = accesses.effects();
    this.proofs = proofs;
    this.alwaysLives = alwaysLives;
  }

  Branches test(Expr condition, Facts before) {
    Expr bare = condition.bare();
    if (bare instanceof Expr.Unary not && not.operator().equals("!")) {
      return test(not.operand(), before).negated();
    }
    if (bare instanceof Expr.Binary both && both.operator() == InfixOperator.AND) {
      Branches left = test(both.left(), before);
      Branches right = test(both.right(), left.ifTrue());
      return new Branches(right.ifTrue(), left.ifFalse().or(right.ifFalse()));
    }
    if (bare instanceof Expr.Binary any && any.operator() == InfixOperator.OR) {
      Branches left = test(any.left(), before);
      Branches right = test(any.right(), left.ifFalse());
      return new Branches(left.ifTrue().or(right.ifTrue()), right.ifFalse());
    }
    Facts after = evaluate(bare, before);
    Conditions conditions = new Conditions(accesses, after);
    return new Branches(
        after.with(conditions.given(bare, true)), after.with(conditions.given(bare, false)));
  }

  Facts evaluate(Expr expression, Facts before) {
    Expr bare = expression.bare();
    if (bare instanceof Expr.Binary binary && binary.operator().isLogical()) {
      return test(binary, before).either();
    }
    if (bare instanceof Expr.Conditional choice) {
      Branches branches = test(choice.condition(), before);
      return evaluate(choice.then(), branches.ifTrue())
          .or(evaluate(choice.otherwise(), branches.ifFalse()));
    }
    if (bare instanceof Expr.Call call) {
      return call(call, before);
    }
    Facts ready = evaluateAll(bare.operands(), before);
    if (bare instanceof Expr.Store store) {
      return store(store, ready);
    }
    prove(bare, ready);
    return ready.after(effects.of(bare));
  }

  private Facts evaluateAll(List<Expr> expressions, Facts before) {
    Facts facts = before;
    for (Expr expression : expressions) {
      facts = evaluate(expression, facts);
    }
    return facts;
  }

  private void prove(Expr expression, Facts facts) {
    Type type = bindings.typeOf(expression);
    if (expression instanceof Expr.Index element) {
      proofs.set(
          Proofs.Claim.IN_RANGE, element.index(), new IndexBounds(accesses, facts).has(element));
    } else if (expression instanceof Expr.AddressOf address
        && address.operand().bare() instanceof Expr.Index element) {
      // The address is used later, when the array may have changed.
      proofs.set(Proofs.Claim.IN_RANGE, element.index(), false);
    }
    if (expression instanceof Expr.New) {
      proofs.set(Proofs.Claim.NOT_NULL, expression, true);
      proofs.set(
          Proofs.Claim.ALIVE,
          expression,
          type == Type.Basic.OBJPTR && !effects.of(expression).contains(Change.Death.OF_IDLE));
    } else if (type == Type.Basic.OBJPTR || type instanceof Type.KernelArray) {
      Optional<Access> access = accesses.of(expression);
      boolean isAlive =
          access.filter(subject -> facts.has(subject, Fact.Quality.ALIVE)).isPresent()
              || bindings.variableOf(expression).filter(alwaysLives).isPresent();
      boolean isNotNull =
          access.filter(subject -> facts.has(subject, Fact.Quality.NOT_NULL)).isPresent();
      proofs.set(Proofs.Claim.ALIVE, expression, isAlive);
      proofs.set(Proofs.Claim.NOT_NULL, expression, isAlive || isNotNull);
    }
  }

  private Facts call(Expr.Call call, Facts before) {
    proofs.set(
        Proofs.Claim.BY_LIVING_CALLER, call, before.has(Access.Fixed.THIS, Fact.Quality.ALIVE));
    int receivers = call.receiver().isPresent() ? 1 : 0;
    List<Expr> operands = call.operands();
    Facts withReceiver = evaluateAll(operands.subList(0, receivers), before);
    // A guard skips the arguments along with the call.
    Facts ready =
        withReceiver.or(evaluateAll(operands.subList(receivers, operands.size()), withReceiver));
    for (Expr.Argument argument : call.arguments()) {
      if (argument.isRet()) {
        confirm(argument.value(), ready);
      }
    }
    Set<Change> changes = effects.of(call);
    boolean isResizing = bindings.symbolOf(call.callee()).isEmpty() && !call.arguments().isEmpty();
    if (!isResizing) {
      return ready.after(changes);
    }
    List<Fact> learnt =
        new IndexBounds(accesses, ready).ofResizing(operands.get(0), operands.get(1));
    boolean areVariables =
        operands.stream().flatMap(Expr::flatten).noneMatch(Expr.Index.class::isInstance);
    return ready.after(changes).with(areVariables ? learnt : List.of());
  }

  /** An element that is stored to has to be still there after what was evaluated in between. */
  private void confirm(Expr target, Facts facts) {
    if (target.bare() instanceof Expr.Index element
        && !new IndexBounds(accesses, facts).has(element)) {
      proofs.set(Proofs.Claim.IN_RANGE, element.index(), false);
    }
  }

  private Facts store(Expr.Store store, Facts ready) {
    confirm(store.target(), ready);
    Set<Change> changes = effects.of(store);
    Type type = bindings.typeOf(store.target());
    // Through a field, the target itself could be another after the store or after its value.
    Optional<Access> target = accesses.of(store.target()).filter(Access.Variable.class::isInstance);
    if (target.isEmpty()) {
      return ready.after(changes);
    }
    if (store instanceof Expr.Assignment assignment && assignment.operator().isEmpty()) {
      return assign(target.get(), type, assignment.value(), ready, changes);
    }
    return store instanceof Expr.Increment step && type == Type.Basic.INT
        ? ready
            .after(changes)
            .with(
                lasting(
                    new IndexBounds(accesses, ready).ofStep(target.get(), step.operator()),
                    changes))
        : ready.after(changes);
  }

  /** The facts after a local has been declared, with the value that it is given or else 0. */
  Facts declare(Declarator syntax, Facts before) {
    Symbol.Variable local = bindings.symbolOf(syntax.name(), Symbol.Variable.class).orElseThrow();
    Set<Change> changes = Set.of(new Change.OfVariable(local));
    Facts fresh = before.after(changes);
    Facts ready = syntax.value().map(value -> evaluate(value, fresh)).orElse(fresh);
    return accesses
        .of(local)
        .flatMap(
            target ->
                syntax.value().map(value -> assign(target, local.type(), value, ready, changes)))
        .orElseGet(() -> ready.after(changes));
  }

  private Facts assign(Access target, Type type, Expr value, Facts ready, Set<Change> changes) {
    List<Fact> learnt = new ArrayList<>();
    if (type == Type.Basic.INT) {
      learnt.addAll(new IndexBounds(accesses, ready).ofAssignment(target, value));
    }
    if (proofs.has(Proofs.Claim.NOT_NULL, value)) {
      learnt.add(new Fact.Is(target, Fact.Quality.NOT_NULL));
    }
    if (proofs.has(Proofs.Claim.ALIVE, value)) {
      learnt.add(new Fact.Is(target, Fact.Quality.ALIVE));
    }
    return ready.after(changes).with(lasting(learnt, changes));
  }

  /** After {@code i = rows[i]->GetCount()}, that is no longer the array which limits {@code i}. */
  private static List<Fact> lasting(List<Fact> learnt, Set<Change> changes) {
    return learnt.stream()
        .filter(
            fact ->
                !(fact instanceof Fact.Fits fits
                    && fits.limit().array().dependencies().anyMatch(changes::contains)))
        .toList();
  }
}
