package org.krkal.migrate.internal.analyze;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimaps;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.krkal.migrate.internal.model.Hierarchy;
import org.krkal.migrate.internal.model.Program;
import org.krkal.migrate.internal.model.Symbol;

/** In 3.0 every member reaches the subclasses; in 2.0 only those marked {@code inherit} do. */
public final class Inheritance {
  private final Program program;
  private final Hierarchy hierarchy;
  private final NewNameKinds nameKinds;

  Inheritance(Program program, NewNameKinds nameKinds) {
    this.program = program;
    this.hierarchy = program.hierarchy();
    this.nameKinds = nameKinds;
  }

  /** Whether a safe body must first test that its object is of exactly its class. */
  public boolean needsGuard(Symbol.Method body) {
    return body.selector().isPresent()
        && !program.members().inherited().contains(body)
        && subclasses(body.owner()).findAny().isPresent();
  }

  /**
   * The more general methods that subclasses would fall back on, if this guarded body were not in
   * their way. The guard has to call them.
   */
  public ImmutableListMultimap<Symbol.Name, Symbol.Name> fallbacksHiddenBy(Symbol.Method body) {
    Symbol.Name method = body.selector().orElseThrow();
    ImmutableListMultimap.Builder<Symbol.Name, Symbol.Name> hidden =
        ImmutableListMultimap.builder();
    for (Symbol.Name subclass : subclasses(body.owner()).toList()) {
      List<Symbol.Method> nearest =
          hierarchy.lowest(bodiesAbove(subclass, method), Symbol.Method::owner);
      if (!answers(subclass, method) && nearest.get(0).equals(body)) {
        hidden.putAll(subclass, fallbacksOf(subclass, method));
      }
    }
    return hidden.build();
  }

  /** With no body at all, a name below {@code Destructor} destroys. */
  private List<Symbol.Name> fallbacksOf(Symbol.Name className, Symbol.Name method) {
    Symbol.Name destructor = program.known("@Destructor");
    if (method.equals(destructor)) {
      return List.of();
    }
    List<Symbol.Name> answered =
        hierarchy.ancestors(method).stream().filter(name -> answers(className, name)).toList();
    return answered.isEmpty() && hierarchy.isAtOrBelow(method, destructor)
        ? List.of(destructor)
        : hierarchy.lowest(answered, Function.identity());
  }

  /** The known attributes that a class gets from unrelated parents, and must declare to unite. */
  public List<Symbol.Variable> contestedAttributes(Symbol.Name className) {
    List<Symbol.Variable> above =
        program.members().attributes().all().stream()
            .filter(attribute -> attribute.name().isKernels())
            .filter(
                attribute -> hierarchy.isAtOrBelow(className, program.members().ownerOf(attribute)))
            .toList();
    return Multimaps.index(above, Symbol::name).asMap().values().stream()
        .map(rivals -> hierarchy.lowest(rivals, program.members()::ownerOf))
        .filter(nearest -> nearest.size() > 1)
        .map(nearest -> nearest.get(0))
        .toList();
  }

  /** The classes that 3.0 gives some body of a method to. */
  Stream<Symbol.Name> classesWith(Symbol.Name method) {
    return program.members().bodiesOf(method).stream()
        .flatMap(body -> Stream.concat(Stream.of(body.owner()), subclasses(body.owner())))
        .distinct();
  }

  /** The bodies that 3.0 gives to a class. */
  List<Symbol.Method> bodiesAbove(Symbol.Name className, Symbol.Name method) {
    return program.members().bodiesOf(method).stream()
        .filter(body -> hierarchy.isAtOrBelow(className, body.owner()))
        .toList();
  }

  /** Whether 2.0 gives the class a body of this very name. */
  boolean answers(Symbol.Name className, Symbol.Name method) {
    return program.members().bodiesOf(method).stream()
        .anyMatch(body -> program.reaches(body, className));
  }

  private Stream<Symbol.Name> subclasses(Symbol.Name className) {
    return hierarchy.descendants(className).stream().filter(nameKinds::isClass);
  }
}
