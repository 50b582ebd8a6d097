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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Margins;
import org.railsched.model.Milestone;
import org.railsched.model.Node;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.Segment;
import org.railsched.model.Service;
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

/**
 * Decides whether a small railway has a schedule at one valuation, by trying every route and every
 * order. It uses the model's records and arithmetic, but not its routes, lowering or replay, and
 * nothing of any back end. Where trains accelerate, only {@link #verdict} and {@link #isLegal}
 * allow for the rounding of their times.
 */
public final class BruteForce {
  static final Comparator<Extremum> CHEAPER =
      Comparator.comparing((Extremum cost) -> cost.value().orElseThrow())
          .thenComparing(cost -> !cost.attained());

  /** How the ways on a route are timed. */
  private interface Timer {
    Stream<Way> ways(Train train, Route route, Map<String, Rational> valuation);
  }

  private final Railway railway;
  private final List<Constraint> constraints;
  private final Map<String, List<Route>> routes = new HashMap<>();
  private final Map<String, Rounding> roundings = new HashMap<>();
  private final BiPredicate<String, TrackResource> keptApart;
  private final BiPredicate<String, Integer> blocks;

  /** Present if more than the track depends on choices. */
  private final Optional<VariantJudges> variants;

  public BruteForce(Railway railway) {
    this(railway, (train, resource) -> true);
  }

  /** A search in which a train holds a resource only if the test says so. */
  public BruteForce(Railway railway, BiPredicate<String, TrackResource> keptApart) {
    this(railway, keptApart, (train, run) -> true);
  }

  /** The last test says which runs of a service, from 1, are not cancelled. */
  BruteForce(
      Railway railway,
      BiPredicate<String, TrackResource> keptApart,
      BiPredicate<String, Integer> blocks) {
    this.blocks = blocks;
    variants =
        Optional.of(new VariantJudges(railway, keptApart))
            .filter(any -> VariantJudges.areNeeded(railway));
    this.railway = railway;
    this.keptApart = keptApart;
    constraints = Obligations.of(railway, blocks);
    for (Train train : railway.trains()) {
      List<Route> all = Route.all(railway.network(), train);
      routes.put(train.name(), all);
      roundings.put(train.name(), Rounding.of(railway, train, all));
    }
  }

  /** Whether a way will do for the runs that have this turn, from 0, among the train's routes. */
  private boolean makesConstrainedVisits(Way way, int turn) {
    String train = way.train().name();
    Service service = way.train().service();
    List<Visit> made = way.events().stream().map(Event::visit).toList();
    return Stream.concat(constraints.stream(), railway.wishes().stream().map(Wish::aim))
        .flatMap(constraint -> constraint.visits().stream())
        .filter(
            visit -> visit.train().equals(train) && (visit.run() - 1) % service.routes() == turn)
        .allMatch(
            visit ->
                (service.endless() || visit.run() <= service.runs())
                    && Collections.frequency(made, visit.milestone().madeBy(train, 1)) == 1);
  }

