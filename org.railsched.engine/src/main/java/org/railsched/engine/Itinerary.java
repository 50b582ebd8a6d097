package org.railsched.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.model.Crossing;
import org.railsched.model.Network;
import org.railsched.model.Resource;
import org.railsched.model.RouteGraph;
import org.railsched.model.RouteGraph.Hop;
import org.railsched.model.RouteGraph.Stop;
import org.railsched.model.Train;
import org.railsched.model.TravelTime;
import org.railsched.model.exact.Linear;

/** One train alone: the moments of its events on all its routes, their rules, and what it holds. */
final class Itinerary {
  /** The time from an earlier event: at least {@code least}, and at most {@code most} if given. */
  private record Passage(Event after, TravelTime least, Optional<TravelTime> most) {}

  /** An event, and bounds on its distance from the last one that every route has. */
  private record Event(Moment moment, Moment anchor, Linear soonest, Optional<Linear> latest) {
    static Event anchoredAt(Moment moment) {
      return new Event(moment, moment, Linear.ZERO, Optional.of(Linear.ZERO));
    }
  }

  private final Problem problem;
  private final int index;
  private final Train train;
  private final Routing routing;
  private final Event[] arrivals;
  private final Event[] departures;
  private final List<Hold> holds = new ArrayList<>();

  Itinerary(Problem problem, int index, Train train, Routing routing) {
    this.problem = problem;
    this.index = index;
    this.train = train;
    this.routing = routing;
    RouteGraph graph = routing.graph();
    arrivals = new Event[graph.stops().size()];
    departures = new Event[graph.stops().size()];
    for (Stop stop : graph.stops()) {
      problem.task().checkpoint();
      int at = stop.index();
      arrivals[at] =
          stop.isStart() ? Event.anchoredAt(problem.newMoment(index)) : event(stop, runsTo(stop));
      departures[at] = stop.isStart() || stop.isEnd() ? arrivals[at] : event(stop, crossings(stop));
      if (!stop.isStart() && !stop.isEnd()) {
        hold(Resource.node(stop.node()), routing.choice(stop), stop, stop);
      }
      for (Hop hop : graph.entering(stop)) {
        hold(Resource.segment(hop.segment()), routing.choice(hop), hop.from(), stop);
      }
    }
    problem.add(Rule.always(Precedence.of(Moment.ZERO, start())));
  }

  int index() {
    return index;
  }

  Train train() {
    return train;
  }

  Routing routing() {
    return routing;
  }

  /** On all routes, in the order in which they are freed. */
  List<Hold> holds() {
    return holds;
  }

  Moment start() {
    return departures[0].moment;
  }

  /** At the start, the departure. */
  Moment arrival(Stop stop) {
    return arrivals[stop.index()].moment;
  }

  /** At an end, the arrival. */
  Moment departure(Stop stop) {
    return departures[stop.index()].moment;
  }

  private void hold(Resource resource, int choice, Stop first, Stop last) {
    if (problem.task().isExclusive(resource)) {
      holds.add(
          new Hold(
              index,
              resource,
              choice,
              first.index(),
              last.index(),
              arrival(first),
              departure(last)));
    }
  }

  private Map<Guard, Passage> runsTo(Stop stop) {
    Map<Guard, Passage> runs = new LinkedHashMap<>();
    for (Hop hop : routing.graph().entering(stop)) {
      TravelTime least = problem.unknowns().free(network().runningTime(train, hop.segment()));
      Optional<TravelTime> most = train.slack().longest(least).map(problem.unknowns()::free);
      runs.put(
          Guard.of(routing.choice(hop)), new Passage(departures[hop.from().index()], least, most));
    }
    return runs;
  }

  private Map<Guard, Passage> crossings(Stop stop) {
    boolean stops = train.mayStopAt(network().node(stop.node()));
    Map<Guard, Passage> crossings = new LinkedHashMap<>();
    for (Hop in : routing.graph().entering(stop)) {
      for (Hop out : routing.graph().leaving(stop)) {
        Crossing crossing = new Crossing(in.segment(), out.segment());
        TravelTime least =
            problem.unknowns().free(network().crossingTime(train, stop.node(), crossing));
        crossings.put(
            Guard.of(routing.choice(in), routing.choice(out)),
            new Passage(
                arrivals[stop.index()], least, stops ? Optional.empty() : Optional.of(least)));
      }
    }
    return crossings;
  }

  private Network network() {
    return problem.task().railway().network();
  }

  private Event event(Stop stop, Map<Guard, Passage> ways) {
    List<Passage> passages = ways.values().stream().distinct().toList();
    Optional<Moment> rigid = rigidMoment(passages);
    Moment moment = rigid.orElseGet(() -> problem.newMoment(index));
    Event event = bounded(moment, passages);
    if (rigid.isEmpty() && passages.size() == 1) {
      addRules(Guard.of(routing.choice(stop)), passages.get(0), moment, true);
    } else if (rigid.isEmpty()) {
      ways.forEach((guard, passage) -> addRules(guard, passage, moment, false));
      // These hold whichever way is taken, so that a proof need not try each.
      problem.addBound(Precedence.of(event.anchor.plus(event.soonest), moment));
      event.latest.ifPresent(
          latest -> problem.addBound(Precedence.of(moment, event.anchor.plus(latest))));
    }
    boolean onEveryRoute = routing.choice(stop) == Guard.ALWAYS;
    return onEveryRoute ? Event.anchoredAt(moment) : event;
  }

  private Optional<Moment> rigidMoment(List<Passage> passages) {
    if (!problem.task().uses(Reduction.RIGID_RUNS)
        || !passages.stream()
            .allMatch(passage -> passage.most.equals(Optional.of(passage.least)))) {
      return Optional.empty();
    }
    List<Moment> moments =
        passages.stream()
            .map(passage -> passage.after.moment.plus(problem.unknowns().exactly(passage.least)))
            .distinct()
            .toList();
    return moments.size() == 1 ? Optional.of(moments.get(0)) : Optional.empty();
  }

  private void addRules(Guard guard, Passage passage, Moment moment, boolean harmless) {
    Moment before = passage.after.moment;
    for (Linear term : passage.least.terms()) {
      problem.add(new Rule(guard, Precedence.of(before.plus(term), moment), harmless));
    }
    passage
        .most
        .map(problem.unknowns()::exactly)
        .ifPresent(
            most ->
                problem.add(new Rule(guard, Precedence.of(moment, before.plus(most)), harmless)));
  }

  private Event bounded(Moment moment, List<Passage> passages) {
    Linear soonest = null;
    Optional<Linear> latest = Optional.empty();
    for (Passage passage : passages) {
      Optional<Linear> most = passage.most.map(problem.unknowns()::exactly);
      Linear least =
          passage.most.equals(Optional.of(passage.least))
              ? most.orElseThrow()
              : Collections.max(passage.least.terms(), Comparator.comparing(Linear::constant));
      Linear low = passage.after.soonest.plus(least);
      Optional<Linear> high = passage.after.latest.flatMap(sofar -> most.map(sofar::plus));
      latest = soonest == null ? high : latest.flatMap(other -> high.map(other::ceiling));
      soonest = soonest == null ? low : soonest.floor(low);
    }
    return new Event(moment, passages.get(0).after.anchor, soonest, latest);
  }
}
