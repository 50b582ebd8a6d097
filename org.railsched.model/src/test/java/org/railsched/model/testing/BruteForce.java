package org.railsched.model.testing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Margins;
import org.railsched.model.Milestone;
import org.railsched.model.Node;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.Segment;
import org.railsched.model.Slack;
import org.railsched.model.TrackResource;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.Wish;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.schedule.Schedule;
import org.railsched.model.testing.Precedences.Way;

/**
 * Decides whether a small railway has a schedule at one valuation, by trying every route and every
 * order. It uses the model's records and arithmetic, but not its routes, lowering or replay, and
 * nothing of any back end. Where trains accelerate, only {@link #verdict} and {@link #isLegal}
 * allow for the rounding of their times.
 */
public final class BruteForce {
  private static final Comparator<Extremum> CHEAPER =
      Comparator.comparing((Extremum cost) -> cost.value().orElseThrow())
          .thenComparing(cost -> !cost.attained());

  /** How the ways on a route are timed. */
  private interface Reading {
    Stream<Way> ways(Train train, Route route, Map<String, Rational> valuation);
  }

  private final Railway railway;
  private final Map<String, List<Route>> routes = new HashMap<>();
  private final Map<String, Rounding> roundings = new HashMap<>();
  private final BiPredicate<String, TrackResource> keptApart;

  public BruteForce(Railway railway) {
    this(railway, (train, resource) -> true);
  }

  /** A search in which a train holds a resource only if the test says so. */
  public BruteForce(Railway railway, BiPredicate<String, TrackResource> keptApart) {
    this.railway = railway;
    this.keptApart = keptApart;
    for (Train train : railway.trains()) {
      List<Route> all = Route.all(railway.network(), train);
      routes.put(
          train.name(),
          all.stream()
              .filter(route -> makesConstrainedVisits(train, route.visits(train)))
              .toList());
      roundings.put(train.name(), Rounding.of(railway, train, all));
    }
  }

  private boolean makesConstrainedVisits(Train train, List<Visit> made) {
    return Stream.concat(railway.constraints().stream(), railway.wishes().stream().map(Wish::aim))
        .flatMap(constraint -> constraint.visits().stream())
        .filter(visit -> visit.train().equals(train.name()))
        .allMatch(
            visit ->
                visit.run() <= train.service().runs()
                    && Collections.frequency(made, visit.milestone().madeBy(train.name(), 1)) == 1);
  }

  /** Whether a schedule exists; never outside the domain. */
  public boolean isFeasible(Map<String, Rational> valuation) {
    return isInDomain(valuation) && works(ways(valuation), railway.constraints(), valuation);
  }

  /**
   * Whether a schedule exists if each train has the given ways, in place of those that the judge
   * would work out.
   */
  public boolean isFeasible(
      Map<String, Rational> valuation, Function<Train, List<List<Event>>> given) {
    return someOrderWorks(
        valuation,
        train ->
            given.apply(train).stream()
                .filter(
                    events ->
                        makesConstrainedVisits(train, events.stream().map(Event::visit).toList()))
                .map(events -> way(train, events, Rounding.NONE, valuation))
                .toList());
  }

  /**
   * Whether a schedule exists, or empty if that may depend on how accelerated times are rounded.
   * Shorter times need not help, since a train without slack cannot run slower. So a yes needs one
   * order that works for every rounding, and a no that none works even with the rounding as slack.
   */
  public Optional<Boolean> verdict(Map<String, Rational> valuation) {
    if (!someOrderWorks(valuation, train -> waysOf(train, valuation, this::lenient))) {
      return Optional.of(false);
    }
    return someOrderWorks(valuation, train -> waysOf(train, valuation, this::wary))
        ? Optional.of(true)
        : Optional.empty();
  }

  /**
   * As {@link #isFeasible}, but always by {@link Precedences}, to hold the two searches together.
   */
  public boolean isFeasibleByPrecedences(Map<String, Rational> valuation) {
    return someOrderWorks(valuation, train -> waysOf(train, valuation, this::exact));
  }

  private boolean someOrderWorks(Map<String, Rational> valuation, Function<Train, List<Way>> ways) {
    return isInDomain(valuation)
        && anyRoutes(
            railway.trains().stream().map(ways).toList(),
            railway.constraints(),
            valuation,
            Precedences::someOrderWorks);
  }

