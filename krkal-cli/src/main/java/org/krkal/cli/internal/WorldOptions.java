package org.krkal.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.krkal.lexer.diag.UsageException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how a world begins. */
final class WorldOptions {
  @Mixin private SeedOption seed = new SeedOption();

  @Option(
      names = "--load",
      paramLabel = "FILE",
      description = "Go on with a saved world, in place of @Main.")
  private @Nullable Path load;

  Optional<Long> seed() throws UsageException {
    return seed.value();
  }

  Optional<Path> load() {
    return Optional.ofNullable(load);
  }
}
