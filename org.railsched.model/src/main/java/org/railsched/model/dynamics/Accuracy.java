package org.railsched.model.dynamics;

import java.util.Optional;
import java.util.stream.Stream;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.exact.Rational;
import org.railsched.model.route.RouteAtlas;

/**
 * By how many seconds the running time between two stops may be too long. It is never too short.
 */
public final class Accuracy {
  /** For a train whose top speed and limits are known. */
  public static final Rational ROUNDED = Rational.of(1, 10);

  /** For a train whose top speed, or a limit on one of its routes, is unknown. */
  public static final Rational PIECEWISE = Rational.ONE;

  /**
   * For a train that runs by forces, with known speeds; or this share of the time, if that is more.
   */
  public static final Rational INTEGRATED = Rational.of(1, 2);

  public static final Rational INTEGRATED_SHARE = Rational.of(5, 10_000);

  private Accuracy() {}

  /** The largest of its trains'; empty if all times are exact. */
  public static Optional<Rational> of(Railway railway) {
    return railway.trains().stream()
        .flatMap(train -> of(railway, train).stream())
        .reduce(Rational::max);
  }

  /** Empty for a train that changes speed in no time. */
  public static Optional<Rational> of(Railway railway, Train train) {
    if (train.dynamics().isEmpty()) {
      return Optional.empty();
    }
    SpeedRanges ranges = SpeedRanges.of(railway);
    boolean known =
        Stream.concat(
                Stream.of(train.pace()),
                RouteAtlas.of(railway.network()).routes(train).hops().stream()
                    .map(hop -> railway.network().segment(hop.segment()).pace()))
            .flatMap(Optional::stream)
            .allMatch(pace -> ranges.limit(pace).unknowns().isEmpty());
    return Optional.of(!known ? PIECEWISE : train.forces().isPresent() ? INTEGRATED : ROUNDED);
  }
}
