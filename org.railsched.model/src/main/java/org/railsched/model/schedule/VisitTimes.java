package org.railsched.model.schedule;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.railsched.model.Network;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.exact.Rational;

/** Reads times off a schedule that has had its {@link Replay}, without checking all of it again. */
public final class VisitTimes {
  private final Map<String, Rational> valuation;
  private final Network network;
  private final Map<String, Train> trains = new HashMap<>();
  private final Map<RunName, Schedule.Run> runs = new HashMap<>();
  private final Map<RunName, Optional<TimedRoute>> routes = new HashMap<>();

  public VisitTimes(Railway railway, Schedule schedule) {

    valuation = schedule.valuation();
    network = railway.network();
    railway.trains().forEach(train -> trains.put(train.name(), train));
    schedule.runs().forEach(run -> runs.putIfAbsent(new RunName(run.train(), run.run()), run));
  }

  /** Empty unless the visit happens exactly once on a legal route. */
  public Optional<Rational> timeOf(Visit visit) {
    Train train = trains.get(visit.train());
    if (train != null && train.service().endless() && visit.run() > train.service().routes()) {
      int first = (visit.run() - 1) % train.service().routes() + 1;
      Rational later = train.service().offset(visit.run() - first + 1).valueAt(valuation);
      return timeOf(visit.milestone().madeBy(visit.train(), first)).map(later::plus);
    }
    return routes
        .computeIfAbsent(new RunName(visit.train(), visit.run()), this::follow)
        .flatMap(route -> route.timeOf(visit));
  }

  private Optional<TimedRoute> follow(RunName name) {
    Train train = trains.get(name.train());
    Schedule.Run run = runs.get(name);
    try {
      return train == null || run == null
          ? Optional.empty()
          : Optional.of(
              new TimedRoute(train, run, RouteCheck.follow(network, train, run, Optional.empty())));
    } catch (RouteCheck.OffRouteException fault) {
      return Optional.empty();
    }
  }
}
