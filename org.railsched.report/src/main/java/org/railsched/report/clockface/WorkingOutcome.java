package org.railsched.report.clockface;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.Workings;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.RunName;
import org.railsched.model.schedule.Schedule;
import org.railsched.model.schedule.TurnRounds;

/**
 * Trains that form each other, as a schedule works them.
 *
 * @param sets empty if they cannot be counted
 * @param turnRounds those of the first run on each route
 */
public record WorkingOutcome(List<Train> trains, Optional<Integer> sets, List<Turn> turnRounds) {
  /**
   * A run's set stands on a track until it leaves as another train.
   *
   * @param run of the train that arrives
   */
  public record Turn(
      Workings.Link link, int run, String track, Rational arrival, Rational departure) {
    public Rational layover() {
      return departure.minus(arrival);
    }
  }

  /** One for each working that has a link and runs, in declared order. */
  public static List<WorkingOutcome> of(Railway railway, Schedule schedule) {
    if (railway.trains().stream().noneMatch(train -> train.formation().isLinked())) {
      return List.of();
    }
    TurnRounds rounds = new TurnRounds(railway, schedule);
    Map<RunName, Schedule.Run> runs = new HashMap<>();
    schedule.runs().forEach(run -> runs.put(new RunName(run.train(), run.run()), run));
    List<WorkingOutcome> outcomes = new ArrayList<>();
    for (List<Train> trains : rounds.workings().all()) {
      if (!runs.containsKey(new RunName(trains.get(0).name(), 1))) {
        continue;
      }
      List<Turn> turns = new ArrayList<>();
      for (Train train : trains) {
        for (int run = 1; run <= train.service().routes(); run++) {
          RunName name = new RunName(train.name(), run);
          List<Schedule.Stop> stops = runs.get(name).stops();
          for (RunName next : rounds.after(name)) {
            Train formed = railway.train(next.train()).orElseThrow();
            Schedule.Stop last = stops.get(stops.size() - 1);
            Rational first = runs.get(new RunName(next.train(), 1)).stops().get(0).departure();
            turns.add(
                new Turn(
                    new Workings.Link(train, formed),
                    run,
                    last.segment(),
                    last.arrival(),
                    first.plus(formed.service().offset(next.run()).valueAt(schedule.valuation()))));
          }
        }
      }
      outcomes.add(new WorkingOutcome(trains, rounds.sets(trains.get(0).name()), turns));
    }
    return outcomes;
  }

  public List<String> names() {
    return trains.stream().map(Train::name).toList();
  }
}
