package org.railsched.engine.workers;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.railsched.engine.problem.TickPlan;
import org.railsched.engine.problem.TickWay;

/**
 * Joins two plans into one that is as good as either: the trains in which they differ fall into
 * sets that do not clash across the plans, and each set takes its cheaper side. This is the
 * partition crossover of Whitley, Hains and Howe, 2009.
 */
final class Crossover {
  private Crossover() {}

  static TickPlan of(TickPlan one, TickPlan other) {
    List<TickWay> taken = new ArrayList<>();
    boolean[] seen = new boolean[one.problem().trains()];
    for (int train = 0; train < seen.length; train++) {
      List<Integer> set = new ArrayList<>();
      IntConsumer join =
          member -> {
            if (!seen[member] && one.of(member) != other.of(member)) {
              seen[member] = true;
              set.add(member);
            }
          };
      join.accept(train);
      for (int i = 0; i < set.size(); i++) {
        one.clashesWith(other.of(set.get(i)), join);
        other.clashesWith(one.of(set.get(i)), join);
        one.problem().linked(set.get(i)).forEach(join::accept);
      }
      if (!set.isEmpty() && other.costAround(set) <= one.costAround(set)) {
        set.forEach(member -> taken.add(other.of(member)));
      }
    }
    return one.with(taken);
  }
}
