package org.krkal.migrate.internal.analyze;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableSet;
import java.util.Collection;
import java.util.Set;
import java.util.function.Predicate;

/** All that is certain at one point of a body; nothing is said of a point that is never reached. */
record Facts(ImmutableSet<Fact> all, boolean isReached) {
  static final Facts NONE = new Facts(ImmutableSet.of(), true);
  static final Facts UNREACHED = new Facts(ImmutableSet.of(), false);

  boolean has(Access subject, Fact.Quality quality) {
    return all.contains(new Fact.Is(subject, quality));
  }

  Facts with(Collection<Fact> more) {
    return more.isEmpty() || !isReached
        ? this
        : new Facts(ImmutableSet.<Fact>builder().addAll(all).addAll(more).build(), true);
  }

  Facts without(Predicate<Fact> isLost) {
    return new Facts(all.stream().filter(isLost.negate()).collect(toImmutableSet()), isReached);
  }

  Facts after(Set<Change> changes) {
    return changes.isEmpty()
        ? this
        : without(fact -> fact.dependencies().anyMatch(changes::contains));
  }

  /** What is certain at a point that is reached either from here or from {@code other}. */
  Facts or(Facts other) {
    if (!isReached || !other.isReached) {
      return isReached ? this : other;
    }
    return equals(other) ? this : without(fact -> !other.all.contains(fact));
  }
}
