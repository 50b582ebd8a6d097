package org.railsched.model.dynamics;

import java.util.Map;
import org.railsched.model.Train;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.movement.UnrunnableException;

/**
 * Lengthens a train's times by its supplement.
 *
 * @param fixed the values of the parameters that have one
 */
public record Supplement(Train train, Map<String, Rational> fixed) {
  /** Throws {@link UnrunnableException} if both are unknown, since their product is not linear. */
  public LinearExpression on(LinearExpression time) {
    if (train.supplement().equals(LinearExpression.ZERO)) {
      return time;
    }
    LinearExpression factor = train.supplement().fix(fixed).plus(Rational.ONE);
    if (factor.isConstant()) {
      return time.times(factor.constant());
    }
    LinearExpression known = time.fix(fixed);
    if (!known.isConstant()) {
      throw new UnrunnableException(
          UnrunnableException.Cause.UNKNOWN_VALUE,
          train,
          "has a supplement that depends on '%s', and a running time that depends on '%s'. Give one of them a value, in the file or with --set"
              .formatted(
                  factor.terms().firstKey(), known.terms().firstKey().replaceFirst("^1/", "")));
    }
    return factor.times(known.constant());
  }

  LinearExpression on(Rational time) {
    return on(LinearExpression.of(time));
  }
}
