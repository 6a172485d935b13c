package org.krkal.compiler.internal.names;

import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.krkal.compiler.model.KsidName;

/** The names that some text relies on, each without the version of its last part. */
public final class Mentions {
  private final Set<KsidName> names = new HashSet<>();
  private boolean hasMisses;

  /** The names of {@code uses}, and their prefixes. */
  public Mentions(Iterable<NameUse> uses) {
    for (NameUse use : uses) {
      use.meaning().ifPresent(this::add);
      hasMisses |= use.hasMissed();
    }
  }

  private void add(KsidName name) {
    if (!name.isRoot() && names.add(keyOf(name))) {
      add(name.prefix());
    }
  }

  /** What all the versions of a name have in common. */
  static KsidName keyOf(KsidName name) {
    return name.prefix().child(name.identifier(), null);
  }

  /** Whether the text also relies on the absence of names, which are not listed. */
  public boolean hasMisses() {
    return hasMisses;
  }

  /**
   * Whether the text may mean something else after {@link NameTables#changesSince these changes}.
   */
  public boolean mayBeAffectedBy(Set<KsidName> changes) {
    if (hasMisses) {
      return true;
    }
    return changes.size() < names.size()
        ? !Collections.disjoint(names, changes)
        : !Collections.disjoint(changes, names);
  }
}
