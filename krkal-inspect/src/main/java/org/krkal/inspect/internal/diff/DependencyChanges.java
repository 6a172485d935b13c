package org.krkal.inspect.internal.diff;

import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.TypeInformation;

/**
 * Changes to the order among published names. A new name may go anywhere that leaves it as it is.
 */
final class DependencyChanges {
  private final Comparison comparison;
  private final TypeInformation old;
  private final TypeInformation now;

  DependencyChanges(Comparison comparison) {
    this.comparison = comparison;
    this.old = comparison.old();
    this.now = comparison.now();
  }

  void find() {
    old.graph().topologicalOrder().stream().filter(comparison::isKept).forEach(this::findRemoved);
    now.graph().topologicalOrder().stream()
        .filter(comparison::isPublished)
        .forEach(this::findAdded);
  }

  private void findRemoved(KsidName child) {
    for (KsidName parent : old.graph().parents(child)) {
      if (comparison.isKept(parent) && !now.graph().isBelow(child, parent)) {
        comparison.breach(
            "removed-dependency",
            child,
            now.symbol(child).span(),
            "is no longer below `" + parent + "`");
      }
    }
  }

  private void findAdded(KsidName child) {
    for (KsidName parent : now.graph().nearestAncestors(child, comparison::isPublished)) {
      if (!old.graph().isBelow(child, parent) && !comesWithLibrary(child, parent)) {
        comparison.breach(
            "added-dependency",
            child,
            now.symbol(child).span(),
            "is now below `" + parent + "`, which can give a mod a cycle or a conflict");
      }
    }
  }

  private boolean comesWithLibrary(KsidName child, KsidName parent) {
    return comparison.isInLibrary(child)
        && comparison.isInLibrary(parent)
        && !(comparison.isKept(child) && comparison.isKept(parent));
  }
}
