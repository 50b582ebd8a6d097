package org.railsched.engine.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/** Numbers the different lengths of time in a problem, so that each is evaluated only once. */
public final class Durations {
  /** The number of the duration zero. */
  public static final int ZERO = 0;

  /** Stands for a limit that is not there. */
  public static final int NONE = -1;

  private final List<LinearExpression> all = new ArrayList<>();
  private final Map<LinearExpression, Integer> numbers = new HashMap<>();

  Durations() {
    numberOf(LinearExpression.ZERO);
  }

  int numberOf(LinearExpression duration) {
    Integer known = numbers.putIfAbsent(duration, all.size());
    if (known == null) {
      all.add(duration);
    }
    return known == null ? all.size() - 1 : known;
  }

  public LinearExpression get(int number) {
    return all.get(number);
  }

  int size() {
    return all.size();
  }

  /** The fewest ticks to a unit in which all constants and factors are whole; empty if vast. */
  Optional<Rational> commonDenominator() {
    Rational measure = Rational.ONE;
    for (LinearExpression duration : all) {
      measure = measure.commonMeasure(duration.constant());
      for (Rational factor : duration.terms().values()) {
        measure = measure.commonMeasure(factor);
      }
      if (measure.denominator().bitLength() > Long.SIZE) {
        return Optional.empty();
      }
    }
    return Optional.of(measure.inverse());
  }
}
