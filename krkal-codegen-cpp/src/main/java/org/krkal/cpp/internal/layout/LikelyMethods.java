package org.krkal.cpp.internal.layout;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.krkal.compiler.dispatch.Dispatcher;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Invocation;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.TypeInformation;

/**
 * Guesses which methods a call through a name value is for: those that have a use for its
 * arguments, or if these are many, such of them as the program mentions as values. A right guess
 * costs a comparison and then runs as a constant call does. A wrong one falls back on the general
 * path.
 */
final class LikelyMethods {
  /** Beyond this many, comparing with each would cost what the general path does. */
  private static final int MOST_GUESSES = 16;

  private final Dispatcher dispatcher;
  private final ImmutableList<KsidName> methods;
  private final Set<KsidName> mentioned = new HashSet<>();

  LikelyMethods(TypeInformation types, Dispatcher dispatcher, List<Routine> routines) {
    this.dispatcher = dispatcher;
    for (Routine routine : routines) {
      routine.forEachExpression(
          expression -> {
            if (expression instanceof Expr.Literal literal) {
              note(literal.value());
            } else if (expression instanceof Expr.NamedConstant constant) {
              note(constant.value());
            }
          });
    }
    methods =
        types.symbols().values().stream()
            .filter(symbol -> symbol instanceof Symbol.Method method && !method.isDirect())
            .map(Symbol::name)
            .collect(toImmutableList());
  }

  private void note(Constant value) {
    if (value instanceof Constant.Name name) {
      mentioned.add(name.value());
    } else if (value instanceof Constant.Array array) {
      array.elements().forEach(this::note);
    }
  }

  /** The methods worth testing for at {@code call}, whose selector is computed. */
  ImmutableList<KsidName> of(Invocation call) {
    List<KsidName> arguments = new ArrayList<>();
    for (Invocation.Argument argument : call.arguments()) {
      if (!(argument.parameter() instanceof Invocation.Fixed parameter)) {
        return ImmutableList.of();
      }
      arguments.add(parameter.name());
    }
    if (call.target() == Invocation.Target.NEW) {
      return ImmutableList.of();
    }
    Stream<KsidName> candidates =
        arguments.isEmpty() ? methods.stream().filter(mentioned::contains) : methods.stream();
    ImmutableList<KsidName> likely =
        candidates.filter(method -> suits(method, call, arguments)).collect(toImmutableList());
    if (likely.size() > MOST_GUESSES) {
      likely = likely.stream().filter(mentioned::contains).collect(toImmutableList());
    }
    return likely.size() <= MOST_GUESSES ? likely : ImmutableList.of();
  }

  private boolean suits(KsidName method, Invocation call, List<KsidName> arguments) {
    return dispatcher.possibleBodies(method, call.target() == Invocation.Target.STATIC).stream()
            .anyMatch(body -> arguments.isEmpty() || takesAny(body, arguments))
        && !dispatcher.reachableBodies(call.withSelector(method)).isEmpty();
  }

  private boolean takesAny(Member.Method body, List<KsidName> arguments) {
    return dispatcher.bind(body, arguments).stream()
        .anyMatch(binding -> !binding.arguments().isEmpty());
  }
}
