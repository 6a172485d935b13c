package org.krkal.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a world begins. */
final class WorldOptions {
  private static final long LARGEST_SEED = 0xFFFF_FFFFL;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seed the random numbers. The default is 1.")
  private long seed = 1;

  @Option(
      names = "--load",
      paramLabel = "FILE",
      description = "Go on with a saved world, in place of @Main.")
  private @Nullable Path load;

  long seed() throws IOException {
    if (seed < 0 || seed > LARGEST_SEED) {
      throw new IOException("--seed needs a whole number from 0 to " + LARGEST_SEED);
    }
    return seed;
  }

  Optional<Path> load() {
    return Optional.ofNullable(load);
  }
}
