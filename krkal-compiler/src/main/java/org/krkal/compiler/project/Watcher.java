package org.krkal.compiler.project;

import com.google.common.base.Stopwatch;
import com.google.common.collect.Comparators;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.krkal.compiler.Compilation;

/** Waits for a project's sources to change. */
public final class Watcher {
  private static final Duration SHORTEST_PAUSE = Duration.ofMillis(100);

  /** Looking for changes takes at most about one part in this many of a core. */
  private static final int PAUSES_PER_LOOK = 10;

  private Watcher() {}

  /** Compiles the project as it is now. */
  @FunctionalInterface
  public interface Source {
    /** A new compilation. */
    Compilation compile() throws IOException;
  }

  /**
   * The first compilation whose files differ from those of {@code last}. It repeats the include
   * search, which also notices a file that appears or takes another's place.
   */
  public static Compilation awaitChange(Compilation last, Source source)
      throws InterruptedException {
    return awaitResult(() -> attempt(source).filter(next -> !next.files().equals(last.files())));
  }

  /**
   * Tests {@code condition} again and again, with little load, until it holds. {@link
   * LockSupport#unpark} makes the waiting thread test it at once.
   */
  public static void awaitUntil(BooleanSupplier condition) throws InterruptedException {
    awaitResult(() -> Optional.of(condition).filter(BooleanSupplier::getAsBoolean));
  }

  @CanIgnoreReturnValue
  private static <T> T awaitResult(Supplier<Optional<T>> search) throws InterruptedException {
    Duration pause = SHORTEST_PAUSE;
    while (true) {
      LockSupport.parkNanos(pause.toNanos());
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      Stopwatch look = Stopwatch.createStarted();
      Optional<T> found = search.get();
      if (found.isPresent()) {
        return found.get();
      }
      pause = Comparators.max(SHORTEST_PAUSE, look.elapsed().multipliedBy(PAUSES_PER_LOOK));
    }
  }

  private static Optional<Compilation> attempt(Source source) {
    try {
      return Optional.of(source.compile());
    } catch (IOException beingSaved) {
      return Optional.empty();
    }
  }
}
