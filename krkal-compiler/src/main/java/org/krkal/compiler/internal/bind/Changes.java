package org.krkal.compiler.internal.bind;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.base.Equivalence;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.util.Set;
import org.krkal.compiler.internal.names.Mentions;
import org.krkal.compiler.model.KsidName;

/**
 * How the declarations of a project differ from those before an edit.
 *
 * @param names those that may mean something else, as {@link Mentions} has them
 * @param classes those that may have other items or ancestors
 */
public record Changes(Set<KsidName> names, Set<KsidName> classes) {
  /** The changes from one state to another. */
  public static Changes between(Environment before, Environment after) {
    return new Changes(
        after.declarations().tables().changesSince(before.declarations().tables()),
        Sets.union(before.classes().keySet(), after.classes().keySet()).stream()
            .filter(
                name ->
                    !Equivalence.identity()
                        .equivalent(before.classes().get(name), after.classes().get(name)))
            .collect(toImmutableSet()));
  }

  /** Whether any of these classes is among the changed. */
  public boolean touchAnyOf(Set<KsidName> someClasses) {
    return Iterables.any(someClasses, classes::contains);
  }
}
