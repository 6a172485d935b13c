package org.krkal.cli.internal.testing;

import java.time.Duration;
import java.util.Optional;

/**
 * How one test went.
 *
 * @param failure the first reason why it failed
 * @param isCutShort whether messages were still waiting at the limit of turns
 * @param errors its standard error, and then anything that is known of how it ended
 */
public record TestResult(
    TestMethod test,
    Optional<String> failure,
    boolean isCutShort,
    String output,
    String errors,
    Duration time) {
  /** Whether there is no failure. */
  public boolean passed() {
    return failure.isEmpty();
  }
}