  /** Whether a schedule exists; never outside the domain. */
  public boolean isFeasible(Map<String, Rational> valuation) {
    return isInDomain(valuation)
        && variants
            .map(all -> all.easiest(valuation).isFeasible(valuation))
            .orElseGet(() -> works(ways(valuation), constraints, valuation));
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
                .map(
                    events ->
                        way(
                            train,
                            List.of(),
                            new Odometer.Reading(events, Sight.NONE, Set.of()),
                            Rounding.NONE,
                            valuation))
                .toList());
  }

  /**
   * Whether a schedule exists, or empty if that may depend on how accelerated times are rounded.
   * Shorter times need not help, since a train without slack cannot run slower. So a yes needs one
   * order that works for every rounding, and a no that none works even with the rounding as slack.
   */
  public Optional<Boolean> verdict(Map<String, Rational> valuation) {
    if (variants.isPresent() && isInDomain(valuation)) {
      return variants.get().easiest(valuation).verdict(valuation);
    }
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
        && anyRoutes(byTurn(ways), constraints, List.of(), valuation, Precedences::someOrderWorks);
  }

  /**
   * The least total cost of the wishes and cancellations; empty if there is no schedule. Under
   * strict constraints it may be only approached.
   */
  public Optional<Extremum> leastCost(Map<String, Rational> valuation) {
    if (variants.isPresent() && isInDomain(valuation)) {
      return variants.get().leastCost(valuation);
    }
    List<Extremum> best = new ArrayList<>();
    Predicate<Precedences> improve =
        orders -> {
          Map<List<Precedences.Price>, WishPrices> known = new HashMap<>();
          BiFunction<Zone, List<OrderSearch.Note>, Extremum> least =
              (zone, notes) ->
                  known
                      .computeIfAbsent(
                          notes.stream()
                              .filter(Precedences.Price.class::isInstance)
                              .map(Precedences.Price.class::cast)
                              .toList(),
                          prices -> new WishPrices(orders.base(), prices, valuation))
                      .least(zone);
          return orders.search(
              (zone, notes) ->
                  best.isEmpty() || CHEAPER.compare(least.apply(zone, notes), best.get(0)) < 0,
              (zone, notes) -> {
                best.add(0, least.apply(zone, notes));
                return false;
              });
        };
    if (isInDomain(valuation)) {
      List<Wish> wishes = railway.wishes().stream().map(wish -> timed(wish, valuation)).toList();
      anyRoutes(ways(valuation), constraints, wishes, valuation, improve);
    }
    return best.stream().findFirst();
  }

  /** A journey is missed by its time above that of the quickest run. */
  private Wish timed(Wish wish, Map<String, Rational> valuation) {
    if (wish.aim().origin() != Constraint.Origin.JOURNEY) {
      return wish;
    }
    Condition journey = wish.aim().conditions().get(0);
    Train train = railway.train(journey.plus().orElseThrow().train()).orElseThrow();
    Rational quickest =
        waysOf(train, valuation, this::exact).stream()
            .map(way -> timeAlone(way, journey, valuation))
            .reduce(Rational::min)
            .orElse(Rational.ZERO);
    return new Wish(
        Constraint.of("", journey.withBound(LinearExpression.of(quickest))), wish.weight());
  }

  private Rational timeAlone(Way way, Condition journey, Map<String, Rational> valuation) {
    Map<Visit, Rational> times = new HashMap<>();
    Rational now = Rational.ZERO;
    for (Event event : way.events()) {
      for (Constraint constraint : railway.constraints()) {
        for (Condition stop : constraint.allConditions().toList()) {
          if (constraint.origin() == Constraint.Origin.CONNECTION
              && stop.plus().equals(Optional.of(event.visit()))
              && stop.minus().isPresent()) {
            now = now.max(times.get(stop.minus().get()).plus(stop.bound().valueAt(valuation)));
          }
        }
      }
      times.put(event.visit(), now);
      now = now.plus(event.least());
    }
    return times.get(journey.plus().orElseThrow()).minus(times.get(journey.minus().orElseThrow()));
  }

  /** Whether a schedule with no time missing obeys every rule. Its cost is not looked at. */
  public boolean isLegal(Schedule schedule) {
    Map<String, Rational> valuation = schedule.valuation();
    if (!isInDomain(valuation)
        || !schedule.period().equals(railway.period().map(period -> period.valueAt(valuation)))) {
      return false;
    }
    if (variants.isPresent()) {
      return variants.get().isLegal(schedule);
    }
    List<List<Way>> turns = new ArrayList<>();
    List<Constraint> pinned = new ArrayList<>(constraints);
    for (Train train : railway.trains()) {
      List<Schedule.Run> runs =
          schedule.runs().stream()
              .filter(run -> run.train().equals(train.name()))
              .sorted(Comparator.comparing(Schedule.Run::run))
              .toList();
      if (runs.size() != railway.runsOf(train)) {
        return false;
      }
      for (int turn = 0; turn < train.service().routes(); turn++) {
        List<Way> ways = waysFor(train, turn, runs, valuation);
        if (ways.isEmpty()) {
          return false;
        }
        turns.add(ways);
        List<Event> events = ways.get(0).events();
        Rational start = times(runs.get(turn), events).orElseThrow().get(0);
        Visit first = events.get(0).visit().milestone().madeBy(train.name(), 1 + turn);
        pinned.add(
            Constraint.of(
                "", Condition.absolute(first, Relation.EQUAL, LinearExpression.of(start))));
      }
    }
    return works(turns, pinned, valuation);
  }

  /**
   * The ways that the runs of one turn can be read as. Their times need not tell how a set faces.
   */
  private List<Way> waysFor(
      Train train, int turn, List<Schedule.Run> runs, Map<String, Rational> valuation) {
    List<Way> ways = new ArrayList<>();
    for (Route route : routesOf(train, valuation)) {
      for (Way way : lenient(train, route, valuation).toList()) {
        times(runs.get(turn), way.events())
            .filter(times -> makesConstrainedVisits(way, turn))
            .filter(
                times ->
                    runs.containsAll(
                        runs(train, turn, runs.size(), route, way.events(), times, valuation)))
            .flatMap(times -> taking(way, times))
            .ifPresent(ways::add);
      }
    }
    return ways.stream().distinct().toList();
  }

  /** A way that takes exactly these times, if they are legal times on its route. */
  private static Optional<Way> taking(Way way, List<Rational> times) {
    List<Event> events = new ArrayList<>(way.events());
    for (int i = 0; i + 1 < events.size(); i++) {
      Event event = events.get(i);
      Rational taken = times.get(i + 1).minus(times.get(i));
      if (taken.compareTo(event.least()) < 0 || taken.compareTo(event.most().orElse(taken)) > 0) {
        return Optional.empty();
      }
      events.set(i, event.taking(taken));
    }
    return Optional.of(new Way(way.train(), way.pieces(), events, way.blocking(), Rounding.NONE));
  }

  /**
   * Those of a train's runs that take one route, given the time of each event of the first of them.
   *
   * @param turn that run, counting from 0
   * @param count how many runs the train has on all routes
   */
  public static List<Schedule.Run> runs(
      Train train,
      int turn,
      int count,
      Route route,
      List<Event> events,
      List<Rational> times,
      Map<String, Rational> valuation) {
    Rational cycle = train.service().cycle().valueAt(valuation);
    List<Schedule.Run> runs = new ArrayList<>();
    List<Rational> now = times;
    for (int run = turn; run < count; run += train.service().routes()) {
      runs.add(route.run(train, run + 1, events, now));
      now = now.stream().map(cycle::plus).toList();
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
    return byTurn(train -> waysOf(train, valuation, this::exact));
  }

  /** For each train, and each of the routes over which it takes turns, the ways to choose from. */
  private List<List<Way>> byTurn(Function<Train, List<Way>> ways) {
    List<List<Way>> turns = new ArrayList<>();
    for (Train train : railway.trains()) {
      List<Way> all = ways.apply(train);
      IntStream.range(0, train.service().routes())
          .mapToObj(turn -> all.stream().filter(way -> makesConstrainedVisits(way, turn)).toList())
          .forEach(turns::add);
    }
    return turns;
  }

  private List<Route> routesOf(Train train, Map<String, Rational> valuation) {
    Predicate<String> built =
        name -> railway.network().segment(name).condition().contains(valuation);
    return routes.get(train.name()).stream()
        .filter(route -> route.segments().stream().allMatch(built))
        .toList();
  }

  private List<Way> waysOf(Train train, Map<String, Rational> valuation, Timer timer) {
    return routesOf(train, valuation).stream()
        .flatMap(route -> timer.ways(train, route, valuation))
        .toList();
  }

  private Stream<Way> exact(Train train, Route route, Map<String, Rational> valuation) {
    if (train.dynamics().isPresent()) {
      throw new IllegalArgumentException("the times of " + train.name() + " are not exact");
    }
    return lenient(train, route, valuation);
  }

  /** Each move may take any time that rounding could give it. */
  private Stream<Way> lenient(Train train, Route route, Map<String, Rational> valuation) {
    return new Odometer(railway.network(), train, route, valuation)
        .choices(roundings.get(train.name()), true).stream()
            .map(reading -> way(train, route.pieces(), reading, Rounding.NONE, valuation));
  }

  /** Each move takes its true time, and leaves room for rounding. */
  private Stream<Way> wary(Train train, Route route, Map<String, Rational> valuation) {
    Rounding rounding = roundings.get(train.name());
    return new Odometer(railway.network(), train, route, valuation)
        .choices(rounding, false).stream()
            .map(
                reading ->
                    way(
                        train,
                        route.pieces(),
                        reading,
                        rounding.heldAt(reading.held()),
                        valuation));
  }

  private Way way(
      Train train,
      List<Route.Piece> pieces,
      Odometer.Reading reading,
      Rounding rounding,
      Map<String, Rational> valuation) {
    List<Event> events = reading.events();
    List<BlockingTime> blocking =
        BlockingTime.of(railway.network(), train, events, reading.sight(), valuation);
    blocking.removeIf(each -> !keptApart.test(train.name(), each.resource()));
    List<Event> kept = new ArrayList<>();
    for (Event event : events) {
      Set<TrackResource> holds = new HashSet<>(event.holds());
      holds.removeIf(resource -> !keptApart.test(train.name(), resource));
      kept.add(new Event(event.visit(), holds, event.least(), event.most()));
    }
    return new Way(train, pieces, kept, blocking, rounding);
  }

  /** Playing events one by one is the plainest reading of the rules, but knows only holds. */
  private boolean works(
      List<List<Way>> trains, List<Constraint> demands, Map<String, Rational> valuation) {
    boolean onlyHolds =
        railway.closures().isEmpty()
            && demands.stream().noneMatch(Constraint::hasAlternatives)
            && demands.stream().flatMap(Constraint::allConditions).allMatch(Condition::isPlain)
            && railway.trains().stream()
                .noneMatch(train -> train.service().repeats() || train.formation().isLinked())
            && trains.stream()
                .flatMap(List::stream)
                .flatMap(way -> way.blocking().stream())
                .allMatch(each -> each.setup().isZero() && each.release().isZero());
    if (!onlyHolds) {
      return anyRoutes(trains, demands, List.of(), valuation, Precedences::someOrderWorks);
    }
    return new Interleavings(
            trains.stream().map(ways -> ways.stream().map(Way::events).toList()).toList(),
            demands.stream().flatMap(each -> each.conditions().stream()).toList(),
            valuation)
        .someOrderWorks();
  }

  private boolean anyRoutes(
      List<List<Way>> trains,
      List<Constraint> demands,
      List<Wish> wishes,
      Map<String, Rational> valuation,
      Predicate<Precedences> test) {
    return Combinations.of(trains).stream()
        .anyMatch(
            ways -> test.test(new Precedences(railway, ways, demands, wishes, valuation, blocks)));
  }

  /** Whether each value is in its range, and no declared span of time is negative. */
  public boolean isInDomain(Map<String, Rational> valuation) {
    for (Parameter parameter : railway.parameters()) {
      Rational value = valuation.get(parameter.variable());
      if (value.compareTo(parameter.low().max(Rational.ZERO)) < 0
          || value.compareTo(parameter.high().orElse(value)) > 0
          || (parameter.whole() && !value.isWhole())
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
