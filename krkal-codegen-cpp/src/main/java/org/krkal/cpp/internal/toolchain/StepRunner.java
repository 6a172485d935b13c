package org.krkal.cpp.internal.toolchain;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.krkal.compiler.backend.Workers;

/** Takes steps, one on each core, and tells how many are done. */
final class StepRunner {
  private final Tools tools;
  private final int total;
  private final BiConsumer<Integer, Integer> progress;
  private final AtomicInteger done = new AtomicInteger();

  private record Attempt(Optional<String> complaint, Optional<IOException> failure) {}

  StepRunner(Tools tools, int total, BiConsumer<Integer, Integer> progress) {
    this.tools = tools;
    this.total = total;
    this.progress = progress;
  }

  /** Takes all of {@code steps}, and gives what the compiler printed for those that it refused. */
  List<String> run(List<Step> steps) throws IOException {
    List<Attempt> attempts = Workers.map(steps, this::attempt);
    for (Attempt attempt : attempts) {
      if (attempt.failure().isPresent()) {
        throw attempt.failure().get();
      }
    }
    return attempts.stream().flatMap(attempt -> attempt.complaint().stream()).toList();
  }

  private Attempt attempt(Step step) {
    progress.accept(done.get(), total);
    try {
      return new Attempt(step.take(tools), Optional.empty());
    } catch (IOException failure) {
      return new Attempt(Optional.empty(), Optional.of(failure));
    } finally {
      progress.accept(done.incrementAndGet(), total);
    }
  }
}
