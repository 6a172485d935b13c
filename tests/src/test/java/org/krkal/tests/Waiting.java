package org.krkal.tests;

import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Waits for conditions, for far longer than even a crowded machine needs. */
final class Waiting {
  private static final int MOST_LOOKS = 6000;
  private static final int MILLISECONDS_PER_LOOK = 40;

  private Waiting() {}

  static void until(String what, BooleanSupplier condition) {
    for (int look = 0; !condition.getAsBoolean(); look++) {
      assertWithMessage("%s", what).that(look).isLessThan(MOST_LOOKS);
      Uninterruptibles.sleepUninterruptibly(MILLISECONDS_PER_LOOK, TimeUnit.MILLISECONDS);
    }
  }

  /** A process whose parent has gone may wait long to be reaped, and then has no command. */
  static void forEnd(String what, ProcessHandle process) {
    until(what + " ends", () -> !process.isAlive() || process.info().command().isEmpty());
  }

  /** Ends a command as Ctrl-C does. Whatever it has started must end with it. */
  static void stop(Process command) {
    List<ProcessHandle> started = command.descendants().toList();
    command.destroy();
    until("the command ends", () -> !command.isAlive());
    started.forEach(process -> forEnd("what the command started", process));
  }
}
