package org.krkal.compiler.model;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multimap;
import com.google.common.collect.Multiset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.jgrapht.traverse.TopologicalOrderIterator;

/**
 * The order that dependencies put on names: a directed acyclic graph with edges from a set or
 * ancestor down to its members. {@code @Everything} is above every name without having edges.
 */
public final class NameGraph {
  private final Graph<KsidName, DefaultEdge> graph;
  private final ImmutableList<KsidName> order;
  private final Map<KsidName, Node> nodes = new HashMap<>();

  private final ConcurrentMap<KsidName, ImmutableList<KsidName>> descendants =
      new ConcurrentHashMap<>();

  /** A name's place in the topological order, and the places of the names above it. */
  private record Node(int index, BitSet above, ImmutableList<KsidName> parents) {}

  /** Builds the graph from each name's direct children, among which there must be no cycle. */
  public NameGraph(Multimap<KsidName, KsidName> children) {
    graph = new DefaultDirectedGraph<>(null, DefaultEdge::new, false);
    children.forEach((parent, child) -> Graphs.addEdgeWithVertices(graph, parent, child));
    order = ImmutableList.copyOf(new TopologicalOrderIterator<>(graph));
    for (KsidName name : order) {
      BitSet above = new BitSet();
      ImmutableList<KsidName> parents = ImmutableList.copyOf(Graphs.predecessorListOf(graph, name));
      for (KsidName parent : parents) {
        Node node = node(parent);
        above.or(node.above());
        above.set(node.index());
      }
      nodes.put(name, new Node(nodes.size(), above, parents));
    }
  }

  /** The names that take part in a dependency, each after all that are above it. */
  public ImmutableList<KsidName> topologicalOrder() {
    return order;
  }

  /** The language's {@code lower < upper}. */
  public boolean isBelow(KsidName lower, KsidName upper) {
    if (upper.equals(KnownNames.EVERYTHING)) {
      return !lower.equals(upper);
    }
    Node low = nodes.get(lower);
    Node high = nodes.get(upper);
    return low != null && high != null && low.above().get(high.index());
  }

  /** The language's {@code lower <= upper}. */
  public boolean isAtOrBelow(KsidName lower, KsidName upper) {
    return lower.equals(upper) || isBelow(lower, upper);
  }

  /** The names that a dependency puts directly above {@code name}. */
  public ImmutableList<KsidName> parents(KsidName name) {
    Node node = nodes.get(name);
    return node == null ? ImmutableList.of() : node.parents();
  }

  /** The names that a dependency puts directly below {@code name}. */
  public ImmutableList<KsidName> children(KsidName name) {
    return graph.containsVertex(name)
        ? ImmutableList.copyOf(Graphs.successorListOf(graph, name))
        : ImmutableList.of();
  }

  /** Every name above {@code name}, in topological order. */
  public ImmutableList<KsidName> ancestors(KsidName name) {
    Node node = nodes.get(name);
    return node == null
        ? ImmutableList.of()
        : node.above().stream().mapToObj(order::get).collect(toImmutableList());
  }

  /** Every name below {@code name}, nearer ones first. */
  public ImmutableList<KsidName> descendants(KsidName name) {
    if (!graph.containsVertex(name) || graph.outDegreeOf(name) == 0) {
      return ImmutableList.of();
    }
    return descendants.computeIfAbsent(
        name,
        top -> {
          ImmutableList<KsidName> reached =
              ImmutableList.copyOf(new BreadthFirstIterator<>(graph, top));
          return reached.subList(1, reached.size());
        });
  }

  /** The accepted names above {@code name} that have no accepted name between it and them. */
  public ImmutableList<KsidName> nearestAncestors(KsidName name, Predicate<KsidName> accepted) {
    List<KsidName> found = frontier(name, accepted, this::parents);
    return ImmutableList.copyOf(
        Iterables.filter(found, upper -> !Iterables.any(found, other -> isBelow(other, upper))));
  }

  /** The accepted names below {@code name} that have no accepted name between it and them. */
  public ImmutableList<KsidName> nearestDescendants(KsidName name, Predicate<KsidName> accepted) {
    List<KsidName> found = frontier(name, accepted, this::children);
    return found.stream()
        .filter(lower -> found.stream().noneMatch(other -> isBelow(lower, other)))
        .collect(toImmutableList());
  }

  /**
   * Generalisation: {@code name} itself if it is accepted, and else its nearest ancestors that are.
   */
  public ImmutableList<KsidName> generalise(KsidName name, Predicate<KsidName> accepted) {
    return accepted.test(name) ? ImmutableList.of(name) : nearestAncestors(name, accepted);
  }

  /** An empty subset of the names in this graph. */
  public Subset newSubset() {
    return new Subset();
  }

  /** A changing bag of names that take part in dependencies, with a fast test for ancestors. */
  public final class Subset {
    private final BitSet present = new BitSet();
    private final Multiset<KsidName> counts = HashMultiset.create();

    private Subset() {}

    /** Adds one occurrence of {@code name}. */
    public void add(KsidName name) {
      counts.add(name);
      present.set(node(name).index());
    }

    /** Removes one occurrence of {@code name}. */
    public void remove(KsidName name) {
      counts.remove(name);
      present.set(node(name).index(), counts.contains(name));
    }

    /** Whether any name in the bag is above {@code name}. */
    public boolean hasAncestorOf(KsidName name) {
      return present.intersects(node(name).above());
    }
  }

  private Node node(KsidName name) {
    return requireNonNull(nodes.get(name));
  }

  /** The first accepted name on each path from {@code start}. */
  private static List<KsidName> frontier(
      KsidName start, Predicate<KsidName> accepted, Function<KsidName, List<KsidName>> next) {
    List<KsidName> found = new ArrayList<>();
    Set<KsidName> seen = new HashSet<>();
    Deque<KsidName> pending = new ArrayDeque<>(next.apply(start));
    while (!pending.isEmpty()) {
      KsidName name = pending.remove();
      if (!seen.add(name)) {
        continue;
      }
      if (accepted.test(name)) {
        found.add(name);
      } else {
        pending.addAll(next.apply(name));
      }
    }
    return found;
  }
}
