package org.krkal.migrate.internal.model;

import java.util.Optional;
import org.krkal.migrate.internal.tree.Modifier;

/** What all the bodies of one safe method return, and how their results combine. */
public record Signature(Type result, Optional<Modifier> combiner) {
  /** That of a method which returns nothing. */
  public static final Signature VOID = new Signature(Type.Basic.VOID, Optional.empty());
}
