package org.krkal.tests.random;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Seeded choices. */
public final class Dice {
  private final Random random;

  public Dice(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  public int below(int limit) {
    return random.nextInt(limit);
  }

  public boolean oneIn(int chances) {
    return below(chances) == 0;
  }

  public <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  public String word(String choices) {
    return pick(Splitter.on(' ').splitToList(choices));
  }

  public <T> List<T> some(List<T> choices, int most) {
    List<T> shuffled = new ArrayList<>(choices);
    Collections.shuffle(shuffled, random);
    return shuffled.subList(0, below(Math.min(most, choices.size()) + 1));
  }
}
