package org.krkal.compiler.model;

/** How the results of several bodies make one. */
public enum Combiner {
  /** They do not: a second result is an error. */
  NONE,
  /** {@code retadd}. */
  ADD,
  /** {@code retor}. */
  OR,
  /** {@code retand}. */
  AND
}
