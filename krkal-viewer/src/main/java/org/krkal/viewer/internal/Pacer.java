package org.krkal.viewer.internal;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

/** Says when a game's turns are due in real time. Times are those of {@link System#nanoTime}. */
final class Pacer {
  /** A page has no use for more frames than this gives, so shorter turns go several to a tick. */
  private static final long SHORTEST_TICK = MILLISECONDS.toNanos(16);

  /** A game that is further behind goes on from there, or a slow one would never answer. */
  private static final long LONGEST_LAG = MILLISECONDS.toNanos(200);

  private long due;
  private double turnsOwed;

  Pacer(long start) {
    due = start;
  }

  /** The turns to run in a tick that begins now, with those of any ticks that were missed. */
  int tick(long now, int turnMilliseconds, double speed) {
    long turn = MILLISECONDS.toNanos(turnMilliseconds);
    long period = Math.max(SHORTEST_TICK, (long) (turn / Math.max(1, speed)));
    if (now - due > LONGEST_LAG) {
      due = now;
    }
    long ticks = 1 + Math.max(0, now - due) / period;
    due += ticks * period;
    turnsOwed += speed * ticks * period / turn;
    int turns = (int) turnsOwed;
    turnsOwed -= turns;
    return turns;
  }

  /** The nanoseconds until the next tick. */
  long delay(long now) {
    return Math.max(0, due - now);
  }
}
