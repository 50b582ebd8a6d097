package org.railsched.model.testing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railsched.model.Dynamics;
import org.railsched.model.Margins;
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
   * @param rests whether the train is at rest at its end
   */
  record Stretch(Rational metres, Rational pace, boolean rests) {
    private Rational squaredLimit() {
      return pace.times(pace).inverse();
    }

    private Rational squareAtEnd() {
      return rests ? Rational.ZERO : squaredLimit();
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

  Rational time(int index) {
    return time(index, Rational.ZERO, stretches.get(index).metres);
  }

  /** Over the approach to the start of a stretch, or from the last rest. */
  Rational before(int index, Margins.Approach approach) {
    Rational time = Rational.ZERO;
    for (int k = index - 1; k >= 0 && !stretches.get(k).rests; k--) {
      Rational ahead = starts.get(index).minus(starts.get(k));
      Rational from = approach.braking() ? lastChance(k, ahead) : ahead.minus(approach.metres());
      time = time.plus(time(k, from.max(Rational.ZERO), stretches.get(k).metres));
      if (from.signum() > 0) {
        break;
      }
    }
    return time;
  }

  /** From where in a stretch on all caps are too high to stop so far from its start. */
  private Rational lastChance(int index, Rational ahead) {
    return caps(index).stream()
        .filter(cap -> cap.slope.signum() >= 0)
        .map(cap -> fall.times(ahead).minus(cap.atStart).dividedBy(fall.plus(cap.slope)))
        .reduce(Rational.ZERO, Rational::max);
  }

  /** Over so many metres from the start of a stretch, or up to the next rest. */
  Rational after(int index, Rational metres) {
    Rational time = Rational.ZERO;
    for (int k = index; k < stretches.size() && (k == index || !stretches.get(k - 1).rests); k++) {
      Rational left = starts.get(index).plus(metres).minus(starts.get(k));
      time = time.plus(time(k, Rational.ZERO, left.min(stretches.get(k).metres)));
    }
    return time;
  }

  /**
   * How much longer a stretch can take between the same speeds, to a microsecond. Empty if the
   * train can come to rest on it.
   */
  Optional<Rational> losable(int index) {
    Rational metres = stretches.get(index).metres;
    List<Cap> caps = caps(index);
    Rational entry = square(caps, Rational.ZERO);
    Rational exit = square(caps, metres);
    Rational over = entry.dividedBy(fall).plus(exit.dividedBy(rise)).minus(metres);
    if (over.signum() <= 0) {
      return Optional.empty();
    }
    Rational slowest = root(over.dividedBy(fall.inverse().plus(rise.inverse())));
    Rational half =
        root(entry).minus(slowest).dividedBy(fall).plus(root(exit).minus(slowest).dividedBy(rise));
    return Optional.of(onGrid(half.plus(half)).minus(time(index)).max(Rational.ZERO));
  }

  private Rational time(int index, Rational start, Rational end) {
    if (start.compareTo(end) >= 0) {
      return Rational.ZERO;
    }
    List<Cap> caps = caps(index);
    NavigableSet<Rational> bends = new TreeSet<>(List.of(start, end));
    for (Cap one : caps) {
      for (Cap other : caps) {
        if (one.slope.compareTo(other.slope) > 0) {
          bends.add(other.atStart.minus(one.atStart).dividedBy(one.slope.minus(other.slope)));
        }
      }
    }
    // Between two bends the rate is constant, so the mean speed is that of the two ends.
    Rational time = Rational.ZERO;
    for (Rational to : bends.subSet(start, false, end, true)) {
      Rational from = bends.lower(to);
      Rational twiceTheMean = root(square(caps, from)).plus(root(square(caps, to)));
      time = time.plus(to.minus(from).times(Rational.of(2)).dividedBy(twiceTheMean));
    }
    return onGrid(time);
  }

  static Rational onGrid(Rational time) {
    return time.dividedBy(GRID).floor().times(GRID);
  }

  /** The stretch's own limit, and the lowest cap from behind it and from ahead of it. */
  private List<Cap> caps(int index) {
    Rational start = starts.get(index);
    List<Cap> caps = new ArrayList<>();
    caps.add(new Cap(stretches.get(index).squaredLimit(), Rational.ZERO));
    IntStream.range(0, index)
        .mapToObj(
            k -> stretches.get(k).squareAtEnd().plus(rise.times(start.minus(starts.get(k + 1)))))
        .reduce(Rational::min)
        .ifPresent(square -> caps.add(new Cap(square, rise)));
    IntStream.rangeClosed(index + 1, stretches.size())
        .boxed()
        .flatMap(
            k ->
                Stream.concat(
                        Stream.of(stretches.get(k - 1).squareAtEnd()),
                        stretches.stream().skip(k).limit(1).map(Stretch::squaredLimit))
                    .map(square -> square.plus(fall.times(starts.get(k).minus(start)))))
        .reduce(Rational::min)
        .ifPresent(square -> caps.add(new Cap(square, fall.negate())));
    return caps;
  }

  private static Rational square(List<Cap> caps, Rational metres) {
    return caps.stream().map(cap -> cap.at(metres)).reduce(Rational::min).orElseThrow();
  }

  /** The speed, rounded up so that a time comes out too short if anything. */
  private static Rational root(Rational square) {
    BigInteger scaled = square.numerator().multiply(ROOT_SCALE.pow(2)).divide(square.denominator());
    return Rational.of(scaled.sqrt().add(BigInteger.ONE), ROOT_SCALE);
  }
}
