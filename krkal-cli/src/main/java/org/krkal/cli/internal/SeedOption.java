package org.krkal.cli.internal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.krkal.lexer.diag.UsageException;
import picocli.CommandLine.Option;

/** {@code --seed}. */
final class SeedOption {
  private static final long LARGEST_SEED = 0xFFFF_FFFFL;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seed the random numbers. The default is 1.")
  private @Nullable Long seed;

  Optional<Long> value() throws UsageException {
    if (seed != null && (seed < 0 || seed > LARGEST_SEED)) {
      throw new UsageException("--seed needs a whole number from 0 to " + LARGEST_SEED);
    }
    return Optional.ofNullable(seed);
  }
}
