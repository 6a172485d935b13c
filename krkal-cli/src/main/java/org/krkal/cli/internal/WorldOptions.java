package org.krkal.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.krkal.lexer.diag.UsageException;
import picocli.CommandLine.Option;

/** The options that say how a world begins. */
final class WorldOptions {
  private static final long LARGEST_SEED = 0xFFFF_FFFFL;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seed the random numbers. The default is 1.")
  private @Nullable Long seed;

  @Option(
      names = "--load",
      paramLabel = "FILE",
      description = "Go on with a saved world, in place of @Main.")
  private @Nullable Path load;

  Optional<Long> seed() throws UsageException {
    if (seed != null && (seed < 0 || seed > LARGEST_SEED)) {
      throw new UsageException("--seed needs a whole number from 0 to " + LARGEST_SEED);
    }
    return Optional.ofNullable(seed);
  }

  Optional<Path> load() {
    return Optional.ofNullable(load);
  }
}
