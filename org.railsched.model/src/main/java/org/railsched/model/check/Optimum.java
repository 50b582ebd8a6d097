package org.railsched.model.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.Interval;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.WholeUnknowns;

/**
 * How good an objective can be.
 *
 * @param best the best value found; the optimum itself if the verdict is complete
 * @param bound a value that is proved not to be beaten, if one is known
 * @param gaps worse values of the objective's expression, within the domain, that are proved to
 *     have no schedule either; in rising order
 */
public record Optimum(
    Objective objective, Extremum best, Optional<Rational> bound, List<Interval> gaps) {
  public Optimum {
    gaps = List.copyOf(gaps);
  }

  /** From values of {@link Objective#gain}, with the gaps in rising order. */
  public static Optimum ofGain(
      Objective objective, Extremum best, Optional<Rational> bound, List<Interval> gaps) {
    if (objective.maximize()) {
      return new Optimum(objective, best, bound, gaps);
    }
    List<Interval> mirrored = new ArrayList<>(gaps.stream().map(Interval::negate).toList());
    Collections.reverse(mirrored);
    return new Optimum(objective, best.negate(), bound.map(Rational::negate), mirrored);
  }

  /**
   * The values of the gain in the domain that are worse than the best and that no piece has, in
   * rising order.
   */
  public static List<Interval> unmet(
      LinearExpression gain,
      Extremum best,
      List<Polyhedron> pieces,
      Polyhedron domain,
      WholeUnknowns wholes) {
    List<Interval> met = new ArrayList<>();
    pieces.forEach(piece -> Interval.of(gain, piece.and(domain)).ifPresent(met::add));
    best.value()
        .ifPresent(value -> met.add(new Interval(Extremum.of(value, true), Extremum.UNBOUNDED)));
    List<Interval> left = Interval.of(gain, domain).stream().toList();
    for (Interval values : met) {
      left = left.stream().flatMap(part -> part.without(values).stream()).toList();
    }
    return left.stream()
        .filter(values -> wholes.slice(values.rows(gain).and(domain)).isPresent())
        .toList();
  }
}
