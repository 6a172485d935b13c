package org.krkal.compiler.internal.lint;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Invocation;
import org.krkal.compiler.model.ClassInfo;
import org.krkal.compiler.model.Conversion;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.NameGraph;
import org.krkal.compiler.model.Parameter;
import org.krkal.compiler.model.Type;

/**
 * Clears most calls and casts without working out what every class does: one class that takes a
 * call as it is written is enough. An instance serves one file, and remembers the classes it used.
 */
final class WitnessSearch {
  private final NameGraph graph;

  private final Bodies bodies;
  private final Set<KsidName> witnesses = new HashSet<>();
  private boolean usedStaticBodies;

  WitnessSearch(NameGraph graph, Bodies bodies) {
    this.graph = graph;
    this.bodies = bodies;
  }

  /**
   * What was cleared stays so for as long as these classes keep their items and ancestors. There is
   * no such list if it also took static bodies, which belong to no class's items.
   */
  Optional<ImmutableSet<KsidName>> witnesses() {
    return usedStaticBodies ? Optional.empty() : Optional.of(ImmutableSet.copyOf(witnesses));
  }

  /** Whether {@link CallLint} is sure to have nothing to say about the expression. */
  boolean clear(Expr expression) {
    if (expression instanceof Expr.SafeCall call) {
      return isTaken(call.invocation());
    }
    if (expression instanceof Expr.Send send) {
      // Nobody need answer a message.
      return send.invocation().arguments().isEmpty() || isTaken(send.invocation());
    }
    return expression instanceof Expr.Convert cast && converts(cast.operand().type(), cast.type());
  }

  private boolean isTaken(Invocation call) {
    if (!(call.selector() instanceof Invocation.Fixed selector)) {
      return true;
    }
    KsidName name = selector.name();
    return switch (call.target()) {
      case STATIC -> isTakenStatically(name, call);
      case NEW ->
          call.arguments().isEmpty() || takes(bodies.classInfo(name), KnownNames.CONSTRUCTOR, call);
      case OBJECT ->
          bodies
              .firstClassWith(call.receiverClass(), name)
              .filter(witness -> takes(witness, name, call))
              .isPresent();
    };
  }

  private boolean isTakenStatically(KsidName method, Invocation call) {
    usedStaticBodies = true;
    return !bodies.staticOnes(method).isEmpty() && take(bodies.staticOnes(method), call);
  }

  private boolean takes(ClassInfo witness, KsidName method, Invocation call) {
    witnesses.add(witness.name());
    return take(witness.items().get(method), call);
  }

  private boolean take(List<? extends Member> candidates, Invocation call) {
    return Iterables.all(
        call.arguments(),
        argument -> Iterables.any(candidates, body -> takes((Member.Method) body, argument)));
  }

  private boolean takes(Member.Method body, Invocation.Argument argument) {
    if (!(argument.parameter() instanceof Invocation.Fixed name)) {
      return true;
    }
    for (Parameter parameter : body.parameters()) {
      if (name.name().equals(parameter.name().orElse(null))) {
        return converts(argument.value().type(), parameter.type());
      }
    }
    return false;
  }

  private boolean converts(Type from, Type to) {
    Conversion conversion = Conversion.inSafeCall(from, to, graph);
    if (!(from instanceof Type.ObjectType source && to instanceof Type.ObjectType target)) {
      return conversion.isAllowed();
    }
    if (conversion == Conversion.CAST) {
      witnesses.add(target.className());
      return graph.isBelow(target.className(), source.className());
    }
    witnesses.add(source.className());
    return conversion.isAllowed();
  }
}
