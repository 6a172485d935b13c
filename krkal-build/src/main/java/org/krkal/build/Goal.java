package org.krkal.build;

/** How far a build goes. */
public enum Goal {
  /** Reports mistakes, and writes nothing. */
  CHECK,
  /** Writes what the back end generates, and the types file. */
  GENERATE,
  /** Also links, if the back end does. */
  LINK,
  /** Links only what running needs, and refuses a back end whose product cannot be run. */
  RUNNABLE
}
