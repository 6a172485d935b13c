package org.krkal.inspect.internal;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.NameGraph;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.TypeInformation;

/**
 * Tells whose entries in the types file may differ from before although the name or item is the
 * same instance, since something else that {@link TypesFields} reads has changed.
 */
final class TypesChanges {
  private final Set<KsidName> names = new HashSet<>();
  private final Set<Member> items = new HashSet<>();
  private final boolean touchDefaults;

  TypesChanges(TypeInformation before, TypeInformation after) {
    addDifferences(before.declarations().asMap(), after.declarations().asMap(), names);
    addDifferences(before.constants(), after.constants(), names);
    addDifferences(
        ordered(before.attributes().ofNames()), ordered(after.attributes().ofNames()), names);
    addDifferences(
        ordered(before.attributes().ofItems()), ordered(after.attributes().ofItems()), items);
    if (!before.graph().equals(after.graph())) {
      addDifferences(parentsIn(before.graph()), parentsIn(after.graph()), names);
    }
    touchDefaults =
        !Maps.difference(before.defaults(), after.defaults()).entriesDiffering().isEmpty();
  }

  private static Map<KsidName, ?> parentsIn(NameGraph graph) {
    return Maps.toMap(graph.topologicalOrder(), graph::parents);
  }

  /** The order of attributes shows in the file. */
  private static <K> Map<K, ?> ordered(Map<K, ImmutableMap<KsidName, Constant>> attributes) {
    return Maps.transformValues(attributes, values -> values.entrySet().asList());
  }

  private static <K> void addDifferences(Map<K, ?> before, Map<K, ?> after, Set<K> keys) {
    int shared = 0;
    for (Map.Entry<K, ?> entry : after.entrySet()) {
      Object earlier = before.get(entry.getKey());
      shared += earlier == null ? 0 : 1;
      if (!entry.getValue().equals(earlier)) {
        keys.add(entry.getKey());
      }
    }
    if (shared < before.size()) {
      keys.addAll(Sets.difference(before.keySet(), after.keySet()));
    }
  }

  boolean touch(Symbol symbol) {
    return names.contains(symbol.name());
  }

  boolean touch(Member item) {
    return touchDefaults || (!items.isEmpty() && items.contains(item));
  }
}