  /**
   * The least total cost of the wishes; empty if there is no schedule. Under strict constraints it
   * may be only approached.
   */
  public Optional<Extremum> leastCost(Map<String, Rational> valuation) {
    List<Extremum> best = new ArrayList<>();
    Predicate<Precedences> improve =
        orders -> {
          WishPrices prices = new WishPrices(orders, railway.wishes(), valuation);
          return orders.search(
              zone -> best.isEmpty() || CHEAPER.compare(prices.least(zone), best.get(0)) < 0,
              zone -> {
                best.add(0, prices.least(zone));
                return false;
              });
        };
    if (isInDomain(valuation)) {
      anyRoutes(ways(valuation), railway.constraints(), valuation, improve);
    }
    return best.stream().findFirst();
  }

  /** Whether a schedule with no time missing obeys every rule. Its cost is not looked at. */
  public boolean isLegal(Schedule schedule) {
    Map<String, Rational> valuation = schedule.valuation();
    List<List<Way>> trains = new ArrayList<>();
    List<Constraint> pinned = new ArrayList<>(railway.constraints());
    for (Train train : railway.trains()) {
      List<Schedule.Run> runs =
          schedule.runs().stream()
              .filter(run -> run.train().equals(train.name()))
              .sorted(Comparator.comparing(Schedule.Run::run))
              .toList();
      Optional<Way> way =
          runs.isEmpty()
              ? Optional.empty()
              : routes.get(train.name()).stream()
                  .flatMap(
                      route ->
                          lenient(train, route, valuation)
                              .flatMap(each -> asRun(each, route, runs, valuation).stream()))
                  .findAny();
      if (way.isEmpty()) {
        return false;
      }
      trains.add(List.of(way.get()));
      Rational start = times(runs.get(0), way.get().events()).orElseThrow().get(0);
      Visit first = way.get().events().get(0).visit();
      pinned.add(
          Constraint.of("", Condition.absolute(first, Relation.EQUAL, LinearExpression.of(start))));
    }
    return isInDomain(valuation) && works(trains, pinned, valuation);
  }

  /** A way that takes exactly the times of these runs, if they are legal times on the route. */
  private Optional<Way> asRun(
      Way way, Route route, List<Schedule.Run> runs, Map<String, Rational> valuation) {
    Train train = way.train();
    List<Event> events = new ArrayList<>(way.events());
    List<Rational> times = times(runs.get(0), events).orElse(List.of());
    if (times.isEmpty() || !runs.equals(runs(train, route, events, times, valuation))) {
      return Optional.empty();
    }
    for (int i = 0; i + 1 < events.size(); i++) {
      Event event = events.get(i);
      Rational taken = times.get(i + 1).minus(times.get(i));
      if (taken.compareTo(event.least()) < 0 || taken.compareTo(event.most().orElse(taken)) > 0) {
        return Optional.empty();
      }
      events.set(i, event.taking(taken));
    }
    return Optional.of(new Way(train, events, way.blocking(), Rounding.NONE));
  }

  /** All runs of a train, given the time of each event of the first. */
  public static List<Schedule.Run> runs(
      Train train,
      Route route,
      List<Event> events,
      List<Rational> times,
      Map<String, Rational> valuation) {
    Rational interval = train.service().interval().valueAt(valuation);
    List<Schedule.Run> runs = new ArrayList<>();
    for (List<Rational> now = times;
        runs.size() < train.service().runs();
        now = now.stream().map(interval::plus).toList()) {
      runs.add(route.run(train, runs.size() + 1, events, now));
    }
    return runs;
  }

  /** The time that a run gives to each event; empty if it lacks one. */
  private static Optional<List<Rational>> times(Schedule.Run run, List<Event> events) {
    Map<Milestone, Deque<Rational>> given = new HashMap<>();
    BiFunction<Visit.Kind, String, Deque<Rational>> at =
        (kind, name) ->
            given.computeIfAbsent(new Milestone(kind, name, 1), key -> new ArrayDeque<>());
    for (Schedule.Call call : run.calls()) {
      call.arrival().ifPresent(at.apply(Visit.Kind.ARRIVAL, call.node())::add);
      call.departure().ifPresent(at.apply(Visit.Kind.DEPARTURE, call.node())::add);
    }
    for (Schedule.Stop stop : run.stops()) {
      at.apply(Visit.Kind.ARRIVAL, stop.place()).add(stop.arrival());
      at.apply(Visit.Kind.DEPARTURE, stop.place()).add(stop.departure());
    }
    List<Rational> times = new ArrayList<>();
    events.forEach(event -> times.add(at.apply(event.visit().kind(), event.visit().node()).poll()));
    return times.contains(null) ? Optional.empty() : Optional.of(times);
  }

  private List<List<Way>> ways(Map<String, Rational> valuation) {
    return railway.trains().stream().map(train -> waysOf(train, valuation, this::exact)).toList();
  }

  private List<Way> waysOf(Train train, Map<String, Rational> valuation, Reading reading) {
    return routes.get(train.name()).stream()
        .flatMap(route -> reading.ways(train, route, valuation))
        .toList();
  }

