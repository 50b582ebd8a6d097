package org.railsched.formats.importing.track;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.railsched.formats.importing.Origin;

/**
 * A piece of one track of the file with one gradient, and one speed limit in km/h for each
 * direction.
 *
 * @param origin the track, net element or way that it is part of
 * @param gradient the rise on the way up, in per mille; empty if the file gives none
 */
public record TrackStretch(
    Origin origin,
    BigDecimal length,
    Optional<BigDecimal> up,
    Optional<BigDecimal> down,
    Running running,
    Optional<BigDecimal> gradient) {
  /** Which way trains run. Up is from the track's beginning to its end. */
  public enum Running {
    UP,
    DOWN,
    BOTH,
    UNSAID;

    public boolean isOneWay() {
      return this == UP || this == DOWN;
    }

    public Running reversed() {
      return switch (this) {
        case UP -> DOWN;
        case DOWN -> UP;
        case BOTH, UNSAID -> this;
      };
    }

    /** Of two stretches with no switch between them. */
    public Running and(Running other) {
      if (this == UNSAID || other == UNSAID) {
        return this == UNSAID ? other : this;
      }
      return this == other ? this : BOTH;
    }
  }

  public TrackStretch(
      Origin origin, BigDecimal length, Optional<BigDecimal> up, Optional<BigDecimal> down) {
    this(origin, length, up, down, Running.UNSAID, Optional.empty());
  }

  /** The limit for trains that run so; the other direction's if there is no other. */
  public Optional<BigDecimal> limit(Running trains) {
    return switch (trains) {
      case UP -> up.or(() -> down);
      case DOWN -> down.or(() -> up);
      case BOTH, UNSAID -> Stream.concat(up.stream(), down.stream()).min(Comparator.naturalOrder());
    };
  }

  public TrackStretch reversed() {
    return new TrackStretch(
        origin, length, down, up, running.reversed(), gradient.map(BigDecimal::negate));
  }

  public TrackStretch withGradient(Optional<BigDecimal> permil) {
    return new TrackStretch(origin, length, up, down, running, permil);
  }

  TrackStretch withLength(BigDecimal metres) {
    return new TrackStretch(origin, metres, up, down, running, gradient);
  }
}
