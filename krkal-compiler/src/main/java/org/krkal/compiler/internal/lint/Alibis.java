package org.krkal.compiler.internal.lint;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
final class Alibis {
  private final NameGraph graph;
  private final Map<KsidName, ClassInfo> classes;
  private final Map<List<KsidName>, Optional<ClassInfo>> heirsWithBodies;
  private final Set<KsidName> witnesses = new HashSet<>();

  /** {@code heirsWithBodies} is a cache that the files of a program share. */
  Alibis(
      NameGraph graph,
      Map<KsidName, ClassInfo> classes,
      Map<List<KsidName>, Optional<ClassInfo>> heirsWithBodies) {
    this.graph = graph;
    this.classes = classes;
    this.heirsWithBodies = heirsWithBodies;
  }

  /** What was cleared stays so for as long as these classes keep their items and ancestors. */
  ImmutableSet<KsidName> witnesses() {
    return ImmutableSet.copyOf(witnesses);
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
      case STATIC -> false;
      case NEW ->
          call.arguments().isEmpty()
              || takes(requireNonNull(classes.get(name)), KnownNames.CONSTRUCTOR, call);
      case OBJECT ->
          firstWithBody(call.receiverClass(), name)
              .filter(witness -> takes(witness, name, call))
              .isPresent();
    };
  }

  private Optional<ClassInfo> firstWithBody(KsidName receiver, KsidName method) {
    ClassInfo own = classes.get(receiver);
    if (own != null && own.has(method)) {
      return Optional.of(own);
    }
    return heirsWithBodies.computeIfAbsent(
        List.of(receiver, method),
        unused ->
            graph.descendants(receiver).stream()
                .map(classes::get)
                .filter(Objects::nonNull)
                .filter(heir -> heir.has(method))
                .findFirst());
  }

  private boolean takes(ClassInfo witness, KsidName method, Invocation call) {
    witnesses.add(witness.name());
    List<Member> bodies = witness.items().get(method);
    return Iterables.all(
        call.arguments(),
        argument -> Iterables.any(bodies, body -> takes((Member.Method) body, argument)));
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
