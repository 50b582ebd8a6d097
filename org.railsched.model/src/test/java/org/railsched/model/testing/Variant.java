package org.railsched.model.testing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railsched.model.Booking;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Network;
import org.railsched.model.Railway;
import org.railsched.model.Segment;
import org.railsched.model.Service;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.Wish;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.Schedule;

/**
 * A railway with its choices made, and some runs cancelled. Each run of {@code runs n} without
 * {@code every} becomes a train of its own.
 */
public final class Variant {
  /** What a schedule may cancel: a run, or the first of an endless train's runs on one route. */
  public record Cancellation(String train, int run) {}

  private static final String OWN_PATH = "#";

  private final Railway whole;
  private final Map<String, Rational> choice;
  private final Set<Cancellation> cancelled;

  /** The choice has a value for each whole parameter. */
  public Variant(Railway whole, Map<String, Rational> choice, Set<Cancellation> cancelled) {
    this.whole = whole;
    this.choice = choice;
    this.cancelled = cancelled;
  }

  /** All that may be cancelled under a choice. */
  public static Set<Cancellation> optional(Railway railway, Map<String, Rational> choice) {
    Set<Cancellation> all = new LinkedHashSet<>();
    for (Train train : railway.trains()) {
      for (int run = 1; run <= booked(railway, train, choice); run++) {
        if (train.booking().cancelling().isPresent()) {
          all.add(cancelling(train, run));
        }
      }
    }
    return all;
  }

  private static int booked(Railway railway, Train train, Map<String, Rational> choice) {
    Booking booking = train.booking();
    return booking.condition().contains(choice)
        ? booking
            .count()
            .map(name -> (int) choice.get(name).floorToLong())
            .orElse(railway.runsOf(train))
        : 0;
  }

  private static Cancellation cancelling(Train train, int run) {
    Service service = train.service();
    return new Cancellation(
        train.name(), service.endless() ? (run - 1) % service.routes() + 1 : run);
  }

  /** The variant in which the optional runs that a schedule lacks are cancelled. */
  public static Variant of(Railway railway, Schedule schedule) {
    Set<Cancellation> missing = optional(railway, schedule.valuation());
    schedule.runs().forEach(run -> missing.remove(new Cancellation(run.train(), run.run())));
    return new Variant(railway, schedule.valuation(), missing);
  }

  public Set<Cancellation> cancelled() {
    return cancelled;
  }

  Rational costOfCancelling() {
    return cancelled.stream()
        .map(each -> declared(each.train).booking().cancelling().orElseThrow())
        .reduce(Rational.ZERO, Rational::plus);
  }

  static String declaredName(String train) {
    return train.split(OWN_PATH, -1)[0];
  }

  private Train declared(String name) {
    return whole.train(declaredName(name)).orElseThrow();
  }

  private boolean isMade(Train train, int run) {
    return (train.service().endless() ? 1 : run) <= booked(whole, train, choice)
        && !cancelled.contains(cancelling(train, run));
  }

  private boolean isMade(Visit visit) {
    return isMade(declared(visit.train()), visit.run());
  }

  /**
   * Whether a run of a train of {@link #railway} blocks track. A cancelled run of a service that
   * runs keeps its place in the row, and blocks nothing.
   */
  boolean blocks(String train, int run) {
    return train.contains(OWN_PATH) || isMade(declared(train), run);
  }

  private List<Integer> made(Train train) {
    return IntStream.rangeClosed(1, whole.runsOf(train))
        .filter(run -> isMade(train, run))
        .boxed()
        .toList();
  }

  /** Its segments still have their conditions, since a detour is measured over all of them. */
  Railway railway() {
    List<Train> trains = new ArrayList<>();
    for (Train train : whole.trains()) {
      Service service = train.service();
      Train certain = train.with(Booking.ALWAYS);
      if (!service.inStep()) {
        made(train)
            .forEach(
                run ->
                    trains.add(
                        Records.with(
                            certain.with(Service.ONCE), "name", train.name() + OWN_PATH + run)));
      } else if (!made(train).isEmpty()) {
        trains.add(
            certain.with(
                service.endless()
                    ? service
                    : Records.with(service, "runs", booked(whole, train, choice))));
      }
    }
    Network track = whole.network();
    return new Railway(
        whole.parameters(),
        new Network(
            track.segments(),
            track.nodes(),
            track.crossings(),
            track.places(),
            track.blocks().stream()
                .filter(block -> block.condition().contains(choice))
                .map(Variant::always)
                .toList(),
            track.detour()),
        trains,
        whole.constraints().stream().flatMap(each -> inForce(each, true)).toList(),
        whole.closures().stream()
            .filter(each -> each.condition().contains(choice))
            .map(Variant::always)
            .toList(),
        whole.wishes().stream()
            .flatMap(wish -> inForce(wish.aim(), false).map(aim -> new Wish(aim, wish.weight())))
            .toList(),
        whole.notation());
  }

