package org.railsched.engine.nearest;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.railsched.engine.conflict.Trial;
import org.railsched.engine.gain.Relaxation;
import org.railsched.engine.plan.Plan;
import org.railsched.engine.plan.Timing;
import org.railsched.engine.support.Effort;
import org.railsched.engine.support.SearchContext;
import org.railsched.model.Constraint;
import org.railsched.model.Wish;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.operations.Operations;
import org.railsched.model.schedule.Clash;

/**
 * A start for the nearest timetable of a large draft: a few trains that are in all the clashes move
 * a little, and the others keep their constraints, so no delay spreads through the day.
 */
final class ClashRepair {

  /** How far the trains may move, in turn, as multiples of the longest clash. */
  private static final List<Integer> LEEWAYS = List.of(1, 4);

  private ClashRepair() {}

  /** Trains without which nothing clashes: a greedy vertex cover, that with most clashes first. */
  private static Set<String> culprits(List<Clash> clashes) {
    Set<List<String>> pairs = new LinkedHashSet<>();
    for (Clash clash : clashes) {
      pairs.add(Stream.of(clash.first().train(), clash.second().train()).sorted().toList());
    }
    Set<String> culprits = new HashSet<>();
    while (!pairs.isEmpty()) {
      Map<String, Integer> counts = new LinkedHashMap<>();
      pairs.forEach(pair -> pair.forEach(train -> counts.merge(train, 1, Integer::sum)));
      String worst = Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
      culprits.add(worst);
      pairs.removeIf(pair -> pair.contains(worst));
    }
    return culprits;
  }

  /**
   * Empty if moving them a little is not enough.
   *
   * @param context has a wish for each constraint that may be missed
   */
  static Optional<Timing> find(SearchContext context, List<Clash> clashes) {
    Set<String> culprits = culprits(clashes);
    List<Wish> wishes = context.operations().wishes();
    Rational longest =
        clashes.stream()
            .map(clash -> clash.until().minus(clash.from()))
            .reduce(Rational.ZERO, Rational::max);
    for (int leeway : LEEWAYS) {
      Operations eased =
          new Relaxation(context.operations())
              .easedBy(
                  wish ->
                      Collections.disjoint(
                              Constraint.trainsOf(List.of(wishes.get(wish).aim())), culprits)
                          ? LinearExpression.ZERO
                          : LinearExpression.of(longest.times(Rational.of(leeway))));
      Optional<Plan> plan =
          Trial.of(context.about(eased), Effort.REPAIR_PER_TRAIN.times(eased.trains().size()))
              .plan();
      if (plan.isPresent()) {
        return plan.map(Plan::origin);
      }
    }
    return Optional.empty();
  }
}
