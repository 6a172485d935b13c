package org.krkal.compiler.internal.inherit;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.MultimapBuilder;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jgrapht.traverse.NotDirectedAcyclicGraphException;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.NameGraph;

/**
 * The name graph, with what it was made of. It stays the same instance for as long as that does.
 */
public final class Dependencies {
  private final ImmutableList<KsidName> classes;
  private final ImmutableList<Link> links;
  private final NameGraph graph;
  private final ImmutableMap<KsidName, ImmutableList<KsidName>> parentClasses;

  /** One name directly below another. */
  record Link(KsidName parent, KsidName child) {}

  private Dependencies(ImmutableList<KsidName> classes, ImmutableList<Link> links) {
    this.classes = classes;
    this.links = links;
    ListMultimap<KsidName, KsidName> children =
        MultimapBuilder.linkedHashKeys().arrayListValues().build();
    links.forEach(link -> children.put(link.parent(), link.child()));
    graph = new NameGraph(children);
    Set<KsidName> isClass = new HashSet<>(classes);
    parentClasses =
        Maps.toMap(
            Iterables.filter(graph.topologicalOrder(), isClass::contains),
            name -> graph.nearestAncestors(name, isClass::contains));
  }

  /** Throws {@link NotDirectedAcyclicGraphException} if the links form a cycle. */
  static Dependencies of(
      ImmutableList<KsidName> classes, ImmutableList<Link> links, Optional<Dependencies> earlier) {
    return earlier
        .filter(before -> before.classes.equals(classes) && before.links.equals(links))
        .orElseGet(() -> new Dependencies(classes, links));
  }

  /** The order of names. */
  public NameGraph graph() {
    return graph;
  }

  /** The nearest classes above each class; each comes after its ancestors. */
  ImmutableMap<KsidName, ImmutableList<KsidName>> parentClasses() {
    return parentClasses;
  }
}
