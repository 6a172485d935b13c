package org.krkal.cpp.internal.layout;

/**
 * The options that change the generated code.
 *
 * @param release optimise everything, and keep no call stack
 * @param debug optimise nothing unless {@code release} says so, and serve a debugger
 * @param profile count each routine's calls and time
 */
public record BuildKind(boolean release, boolean debug, boolean profile) {
  /** No option: only what {@link BusyRoutines} chooses is optimised. */
  public static final BuildKind DEFAULT = new BuildKind(false, false, false);

  /** Whether variables get their source's names and types. Optimised code would lose them. */
  public boolean hasViews() {
    return debug && !release;
  }
}
