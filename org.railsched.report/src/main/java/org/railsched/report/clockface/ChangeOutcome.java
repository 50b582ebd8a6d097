package org.railsched.report.clockface;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.Wish;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.Schedule;
import org.railsched.model.schedule.VisitTimes;
import org.railsched.report.MadeRuns;

/**
 * A change, as two runs of a schedule make it. Of endless trains it is one such pair of runs.
 *
 * @param made false in a timetable that misses the change
 * @param every how often it comes again, if both trains are endless
 * @param cost if it has a weight
 */
public record ChangeOutcome(
    Constraint change,
    Train from,
    Train to,
    String place,
    Rational arrival,
    Rational departure,
    boolean made,
    Optional<Rational> every,
    Optional<Rational> cost) {

  /** One for each change that is not void, in declared order. */
  public static List<ChangeOutcome> of(Railway railway, Schedule schedule) {
    MadeRuns made = new MadeRuns(railway, schedule);
    List<Constraint> changes =
        railway.constraints().stream()
            .filter(constraint -> constraint.origin() == Constraint.Origin.CHANGE)
            .flatMap(change -> made.measurable(change).stream())
            .toList();
    if (changes.isEmpty()) {
      return List.of();
    }
    VisitTimes visits = new VisitTimes(railway, schedule);
    Function<Visit, Rational> time = visit -> visits.timeOf(visit).orElseThrow();
    Map<Constraint, Rational> costs = new HashMap<>();
    made.wishes().stream()
        .filter(Wish::isChange)
        .forEach(wish -> costs.put(wish.aim(), wish.cost(time, schedule.valuation())));
    return changes.stream()
        .map(
            change ->
                of(railway, schedule, made, change, time, Optional.ofNullable(costs.get(change))))
        .toList();
  }

  private static ChangeOutcome of(
      Railway railway,
      Schedule schedule,
      MadeRuns made,
      Constraint change,
      Function<Visit, Rational> time,
      Optional<Rational> cost) {
    Map<String, Rational> values = schedule.valuation();
    Condition taken =
        Collections.min(
                change.alternatives(),
                Comparator.comparing(
                        (List<Condition> side) -> change.with(List.of(side)).missedBy(time, values))
                    .thenComparing(side -> side.get(0).surplus(time, values)))
            .get(0);
    Visit arrives = taken.minus().orElseThrow();
    Train from = railway.train(arrives.train()).orElseThrow();
    Train to = railway.train(taken.plus().orElseThrow().train()).orElseThrow();
    Rational least = taken.bound().valueAt(values);
    Rational wait = least.plus(taken.surplus(time, values));
    Rational arrival = time.apply(arrives);
    Rational leaves = time.apply(taken.plus().orElseThrow());
    Optional<Rational> every = Optional.empty();
    if (from.service().endless()) {
      // The condition holds for some run, whose time may differ from the first's if routes do.
      Rational again =
          to.service().endless()
              ? to.service().interval().valueAt(values)
              : schedule.period().orElseThrow();
      UnaryOperator<Rational> waitFrom =
          at -> least.plus(leaves.minus(at).minus(least).modulo(again));
      Rational priced = wait;
      arrival =
          made.of(from).stream()
              .map(run -> time.apply(arrives.milestone().madeBy(from.name(), run)))
              .min(
                  Comparator.comparing((Rational at) -> !waitFrom.apply(at).equals(priced))
                      .thenComparing(waitFrom))
              .orElseThrow();
      wait = waitFrom.apply(arrival);
      if (to.service().endless()) {
        Rational interval = from.service().interval().valueAt(values);
        every = Optional.of(interval.times(again).dividedBy(interval.commonMeasure(again)));
      } else {
        arrival = leaves.minus(wait);
      }
    }
    return new ChangeOutcome(
        change,
        from,
        to,
        arrives.node(),
        arrival,
        arrival.plus(wait),
        change.holds(time, values),
        every,
        cost);
  }

  /** From the arrival to the departure. */
  public Rational time() {
    return departure.minus(arrival);
  }
}
