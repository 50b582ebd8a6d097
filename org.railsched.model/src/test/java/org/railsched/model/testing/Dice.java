package org.railsched.model.testing;

import java.util.List;
import java.util.SplittableRandom;

/** Random choices that depend on a seed alone. */
public final class Dice {
  private final SplittableRandom random;

  public Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  public boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }

  /** Both ends included. */
  public int between(int low, int high) {
    return random.nextInt(low, high + 1);
  }

  public <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  public int oneOf(int... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
