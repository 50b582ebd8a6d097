package org.railsched.formats.pesp;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.railsched.engine.dispatch.DispatchListener;
import org.railsched.engine.dispatch.DispatchResult;
import org.railsched.engine.dispatch.Dispatcher;
import org.railsched.engine.problem.CostRule;
import org.railsched.model.check.Monitor;
import org.railsched.model.testing.Dice;
import org.railsched.model.testing.Hits;
import org.railsched.model.testing.Seeds;

/** Random problems, solved by the search and by trying every timetable. */
class PespPropertiesTest {
  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.first(300);
  }

  private static PespProblem problem(long seed) {
    Dice dice = new Dice(seed);
    int period = dice.oneOf(1, 2, 5, 6, 7, 8);
    int events = dice.between(1, 5);
    List<PespProblem.Activity> activities = new ArrayList<>();
    for (int id = dice.between(1, 9); id > 0; id--) {
      int lower = dice.between(-3, 2 * period);
      PespProblem.Activity activity =
          new PespProblem.Activity(
              id,
              dice.between(1, events),
              dice.between(1, events),
              lower,
              lower + dice.between(0, period + 1),
              dice.oneOf(0, 1, 2, 7));
      activities.addAll(Collections.nCopies(dice.chance(5) ? 2 : 1, activity));
    }
    return new PespProblem(period, activities);
  }

  private static Optional<BigInteger> leastCost(PespProblem problem, Map<Long, Long> times) {
    List<Long> events = problem.events();
    if (times.size() == events.size()) {
      return problem.cost(times);
    }
    return LongStream.range(0, times.isEmpty() ? 1 : problem.period())
        .mapToObj(
            time -> {
              Map<Long, Long> more = new HashMap<>(times);
              more.put(events.get(times.size()), time);
              return leastCost(problem, more);
            })
        .flatMap(Optional::stream)
        .min(Comparator.naturalOrder());
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void theSearchProvesTheLeastCost(@ForAll long seed) {
    PespProblem problem = problem(seed);
    PespLowering lowering = new PespLowering(problem);
    DispatchResult result =
        Dispatcher.of(lowering.operations(), Map.of(), CostRule.SUM)
            .orElseThrow()
            .search(Monitor.NONE, DispatchListener.NONE);
    Optional<BigInteger> least = leastCost(problem, Map.of());
    Hits.count("impossible", 40, least.isEmpty());
    Hits.count("has a cost", 80, least.filter(cost -> cost.signum() > 0).isPresent());

    assertThat(result.status())
        .isEqualTo(
            least.isPresent() ? DispatchResult.Status.OPTIMAL : DispatchResult.Status.INFEASIBLE);
    assertThat(result.plan().map(lowering::timetable).flatMap(problem::cost)).isEqualTo(least);
  }
}
