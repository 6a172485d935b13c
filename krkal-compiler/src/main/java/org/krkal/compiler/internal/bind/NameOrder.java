package org.krkal.compiler.internal.bind;

import org.krkal.compiler.model.KsidName;

/** As much of the name graph as code can depend on. */
@FunctionalInterface
interface NameOrder {
  /** The language's {@code lower < upper}. */
  boolean isBelow(KsidName lower, KsidName upper);
}
