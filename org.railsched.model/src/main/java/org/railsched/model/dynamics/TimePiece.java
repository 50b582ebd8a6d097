package org.railsched.model.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.railsched.model.TravelTime;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;

/** The time of a stretch for those values of the unknown paces over which it is convex. */
record TimePiece(TravelTime time, List<Range> ranges) {
  /**
   * A part of an unknown's range. Both ends belong to it: neighbouring pieces agree there.
   *
   * @param from empty at the start of the whole range
   * @param to empty at its end
   */
  record Range(String pace, Optional<Rational> from, Optional<Rational> to) {
    Polyhedron condition() {
      List<LinearExpression> rows = new ArrayList<>();
      from.ifPresent(start -> rows.add(LinearExpression.variable(pace).plus(start.negate())));
      to.ifPresent(end -> rows.add(LinearExpression.variable(pace).negate().plus(end)));
      return new Polyhedron(rows.stream().map(LinearConstraint::nonNegative).toList());
    }

    private boolean endsBefore(Range other) {
      return pace.equals(other.pace)
          && to.flatMap(end -> other.from.filter(start -> end.compareTo(start) <= 0)).isPresent();
    }
  }

  static TimePiece known(Rational seconds) {
    return new TimePiece(TravelTime.of(LinearExpression.of(seconds)), List.of());
  }

  /** The pieces of the sum of two times that have no unknown in common. */
  static List<TimePiece> sums(List<TimePiece> some, List<TimePiece> others) {
    return some.stream().flatMap(one -> others.stream().map(one::plus)).toList();
  }

  private TimePiece plus(TimePiece other) {
    return new TimePiece(
        time.plus(other.time), Stream.concat(ranges.stream(), other.ranges.stream()).toList());
  }

  Polyhedron condition() {
    return ranges.stream().map(Range::condition).reduce(Polyhedron.EVERYTHING, Polyhedron::and);
  }

  /** Whether the two hold together on more than an edge. */
  boolean overlaps(TimePiece other) {
    return ranges.stream()
        .noneMatch(
            mine ->
                other.ranges.stream()
                    .anyMatch(theirs -> mine.endsBefore(theirs) || theirs.endsBefore(mine)));
  }
}
