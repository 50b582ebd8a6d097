package org.railsched.model.dynamics;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.model.exact.Rational;

/**
 * The square of a speed, which changes linearly with distance while a train accelerates or brakes,
 * and so stays a fraction. It is the least of its terms; with none, it has no bound.
 */
record SquaredSpeed(List<Term> terms) {
  static final SquaredSpeed UNLIMITED = new SquaredSpeed(List.of());
  static final SquaredSpeed REST = of(Rational.ZERO);

  /**
   * {@code 1 / (factor * pace)^2 + constant}, or the constant alone; or the speed after a stretch,
   * which is the constant at a crawl.
   *
   * @param pace the unknown that is the inverse of a speed; empty text if there is none
   */
  record Term(String pace, Rational factor, Rational constant, Optional<SpeedAfter> after) {
    Term(String pace, Rational factor, Rational constant) {
      this(pace, factor, constant, Optional.empty());
    }

    static final Comparator<Term> ORDER =
        Comparator.comparing(Term::pace).thenComparing(Term::factor).thenComparing(Term::constant);

    boolean isKnown() {
      return pace.isEmpty();
    }

    /** Empty if it has no bound, which is at a pace of 0. */
    Optional<Rational> at(Rational value) {
      if (isKnown()) {
        return Optional.of(constant);
      }
      if (after.isPresent()) {
        return after.get().at(value);
      }
      Rational scaled = factor.times(value);
      return scaled.isZero()
          ? Optional.empty()
          : Optional.of(scaled.times(scaled).inverse().plus(constant));
    }
  }

  static SquaredSpeed of(Rational value) {
    return new SquaredSpeed(List.of(new Term("", Rational.ZERO, value)));
  }

  /** For a speed that is not one after a stretch. */
  SquaredSpeed plus(Rational gain) {
    return gain.isZero()
        ? this
        : new SquaredSpeed(
            terms.stream()
                .map(term -> new Term(term.pace, term.factor, term.constant.plus(gain)))
                .toList());
  }

  List<Term> unknowns() {
    return terms.stream().filter(term -> !term.isKnown()).toList();
  }

  /** Empty if it has no bound. */
  Optional<Rational> at(Map<String, Rational> paces) {
    return terms.stream()
        .flatMap(term -> term.at(paces.get(term.pace)).stream())
        .reduce(Rational::min);
  }

  /** Infinite if it has no bound. */
  double roughlyAt(Map<String, Rational> paces) {
    return at(paces).map(Rational::toDouble).orElse(Double.POSITIVE_INFINITY);
  }

  /** What it falls to as the unknown speeds approach 0. */
  SquaredSpeed atACrawl() {
    return terms.stream()
        .map(Term::constant)
        .reduce(Rational::min)
        .map(SquaredSpeed::of)
        .orElse(UNLIMITED);
  }
}
