package org.krkal.tests.random;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.Collection;
import java.util.List;
import java.util.Objects;

/** Dependencies between names, searched afresh on every question. */
public final class Order {
  private final SetMultimap<String, String> parents = LinkedHashMultimap.create();

  public void add(String parent, String child) {
    parents.put(child, parent);
  }

  public boolean isAtOrBelow(String lower, String upper) {
    return Objects.equals(lower, upper) || isBelow(lower, upper);
  }

  public boolean isBelow(String lower, String upper) {
    return parents.get(lower).stream().anyMatch(parent -> isAtOrBelow(parent, upper));
  }

  /** The lowest of {@code candidates} that are at or above {@code name}. */
  public List<String> generalise(String name, Collection<String> candidates) {
    List<String> above =
        candidates.stream().filter(other -> isAtOrBelow(name, other)).distinct().toList();
    return above.stream()
        .filter(upper -> above.stream().noneMatch(other -> isBelow(other, upper)))
        .toList();
  }

  public String text() {
    return parents.entries().stream()
        .map(edge -> "depend " + edge.getValue() + " << " + edge.getKey() + ";\n")
        .collect(joining());
  }
}
