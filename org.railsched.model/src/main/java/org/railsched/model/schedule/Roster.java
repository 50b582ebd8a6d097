package org.railsched.model.schedule;

import static org.railsched.model.schedule.TimedText.moment;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.railsched.model.Booking;
import org.railsched.model.Network;
import org.railsched.model.Railway;
import org.railsched.model.Source;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.Violation.Rule;

/** Checks that a schedule has each run of each train once, and each run taken alone. */
final class Roster {
  /** A run of the schedule, and how much later than that the run that was asked for is. */
  record Copy(TimedRoute run, Rational later) {}

  private final Map<String, Train> trains = new HashMap<>();
  private final Set<RunName> absent = new HashSet<>();
  private Rational cancelling = Rational.ZERO;
  private final Map<String, Integer> counts = new HashMap<>();
  private final Network network;
  private final Map<RunName, SafetyTimes> safetyTimes = new HashMap<>();
  private final Map<String, Rational> valuation;
  private final Map<RunName, TimedRoute> onRoute = new LinkedHashMap<>();
  private final List<Violation> violations = new ArrayList<>();

  Roster(Railway railway, Schedule schedule) {
    network = railway.network();
    valuation = schedule.valuation();
    Map<String, List<Schedule.Run>> given = new LinkedHashMap<>();
    schedule
        .runs()
        .forEach(run -> given.computeIfAbsent(run.train(), key -> new ArrayList<>()).add(run));
    for (Train train : railway.trains()) {
      counts.put(train.name(), railway.runsOf(train));
      trains.put(train.name(), train);
      checkService(train, Objects.requireNonNullElse(given.remove(train.name()), List.of()));
    }
    for (String name : given.keySet()) {
      violations.add(new Violation(Rule.TRAINS, Source.NONE, "the model has no train %s", name));
    }
  }

  List<Violation> violations() {
    return violations;
  }

  /** The runs whose routes are legal. */
  Map<RunName, TimedRoute> onRoute() {
    return onRoute;
  }

  Map<String, Rational> valuation() {
    return valuation;
  }

  /** Whether the run is not there at these values, or is cancelled. */
  boolean isAbsent(RunName name) {
    return !absent.isEmpty() && absent.contains(listed(name));
  }

  /** What the cancelled runs cost. */
  Rational cancelling() {
    return cancelling;
  }

  private RunName listed(RunName name) {
    Train train = trains.get(name.train());
    return train == null || !train.service().endless()
        ? name
        : new RunName(name.train(), Math.floorMod(name.run() - 1, counts.get(name.train())) + 1);
  }

  /**
   * Empty if it is missing or off its route. An endless train has a run of every number, and one
   * that is cancelled has the times that the others on its route imply.
   */
  Optional<Copy> copyOf(RunName name) {
    Train train = trains.get(name.train());
    RunName listed = listed(name);
    while (absent.contains(listed)) {
      listed = new RunName(name.train(), listed.run() + train.service().routes());
    }
    Rational runs = Rational.of(name.run() - (long) listed.run());
    return Optional.ofNullable(onRoute.get(listed))
        .map(
            run ->
                new Copy(
                    run,
                    runs.isZero()
                        ? runs
                        : train.service().interval().valueAt(valuation).times(runs)));
  }

  /** All that the runs on legal routes block. */
  List<TrackUse> uses() {
    List<TrackUse> uses = new ArrayList<>();
    onRoute.forEach(
        (name, run) ->
            uses.addAll(
                TrackUse.of(
                    network, valuation, run, safetyTimes.getOrDefault(name, SafetyTimes.NONE))));
    return uses;
  }

  private void checkService(Train train, List<Schedule.Run> given) {
    Optional<DetourCheck> detour =
        train.detour().or(network::detour).map(metres -> new DetourCheck(network, train, metres));
    Map<Integer, TimedRoute> firsts = new LinkedHashMap<>();
    for (Schedule.Run run : numbered(train, given).values()) {
      Optional<TimedRoute> followed = follow(train, run, detour);
      if (followed.isEmpty()) {
        continue;
      }
      TimedRoute timed = followed.get();
      onRoute.put(timed.name(), timed);
      TimedRoute first = firsts.putIfAbsent((run.run() - 1) % train.service().routes(), timed);
      if (first == null) {
        RunningTimeCheck times = new RunningTimeCheck(network, valuation, timed);
        violations.addAll(times.violations());
        safetyTimes.put(timed.name(), times.safetyTimes());
        if (train.service().inStep()) {
          outOfStep(firsts.values().iterator().next(), timed).ifPresent(violations::add);
        }
        timed.traversals().stream()
            .map(Traversal::segment)
            .filter(segment -> !segment.condition().contains(valuation))
            .findFirst()
            .map(
                segment ->
                    timed.breaks(
                        Rule.ROUTE,
                        "uses segment %s, which is not there at these values",
                        segment.name()))
            .ifPresent(violations::add);
      } else {
        difference(first, timed)
            .ifPresentOrElse(
                violations::add,
                () -> safetyTimes.put(timed.name(), safetyTimes.get(first.name())));
      }
    }
  }

