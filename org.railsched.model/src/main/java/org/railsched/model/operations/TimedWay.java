package org.railsched.model.operations;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.railsched.model.Milestone;
import org.railsched.model.exact.Rational;

/**
 * A back end's plan for a train's first run.
 *
 * @param starts the time at which each of the steps starts
 * @param absent the runs that are not made, from 1. If none is, the steps and times mean nothing
 */
public record TimedWay(String train, List<Step> steps, List<Rational> starts, Set<Integer> absent) {
  public TimedWay(String train, List<Step> steps, List<Rational> starts) {
    this(train, steps, starts, Set.of());
  }

  public TimedWay {
    absent = Set.copyOf(absent);
    steps = List.copyOf(steps);
    starts = List.copyOf(starts);
  }

  /** When a visit is first made; empty if it is not. */
  public Optional<Rational> timeOf(Milestone visit) {
    return IntStream.range(0, steps.size())
        .filter(i -> steps.get(i).visits().contains(visit))
        .mapToObj(starts::get)
        .findFirst();
  }
}
