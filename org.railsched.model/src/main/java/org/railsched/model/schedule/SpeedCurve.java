package org.railsched.model.schedule;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.railsched.model.Dynamics;
import org.railsched.model.exact.Rational;

/**
 * The replay's own physics. Over distance, the square of the speed is the lowest of three straight
 * lines: the limit, a rise from what lies behind, and a fall to what lies ahead. Between two of
 * their crossings the speed changes evenly, so the time is the distance over the mean speed.
 */
final class SpeedCurve {
  /** More than any time here is off by, in seconds. */
  static final Rational ERROR = Rational.of(1, 1_000_000_000_000L);

  /** Roots are taken to this many decimal places. */
  private static final BigInteger ROOT_SCALE = BigInteger.TEN.pow(40);

  private static final BigInteger TIME_SCALE = BigInteger.TEN.pow(18);

  /**
   * A distance under one limit.
   *
   * @param pace the inverse of the limit; 0 if there is none
   */
  record Zone(Rational metres, Rational pace) {
    Optional<Rational> ceiling() {
      return pace.isZero() ? Optional.empty() : Optional.of(pace.times(pace).inverse());
    }
  }

  /** The square of a speed, by the distance from the start of a zone. */
  private record Ramp(Rational start, Rational slope) {
    Rational at(Rational metres) {
      return start.plus(slope.times(metres));
    }
  }

  private record Shape(Rational metres, List<Ramp> ramps) {}

  private final Rational rise;
  private final Rational fall;
  private final Map<Shape, Rational> known = new HashMap<>();

  SpeedCurve(Dynamics dynamics) {
    rise = dynamics.acceleration().orElseThrow().times(Rational.of(2));
    fall = dynamics.braking().plus(dynamics.braking());
  }

  /** The least time for each zone, if the train does not stop between them. */
  List<Rational> times(List<Zone> zones, boolean fromRest, boolean toRest) {
    List<List<Ramp>> ramps = new ArrayList<>();
    Optional<Rational> behind = fromRest ? Optional.of(Rational.ZERO) : Optional.empty();
    for (Zone zone : zones) {
      List<Ramp> own = new ArrayList<>();
      zone.ceiling().ifPresent(ceiling -> own.add(new Ramp(ceiling, Rational.ZERO)));
      behind.ifPresent(start -> own.add(new Ramp(start, rise)));
      behind = lowest(own, zone.metres);
      ramps.add(own);
    }
    Optional<Rational> ahead = toRest ? Optional.of(Rational.ZERO) : Optional.empty();
    Rational[] times = new Rational[zones.size()];
    for (int i = times.length - 1; i >= 0; i--) {
      Rational metres = zones.get(i).metres;
      List<Ramp> own = ramps.get(i);
      ahead.ifPresent(end -> own.add(new Ramp(end.plus(fall.times(metres)), fall.negate())));
      ahead = lowest(own, Rational.ZERO);
      times[i] = known.computeIfAbsent(new Shape(metres, own), SpeedCurve::time);
    }
    return List.of(times);
  }

  private static Optional<Rational> lowest(List<Ramp> ramps, Rational metres) {
    return ramps.stream().map(ramp -> ramp.at(metres)).reduce(Rational::min);
  }

  private static Rational time(Shape shape) {
    if (shape.ramps.isEmpty()) {
      return Rational.ZERO;
    }
    SortedSet<Rational> corners = new TreeSet<>(List.of(shape.metres));
    for (Ramp one : shape.ramps) {
      for (Ramp other : shape.ramps) {
        if (one.slope.compareTo(other.slope) > 0) {
          Rational crossing = other.start.minus(one.start).dividedBy(one.slope.minus(other.slope));
          corners.add(crossing.max(Rational.ZERO).min(shape.metres));
        }
      }
    }
    corners.remove(Rational.ZERO);
    Rational time = Rational.ZERO;
    Rational from = Rational.ZERO;
    for (Rational to : corners) {
      Rational metres = to.minus(from);
      Rational speeds = speed(shape, from).plus(speed(shape, to));
      time = time.plus(metres.plus(metres).dividedBy(speeds));
      from = to;
    }
    return Rational.of(scaled(time, TIME_SCALE), TIME_SCALE);
  }

  private static Rational speed(Shape shape, Rational metres) {
    Rational square = lowest(shape.ramps, metres).orElseThrow();
    return Rational.of(scaled(square, ROOT_SCALE.pow(2)).sqrt(), ROOT_SCALE);
  }

  private static BigInteger scaled(Rational value, BigInteger scale) {
    return value.numerator().multiply(scale).divide(value.denominator());
  }
}
