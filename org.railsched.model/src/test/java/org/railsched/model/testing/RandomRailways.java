package org.railsched.model.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.railsched.model.Closure;
import org.railsched.model.Constraint;
import org.railsched.model.Network;
import org.railsched.model.Notation;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.Service;
import org.railsched.model.Train;
import org.railsched.model.Unit;
import org.railsched.model.Wish;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.testing.RandomWorkings.Rhythm;
import org.railsched.model.testing.RandomWorkings.Shape;

/** Valid and awkward railways, most of them within reach of {@link BruteForce}. */
public final class RandomRailways {
  private static final int MOST_ROUTES = 8;
  private static final int MOST_COMBINATIONS = 32;
  private static final int MOST_PROFILE_COMBINATIONS = 40;
  private static final int MOST_RUNS = 5;
  private static final int MOST_HOPS = 13;

  private static final int MOST_PATTERN_COMBINATIONS = 24;
  private static final int MOST_RUNS_IN_PATTERN = 8;
  private static final int ATTEMPTS_AT_A_KIND = 25;
  private static final int MOST_SEGMENTS_OF_PATTERN = 6;
  private static final List<RandomMeeting.Speeds> SPEEDS =
      List.of(
          RandomMeeting.Speeds.KNOWN,
          RandomMeeting.Speeds.LIMIT,
          RandomMeeting.Speeds.TOP_SPEED,
          RandomMeeting.Speeds.LIMIT,
          RandomMeeting.Speeds.TWO_TOP_SPEEDS,
          RandomMeeting.Speeds.LIMIT_AND_TOP_SPEED);

  private static final List<Shape> SHAPES =
      List.of(
          Shape.APART,
          Shape.CHAIN,
          Shape.CIRCLE,
          Shape.APART,
          Shape.DIVIDING,
          Shape.JOINING,
          Shape.APART,
          Shape.CHAIN,
          Shape.SHUTTLE,
          Shape.CIRCLE);
  private static final List<Rhythm> RHYTHMS =
      List.of(
          Rhythm.KNOWN,
          Rhythm.UNKNOWN,
          Rhythm.COUNTED,
          Rhythm.KNOWN,
          Rhythm.ONCE,
          Rhythm.KNOWN,
          Rhythm.UNKNOWN,
          Rhythm.COUNTED,
          Rhythm.KNOWN);

  private RandomRailways() {}

  /**
   * A railway in the paper's terms, with slack and physical units; the same for the same seed. Each
   * segment has a duration, so none is shorter than a train.
   */
  public static Railway of(long seed) {
    Dice dice = new Dice(seed);
    int trains = dice.oneOf(1, 2, 2, 2, 2, 2, 2, 2, 3, 3, 3, 3, 3, 3, 4, 4);
    boolean timetable = trains > 1 && dice.chance(40);
    boolean withRepeats = dice.chance(6) && trains <= 3;
    // Left to chance, most regions would be everything or nothing, for reasons that test little.
    boolean anyWillDo = dice.chance(25);
    while (true) {
      Optional<Railway> railway = attempt(dice, trains, timetable, withRepeats);
      if (railway.isPresent() && (anyWillDo || hasAnEdge(seed, railway.get()))) {
        return railway.get();
      }
    }
  }

  /**
   * A railway with places, services, signalling, long trains and wishes: all of the language but
   * acceleration. The same for the same seed.
   */
  public static Railway operated(long seed) {
    Dice dice = new Dice(seed);
    int trains = dice.oneOf(1, 2, 2, 2, 2, 2, 3, 3);
    boolean physical = dice.chance(40);
    boolean anyWillDo = dice.chance(12);
    while (true) {
      Optional<Railway> railway = attemptOperated(dice, trains, physical);
      if (railway.isPresent() && (anyWillDo || hasAnEdge(seed, railway.get()))) {
        return railway.get();
      }
    }
  }

