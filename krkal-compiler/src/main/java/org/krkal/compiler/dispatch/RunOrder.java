package org.krkal.compiler.dispatch;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.krkal.compiler.model.NameGraph;
import org.krkal.compiler.model.Origin;

/** The order in which bodies and initialisers run: ancestors first, then as they are written. */
public final class RunOrder {
  private RunOrder() {}

  /** Repeatedly takes the first item written that no remaining item's class is an ancestor of. */
  public static <T> ImmutableList<T> sort(
      Collection<T> items, Function<T, Origin> originOf, NameGraph graph) {
    List<T> waiting = new ArrayList<>(items);
    waiting.sort(Comparator.comparingInt(item -> originOf.apply(item).order()));
    if (waiting.size() < 2) {
      return ImmutableList.copyOf(waiting);
    }
    NameGraph.Subset remaining = graph.newSubset();
    waiting.forEach(item -> remaining.add(originOf.apply(item).owner()));
    ImmutableList.Builder<T> sorted = ImmutableList.builder();
    while (!waiting.isEmpty()) {
      T next =
          waiting.remove(
              Iterables.indexOf(
                  waiting, item -> !remaining.hasAncestorOf(originOf.apply(item).owner())));
      remaining.remove(originOf.apply(next).owner());
      sorted.add(next);
    }
    return sorted.build();
  }
}
