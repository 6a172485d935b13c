package org.krkal.cpp.internal.layout;

/** How much of a program is written, and compiled, for speed. */
public enum Optimisation {
  /** For {@code --debug}. */
  NOTHING,

  /** The default: what {@link BusyRoutines} chooses. */
  BUSY_CODE,

  /** For {@code --release}. */
  EVERYTHING
}
