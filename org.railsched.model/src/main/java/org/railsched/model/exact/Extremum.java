package org.railsched.model.exact;

import java.util.Optional;

/**
 * The least or greatest value of an expression over a set that is not empty.
 *
 * @param value empty if there is no bound
 * @param attained whether a point of the set has that value, or points only come close to it
 */
public record Extremum(Optional<Rational> value, boolean attained) {
  public static final Extremum UNBOUNDED = new Extremum(Optional.empty(), false);

  public static Extremum of(Rational value, boolean attained) {
    return new Extremum(Optional.of(value), attained);
  }

  public boolean isUnbounded() {
    return value.isEmpty();
  }

  public Extremum negate() {
    return new Extremum(value.map(Rational::negate), attained);
  }

  /** Of two greatest values, the one of the union of their sets. */
  public Extremum higher(Extremum other) {
    if (isUnbounded() || other.isUnbounded()) {
      return UNBOUNDED;
    }
    int order = value.orElseThrow().compareTo(other.value.orElseThrow());
    return order > 0 || (order == 0 && attained) ? this : other;
  }
}
