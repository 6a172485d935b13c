package org.krkal.compiler.internal.lint;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.NameGraph;

/** The outlines of all safe bodies of a project, and how they differ from those before an edit. */
public final class BodyOutlines {
  /** Those of a project that has not been linted. */
  public static final BodyOutlines NONE =
      new BodyOutlines(ImmutableSet.of(), ImmutableMap.of(), ImmutableSet.of());

  private final ImmutableSet<FileFacts> files;
  private final ImmutableMap<KsidName, Needs> needs;
  private final ImmutableSet<KsidName> changedMethods;

  private BodyOutlines(
      ImmutableSet<FileFacts> files,
      ImmutableMap<KsidName, Needs> needs,
      ImmutableSet<KsidName> changedMethods) {
    this.files = files;
    this.needs = needs;
    this.changedMethods = changedMethods;
  }

  /** The outlines of the project's next state, which consists of {@code current}. */
  public BodyOutlines next(List<FileFacts> current) {
    ImmutableSet<FileFacts> now = ImmutableSet.copyOf(current);
    Multiset<BodyOutline> gone = HashMultiset.create(in(Sets.difference(files, now)));
    Multiset<BodyOutline> come = HashMultiset.create(in(Sets.difference(now, files)));
    ImmutableSet<KsidName> changed =
        Stream.concat(gone.stream(), come.stream())
            .filter(body -> gone.count(body) != come.count(body))
            .map(BodyOutline::method)
            .collect(toImmutableSet());
    return new BodyOutlines(now, changed.isEmpty() ? needs : needsAfter(changed, in(now)), changed);
  }

  private static Iterable<BodyOutline> in(Set<FileFacts> files) {
    return Iterables.concat(Iterables.transform(files, FileFacts::outlines));
  }

  /** The methods whose calls can fare otherwise than before the edit, if the graph is the same. */
  public ImmutableSet<KsidName> affectedMethods(NameGraph graph) {
    ImmutableSet.Builder<KsidName> affected = ImmutableSet.builder();
    changedMethods.forEach(method -> affected.add(method).addAll(graph.descendants(method)));
    return affected.build();
  }

  Needs needsOf(KsidName method) {
    return needs.getOrDefault(method, Needs.NONE);
  }

  private ImmutableMap<KsidName, Needs> needsAfter(
      Set<KsidName> changed, Iterable<BodyOutline> bodies) {
    ImmutableMap.Builder<KsidName, Needs> all = ImmutableMap.builderWithExpectedSize(needs.size());
    all.putAll(Maps.filterKeys(needs, method -> !changed.contains(method)));
    Multimaps.index(
            Iterables.filter(bodies, body -> changed.contains(body.method())), BodyOutline::method)
        .asMap()
        .forEach((method, own) -> all.put(method, Needs.of(own)));
    return all.buildOrThrow();
  }

  /** What all the bodies of one name expect, whichever classes they are in. */
  record Needs(ImmutableSet<KsidName> required, boolean mayRunSeveral) {
    static final Needs NONE = new Needs(ImmutableSet.of(), false);

    static Needs of(Collection<BodyOutline> bodies) {
      ImmutableSet.Builder<KsidName> required = ImmutableSet.builder();
      int sideBySide = 0;
      for (BodyOutline body : bodies) {
        required.addAll(body.required());
        sideBySide += body.isOverride() ? 0 : 1;
      }
      return new Needs(required.build(), sideBySide > 1);
    }
  }
}
