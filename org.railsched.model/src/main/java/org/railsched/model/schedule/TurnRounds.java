package org.railsched.model.schedule;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.Workings;
import org.railsched.model.exact.Rational;

/**
 * Which run of a schedule forms which, read off their times. For an endless train, run numbers go
 * on beyond those that the schedule holds, in both directions.
 */
public final class TurnRounds {
  private final Workings workings;
  private final Map<String, Rational> valuation;
  private final Map<RunName, Schedule.Run> runs = new HashMap<>();

  /** By the two trains' names. */
  private final Map<List<String>, Optional<Integer>> offsets = new HashMap<>();

  /** The schedule has a value for each parameter. */
  public TurnRounds(Railway railway, Schedule schedule) {
    workings = railway.workings();
    valuation = schedule.valuation();
    schedule.runs().forEach(run -> runs.putIfAbsent(new RunName(run.train(), run.run()), run));
  }

  public Workings workings() {
    return workings;
  }

  /** How many runs after its first the formed train makes the one that the first run forms. */
  public Optional<Integer> offset(Workings.Link link) {
    return offsets.computeIfAbsent(
        List.of(link.from().name(), link.to().name()), key -> find(link));
  }

  private Optional<Integer> find(Workings.Link link) {
    Optional<Rational> ends = stops(link.from()).map(all -> all.get(all.size() - 1).departure());
    Optional<Rational> begins = stops(link.to()).map(all -> takesOver(link, all.get(0)));
    if (ends.isEmpty() || begins.isEmpty()) {
      return Optional.empty();
    }
    Rational gap = ends.get().minus(begins.get());
    Rational interval = link.to().service().interval().valueAt(valuation);
    if (gap.isZero() || interval.signum() <= 0) {
      return Optional.of(0).filter(any -> gap.isZero());
    }
    return Optional.of(gap.dividedBy(interval))
        .filter(count -> count.isWhole() && count.numerator().bitLength() < Integer.SIZE - 2)
        .map(count -> count.numerator().intValue())
        .filter(count -> exists(link.to(), count + 1));
  }

  /** When the train that forms it is gone: as it leaves, or for a portion, as it appears. */
  static Rational takesOver(Workings.Link link, Schedule.Stop first) {
    return link.divides() ? first.arrival() : first.departure();
  }

  private Optional<List<Schedule.Stop>> stops(Train train) {
    return Optional.ofNullable(runs.get(new RunName(train.name(), 1)))
        .map(Schedule.Run::stops)
        .filter(all -> !all.isEmpty());
  }

  private static boolean exists(Train train, int run) {
    return train.service().endless() || (run >= 1 && run <= train.service().runs());
  }

  /** The runs that a run forms. */
  public List<RunName> after(RunName run) {
    return workings.from(run.train()).stream()
        .flatMap(link -> partner(link.to(), offset(link).map(offset -> run.run() + offset)))
        .toList();
  }

  /** The runs that form a run. */
  public List<RunName> before(RunName run) {
    return workings.into(run.train()).stream()
        .flatMap(link -> partner(link.from(), offset(link).map(offset -> run.run() - offset)))
        .toList();
  }

  private static Stream<RunName> partner(Train train, Optional<Integer> run) {
    return run
        .filter(number -> exists(train, number))
        .map(number -> new RunName(train.name(), number))
        .stream();
  }

  /**
   * The number of sets of a train's working; empty if they cannot be counted, or a link is broken.
   */
  public Optional<Integer> sets(String train) {
    if (!workings.isCountable(train)) {
      return Optional.empty();
    }
    int count = 0;
    for (Train each : workings.of(train)) {
      List<Workings.Link> into = workings.into(each.name());
      if (!into.isEmpty() && offset(into.get(0)).isEmpty()) {
        return Optional.empty();
      }
      // An endless set is back after as many intervals as there are sets.
      count +=
          each.service().endless()
              ? offset(into.get(0)).orElseThrow()
              : (int)
                  IntStream.rangeClosed(1, each.service().runs())
                      .filter(run -> before(new RunName(each.name(), run)).isEmpty())
                      .count();
    }
    return Optional.of(count);
  }
}
