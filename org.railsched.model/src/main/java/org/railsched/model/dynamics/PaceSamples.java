package org.railsched.model.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.railsched.model.Parameter;
import org.railsched.model.exact.Rational;
import org.railsched.model.movement.UnrunnableException;

/**
 * Two polylines for each stretch, between which its time lies at every value of an unknown pace.
 *
 * <p>The range is halved until they are close. Nothing between the samples is left to chance: a
 * convex function lies below its chord, and its distance from the chord is concave, so that one
 * sample at a share m of the way bounds it, by that sample's distance over min(m, 1 - m). A {@link
 * SpeedStretch}'s time is convex in the pace, or else in the square of the speed.
 *
 * <p>Under forces it need be neither. It is then taken to bend only one way between samples that
 * are close, and three samples within each interval are held to that.
 */
final class PaceSamples {
  /** How many stretches may depend on one unknown speed. */
  private static final int MOST_STRETCHES = 5_000;

  /** How many times may be kept for them all. */
  private static final int MOST_TIMES = 1_000_000;

  /** The share of the budget by which the polylines may be apart. */
  private static final Rational CLOSE = Rational.of(1, 20);

  /**
   * Under forces, neighbouring samples are at most this multiple of each other, down to a walking
   * pace.
   */
  private static final Rational WIDEST = Rational.of(5, 4);

  /** The bounds at one pace, by the index of the stretch. */
  record Sample(Rational pace, List<Enclosure> times) {}

  /** How far a time may be below and above its chord between two samples. */
  private record Deviation(Rational below, Rational above) {}

  private final Parameter speed;
  private final ErrorBudget budget;
  private final List<SpeedStretch> stretches;
  private final Runnable checkpoint;
  private final List<Sample> samples = new ArrayList<>();
  private final List<List<Deviation>> deviations = new ArrayList<>();
  private final boolean proved;
  private long work;

  PaceSamples(Parameter speed, ErrorBudget budget, Runnable checkpoint) {
    this.speed = speed;
    this.budget = budget;
    this.stretches = budget.stretches();
    this.checkpoint = checkpoint;
    proved = stretches.stream().allMatch(PaceSamples::hasProvedShape);
  }

  private static boolean hasProvedShape(SpeedStretch stretch) {
    return stretch.law().isExact() || stretch.isConvex();
  }

  /** By rising pace, from the first of the given paces to the last, and with all of them. */
  List<Sample> through(NavigableSet<Rational> paces) {
    for (Rational pace : paces) {
      if (samples.isEmpty()) {
        samples.add(at(pace));
      } else {
        extendTo(at(pace));
      }
    }
    List<Sample> widened = new ArrayList<>();
    for (int k = 0; k < samples.size(); k++) {
      List<Deviation> left = deviations.get(Math.max(k - 1, 0));
      List<Deviation> right = deviations.get(Math.min(k, deviations.size() - 1));
      List<Enclosure> times = new ArrayList<>();
      for (int i = 0; i < stretches.size(); i++) {
        Enclosure time = samples.get(k).times.get(i);
        Rational low = time.low().minus(left.get(i).below.max(right.get(i).below));
        Rational high = time.high().plus(left.get(i).above.max(right.get(i).above));
        // The upper polyline must not fall, or no rising line could lie above it.
        times.add(
            new Enclosure(low, k == 0 ? high : high.max(widened.get(k - 1).times.get(i).high())));
      }
      widened.add(new Sample(samples.get(k).pace, times));
    }
    return widened;
  }

  /** The paces inside the range at which the unknown speed meets a known limit. */
  NavigableSet<Rational> kinks(Rational slowest) {
    NavigableSet<Rational> kinks = new TreeSet<>();
    for (SpeedStretch stretch : stretches) {
      for (SquaredSpeed.Term known : stretch.limit().terms()) {
        if (known.isKnown()) {
          Rational limit = Enclosure.root(known.constant(), Rational.ONE).low();
          stretch
              .limit()
              .unknowns()
              .forEach(term -> kinks.add(limit.times(term.factor()).inverse()));
        }
      }
    }
    return kinks.subSet(speed.low(), false, slowest, false);
  }

  private Sample at(Rational pace) {
    return at(pace, i -> Optional.empty());
  }

