package org.railsched.model.dynamics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.dynamics.SquaredSpeed.Term;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/**
 * What is known of a railway's speed parameters, and which of two speeds is therefore the lower.
 */
final class SpeedRanges {
  /** The pace that stands for a speed of 0. */
  private static final Rational CRAWL = Rational.of(1000);

  /** Each part of a range ends at about this multiple of its start, unless that makes too many. */
  private static final double PART = 1.1;

  private static final int MOST_PARTS = 12;

  private final Map<String, Rational> known = new HashMap<>();
  private final Map<String, Parameter> parameters = new HashMap<>();

  private final Map<String, Rational> fastest = new HashMap<>();
  private final Map<String, Rational> slowest = new HashMap<>();
  private final Map<SpeedStretch, SquaredSpeed> after = new HashMap<>();

  private SpeedRanges() {}

  /** For speeds that are all known. */
  static SpeedRanges none() {
    return new SpeedRanges();
  }

  static SpeedRanges of(Railway railway) {
    SpeedRanges ranges = new SpeedRanges();
    for (Parameter parameter : railway.parameters()) {
      ranges.parameters.put(parameter.variable(), parameter);
      ranges.fastest.put(parameter.variable(), parameter.low());
      ranges.slowest.put(parameter.variable(), parameter.high().orElse(CRAWL));
      parameter
          .fixed()
          .or(() -> parameter.high().filter(high -> high.compareTo(parameter.low()) <= 0))
          .ifPresent(value -> ranges.known.put(parameter.variable(), value));
    }
    return ranges;
  }

  /** The value of each parameter that has only one. */
  Map<String, Rational> known() {
    return known;
  }

  /** The paces at which all unknown speeds are highest. */
  Map<String, Rational> fastest() {
    return fastest;
  }

  Map<String, Rational> slowest() {
    return slowest;
  }

  /** Whether an unknown speed can be neither 0 nor infinite. */
  boolean isBounded(String pace) {
    return parameter(pace).low().signum() > 0 && parameter(pace).high().isPresent();
  }

  /**
   * Paces that divide a range into parts, with its ends, for times that have no formula. All trains
   * share them. An open end is replaced by a very high or low speed.
   */
  List<Rational> cuts(String pace) {
    Rational low =
        fastest.get(pace).isZero()
            ? slowest.get(pace).dividedBy(Rational.of(100)).min(Rational.of(1, 200))
            : fastest.get(pace);
    Rational high = parameter(pace).high().orElse(low.plus(low).max(Rational.ONE));
    double ratio = high.dividedBy(low).toDouble();
    int parts = (int) Math.min(MOST_PARTS, Math.ceil(StrictMath.log(ratio) / StrictMath.log(PART)));
    List<Rational> cuts = new ArrayList<>(List.of(low));
    for (int i = 1; i < parts; i++) {
      cuts.add(
          Decimals.down(
              low.toDouble() * StrictMath.pow(ratio, (double) i / parts),
              Decimals.gridWithin(low.dividedBy(Rational.of(100)))));
    }
    cuts.add(high);
    return cuts;
  }

  /**
   * The speed at the end of a stretch that has unknown speeds. Only the first of them counts, so
   * {@link ProfileFinder} refuses two.
   */
  SquaredSpeed after(SpeedStretch stretch) {
    return after.computeIfAbsent(
        stretch,
        key -> {
          String pace = key.unknowns().get(0);
          SpeedAfter speed = new SpeedAfter(key, pace);
          return new SquaredSpeed(
              List.of(
                  new Term(
                      pace,
                      Rational.ZERO,
                      speed.at(slowest.get(pace)).orElseThrow(),
                      Optional.of(speed))));
        });
  }

  Parameter parameter(String pace) {
    return parameters.get(pace);
  }

  /** For a pace that is known, or a multiple of one unknown: the language has no others. */
  SquaredSpeed limit(LinearExpression pace) {
    LinearExpression rest = pace.fix(known);
    if (rest.isConstant()) {
      Rational value = rest.constant();
      return value.isZero()
          ? SquaredSpeed.UNLIMITED
          : SquaredSpeed.of(value.times(value).inverse());
    }
    if (rest.terms().size() > 1 || !rest.constant().isZero()) {
      throw new IllegalArgumentException("not the inverse of a speed: " + pace);
    }
    String name = rest.terms().firstKey();
    return new SquaredSpeed(List.of(new Term(name, rest.coefficient(name), Rational.ZERO)));
  }

  /** Leaves out the terms that never count, so that profiles which agree are equal. */
  SquaredSpeed lower(SquaredSpeed one, SquaredSpeed other) {
    List<Term> kept = new ArrayList<>(one.terms());
    for (Term term : other.terms()) {
      if (kept.stream().noneMatch(old -> neverAbove(old, term))) {
        kept.removeIf(old -> neverAbove(term, old));
        kept.add(term);
      }
    }
    kept.sort(Term.ORDER);
    return new SquaredSpeed(List.copyOf(kept));
  }

  /** The least that a bounded speed can be. */
  Rational lowest(SquaredSpeed speed) {
    return speed.terms().stream().map(this::lowest).reduce(Rational::min).orElseThrow();
  }

  private boolean neverAbove(Term one, Term other) {
    if (one.equals(other)) {
      return true;
    }
    if (one.isKnown()
        || !one.pace().equals(other.pace())
        || one.after().isPresent()
        || other.after().isPresent()) {
      return highest(one).filter(value -> value.compareTo(lowest(other)) <= 0).isPresent();
    }
    // Both are linear in the square of one speed, so the ends of its range decide.
    return lowest(one).compareTo(lowest(other)) <= 0
        && highest(one)
            .map(value -> value.compareTo(highest(other).orElseThrow()) <= 0)
            .orElseGet(() -> one.factor().compareTo(other.factor()) >= 0);
  }

  private Rational lowest(Term term) {
    return term.isKnown()
        ? term.constant()
        : parameter(term.pace()).high().flatMap(term::at).orElse(term.constant());
  }

  private Optional<Rational> highest(Term term) {
    return term.at(term.isKnown() ? Rational.ZERO : parameter(term.pace()).low());
  }
}
