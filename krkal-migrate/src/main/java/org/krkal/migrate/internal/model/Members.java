package org.krkal.migrate.internal.model;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.Optional;

/**
 * The members of all classes, once the unclean operations have had their way.
 *
 * @param owners the class of each member that has not been removed
 * @param inherited those that subclasses get
 */
public record Members(
    Namespace<Symbol.Variable> attributes,
    Namespace<Symbol.Method> methods,
    ImmutableMap<Symbol, Symbol.Name> owners,
    ImmutableSet<Symbol> inherited) {

  /** The class that declares a member. */
  public Symbol.Name ownerOf(Symbol member) {
    return requireNonNull(owners.get(member));
  }

  /** Whether the member is still there. */
  public boolean has(Symbol member) {
    return owners.containsKey(member);
  }

  /** The bodies of a safe method, in all classes. */
  public List<Symbol.Method> bodiesOf(Symbol.Name selector) {
    return methods
        .endingIn(selector.name().last())
        .filter(method -> method.selector().equals(Optional.of(selector)))
        .toList();
  }
}
