package org.railsched.report.clockface;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.Visit;
import org.railsched.model.Wish;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.Schedule;
import org.railsched.model.schedule.VisitTimes;
import org.railsched.report.MadeRuns;

/** How long a train with a {@code journey weight} takes, beside its quickest run. */
public record JourneyOutcome(String train, Rational time, Rational quickest, Rational cost) {
  /**
   * One for each such train that runs. The railway is {@linkplain Journeys#timed timed} for the
   * schedule.
   */
  public static List<JourneyOutcome> of(Railway timed, Schedule schedule) {
    VisitTimes visits = new VisitTimes(timed, schedule);
    Function<Visit, Rational> time = visit -> visits.timeOf(visit).orElseThrow();
    List<JourneyOutcome> outcomes = new ArrayList<>();
    for (Wish wish : new MadeRuns(timed, schedule).wishes()) {
      if (wish.aim().origin() == Constraint.Origin.JOURNEY) {
        Condition journey = wish.aim().conditions().get(0);
        outcomes.add(
            new JourneyOutcome(
                journey.plus().orElseThrow().train(),
                journey.difference(time),
                journey.bound().valueAt(schedule.valuation()),
                wish.cost(time, schedule.valuation())));
      }
    }
    return outcomes;
  }
}
