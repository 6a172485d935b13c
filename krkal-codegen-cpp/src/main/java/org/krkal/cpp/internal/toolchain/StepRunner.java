package org.krkal.cpp.internal.toolchain;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;

/** Takes steps, one on each core, and tells how many are done. */
final class StepRunner {
  private final Tools tools;
  private final int total;
  private final BiConsumer<Integer, Integer> progress;
  private final AtomicInteger done = new AtomicInteger();

  StepRunner(Tools tools, int total, BiConsumer<Integer, Integer> progress) {
    this.tools = tools;
    this.total = total;
    this.progress = progress;
  }

  /**
   * Takes all of {@code steps}, and gives what the compiler printed for those that it refused. An
   * interrupt ends the waiting; closing the tools then ends the steps.
   */
  List<String> run(List<Step> steps) throws IOException {
    if (steps.isEmpty()) {
      return List.of();
    }
    ExecutorService cores =
        Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    try {
      List<String> complaints = new ArrayList<>();
      for (Future<Optional<String>> step : cores.invokeAll(Lists.transform(steps, this::counted))) {
        step.get().ifPresent(complaints::add);
      }
      return complaints;
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the build was interrupted");
    } catch (ExecutionException failure) {
      Throwable cause = requireNonNull(failure.getCause());
      Throwables.throwIfInstanceOf(cause, IOException.class);
      Throwables.throwIfUnchecked(cause);
      throw new IllegalStateException(failure);
    } finally {
      cores.shutdown();
    }
  }

  private Callable<Optional<String>> counted(Step step) {
    return () -> {
      progress.accept(done.get(), total);
      try {
        return step.take(tools);
      } finally {
        progress.accept(done.incrementAndGet(), total);
      }
    };
  }
}
