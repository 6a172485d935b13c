package org.krkal.compiler.backend;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.collect.ImmutableList;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Runs work that recurses over trees. A generated expression can nest far deeper than a default
 * thread's stack allows, so these threads have a large one; it costs memory only as it is used.
 */
public final class Workers {
  private static final long STACK_BYTES = 512L << 20;

  private Workers() {}

  /** Runs {@code work} on a deep stack and waits for it. */
  public static <T> T call(Supplier<T> work) {
    return Thread.currentThread() instanceof Worker ? work.get() : await(start(work));
  }

  /** Starts {@code work} on a deep stack. The supplier waits for its result. */
  public static <T> Supplier<T> begin(Supplier<T> work) {
    Future<T> task = start(work);
    return () -> await(task);
  }

  /** Applies {@code function} to each item, on all cores, and keeps the order. */
  public static <T, R> ImmutableList<R> map(List<T> items, Function<T, R> function) {
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
    AtomicInteger next = new AtomicInteger();
    Supplier<Boolean> share =
        () -> {
          for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
            results.set(i, function.apply(items.get(i)));
          }
          return true;
        };
    int threads = Math.min(items.size(), Runtime.getRuntime().availableProcessors());
    IntStream.range(0, threads).mapToObj(unused -> start(share)).toList().forEach(Workers::await);
    return IntStream.range(0, items.size()).mapToObj(results::get).collect(toImmutableList());
  }

  private static <T> Future<T> start(Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    new Worker(task).start();
    return task;
  }

  private static <T> T await(Future<T> task) {
    try {
      return requireNonNull(Uninterruptibles.getUninterruptibly(task));
    } catch (ExecutionException failure) {
      Throwables.throwIfUnchecked(requireNonNull(failure.getCause()));
      throw new IllegalStateException(failure);
    }
  }

  private static final class Worker extends Thread {
    Worker(Runnable work) {
      super(null, work, "krkalc-worker", STACK_BYTES);
      setDaemon(true);
    }
  }
}
