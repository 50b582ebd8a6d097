package org.railsched.formats.pesp;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Events that recur with one period, and the activities between them. */
public record PespProblem(long period, List<Activity> activities) {
  /** From one event to another takes from lower to upper, plus any whole number of periods. */
  public record Activity(long id, long from, long to, long lower, long upper, long weight) {}

  public PespProblem {
    activities = List.copyOf(activities);
  }

  /** Those that an activity names, in rising order. */
  public List<Long> events() {
    return activities.stream()
        .flatMap(each -> Stream.of(each.from, each.to))
        .distinct()
        .sorted()
        .toList();
  }

  /** The weighted slack of a time for each event; empty if an activity takes too long. */
  public Optional<BigInteger> cost(Map<Long, Long> times) {
    BigInteger sum = BigInteger.ZERO;
    for (Activity each : activities) {
      long slack = Math.floorMod(times.get(each.to) - times.get(each.from) - each.lower, period);
      if (slack > each.upper - each.lower) {
        return Optional.empty();
      }
      sum = sum.add(BigInteger.valueOf(slack).multiply(BigInteger.valueOf(each.weight)));
    }
    return Optional.of(sum);
  }
}