  /**
   * A short line on which trains that accelerate meet, with known or unknown speeds and limits. The
   * same for the same seed.
   */
  public static Railway accelerating(long seed) {
    Dice dice = new Dice(seed);
    RandomMeeting.Speeds speeds = SPEEDS.get(Math.floorMod(seed, SPEEDS.size()));
    int trains = dice.oneOf(2, 2, 3);
    while (true) {
      Railway railway = new RandomMeeting(dice, speeds).build(trains);
      if (combinations(railway) <= MOST_PROFILE_COMBINATIONS
          && hasAnEdge(seed, railway, new BruteForce(railway)::verdict)) {
        return railway;
      }
    }
  }

  /**
   * An operated railway with endless services, minute marks, grids, changes, trains that form each
   * other, and whole parameters. The same for the same seed.
   */
  public static Railway patterned(long seed) {
    // The kinds take turns, or those that are seldom sound would be rare.
    Shape shape = SHAPES.get(Math.floorMod(seed, SHAPES.size()));
    Rhythm rhythm = RHYTHMS.get(Math.floorMod(seed, RHYTHMS.size()));
    return pattern(seed, shape, shape.isRound() && rhythm == Rhythm.ONCE ? Rhythm.KNOWN : rhythm);
  }

  /**
   * An operated or patterned railway with options, conditions, counts, optional trains, fallback
   * track and supplements. The same for the same seed.
   */
  public static Railway chosen(long seed) {
    Railway base = seed % 3 == 0 ? patterned(seed / 3) : operated(seed - seed / 3);
    return withChoices(seed, base);
  }

  /** The same on any railway that has none of these. */
  public static Railway withChoices(long seed, Railway base) {
    return new RandomChoices(new Dice(~seed), base).build();
  }

  /** As {@link #chosen}, on a railway of {@link #accelerating}. */
  public static Railway acceleratingChosen(long seed) {
    return withChoices(seed, accelerating(seed));
  }

  /**
   * One with approaches, overlaps and supplements. In turn it is operated, a pattern, one with
   * choices, and one of {@link #accelerating}.
   */
  public static Railway guarded(long seed) {
    long own = seed / 4 + 1;
    Railway base =
        switch (Math.floorMod(seed, 4)) {
          case 0 -> accelerating(own);
          case 1 -> operated(own);
          case 2 -> patterned(own);
          default -> chosen(own);
        };
    return new RandomDistances(
            new Dice(~seed), seed % 3 == 0 ? RandomDistances.withKnownTimes(seed, base) : base)
        .build();
  }

  /** One of {@link #patterned} with single trains that form each other. */
  public static Railway worked(long seed) {
    return pattern(
        seed,
        List.of(Shape.CHAIN, Shape.DIVIDING, Shape.JOINING).get(Math.floorMod(seed, 3)),
        Rhythm.ONCE);
  }

  private static Railway pattern(long seed, Shape shape, Rhythm rhythm) {
    Dice dice = new Dice(seed);
    while (true) {
      boolean alternating = rhythm != Rhythm.ONCE && dice.chance(45);
      boolean physical = dice.chance(40);
      boolean anyWillDo = dice.chance(8);
      for (int i = 0; i < ATTEMPTS_AT_A_KIND; i++) {
        Optional<Railway> railway = attemptPattern(dice, shape, rhythm, alternating, physical);
        if (railway.isPresent() && (anyWillDo || hasAnEdge(seed, railway.get()))) {
          return railway.get();
        }
      }
    }
  }

