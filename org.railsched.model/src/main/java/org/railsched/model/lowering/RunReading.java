package org.railsched.model.lowering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.TravelTime;
import org.railsched.model.dynamics.Driving;
import org.railsched.model.dynamics.Leg;
import org.railsched.model.dynamics.Motion;
import org.railsched.model.dynamics.ProfiledMove;
import org.railsched.model.dynamics.Profiles;
import org.railsched.model.exact.Rational;
import org.railsched.model.movement.Move;
import org.railsched.model.movement.TimedMove;
import org.railsched.model.operations.Step;

/**
 * How a run is driven, read from its times. A schedule does not say whether a train that leaves a
 * place as it arrives has stopped, where it was held, or how it saves energy. This takes the
 * reading that fits best, with the fewest stops.
 */
final class RunReading {
  /** In seconds of misfit. */
  private static final double STOP = 1e-4;

  private static final double ROUNDING = 2e-3;

  /**
   * A leg of a train with forces, by the indexes of its moves.
   *
   * @param end the first after it
   * @param seconds what it takes, without the supplement
   */
  record LegRun(int start, int end, Leg leg, Driving driving, double seconds) {}

  private final Train train;
  private final Map<String, Rational> valuation;
  private final List<TimedMove> timed;
  private final TrainSteps steps;

  /** The moves after which it is taken not to rest. */
  private final Set<Integer> passed;

  /** The seconds by which the legs differ from their drivings. */
  private double unexplained;

  private final List<ProfiledMove> moves = new ArrayList<>();
  private final List<LegRun> legs = new ArrayList<>();

  /** All parameters of the railway are fixed, and the moves are those of a legal run. */
  static RunReading of(Railway railway, SharedValues shared, Train train, List<TimedMove> timed) {
    RunReading best = new RunReading(railway, shared, train, timed, Set.of());
    // A train that saves energy may pass a place as slowly as one that stops there.
    for (int i = 0;
        i < timed.size() && train.savesEnergy() && best.unexplained > ROUNDING * timed.size();
        i++) {
      Move move = timed.get(i).move();
      if (best.moves.get(i).rests()
          && !move.mustRest(train)
          && (move.call().isEmpty() || best.taken(i) == 0)) {
        Set<Integer> passed = new HashSet<>(best.passed);
        passed.add(i);
        RunReading other = new RunReading(railway, shared, train, timed, passed);
        best = other.unexplained < best.unexplained ? other : best;
      }
    }
    return best;
  }

  private RunReading(
      Railway railway,
      SharedValues shared,
      Train train,
      List<TimedMove> timed,
      Set<Integer> passed) {
    this.passed = passed;

    this.train = train;
    this.timed = timed;
    valuation = shared.fixed();
    steps = new TrainSteps(railway, train, shared, () -> {});
    List<Move> made = timed.stream().map(TimedMove::move).toList();
    if (train.dynamics().isEmpty()) {
      made.forEach(move -> add(steps.atOnce(move)));
    } else {
      readStops(Profiles.along(railway, train, made));
    }
    if (train.forces().isPresent()) {
      readLegs();
    }
  }

  private void add(ProfiledMove move) {
    moves.add(move.before(moves.size() + 1 < timed.size() ? List.of(moves.size() + 1) : List.of()));
  }

  List<TimedMove> timed() {
    return timed;
  }

  /** One for each move. */
  List<ProfiledMove> moves() {
    return moves;
  }

  /** One for each move. */
  List<Step> steps() {
    return steps.of(moves, 0);
  }

  /** None without forces. */
  List<LegRun> legs() {
    return legs;
  }

  private void readStops(List<ProfiledMove> variants) {
    double[] misfits = new double[variants.size()];
    for (int i = misfits.length - 1; i >= 0; i--) {
      ProfiledMove variant = variants.get(i);
      misfits[i] =
          misfit(variant)
              + (!variant.rests()
                  ? 0
                  : passed.contains(variant.move().index()) ? Double.POSITIVE_INFINITY : STOP)
              + variant.next().stream().mapToDouble(next -> misfits[next]).min().orElse(0);
    }
    List<Integer> open =
        IntStream.range(0, misfits.length)
            .filter(i -> variants.get(i).move().index() == 0)
            .boxed()
            .toList();
    while (!open.isEmpty()) {
      ProfiledMove best =
          variants.get(open.stream().min(Comparator.comparing(i -> misfits[i])).orElseThrow());
      add(best);
      open = best.next();
    }
  }

