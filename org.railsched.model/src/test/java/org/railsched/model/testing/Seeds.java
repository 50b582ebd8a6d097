package org.railsched.model.testing;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.Tuple;

/**
 * The seeds that a property runs on. {@code -Drailsched.seed=N} sets the first, and {@code
 * -Drailsched.tries=N} how many.
 */
public final class Seeds {
  /** For {@code @Property(tries = ...)}, which would otherwise cut a long list short. */
  public static final int ALL = Integer.MAX_VALUE;

  /** Past this, a seed stands for one of {@link RandomRailways#patterned}. */
  public static final long PATTERNED = 1_000_000;

  /** Past this, it stands for one of {@link RandomRailways#chosen}. */
  public static final long CHOSEN = 2_000_000;

  private Seeds() {}

  /** Seeds from {@link #CHOSEN} on. */
  public static List<Tuple.Tuple1<Long>> ofChoices(int usualTries) {
    return first(usualTries).stream()
        .map(seed -> Tuple.of(seed.get1() % PATTERNED + CHOSEN))
        .toList();
  }

  /** As {@link #withPatterns}, and then some {@link #ofChoices}. */
  public static List<Tuple.Tuple1<Long>> withChoices(int usualTries, int patterns, int choices) {
    return Stream.concat(withPatterns(usualTries, patterns).stream(), ofChoices(choices).stream())
        .distinct()
        .toList();
  }

  static boolean areUsual() {
    return System.getProperty("railsched.seed") == null
        && System.getProperty("railsched.tries") == null;
  }

  /** The same, and then some from {@link #PATTERNED} on. */
  public static List<Tuple.Tuple1<Long>> withPatterns(int usualTries, int patterns) {
    return Stream.concat(
            first(usualTries).stream(),
            first(patterns).stream().map(seed -> Tuple.of(seed.get1() % PATTERNED + PATTERNED)))
        .distinct()
        .toList();
  }

  public static List<Tuple.Tuple1<Long>> first(int usualTries) {
    long first = Long.getLong("railsched.seed", 1);
    int tries = Integer.getInteger("railsched.tries", usualTries);
    return LongStream.range(first, first + tries).mapToObj(Tuple::of).toList();
  }
}