  private Stream<Way> exact(Train train, Route route, Map<String, Rational> valuation) {
    List<Event> events = Event.along(railway.network(), train, route, valuation);
    return Stream.of(way(train, events, Rounding.NONE, valuation));
  }

  /** Each move may take any time that rounding could give it. */
  private Stream<Way> lenient(Train train, Route route, Map<String, Rational> valuation) {
    return new Odometer(railway.network(), train, route, valuation)
        .choices(roundings.get(train.name()).ofOneMove()).stream()
            .map(events -> way(train, events, Rounding.NONE, valuation));
  }

  /** Each move takes its true time, and leaves room for rounding. */
  private Stream<Way> wary(Train train, Route route, Map<String, Rational> valuation) {
    return new Odometer(railway.network(), train, route, valuation)
        .choices(Rational.ZERO).stream()
            .map(events -> way(train, events, roundings.get(train.name()), valuation));
  }

  private Way way(
      Train train, List<Event> events, Rounding rounding, Map<String, Rational> valuation) {
    List<BlockingTime> blocking = BlockingTime.of(railway.network(), train, events, valuation);
    blocking.removeIf(each -> !keptApart.test(train.name(), each.resource()));
    List<Event> kept = new ArrayList<>();
    for (Event event : events) {
      Set<TrackResource> holds = new HashSet<>(event.holds());
      holds.removeIf(resource -> !keptApart.test(train.name(), resource));
      kept.add(new Event(event.visit(), holds, event.least(), event.most()));
    }
    return new Way(train, kept, blocking, rounding);
  }

  /** Playing events one by one is the plainest reading of the rules, but knows only holds. */
  private boolean works(
      List<List<Way>> trains, List<Constraint> constraints, Map<String, Rational> valuation) {
    boolean onlyHolds =
        railway.closures().isEmpty()
            && constraints.stream().noneMatch(Constraint::hasAlternatives)
            && railway.trains().stream().allMatch(train -> train.service().runs() == 1)
            && trains.stream()
                .flatMap(List::stream)
                .flatMap(way -> way.blocking().stream())
                .allMatch(each -> each.setup().isZero() && each.release().isZero());
    if (!onlyHolds) {
      return anyRoutes(trains, constraints, valuation, Precedences::someOrderWorks);
    }
    return new Interleavings(
            trains.stream().map(ways -> ways.stream().map(Way::events).toList()).toList(),
            constraints.stream().flatMap(each -> each.conditions().stream()).toList(),
            valuation)
        .someOrderWorks();
  }

  private boolean anyRoutes(
      List<List<Way>> trains,
      List<Constraint> constraints,
      Map<String, Rational> valuation,
      Predicate<Precedences> test) {
    List<List<Way>> combinations = List.of(List.of());
    for (List<Way> ways : trains) {
      combinations =
          combinations.stream()
              .flatMap(
                  some ->
                      ways.stream()
                          .map(way -> Stream.concat(some.stream(), Stream.of(way)).toList()))
              .toList();
    }
    return combinations.stream()
        .anyMatch(
            ways -> test.test(new Precedences(ways, constraints, railway.closures(), valuation)));
  }

  /** Whether each value is in its range, and no declared span of time is negative. */
  public boolean isInDomain(Map<String, Rational> valuation) {
    for (Parameter parameter : railway.parameters()) {
      Rational value = valuation.get(parameter.variable());
      if (value.compareTo(parameter.low().max(Rational.ZERO)) < 0
          || value.compareTo(parameter.high().orElse(value)) > 0
          || !value.equals(parameter.fixed().orElse(value))) {
        return false;
      }
    }
    List<LinearExpression> declared = new ArrayList<>(railway.network().crossings().values());
    List<Margins> margins = new ArrayList<>();
    for (Segment segment : railway.network().segments()) {
      segment.duration().ifPresent(declared::add);
      margins.add(segment.margins());
    }
    for (Node node : railway.network().nodes()) {
      declared.add(node.duration());
      margins.add(node.margins());
    }
    for (Train train : railway.trains()) {
      declared.addAll(train.segmentDurations().values());
      declared.addAll(train.crossingDurations().values());
      declared.add(
          train.slack() instanceof Slack.Fixed slack ? slack.extra() : LinearExpression.ZERO);
      declared.add(train.service().interval());
      margins.add(train.margins());
    }
    margins.forEach(each -> Collections.addAll(declared, each.setup(), each.release()));
    railway.closures().forEach(closure -> declared.add(closure.until().minus(closure.from())));
    return declared.stream().allMatch(duration -> duration.valueAt(valuation).signum() >= 0);
  }
}
