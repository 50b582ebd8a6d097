package org.railsched.model.testing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.railsched.model.Network;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.Rational;

/**
 * By how much the times that a back end gets for a train may be longer than the judge's, as {@code
 * docs/dynamics.md} promises.
 *
 * @param perMove from one event to the next
 * @param perLeg in addition, from one stop to the next
 * @param places those at which the train may stop
 * @param held the visits at which it starts again after it was held
 */
record Rounding(Rational perMove, Rational perLeg, List<String> places, Set<Visit> held) {
  static final Rounding NONE = new Rounding(Rational.ZERO, Rational.ZERO, List.of(), Set.of());

  static Rounding of(Railway railway, Train train, List<Route> routes) {
    if (train.dynamics().isEmpty()) {
      return NONE;
    }
    Network network = railway.network();
    boolean known =
        Stream.concat(
                Stream.of(train.pace()),
                routes.stream()
                    .flatMap(route -> route.segments().stream())
                    .map(name -> network.segment(name).pace()))
            .flatMap(Optional::stream)
            .allMatch(pace -> pace.fix(railway.fixedValues()).isConstant());
    List<String> places =
        train.connection().stream().filter(name -> network.place(name).isPresent()).toList();
    Rational stretch =
        railway
            .domain()
            .highest(train.supplement())
            .flatMap(Extremum::value)
            .orElse(Rational.ZERO)
            .plus(Rational.ONE);
    Rational grid = known ? Rational.of(1, 1000) : Rational.ZERO;
    return new Rounding(
        SpeedCeiling.ERROR.plus(grid).times(stretch),
        known ? Rational.ZERO : stretch,
        places,
        Set.of());
  }

  Rounding heldAt(Set<Visit> visits) {
    return new Rounding(perMove, perLeg, places, visits);
  }

  Rational ofOneMove() {
    return perMove.plus(perLeg);
  }

  /** The most for the moves that begin with these events, which follow each other. */
  Rational over(List<Event> events) {
    if (equals(NONE)) {
      return Rational.ZERO;
    }
    Rational sum = Rational.ZERO;
    boolean newLeg = true;
    for (Event event : events) {
      newLeg |= held.contains(event.visit());
      if (isStop(event)) {
        newLeg = true;
      } else if (!event.least().isZero()) {
        sum = sum.plus(newLeg ? ofOneMove() : perMove);
        newLeg = false;
      }
    }
    return sum;
  }

  private boolean isStop(Event event) {
    return event.visit().kind() == Visit.Kind.ARRIVAL
        && places.contains(event.visit().node())
        && event.most().isEmpty();
  }
}
