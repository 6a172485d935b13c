package org.krkal.compiler.model;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Multimap;
import com.google.common.collect.SetMultimap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NameGraphTest {
  private static final List<KsidName> NAMES =
      IntStream.range(0, 14).mapToObj(i -> KsidName.SYSTEM_ROOT.child("n" + i, null)).toList();

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
  void agreesWithTheDefinitionsOnRandomGraphs(long seed) {
    Random random = new Random(seed);
    SetMultimap<KsidName, KsidName> children = LinkedHashMultimap.create();
    for (int i = 0; i < 25; i++) {
      int upper = random.nextInt(NAMES.size() - 1);
      children.put(NAMES.get(upper), NAMES.get(random.nextInt(upper + 1, NAMES.size())));
    }
    NameGraph graph = new NameGraph(children);
    Set<KsidName> accepted =
        NAMES.stream().filter(name -> random.nextBoolean()).collect(toImmutableSet());
    for (KsidName name : NAMES) {
      List<KsidName> above =
          NAMES.stream().filter(upper -> reaches(children, upper, name)).toList();
      List<KsidName> below =
          NAMES.stream().filter(lower -> reaches(children, name, lower)).toList();
      assertThat(NAMES.stream().filter(upper -> graph.isBelow(name, upper)).toList())
          .isEqualTo(above);
      assertThat(graph.descendants(name)).containsExactlyElementsIn(below);
      assertThat(graph.nearestAncestors(name, accepted::contains))
          .containsExactlyElementsIn(nearest(above, accepted, (a, b) -> reaches(children, a, b)));
      assertThat(graph.nearestDescendants(name, accepted::contains))
          .containsExactlyElementsIn(nearest(below, accepted, (a, b) -> reaches(children, b, a)));
    }
    children.forEach(
        (parent, child) ->
            assertThat(graph.topologicalOrder()).containsAtLeast(parent, child).inOrder());
  }

  private static boolean reaches(
      Multimap<KsidName, KsidName> children, KsidName upper, KsidName lower) {
    return children.get(upper).stream()
        .anyMatch(child -> child.equals(lower) || reaches(children, child, lower));
  }

  private static List<KsidName> nearest(
      List<KsidName> related,
      Set<KsidName> accepted,
      BiPredicate<KsidName, KsidName> isFartherThan) {
    List<KsidName> candidates = related.stream().filter(accepted::contains).toList();
    return candidates.stream()
        .filter(one -> candidates.stream().noneMatch(other -> isFartherThan.test(one, other)))
        .toList();
  }
}
