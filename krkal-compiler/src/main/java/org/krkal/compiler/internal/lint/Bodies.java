package org.krkal.compiler.internal.lint;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimaps;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.krkal.compiler.model.ClassInfo;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.NameGraph;

/** Finds some bodies of a safe method under its exact name. It can be used from several threads. */
final class Bodies {
  private final NameGraph graph;
  private final Map<KsidName, ClassInfo> classes;
  private final ImmutableListMultimap<KsidName, Member.Method> staticOnes;
  private final Map<List<KsidName>, Optional<ClassInfo>> heirs = new ConcurrentHashMap<>();

  Bodies(
      NameGraph graph, Map<KsidName, ClassInfo> classes, Iterable<Member.Method> staticSafeBodies) {
    this.graph = graph;
    this.classes = classes;
    this.staticOnes = Multimaps.index(staticSafeBodies, Member::name);
  }

  ClassInfo classInfo(KsidName name) {
    return requireNonNull(classes.get(name));
  }

  ImmutableList<Member.Method> staticOnes(KsidName method) {
    return staticOnes.get(method);
  }

  /** The nearest class at or below {@code receiver} that has a body for {@code method}. */
  Optional<ClassInfo> firstClassWith(KsidName receiver, KsidName method) {
    ClassInfo own = classes.get(receiver);
    if (own != null && own.has(method)) {
      return Optional.of(own);
    }
    return heirs.computeIfAbsent(
        List.of(receiver, method),
        unused ->
            graph.descendants(receiver).stream()
                .map(classes::get)
                .filter(Objects::nonNull)
                .filter(heir -> heir.has(method))
                .findFirst());
  }
}
