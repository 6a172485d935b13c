package org.krkal.viewer.internal;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;

class PacerTest {
  private static final long MILLISECOND = 1_000_000;

  @Test
  void everyLengthAndSpeedKeepsRealTimeThoughTicksComeLate() {
    for (int length : new int[] {1, 17, 33, 1000}) {
      for (double speed : new double[] {0.25, 1, 64}) {
        Pacer pacer = new Pacer(0);
        int turns = 0;
        for (long now = 0; now < 1_000_000 * MILLISECOND; now += pacer.delay(now) + MILLISECOND) {
          turns += pacer.tick(now, length, speed);
        }
        double expected = 1_000_000 * speed / length;
        assertThat((double) turns).isWithin(expected / 100).of(expected);
      }
    }
  }

  @Test
  void aShortLagIsMadeUpAndALongOneIsNot() {
    assertThat(new Pacer(0).tick(70 * MILLISECOND, 20, 1)).isEqualTo(4);
    assertThat(new Pacer(0).tick(5000 * MILLISECOND, 20, 1)).isEqualTo(1);
  }

  @Test
  void aPausedGameOwesNothing() {
    Pacer pacer = new Pacer(0);
    assertThat(pacer.tick(70 * MILLISECOND, 20, 0)).isEqualTo(0);
    assertThat(pacer.tick(80 * MILLISECOND, 20, 1)).isEqualTo(1);
  }
}