  private double taken(int move) {
    return timed.get(move).until().minus(timed.get(move).from()).toDouble();
  }

  /** A move can be too long by the rounding, or to save energy, but never too short. */
  private double misfit(ProfiledMove variant) {
    double taken = taken(variant.move().index());
    TravelTime least = steps.times.least(variant);
    boolean moving = variant.move().call().isEmpty();
    double over =
        variant
            .slack()
            .longest(least)
            .map(most -> taken - most.valueAt(valuation).toDouble())
            .orElse(0.0);
    double weight = moving ? 1 : 1000;
    return 1000
            * Math.max(
                0, least.valueAt(valuation).toDouble() - taken - ROUNDING * (1 + supplement()))
        + weight * Math.max(0, over - (moving ? ROUNDING : 0));
  }

  private double supplement() {
    return train.supplement().valueAt(valuation).toDouble();
  }

  private void readLegs() {
    int start = 0;
    for (int i = 0; i <= moves.size(); i++) {
      if (i == moves.size() || moves.get(i).endsALeg()) {
        if (i > start) {
          readLeg(start, i);
        }
        start = i + 1;
      }
    }
  }

  private void readLeg(int start, int end) {
    List<ProfiledMove> own = moves.subList(start, end);
    List<Motion> motions = own.stream().map(move -> move.motion().orElseThrow()).toList();
    Leg leg = Leg.of(motions);
    boolean held = own.stream().anyMatch(ProfiledMove::rests);
    double[] times =
        IntStream.range(start, end).mapToDouble(i -> taken(i) / (1 + supplement())).toArray();
    double seconds = Arrays.stream(times).sum();
    Driving driving = held ? Driving.flatOut(motions) : leg.quickest();
    // Flat out, slack may account for the rest.
    double misfit = own.stream().mapToDouble(this::misfit).sum();
    if (train.savesEnergy() && !held) {
      Driving thrifty = bestFor(leg, times);
      if (misfit(thrifty, times) <= Math.max(misfit, ROUNDING * times.length)) {
        driving = thrifty;
        misfit = misfit(thrifty, times);
        own.replaceAll(move -> move.making(thrifty.motions().get(move.move().index() - start)));
      }
    }
    unexplained += misfit;
    legs.add(new LegRun(start, end, leg, driving, seconds));
  }

  private Driving bestFor(Leg leg, double[] times) {
    double economy = train.economy().toDouble();
    double seconds = Math.min(Arrays.stream(times).sum(), leg.quickest().seconds() * (1 + economy));
    List<Driving> tried = new ArrayList<>(leg.towards(seconds + ROUNDING, Leg.FINE, () -> {}));
    if (tried.stream().noneMatch(each -> misfit(each, times) < ROUNDING * times.length)) {
      tried.addAll(leg.usualDrivings(economy, () -> {}));
    }
    return tried.stream()
        .min(
            Comparator.comparing((Driving each) -> misfit(each, times))
                .thenComparing(Driving::energy))
        .orElseThrow();
  }

  /** The first and last move that take any time may hold its slack; or else the longest. */
  private static double misfit(Driving driving, double[] times) {
    int[] moving =
        IntStream.range(0, times.length).filter(i -> driving.times().get(i) > 0).toArray();
    double sum = 0;
    double most = 0;
    for (int i : moving) {
      double over = times[i] - driving.times().get(i);
      boolean atAnEnd = i == moving[0] || i == moving[moving.length - 1];
      sum += over < 0 ? -over : atAnEnd ? over * 1e-6 : over;
      most = atAnEnd ? most : Math.max(most, over);
    }
    return driving.hasAnEndAtRest() ? sum : sum - most * (1 - 1e-6);
  }
}
