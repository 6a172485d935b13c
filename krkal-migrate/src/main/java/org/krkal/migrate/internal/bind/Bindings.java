package org.krkal.migrate.internal.bind;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.model.Type;
import org.krkal.migrate.internal.tree.Expr;
import org.krkal.migrate.internal.tree.NameSyntax;

/** What the bodies and edit tags of a program mean. Only the binders add to it. */
public final class Bindings {
  private final IdentityHashMap<Expr, Type> types = new IdentityHashMap<>();
  private final IdentityHashMap<NameSyntax, Symbol> symbols = new IdentityHashMap<>();
  private final IdentityHashMap<Expr, Use> uses = new IdentityHashMap<>();
  private final ListMultimap<Symbol.Method, Expr> expressions = ArrayListMultimap.create();
  private final ListMultimap<Symbol.Method, Symbol.Variable> locals = ArrayListMultimap.create();
  private final Set<Symbol.Variable> outlivingLoops = new HashSet<>();
  private final List<Flow> flows = new ArrayList<>();

  Bindings() {}

  /** What becomes of an expression's value. */
  public enum Use {
    /** It is needed. */
    VALUE,
    /** It is tested, or compared for equality. */
    TESTED,
    /** It is dropped. */
    DROPPED,
    /** It is the operand of {@code delete}. */
    DELETED
  }

  /** A value that is assigned, passed or returned to a variable. */
  public record Flow(Symbol.Variable target, Expr value, boolean isArgument) {}

  /** The type of an expression. */
  public Type typeOf(Expr expression) {
    return requireNonNull(types.get(expression));
  }

  /** What becomes of an expression's value. */
  public Use useOf(Expr expression) {
    return uses.getOrDefault(expression, Use.VALUE);
  }

  /**
   * What a name means. A callee is a method if the call is direct or of a service, a KSID name if
   * it is safe, and a variable if it is indirect. Only an array's own methods mean nothing.
   */
  public Optional<Symbol> symbolOf(NameSyntax written) {
    return Optional.ofNullable(symbols.get(written));
  }

  /** What a name means, if that is a symbol of this sort. */
  public <T extends Symbol> Optional<T> symbolOf(NameSyntax written, Class<T> sort) {
    return symbolOf(written).filter(sort::isInstance).map(sort::cast);
  }

  /** The variable that an expression reads: by its name, as a field, or as a method's result. */
  public Optional<Symbol.Variable> variableOf(Expr expression) {
    Expr bare = expression.bare();
    if (bare instanceof Expr.Reference reference) {
      return symbolOf(reference.name(), Symbol.Variable.class);
    }
    if (bare instanceof Expr.Field field) {
      return symbolOf(field.name(), Symbol.Variable.class);
    }
    return bare instanceof Expr.Call call
        ? symbolOf(call.callee(), Symbol.Method.class).map(Symbol.Method::result)
        : Optional.empty();
  }

  /** Every expression in a body, however deep. */
  public List<Expr> expressionsIn(Symbol.Method body) {
    return Collections.unmodifiableList(expressions.get(body));
  }

  /** Every expression of one sort in a body. */
  public <T extends Expr> Stream<T> expressionsIn(Symbol.Method body, Class<T> sort) {
    return expressionsIn(body).stream().filter(sort::isInstance).map(sort::cast);
  }

  /** The parameters and locals of a body. */
  public List<Symbol.Variable> localsOf(Symbol.Method body) {
    return Collections.unmodifiableList(locals.get(body));
  }

  /** Whether a local is used after the {@code for} that declares it. */
  public boolean outlivesLoop(Symbol.Variable local) {
    return outlivingLoops.contains(local);
  }

  /** All flows into variables of pointer types. */
  public List<Flow> pointerFlows() {
    return Collections.unmodifiableList(flows);
  }

  void noteType(Expr expression, Type type, Use use, Optional<Symbol.Method> body) {
    types.put(expression, type);
    uses.put(expression, use);
    body.ifPresent(method -> expressions.put(method, expression));
  }

  @CanIgnoreReturnValue
  <T extends Symbol> T noteSymbol(NameSyntax written, T symbol) {
    symbols.put(written, symbol);
    return symbol;
  }

  void noteLocal(Symbol.Method body, Symbol.Variable local) {
    locals.put(body, local);
  }

  void noteOutlivesLoop(Symbol.Variable local) {
    outlivingLoops.add(local);
  }

  void noteFlow(Symbol.Variable target, Expr value) {
    note(new Flow(target, value, false));
  }

  void noteArgument(Symbol.Parameter taker, Expr value) {
    note(new Flow(taker.variable(), value, true));
  }

  private void note(Flow flow) {
    if (flow.target().type() instanceof Type.Pointer) {
      flows.add(flow);
    }
  }
}
