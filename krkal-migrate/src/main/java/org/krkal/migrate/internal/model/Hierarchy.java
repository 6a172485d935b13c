package org.krkal.migrate.internal.model;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.Iterables;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.traverse.BreadthFirstIterator;

/** The dependencies of the whole program. Classes inherit along them, through any kind of name. */
public final class Hierarchy {
  private final ImmutableSetMultimap<Symbol.Name, Symbol.Name> children;
  private final ImmutableSetMultimap<Symbol.Name, Symbol.Name> below;

  /** Closes a graph without cycles, whose edges lead from parents to children. */
  public Hierarchy(Graph<Symbol.Name, DefaultEdge> graph) {
    ImmutableSetMultimap.Builder<Symbol.Name, Symbol.Name> edges = ImmutableSetMultimap.builder();
    ImmutableSetMultimap.Builder<Symbol.Name, Symbol.Name> closure = ImmutableSetMultimap.builder();
    for (Symbol.Name name : graph.vertexSet()) {
      edges.putAll(name, Graphs.successorListOf(graph, name));
      closure.putAll(
          name, Iterables.skip(ImmutableList.copyOf(new BreadthFirstIterator<>(graph, name)), 1));
    }
    this.children = edges.build();
    this.below = closure.build();
  }

  /** Whether a dependency puts {@code child} directly below {@code parent}. */
  public boolean hasEdge(Symbol.Name parent, Symbol.Name child) {
    return children.containsEntry(parent, child);
  }

  /** The names below this one. */
  public ImmutableSet<Symbol.Name> descendants(Symbol.Name name) {
    return below.get(name);
  }

  /** The names above this one. */
  public ImmutableSet<Symbol.Name> ancestors(Symbol.Name name) {
    return below.inverse().get(name);
  }

  /** Whether {@code name} is {@code other} or below it. */
  public boolean isAtOrBelow(Symbol.Name name, Symbol.Name other) {
    return name.equals(other) || below.containsEntry(other, name);
  }

  /** Those of {@code items} whose names have no other item's name below them. */
  public <T> List<T> lowest(Collection<T> items, Function<T, Symbol.Name> nameOf) {
    List<Symbol.Name> names = items.stream().map(nameOf).toList();
    return items.stream()
        .filter(item -> Collections.disjoint(descendants(nameOf.apply(item)), names))
        .toList();
  }
}
