package org.railsched.model.dynamics;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.railsched.model.movement.Move;

/** Takes the dead ends out of a graph of variants of moves. */
final class Pruning {
  private Pruning() {}

  /**
   * Those that lie on a way from a first move to a last one. Each comes before those that follow
   * it.
   *
   * @param relink gives a variant other successors
   */
  static <T> List<T> ofWholeWays(
      List<T> all,
      Function<T, Move> move,
      Function<T, List<Integer>> next,
      BiFunction<T, List<Integer>, T> relink) {
    BitSet ends = new BitSet();
    for (int i = all.size() - 1; i >= 0; i--) {
      ends.set(
          i,
          move.apply(all.get(i)).next().isEmpty()
              || next.apply(all.get(i)).stream().anyMatch(ends::get));
    }
    BitSet kept = new BitSet();
    int[] indexes = new int[all.size()];
    int count = 0;
    for (int i = 0; i < all.size(); i++) {
      kept.set(i, ends.get(i) && (kept.get(i) || move.apply(all.get(i)).start() == 0));
      if (kept.get(i)) {
        indexes[i] = count++;
        next.apply(all.get(i)).forEach(kept::set);
      }
    }
    List<T> left = new ArrayList<>(count);
    kept.stream()
        .mapToObj(all::get)
        .forEach(
            each ->
                left.add(
                    relink.apply(
                        each,
                        next.apply(each).stream()
                            .filter(kept::get)
                            .map(i -> indexes[i])
                            .distinct()
                            .toList())));
    return left;
  }
}