  /** With no condition at all, unless it has a detour: the trains avoid what is not built. */
  public Railway plain() {
    Railway railway = railway();
    if (whole.network().detour().isPresent()
        || railway.trains().stream().anyMatch(train -> train.detour().isPresent())) {
      return railway;
    }
    List<String> unbuilt =
        whole.network().segments().stream()
            .filter(each -> !each.condition().contains(choice))
            .map(Segment::name)
            .toList();
    return Records.withEach(railway, Segment.class, Variant::always)
        .withTrains(
            railway.trains().stream()
                .map(
                    train ->
                        Records.with(
                            train,
                            "avoided",
                            new TreeSet<>(
                                Stream.concat(train.avoided().stream(), unbuilt.stream())
                                    .toList())))
                .toList());
  }

  private static <R extends Record> R always(R thing) {
    return Records.with(thing, "condition", Polyhedron.EVERYTHING);
  }

  private Stream<Constraint> inForce(Constraint written, boolean onEachRoute) {
    if (!written.condition().contains(choice)
        || written.trains().anyMatch(name -> made(declared(name)).isEmpty())) {
      return Stream.empty();
    }
    Constraint constraint = always(written);
    return switch (constraint.origin()) {
      case STATED, JOURNEY ->
          Stream.of(constraint)
              .filter(any -> constraint.visits().stream().allMatch(this::isMade))
              .map(each -> renamed(each, 0));
      case CONNECTION -> {
        Optional<Train> paths =
            constraint
                .trains()
                .map(this::declared)
                .filter(train -> !train.service().inStep())
                .findAny();
        yield paths
            .map(train -> made(train).stream().map(run -> renamed(constraint, run - 1)))
            .orElse(Stream.of(constraint));
      }
      case CHANGE -> change(constraint, onEachRoute);
    };
  }

  /** For an endless train that arrives, {@link Obligations} knows which routes are left. */
  private Stream<Constraint> change(Constraint change, boolean onEachRoute) {
    Visit arrival = change.alternatives().get(0).get(0).minus().orElseThrow();
    List<List<Condition>> open =
        change.alternatives().stream()
            .filter(side -> isMade(side.get(0).plus().orElseThrow()))
            .toList();
    return isMade(arrival) || (onEachRoute && declared(arrival.train()).service().endless())
        ? Stream.of(renamed(change.with(open, List.of()), 0))
        : Stream.empty();
  }

  private Constraint renamed(Constraint constraint, int later) {
    return Records.withEach(
        constraint,
        Visit.class,
        visit ->
            declared(visit.train()).service().inStep()
                ? visit
                : visit.milestone().madeBy(visit.train() + OWN_PATH + (visit.run() + later), 1));
  }

  /**
   * The same as a schedule of {@link #railway}; empty unless it has just the runs that are made.
   */
  Optional<Schedule> reading(Schedule schedule) {
    Railway railway = railway();
    List<Schedule.Run> runs = new ArrayList<>();
    for (Train train : whole.trains()) {
      List<Schedule.Run> own =
          schedule.runs().stream()
              .filter(run -> run.train().equals(train.name()))
              .sorted(Comparator.comparing(Schedule.Run::run))
              .toList();
      if (!own.stream().map(Schedule.Run::run).toList().equals(made(train))) {
        return Optional.empty();
      }
      if (!train.service().inStep()) {
        own.forEach(
            run ->
                runs.add(
                    new Schedule.Run(
                        train.name() + OWN_PATH + run.run(), run.calls(), 1, run.stops())));
      } else if (!own.isEmpty()) {
        Rational interval = train.service().interval().valueAt(choice);
        if (!own.stream()
            .allMatch(
                run -> run.equals(following(own, run.run(), train.service().routes(), interval)))) {
          return Optional.empty();
        }
        IntStream.rangeClosed(1, railway.runsOf(railway.train(train.name()).orElseThrow()))
            .forEach(run -> runs.add(following(own, run, train.service().routes(), interval)));
      }
    }
    return Optional.of(
        new Schedule(
            choice,
            runs,
            Optional.empty(),
            Optional.empty(),
            railway.period().map(period -> period.valueAt(choice))));
  }

  /** A run as it follows from the first on its route, or else from any. */
  private static Schedule.Run following(
      List<Schedule.Run> runs, int number, int routes, Rational interval) {
    Schedule.Run like =
        runs.stream()
            .filter(run -> (run.run() - number) % routes == 0)
            .findFirst()
            .orElse(runs.get(0));
    Rational shift = interval.times(Rational.of((long) number - like.run()));
    return Records.with(Records.withEach(like, Rational.class, shift::plus), "run", number);
  }
}