  private Sample at(Rational pace, IntFunction<Optional<Enclosure>> known) {
    checkpoint.run();
    work += stretches.size();
    if (stretches.size() > MOST_STRETCHES || work > MOST_TIMES) {
      throw new UnrunnableException(
          UnrunnableException.Cause.TOO_MANY_WAYS,
          budget.largestTrain(),
          "has too many running times that depend on '"
              + speed.name()
              + "'. Narrow that speed's range or give it a value with --set, name more nodes or"
              + " places in the connection, or keep the train off track with 'avoid'");
    }
    Map<String, Rational> paces = Map.of(speed.variable(), pace);
    return new Sample(
        pace,
        IntStream.range(0, stretches.size())
            .mapToObj(i -> known.apply(i).orElseGet(() -> stretches.get(i).timeAt(paces)))
            .toList());
  }

  private void extendTo(Sample to) {
    Sample from = samples.get(samples.size() - 1);

    Sample middle = between(from, to);
    List<Deviation> found = deviations(from, middle, to);
    if (isClose(found)
        && (proved || (isNarrow(from, to) && isClose(withQuarters(found, from, middle, to))))) {
      samples.add(to);
      deviations.add(found);
    } else {
      extendTo(middle);
      extendTo(to);
    }
  }

  /** A time never falls, so bounds that hold at both ends hold between them. */
  private Sample between(Sample from, Sample to) {
    return at(
        Decimals.nearMiddle(from.pace, to.pace),
        i -> Optional.of(from.times.get(i)).filter(to.times.get(i)::equals));
  }

  private boolean isClose(List<Deviation> found) {
    return budget.allows(i -> found.get(i).below.plus(found.get(i).above), CLOSE);
  }

  private static boolean isNarrow(Sample from, Sample to) {
    return from.pace.compareTo(Rational.ONE) >= 0
        || to.pace.compareTo(from.pace.times(WIDEST).max(Rational.of(1, 100))) <= 0;
  }

  /** Widens the deviations to what two more samples show. */
  private List<Deviation> withQuarters(
      List<Deviation> found, Sample from, Sample middle, Sample to) {
    for (Sample quarter : List.of(between(from, middle), between(middle, to))) {
      List<Deviation> more = deviations(from, quarter, to);
      for (int i = 0; i < found.size(); i++) {
        if (!hasProvedShape(stretches.get(i))) {
          found.set(
              i,
              new Deviation(
                  found.get(i).below.max(more.get(i).below),
                  found.get(i).above.max(more.get(i).above)));
        }
      }
    }
    return found;
  }

  private List<Deviation> deviations(Sample from, Sample middle, Sample to) {
    Rational byPace = share(from.pace, middle.pace, to.pace);
    Rational bySquare =
        from.pace.isZero()
            ? Rational.ONE
            : share(squaredSpeed(from), squaredSpeed(middle), squaredSpeed(to));
    // The chord over the square of the speed is concave in the pace, so the same bound holds.
    Rational arch = bySquare.minus(byPace).dividedBy(lesserPart(byPace));
    List<Deviation> found = new ArrayList<>();
    for (int i = 0; i < stretches.size(); i++) {
      Enclosure first = from.times.get(i);
      Enclosure last = to.times.get(i);
      Rational rise = last.high().minus(first.low());
      if (first.equals(last)) {
        found.add(new Deviation(Rational.ZERO, Rational.ZERO));
      } else if (stretches.get(i).isConvex()) {
        found.add(new Deviation(sag(first, middle.times.get(i), last, byPace), Rational.ZERO));
      } else if (!stretches.get(i).law().isExact()) {
        Rational either = sag(first, middle.times.get(i), last, byPace).abs();
        found.add(new Deviation(either, either));
      } else if (from.pace.isZero()) {
        found.add(new Deviation(rise, rise));
      } else {
        found.add(new Deviation(sag(first, middle.times.get(i), last, bySquare), arch.times(rise)));
      }
    }
    return found;
  }

  private static Rational sag(Enclosure first, Enclosure middle, Enclosure last, Rational share) {
    Rational chord = first.high().plus(last.high().minus(first.high()).times(share));
    return chord.minus(middle.low()).dividedBy(lesserPart(share));
  }

  private static Rational squaredSpeed(Sample sample) {
    return sample.pace.times(sample.pace).inverse();
  }

  private static Rational share(Rational from, Rational between, Rational to) {
    return between.minus(from).dividedBy(to.minus(from));
  }

  private static Rational lesserPart(Rational share) {
    return share.min(Rational.ONE.minus(share));
  }
}