  private static Optional<Railway> attemptPattern(
      Dice dice, Shape shape, Rhythm rhythm, boolean alternating, boolean physical) {
    while (true) {
      RandomQuantities quantities =
          new RandomQuantities(dice, physical ? 100 : 0, rhythm == Rhythm.UNKNOWN ? 1 : 2);
      RandomSignalling signalling =
          new RandomSignalling(dice, quantities, new RandomNetworks(dice, quantities).buildLine());
      Network network = signalling.build();
      if (network.places().size() >= (shape.isRound() ? 2 : 1)
          && network.segments().size() <= MOST_SEGMENTS_OF_PATTERN) {
        List<Train> trains =
            new RandomWorkings(dice, quantities, network, rhythm).build(shape, alternating);
        return Optional.of(
                new Railway(
                    List.of(), network, trains, List.of(), List.of(), List.of(), Notation.PLAIN))
            .filter(
                bare ->
                    !alternating || RandomWorkings.roomyCall(network, trains.get(0)).isPresent())
            .filter(RandomRailways::isSmallPattern)
            .flatMap(
                bare ->
                    finish(
                        dice,
                        quantities,
                        new RandomPattern(dice, quantities, bare).build(signalling)))
            .filter(whole -> whole.wholes().slice(whole.domain()).isPresent());
      }
    }
  }

  /** A railway of {@link #accelerating} in which some trains run without end. */
  public static Railway acceleratingPattern(long seed) {
    Dice dice = new Dice(seed);
    RandomMeeting.Speeds speeds =
        seed % 3 == 0 ? RandomMeeting.Speeds.TOP_SPEED : RandomMeeting.Speeds.KNOWN;
    while (true) {
      Railway once = new RandomMeeting(dice, speeds).build(2);
      int interval = dice.oneOf(300, 400, 600);
      Service second =
          dice.chance(30)
              ? Service.ONCE
              : Service.endless(LinearExpression.of(interval * dice.oneOf(1, 1, 2)));
      Railway railway =
          once.withTrains(
              List.of(
                  once.trains().get(0).with(Service.endless(LinearExpression.of(interval))),
                  once.trains().get(1).with(second)));
      if (combinations(railway) <= MOST_PROFILE_COMBINATIONS
          && hasAnEdge(seed, railway, new BruteForce(railway)::verdict)) {
        return railway;
      }
    }
  }

  private static boolean isSmallPattern(Railway bare) {
    long combinations = 1;
    int runs = 0;
    for (Train train : bare.trains()) {
      for (int turn = 0; turn < train.service().routes(); turn++) {
        combinations *= Route.all(bare.network(), train).size();
      }
      runs += bare.runsOf(train);
    }
    return combinations > 0
        && combinations <= MOST_PATTERN_COMBINATIONS
        && runs <= MOST_RUNS_IN_PATTERN
        && isSmallAndRoutable(bare.network(), bare.trains())
        && RandomWorkings.areSound(bare.network(), bare.workings());
  }

  /**
   * A timetable of 20 to 60 runs with up to three parameters, which is beyond {@link BruteForce}.
   * The same for the same seed.
   */
  public static Railway medium(long seed) {
    BusyTrack.Layout[] layouts = BusyTrack.Layout.values();
    Dice dice = new Dice(seed);
    BusyTrack track = new BusyTrack(dice, layouts[Math.floorMod(seed, layouts.length)]);
    int unknowns = Math.floorMod(seed, 4);
    // Each unknown multiplies the work, so the largest models have the fewest.
    int runs = dice.between(20, unknowns < 2 ? 60 : unknowns == 2 ? 36 : 24);
    return new RandomTimetable(dice, track, unknowns, Math.floorMod(seed, 5) < 2).build(runs);
  }

  /** In how many ways the trains can choose their routes and where they come to rest. */
  private static long combinations(Railway railway) {
    Map<String, Rational> slowest =
        railway.parameters().stream()
            .collect(Collectors.toMap(Parameter::variable, each -> each.high().orElseThrow()));
    long combinations = 1;
    for (Train train : railway.trains()) {
      combinations *=
          Route.all(railway.network(), train).stream()
              .map(route -> new Odometer(railway.network(), train, route, slowest))
              .mapToLong(odometer -> odometer.choices(Rounding.NONE, true).size())
              .sum();
    }
    return combinations;
  }

  private static boolean hasAnEdge(long seed, Railway railway) {
    BruteForce search = new BruteForce(railway);
    return hasAnEdge(seed, railway, point -> Optional.of(search.isFeasible(point)));
  }

