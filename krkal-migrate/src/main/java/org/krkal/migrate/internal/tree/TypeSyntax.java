package org.krkal.migrate.internal.tree;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.Optional;

/**
 * The whole type of one declarator.
 *
 * @param base a keyword such as {@code inta}, or the name of a struct or class
 * @param capacity the number in {@code string[38]}
 * @param stars how many {@code *} follow the base
 * @param dimensions the sizes of a fixed array, the outermost first
 */
public record TypeSyntax(
    ImmutableSet<Modifier> modifiers,
    NameSyntax base,
    Optional<Expr> capacity,
    int stars,
    ImmutableList<Expr> dimensions) {

  /** Whether the modifier is written. */
  public boolean has(Modifier modifier) {
    return modifiers.contains(modifier);
  }

  /** {@code retor}, {@code retand} or {@code retadd}, if one is written. */
  public Optional<Modifier> combiner() {
    return modifiers.stream().filter(Modifier::combines).findFirst();
  }
}
