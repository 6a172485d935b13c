package org.krkal.compiler.assist;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The call whose parentheses hold the cursor.
 *
 * @param signatures one for each different body that can answer it
 */
public record CallHelp(ImmutableList<Signature> signatures) {
  /**
   * One way to call.
   *
   * @param parameters each is a part of {@code text}
   * @param active the parameter that the cursor's argument goes to, if that is known
   */
  public record Signature(
      String text,
      ImmutableList<String> parameters,
      OptionalInt active,
      Optional<String> documentation) {}
}
