package org.railsched.model.schedule;

import static org.railsched.model.testing.Records.with;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.railsched.model.Network;
import org.railsched.model.Railway;
import org.railsched.model.Segment;
import org.railsched.model.Train;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.testing.BruteForce;
import org.railsched.model.testing.Dice;
import org.railsched.model.testing.Event;
import org.railsched.model.testing.Probes;
import org.railsched.model.testing.Route;

/** Schedules at one valuation, made of the judge's routes and events, with a few mistakes. */
final class RandomSchedules {
  private final Railway railway;
  private final Dice dice;
  private final Map<String, Rational> valuation;

  RandomSchedules(Railway railway, Dice dice) {
    this.railway = railway;
    this.dice = dice;
    Probes probes = new Probes(dice.between(0, 999), railway.variables(), railway.domain());
    valuation = probes.within(Polyhedron.EVERYTHING).orElseThrow();
  }

  Map<String, Rational> valuation() {
    return valuation;
  }

  /** With no mistakes, each train keeps its own rules, but takes no notice of the others. */
  Schedule next(int latestStart, int percentWrong) {
    List<Schedule.Run> runs = new ArrayList<>();
    for (Train train : railway.trains()) {
      List<Schedule.Run> own = runs(train, latestStart, percentWrong);
      if (dice.chance(5 * percentWrong)) {
        own.set(own.size() - 1, runs(train, latestStart, 0).get(own.size() - 1));
      }
      runs.addAll(own);
    }
    return new Schedule(valuation, runs);
  }

  private List<Schedule.Run> runs(Train train, int latestStart, int percentWrong) {
    Network network = railway.network();
    Route route =
        dice.pick(
            dice.chance(5 * percentWrong) ? carelessRoutes(train) : Route.all(network, train));
    List<Event> events = Event.along(network, train, route, valuation);
    List<Rational> times = new ArrayList<>(List.of(Rational.of(dice.between(0, latestStart))));
    for (Event event : events) {
      Rational most = event.most().orElse(event.least().plus(Rational.ONE));
      Rational error = Rational.of(dice.chance(percentWrong) ? dice.oneOf(-1, 1) : 0, 2);
      times.add(
          times.get(times.size() - 1).plus(dice.chance(70) ? event.least() : most).plus(error));
    }
    return BruteForce.runs(train, 0, train.service().runs(), route, events, times, valuation);
  }

  /**
   * The routes of a driver who heeds neither one-way track, nor what to keep off, nor the length.
   */
  private List<Route> carelessRoutes(Train train) {
    Network network = railway.network();
    List<Segment> bothWays =
        network.segments().stream()
            .map(each -> with(each, "onewayFrom", Optional.empty()))
            .toList();
    return Route.all(
        new Network(bothWays, network.nodes(), Map.of(), network.places(), List.of()),
        with(
            with(with(train, "avoided", Set.of()), "detour", Optional.empty()),
            "length",
            Rational.ZERO));
  }

  /** The schedule with one part lost, doubled, misnamed or out of place. */
  Schedule garbled(Schedule schedule) {
    return new Schedule(valuation, garbled(schedule.runs(), this::garbled, 80));
  }

  private Schedule.Run garbled(Schedule.Run run) {
    return switch (dice.between(0, 5)) {
      case 0 -> with(run, "run", dice.between(-1, 4));
      case 1, 2 -> with(run, "stops", garbled(run.stops(), this::garbled, 60));
      default -> with(run, "calls", garbled(run.calls(), this::garbled, 60));
    };
  }

  private Schedule.Stop garbled(Schedule.Stop stop) {
    return with(stop, dice.chance(50) ? "place" : "segment", anyName());
  }

  private Schedule.Call garbled(Schedule.Call call) {
    return switch (dice.between(0, 3)) {
      case 0 -> with(call, "node", anyName());
      case 1 -> with(call, "segment", Optional.of(anyName()));
      case 2 -> with(call, dice.pick(List.of("arrival", "departure", "segment")), Optional.empty());
      default ->
          with(call, dice.chance(50) ? "arrival" : "departure", Optional.of(Rational.of(-7)));
    };
  }

  private <T> List<T> garbled(List<T> parts, UnaryOperator<T> change, int percentChanged) {
    List<T> all = new ArrayList<>(parts);
    if (all.isEmpty()) {
      return all;
    }
    int index = dice.between(0, all.size() - 1);
    if (dice.chance(percentChanged)) {
      all.set(index, change.apply(all.get(index)));
      return all;
    }
    switch (dice.between(0, 2)) {
      case 0 -> all.remove(index);
      case 1 -> all.add(index, dice.pick(parts));
      default -> all.subList(index, all.size()).clear();
    }
    return all;
  }

  private String anyName() {
    Network network = railway.network();
    return dice.pick(
        List.of(
            "%s nowhere", dice.pick(network.nodes()).name(), dice.pick(network.segments()).name()));
  }
}
