package org.railsched.model.operations;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Visit;
import org.railsched.model.exact.Rational;

/** Which runs must be made for a constraint, or one of its alternatives, to count. */
public final class Bookings {
  /** One of a train's runs, from 1. */
  public record Run(String train, int number) {}

  /** Those that may be absent. */
  private final Map<String, TrainOperation> trains = new HashMap<>();

  public Bookings(Operations operations) {
    operations.trains().stream()
        .filter(train -> !train.isCertain())
        .forEach(train -> trains.put(train.name(), train));
  }

  /**
   * The constraint is void unless, in each of these lists, some run is made. Runs that always are
   * need no list.
   */
  public List<List<Run>> neededBy(Constraint constraint) {
    if (trains.isEmpty()) {
      return List.of();
    }
    Stream<List<Run>> visited =
        switch (constraint.origin()) {
          case STATED, JOURNEY -> constraint.visits().stream().map(visit -> List.of(runOf(visit)));
          case CONNECTION -> constraint.trains().map(this::runsOf);
          case CHANGE ->
              Stream.concat(
                  visitsOf(constraint, Visit.Kind.ARRIVAL).map(List::of),
                  Stream.of(visitsOf(constraint, Visit.Kind.DEPARTURE).distinct().toList()));
        };
    Stream<List<Run>> counted =
        constraint.allConditions().flatMap(each -> each.sets().keySet().stream()).map(this::runsOf);
    return Stream.concat(visited, counted)
        .filter(
            runs -> !runs.isEmpty() && runs.stream().map(Run::train).allMatch(trains::containsKey))
        .distinct()
        .toList();
  }

  /** An alternative is open only if these are made. */
  public List<Run> neededBy(Constraint constraint, List<Condition> alternative) {
    return constraint.origin() != Constraint.Origin.CHANGE
        ? List.of()
        : alternative.stream()
            .flatMap(Condition::visits)
            .map(Bookings::runOf)
            .filter(run -> trains.containsKey(run.train))
            .distinct()
            .toList();
  }

  private static Stream<Run> visitsOf(Constraint constraint, Visit.Kind kind) {
    return constraint.visits().stream().filter(visit -> visit.kind() == kind).map(Bookings::runOf);
  }

  private static Run runOf(Visit visit) {
    return new Run(visit.train(), visit.run());
  }

  private List<Run> runsOf(String train) {
    int runs = trains.containsKey(train) ? trains.get(train).service().runs() : 1;
    return IntStream.rangeClosed(1, runs).mapToObj(run -> new Run(train, run)).toList();
  }

  /** The constraint with the alternatives that are open; empty if it is void. */
  public Optional<Constraint> inForce(
      Constraint constraint, Map<String, Rational> valuation, Predicate<Run> made) {
    if (!constraint.condition().contains(valuation)
        || !neededBy(constraint).stream().allMatch(runs -> runs.stream().anyMatch(made))) {
      return Optional.empty();
    }
    List<List<Condition>> open =
        constraint.alternatives().stream()
            .filter(side -> neededBy(constraint, side).stream().allMatch(made))
            .toList();
    return Optional.of(
        open.size() == constraint.alternatives().size() ? constraint : constraint.with(open));
  }

  /** The runs that some ways make at a valuation. */
  public Predicate<Run> madeBy(List<TimedWay> ways, Map<String, Rational> valuation) {
    Map<String, Set<Integer>> absent =
        ways.stream().collect(Collectors.toMap(TimedWay::train, TimedWay::absent));
    return run ->
        !trains.containsKey(run.train)
            || (isBooked(run, valuation) && !absent.get(run.train).contains(run.number));
  }

  private boolean isBooked(Run run, Map<String, Rational> valuation) {
    return trains.get(run.train).conditionOf(run.number).contains(valuation);
  }

  /** What the runs cost that the ways cancel. */
  public Rational cancelling(List<TimedWay> ways, Map<String, Rational> valuation) {
    Rational cost = Rational.ZERO;
    for (TimedWay way : ways) {
      for (int run : way.absent()) {
        if (isBooked(new Run(way.train(), run), valuation)) {
          cost = cost.plus(trains.get(way.train()).cancelling().orElseThrow());
        }
      }
    }
    return cost;
  }
}
