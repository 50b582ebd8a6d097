package org.railsched.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.Service;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.Wish;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.Schedule;

/** Which runs a schedule makes, and so which constraints speak of it. */
public final class MadeRuns {
  /** A run that is booked but not made. Of an endless train, it stands for all on its route. */
  public record Cancelled(Train train, int run, Rational cost) {}

  private final Railway railway;
  private final Schedule schedule;
  private final Map<String, Service> services = new HashMap<>();
  private final Map<String, SortedSet<Integer>> made = new HashMap<>();

  public MadeRuns(Railway railway, Schedule schedule) {
    this.railway = railway;
    this.schedule = schedule;
    for (Train train : railway.trains()) {
      services.put(train.name(), train.service());
      made.put(train.name(), new TreeSet<>());
    }
    schedule.runs().forEach(run -> made.get(run.train()).add(run.run()));
  }

  /** An endless train has a run of every number, unless its route is cancelled. */
  public boolean has(String train, int run) {
    Service service = services.get(train);
    return made.get(train).contains(service.endless() ? (run - 1) % service.routes() + 1 : run);
  }

  private boolean has(Visit visit) {
    return has(visit.train(), visit.run());
  }

  /** The numbers of a train's runs, in rising order. */
  public List<Integer> of(Train train) {
    return List.copyOf(made.get(train.name()));
  }

  /** Those that take the same route as a run, which is one of them. */
  public List<Integer> onRouteOf(Train train, int run) {
    return made.get(train.name()).stream()
        .filter(other -> (other - run) % train.service().routes() == 0)
        .toList();
  }

  /** In declared order. */
  public List<Cancelled> cancelled() {
    List<Cancelled> all = new ArrayList<>();
    for (Train train : railway.trains()) {
      Service service = train.service();
      for (Rational cost : train.booking().cancelling().stream().toList()) {
        IntStream.rangeClosed(1, service.endless() ? service.routes() : service.runs())
            .filter(run -> isBooked(train, run) && !has(train.name(), run))
            .forEach(run -> all.add(new Cancelled(train, run, cost)));
      }
    }
    return all;
  }

  private boolean isBooked(Train train, int run) {
    return train.booking().conditionOf(run).contains(schedule.valuation());
  }

  /** The trains that the choices leave without a run. */
  public List<Train> absent() {
    return railway.trains().stream().filter(train -> !isBooked(train, 1)).toList();
  }

  /**
   * Empty if its condition fails or it names a run that is not made. A change keeps those of its
   * alternatives whose runs are.
   */
  public Optional<Constraint> measurable(Constraint constraint) {
    if (!constraint.condition().contains(schedule.valuation())) {
      return Optional.empty();
    }
    if (constraint.visits().stream().allMatch(this::has)
        && constraint.trains().noneMatch(train -> made.get(train).isEmpty())) {
      return Optional.of(constraint);
    }
    List<List<Condition>> open =
        constraint.alternatives().stream()
            .filter(side -> side.stream().flatMap(Condition::visits).allMatch(this::has))
            .toList();
    return constraint.origin() == Constraint.Origin.CHANGE && !open.isEmpty()
        ? Optional.of(constraint.with(open, List.of()))
        : Optional.empty();
  }

  /** Those that are not void, in declared order. */
  public List<Wish> wishes() {
    return railway.wishes().stream()
        .flatMap(wish -> measurable(wish.aim()).map(aim -> new Wish(aim, wish.weight())).stream())
        .toList();
  }
}
