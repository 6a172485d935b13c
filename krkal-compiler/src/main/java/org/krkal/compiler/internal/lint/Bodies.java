package org.krkal.compiler.internal.lint;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableSet;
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

/**
 * Finds the bodies of a safe method without the tables of a whole dispatcher. It can be used from
 * several threads.
 */
final class Bodies {
  private final ProjectFacts project;
  private final NameGraph graph;
  private final Map<KsidName, ClassInfo> classes;
  private final ImmutableListMultimap<KsidName, Member.Method> staticOnes;
  private final Map<List<KsidName>, Optional<ClassInfo>> heirs = new ConcurrentHashMap<>();
  private final Map<List<KsidName>, ImmutableSet<List<Member.Method>>> answersByReceiver =
      new ConcurrentHashMap<>();

  Bodies(ProjectFacts project) {
    this.project = project;
    this.graph = project.graph();
    this.classes = project.classes();
    this.staticOnes = Multimaps.index(project.declarations().staticSafeBodies(), Member::name);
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

  /** Each list of bodies that a call can run together, on one receiver or another. */
  ImmutableSet<List<Member.Method>> answers(CallForm call) {
    KsidName method = call.method();
    return switch (call.target()) {
      case STATIC -> ImmutableSet.of(nearest(method, staticOnes));
      case NEW -> ImmutableSet.of(nearest(method, classInfo(call.receiver()).items()));
      case OBJECT ->
          answersByReceiver.computeIfAbsent(
              List.of(call.receiver(), method),
              unused ->
                  project
                      .classesAtOrBelow(call.receiver())
                      .map(heir -> nearest(method, heir.items()))
                      .collect(toImmutableSet()));
    };
  }

  private List<Member.Method> nearest(
      KsidName method, ImmutableListMultimap<KsidName, ? extends Member> items) {
    return graph
        .generalise(method, name -> items.containsKey(name) && isSafeBody(items.get(name).get(0)))
        .stream()
        .flatMap(name -> items.get(name).stream())
        .map(Member.Method.class::cast)
        .toList();
  }

  private static boolean isSafeBody(Member item) {
    return item instanceof Member.Method method && !method.symbol().isDirect();
  }
}