  private SortedMap<Integer, Schedule.Run> numbered(Train train, List<Schedule.Run> given) {
    int runs =
        (int)
            IntStream.rangeClosed(1, counts.get(train.name()))
                .filter(run -> isBooked(train, run))
                .count();
    SortedMap<Integer, Schedule.Run> numbered = new TreeMap<>();
    for (Schedule.Run run : given) {
      if (run.run() < 1 || run.run() > runs) {
        miscounted(train, "train %s has no run %s", train.name(), run.run());
      } else if (numbered.putIfAbsent(run.run(), run) != null) {
        miscounted(train, "train %s runs more than once", new RunName(train.name(), run.run()));
      }
    }
    for (int run = 1; run <= counts.get(train.name()); run++) {
      if (run > runs || (train.booking().cancelling().isPresent() && !numbered.containsKey(run))) {
        absent.add(new RunName(train.name(), run));
      }
    }
    if (train.booking().cancelling().isPresent()) {
      cancel(train, runs, numbered.keySet());
    } else if (numbered.isEmpty() && runs > 0) {
      miscounted(train, "train %s does not run", train.name());
    } else if (numbered.size() < runs) {
      int missing = 1;
      while (numbered.containsKey(missing)) {
        missing++;
      }
      miscounted(
          train,
          "train %s makes only %s of its %s runs; the first that is missing is run %s",
          train.name(),
          numbered.size(),
          runs,
          missing);
    }
    return numbered;
  }

  private boolean isBooked(Train train, int run) {
    Booking booking = train.booking();
    return booking.condition().contains(valuation)
        && booking
            .count()
            .filter(name -> valuation.get(name).compareTo(Rational.of(run)) < 0)
            .isEmpty();
  }

  /** An endless train's runs on one route are cancelled together. */
  private void cancel(Train train, int runs, Set<Integer> made) {
    int apart = train.service().endless() ? train.service().routes() : runs;
    for (int run = 1; run <= runs; run++) {
      if (run <= apart && !made.contains(run)) {
        cancelling = cancelling.plus(train.booking().cancelling().orElseThrow());
      } else if (run > apart && made.contains(run) != made.contains(run - apart)) {
        miscounted(
            train,
            "train %s is endless, but only some runs on one route are cancelled",
            train.name());
        return;
      }
    }
  }

  private void miscounted(Train train, String template, Object... parts) {
    violations.add(new Violation(Rule.TRAINS, train.source(), template, parts));
  }

  private Optional<TimedRoute> follow(Train train, Schedule.Run run, Optional<DetourCheck> detour) {
    try {
      return Optional.of(
          new TimedRoute(train, run, RouteCheck.follow(network, train, run, detour)));
    } catch (RouteCheck.OffRouteException fault) {
      RunName name = new RunName(run.train(), run.run());
      violations.add(
          new Violation(Rule.ROUTE, train.source(), "train %s %s", name, fault.getMessage()));
      return Optional.empty();
    }
  }

  /** The first way in which a later run is not an earlier one, shifted by whole intervals. */
  private Optional<Violation> difference(TimedRoute earlier, TimedRoute later) {
    if (!route(earlier).equals(route(later))) {
      return Optional.of(
          later.breaks(
              Rule.SERVICE,
              "takes another route than %s, but %s",
              earlier.name(),
              later.train().service().routes() == 1
                  ? "all runs take one"
                  : "it is that route's turn"));
    }
    return firstOffTime(earlier, later, at -> true);
  }

  /** On another route, it still leaves each name of the connection in step with the earlier run. */
  private Optional<Violation> outOfStep(TimedRoute earlier, TimedRoute later) {
    return firstOffTime(
        earlier,
        later,
        at ->
            at.kind().visit() == Visit.Kind.DEPARTURE
                && later.train().connection().contains(at.name()));
  }

  private Optional<Violation> firstOffTime(
      TimedRoute earlier, TimedRoute later, Predicate<Waypoint> counts) {
    Rational interval = later.train().service().interval().valueAt(valuation);
    Rational offset = interval.times(Rational.of(later.name().run() - (long) earlier.name().run()));
    Map<Object, Deque<Rational>> times = new HashMap<>();
    for (Waypoint at : earlier.waypoints()) {
      times
          .computeIfAbsent(List.of(at.kind().visit(), at.name()), key -> new ArrayDeque<>())
          .add(at.time());
    }
    for (Waypoint at : later.waypoints().stream().filter(counts).toList()) {
      Rational due = times.get(List.of(at.kind().visit(), at.name())).remove().plus(offset);
      if (!at.time().equals(due)) {
        return Optional.of(
            later.breaks(
                Rule.SERVICE,
                "%s %s at %s, but its interval of %s puts that at %s",
                at.kind().visit() == Visit.Kind.ARRIVAL ? "arrives at" : "departs from",
                at.name(),
                moment(at.time()),
                TimedText.span(interval),
                moment(due)));
      }
    }
    return Optional.empty();
  }

  private static List<String> route(TimedRoute run) {
    List<String> names = new ArrayList<>();
    for (Traversal traversal : run.traversals()) {
      names.add(traversal.segment().name());
      traversal.exit().ifPresent(call -> names.add(call.node()));
    }
    return names;
  }
}
