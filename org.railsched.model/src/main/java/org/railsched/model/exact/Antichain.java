package org.railsched.model.exact;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railsched.model.parallel.Threads;

/** Keeps a list of sets free of any that lies inside another. */
public final class Antichain {
  private Antichain() {}

  /**
   * The old ones and then the new, but for those inside another; of equal ones the first stays.
   *
   * @param old none lies inside another
   * @param inside whether its first lies inside its second
   */
  public static <T> List<T> joined(
      List<T> old, List<T> added, BiPredicate<T, T> inside, Threads threads) {
    List<T> all = Stream.concat(old.stream(), added.stream()).toList();
    List<T> fresh =
        kept(
            added,
            i ->
                all.subList(0, old.size() + i).stream()
                    .anyMatch(earlier -> inside.test(added.get(i), earlier)),
            threads);
    if (fresh.isEmpty()) {
      return old;
    }
    List<T> left = Stream.concat(old.stream(), fresh.stream()).toList();
    return kept(
        left,
        i ->
            left.subList(Math.max(i + 1, old.size()), left.size()).stream()
                .anyMatch(later -> inside.test(left.get(i), later)),
        threads);
  }

  private static <T> List<T> kept(List<T> sets, IntPredicate dropped, Threads threads) {
    List<Boolean> drops = threads.mapRange(sets.size(), dropped::test);
    return IntStream.range(0, sets.size()).filter(i -> !drops.get(i)).mapToObj(sets::get).toList();
  }
}
