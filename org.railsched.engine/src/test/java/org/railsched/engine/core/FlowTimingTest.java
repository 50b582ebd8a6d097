package org.railsched.engine.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.railsched.model.testing.Dice;
import org.railsched.model.testing.Seeds;

class FlowTimingTest {
  private static final int TIMES = 25;

  private record Arc(int from, int to, long ticks, long rate) {}

  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.first(60);
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void manyWishesTogetherCostWhatTheyDoOneByOne(@ForAll long seed) {
    assertThat(leastCost(seed, true)).isEqualTo(leastCost(seed, false));
  }

  /** Also holds the times against the precedences and that cost. */
  private static long leastCost(long seed, boolean together) {
    Dice dice = new Dice(seed);
    Learner learner = Learner.forCosts(true);
    int[] times =
        IntStream.rangeClosed(0, TIMES)
            .map(i -> i == 0 ? Trail.ORIGIN : learner.trail().newTime())
            .toArray();
    List<Arc> precedences = new ArrayList<>();
    for (int i = 1; i <= TIMES; i++) {
      precedences.add(new Arc(Trail.ORIGIN, times[i], 0, 0));
      precedences.add(new Arc(times[dice.between(0, i - 1)], times[i], dice.between(0, 30), 0));
    }
    precedences.forEach(
        arc -> learner.edges().add(Trail.TRUE, arc.from, arc.to, arc.ticks * Instants.TICK, false));
    FlowTiming flow = learner.flow();
    learner.start(new long[learner.trail().variables()]);
    assertThat(learner.propagate()).isTrue();
    List<Arc> wishes = new ArrayList<>();
    for (int i = 0; i < 150; i++) {
      Arc wish =
          new Arc(
              times[dice.between(0, TIMES)],
              times[dice.between(0, TIMES)],
              dice.between(0, 80) - 40,
              dice.between(1, 9));
      wishes.add(wish);
      flow.add(Trail.TRUE, wish.from, wish.to, wish.ticks * Instants.TICK, wish.rate);
      if (!together) {
        flow.bound();
      }
    }
    long cost = flow.bound();
    long[] found = flow.times();
    assertThat(found[Trail.ORIGIN]).isZero();
    assertThat(precedences)
        .allMatch(arc -> Instants.ticks(found[arc.to] - found[arc.from]) >= arc.ticks);
    assertThat(
            wishes.stream()
                .mapToLong(
                    wish ->
                        wish.rate
                            * Math.max(
                                0, Instants.ticks(found[wish.from] - found[wish.to]) - wish.ticks))
                .sum())
        .isEqualTo(cost);
    return cost;
  }
}