  private static boolean hasAnEdge(
      long seed, Railway railway, Function<Map<String, Rational>, Optional<Boolean>> judge) {
    Set<Map<String, Rational>> points = new Probes(seed, railway).anywhere(5);
    return points.stream().map(judge).flatMap(Optional::stream).distinct().limit(2).count() == 2;
  }

  private static Optional<Railway> attempt(
      Dice dice, int count, boolean timetable, boolean withRepeats) {
    RandomQuantities quantities = new RandomQuantities(dice, 18, 4);
    Network network = new RandomNetworks(dice, quantities).build();
    List<Train> trains = new RandomTrains(dice, quantities, network).build(count);
    if (!isSmallAndRoutable(network, trains)
        || (withRepeats && RandomConstraints.repeatable(network, trains.get(0)).isEmpty())) {
      return Optional.empty();
    }
    RandomConstraints source = new RandomConstraints(dice, quantities, network, trains);
    List<Constraint> constraints = timetable ? source.timetable() : source.demands();
    return finish(
        dice,
        quantities,
        new Railway(
            quantities.parameters(),
            network,
            trains,
            constraints,
            List.of(),
            List.of(),
            Notation.PLAIN));
  }

  private static Optional<Railway> attemptOperated(Dice dice, int count, boolean physical) {
    RandomQuantities quantities = new RandomQuantities(dice, physical ? 100 : 0, 2);
    RandomNetworks track = new RandomNetworks(dice, quantities);
    RandomSignalling signalling =
        new RandomSignalling(dice, quantities, dice.chance(65) ? track.buildLine() : track.build());
    Network network = signalling.build();
    List<Train> trains = new RandomServices(dice, quantities, network).build(count);
    if (!isSmallAndRoutable(network, trains)
        || trains.stream().mapToInt(train -> train.service().runs()).sum() > MOST_RUNS) {
      return Optional.empty();
    }
    RandomConstraints source = new RandomConstraints(dice, quantities, network, trains);
    RandomOperation operation = new RandomOperation(dice, quantities, source);
    List<Constraint> constraints = new ArrayList<>();
    trains.forEach(train -> constraints.addAll(operation.inConnection(train)));
    source.keepEndsOpen();
    trains.stream()
        .filter(train -> dice.chance(quantities.isPhysical() ? 60 : 20))
        .forEach(source::lingering);
    constraints.addAll(dice.chance(25) ? source.timetable() : source.demands());
    constraints.addAll(operation.eitherOr());
    List<Closure> closures = operation.closures(signalling);
    List<Wish> wishes = operation.wishes();
    return finish(
        dice,
        quantities,
        new Railway(
            quantities.parameters(),
            network,
            trains,
            constraints,
            closures,
            wishes,
            Notation.PLAIN));
  }

  private static Optional<Railway> finish(Dice dice, RandomQuantities quantities, Railway plain) {
    Notation notation =
        quantities.isPhysical()
            ? new Notation(Unit.SECOND, false, Unit.METRE, Unit.METRES_PER_SECOND)
            : Notation.PLAIN;
    Railway railway = Records.with(plain, "notation", notation);
    if (!railway.parameters().isEmpty() && dice.chance(10)) {
      String fixed = dice.pick(railway.variables());
      railway = railway.fix(Map.of(fixed, Rational.of(dice.oneOf(0, 1, 2, 4, 9, 25, 40), 2)));
    }
    return railway.domain().isEmpty() ? Optional.empty() : Optional.of(railway);
  }

  private static boolean isSmallAndRoutable(Network network, List<Train> trains) {
    int combinations = 1;
    int hops = 0;
    for (Train train : trains) {
      List<Route> routes = Route.all(network, train);
      if (routes.isEmpty() || routes.size() > MOST_ROUTES) {
        return false;
      }
      combinations *= routes.size();
      hops += routes.stream().mapToInt(route -> route.segments().size()).max().orElseThrow();
    }
    return combinations <= MOST_COMBINATIONS && hops <= MOST_HOPS;
  }
}
