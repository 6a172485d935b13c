package org.krkal.compiler.model;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Iterables;

/**
 * A class after inheritance.
 *
 * @param items the class's own and inherited items that are neither static nor hidden, by name
 */
public record ClassInfo(KsidName name, ImmutableListMultimap<KsidName, Member> items) {
  /** Whether objects of the class have an item of this name. */
  public boolean has(KsidName item) {
    return items.containsKey(item);
  }

  /** The definition in force of each variable that objects of the class hold. */
  public ImmutableList<Member.Variable> variables() {
    return ImmutableList.copyOf(Iterables.filter(items.values(), Member.Variable.class));
  }
}
