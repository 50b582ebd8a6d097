package org.railsched.model.testing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.railsched.model.Dynamics;
import org.railsched.model.exact.Rational;

/**
 * The running times of a train that accelerates. Each limit and each stop caps the square of its
 * speed along the whole way, by a line that falls towards it and one that rises after it. The train
 * runs at the lowest of these caps.
 */
final class SpeedCeiling {
  private static final Rational GRID = Rational.of(1, 1_000_000);
  private static final BigInteger ROOT_SCALE = BigInteger.TEN.pow(15);

  /** By how much a time may be too short. It is never too long. */
  static final Rational ERROR = GRID.plus(GRID);

  /**
   * A part of the way with one limit.
   *
   * @param pace the inverse of the limit
   * @param rests whether the train is at rest there, which takes no distance
   */
  record Stretch(Rational metres, Rational pace, boolean rests) {
    private Rational squaredLimit() {
      return rests ? Rational.ZERO : pace.times(pace).inverse();
    }
  }

  /** A cap on the squared speed, by the distance from the start of a stretch. */
  private record Cap(Rational atStart, Rational slope) {
    Rational at(Rational metres) {
      return atStart.plus(slope.times(metres));
    }
  }

  private final Rational rise;
  private final Rational fall;
  private final List<Stretch> stretches;
  private final List<Rational> starts = new ArrayList<>(List.of(Rational.ZERO));

  SpeedCeiling(Dynamics rates, List<Stretch> stretches) {
    rise = rates.acceleration().orElseThrow().plus(rates.acceleration().orElseThrow());
    fall = rates.braking().plus(rates.braking());
    this.stretches = stretches;
    stretches.forEach(each -> starts.add(starts.get(starts.size() - 1).plus(each.metres)));
  }

  /** The time of each stretch. */
  List<Rational> times() {
    return IntStream.range(0, stretches.size()).mapToObj(this::time).toList();
  }

  private Rational time(int index) {
    Rational metres = stretches.get(index).metres;
    if (metres.isZero()) {
      return Rational.ZERO;
    }
    List<Cap> caps = caps(index);
    NavigableSet<Rational> bends = new TreeSet<>(List.of(Rational.ZERO, metres));
    for (Cap one : caps) {
      for (Cap other : caps) {
        if (one.slope.compareTo(other.slope) > 0) {
          bends.add(other.atStart.minus(one.atStart).dividedBy(one.slope.minus(other.slope)));
        }
      }
    }
    // Between two bends the rate is constant, so the mean speed is that of the two ends.
    Rational time = Rational.ZERO;
    for (Rational to : bends.subSet(Rational.ZERO, false, metres, true)) {
      Rational from = bends.lower(to);
      Rational twiceTheMean = speedAbove(caps, from).plus(speedAbove(caps, to));
      time = time.plus(to.minus(from).times(Rational.of(2)).dividedBy(twiceTheMean));
    }
    return time.dividedBy(GRID).floor().times(GRID);
  }

  /** The stretch's own limit, and the lowest cap from behind it and from ahead of it. */
  private List<Cap> caps(int index) {
    Rational start = starts.get(index);
    List<Cap> caps = new ArrayList<>();
    caps.add(new Cap(stretches.get(index).squaredLimit(), Rational.ZERO));
    IntStream.range(0, index)
        .mapToObj(
            k -> stretches.get(k).squaredLimit().plus(rise.times(start.minus(starts.get(k + 1)))))
        .reduce(Rational::min)
        .ifPresent(square -> caps.add(new Cap(square, rise)));
    IntStream.range(index + 1, stretches.size())
        .mapToObj(k -> stretches.get(k).squaredLimit().plus(fall.times(starts.get(k).minus(start))))
        .reduce(Rational::min)
        .ifPresent(square -> caps.add(new Cap(square, fall.negate())));
    return caps;
  }

  /** The speed, rounded up so that a time comes out too short if anything. */
  private static Rational speedAbove(List<Cap> caps, Rational metres) {
    Rational square = caps.stream().map(cap -> cap.at(metres)).reduce(Rational::min).orElseThrow();
    BigInteger scaled = square.numerator().multiply(ROOT_SCALE.pow(2)).divide(square.denominator());
    return Rational.of(scaled.sqrt().add(BigInteger.ONE), ROOT_SCALE);
  }
}
