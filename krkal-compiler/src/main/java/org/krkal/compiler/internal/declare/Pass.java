package org.krkal.compiler.internal.declare;

/** The passes over all files, which keep the order of declarations from mattering. */
enum Pass {
  /** The lines of {@code #names}. */
  PINS,
  /** Top-level names. */
  NAMES,
  /** The types of those. */
  TYPES,
  /** The items of classes. */
  ITEMS,
  /** Whatever only uses names. */
  USES
}
