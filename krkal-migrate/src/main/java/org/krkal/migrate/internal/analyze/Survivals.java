package org.krkal.migrate.internal.analyze;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.krkal.migrate.internal.model.Hierarchy;
import org.krkal.migrate.internal.model.Program;
import org.krkal.migrate.internal.model.Symbol;

/**
 * Finds the calls that an object survives in 2.0 and would not in 3.0. In 2.0 a name below {@code
 * Destructor} destroys an object without a destructor only if no body at all answers it. In 3.0 the
 * library gives every object a destructor, which runs beside the bodies of unrelated names.
 */
public final class Survivals {
  private final Hierarchy hierarchy;
  private final Inheritance inheritance;
  private final List<Symbol.Name> classes;
  private final Symbol.Name destructor;

  /**
   * A class that survives a method, and with it all the names below that.
   *
   * @param destroyed the subclasses that do not survive it
   */
  public record Survival(
      Symbol.Name method, Symbol.Name className, ImmutableList<Symbol.Name> destroyed) {}

  Survivals(Program program, NewNameKinds nameKinds, Inheritance inheritance) {
    this.hierarchy = program.hierarchy();
    this.inheritance = inheritance;
    this.classes = program.names().all().stream().filter(nameKinds::isClass).toList();
    this.destructor = program.known("@Destructor");
  }

  /** Each at the most general method and class to which it applies. */
  public List<Survival> all() {
    return hierarchy.descendants(destructor).stream()
        .flatMap(
            method ->
                classes.stream()
                    .filter(className -> isAtRisk(className, method))
                    .filter(className -> !followsFromAbove(className, method))
                    .map(className -> survival(className, method)))
        .toList();
  }

  private boolean followsFromAbove(Symbol.Name className, Symbol.Name method) {
    return hierarchy.ancestors(method).stream().anyMatch(general -> isAtRisk(className, general))
        || classes.stream()
            .filter(hierarchy.ancestors(className)::contains)
            .anyMatch(parent -> isAtRisk(parent, method));
  }

  private Survival survival(Symbol.Name className, Symbol.Name method) {
    return new Survival(
        method,
        className,
        classes.stream()
            .filter(hierarchy.descendants(className)::contains)
            .filter(subclass -> meetsDestructor(subclass, method) && !isAtRisk(subclass, method))
            .collect(toImmutableList()));
  }

  private boolean isAtRisk(Symbol.Name className, Symbol.Name method) {
    return meetsDestructor(className, method)
        && !inheritance.answers(className, destructor)
        && hierarchy.ancestors(method).stream()
            .filter(general -> !hierarchy.isAtOrBelow(destructor, general))
            .anyMatch(general -> inheritance.answers(className, general));
  }

  /**
   * Whether 3.0 finds no body between the method and the destructor, which would take its place.
   */
  private boolean meetsDestructor(Symbol.Name className, Symbol.Name method) {
    return hierarchy.descendants(destructor).contains(method)
        && hierarchy.descendants(destructor).stream()
            .filter(between -> hierarchy.isAtOrBelow(method, between))
            .allMatch(between -> inheritance.bodiesAbove(className, between).isEmpty());
  }
}
