package org.krkal.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.krkal.lexer.diag.UsageException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that only the game itself reads. */
final class RunOptions {
  private final List<String> passedOn = new ArrayList<>();

  @Mixin private WorldOptions world = new WorldOptions();

  @Option(
      names = "--fast",
      description = "Do not wait for real time to pass. The results are the same.")
  private boolean fast;

  @Option(names = "--turns", paramLabel = "N", description = "Stop after N turns.")
  private @Nullable Long turns;

  @Option(names = "--save", paramLabel = "FILE", description = "Save the world at the end.")
  void save(Path file) {
    passedOn.add("--save=" + file);
  }

  @Option(
      names = "--keys",
      paramLabel = "FILE",
      description = "Press the keys and the pointer as FILE says.")
  void keys(Path file) {
    passedOn.add("--keys=" + file);
  }

  @Option(
      names = "--max-memory",
      paramLabel = "MIB",
      description = "Limit objects and arrays. The default is 4096.")
  void maxMemory(long mebibytes) {
    passedOn.add("--max-memory=" + mebibytes);
  }

  @Option(
      names = "--max-messages",
      paramLabel = "N",
      description = "Limit the messages of one turn. The default is 200000000.")
  void maxMessages(long count) {
    passedOn.add("--max-messages=" + count);
  }

  @Option(
      names = "--stats",
      description = "At the end, print the turns and the collector's longest pause.")
  void stats(boolean wanted) {
    if (wanted) {
      passedOn.add("--stats");
    }
  }

  /** Whether a saved world takes the place of {@code @Main}. */
  boolean loads() {
    return world.load().isPresent();
  }

  List<String> words() throws UsageException {
    if (turns != null && turns < 0) {
      throw new UsageException("--turns needs a whole number from 0 up");
    }
    List<String> all = new ArrayList<>(passedOn);
    Optional.ofNullable(turns).ifPresent(count -> all.add("--turns=" + count));
    world.seed().ifPresent(seed -> all.add("--seed=" + seed));
    world.load().ifPresent(file -> all.add("--load=" + file));
    if (fast) {
      all.add("--fast");
    }
    return all;
  }
}
