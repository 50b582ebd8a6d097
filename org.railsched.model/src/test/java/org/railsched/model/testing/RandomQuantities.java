package org.railsched.model.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.model.Margins;
import org.railsched.model.Parameter;
import org.railsched.model.Source;
import org.railsched.model.Unit;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/** The parameters of one random railway, and small times that often coincide. */
final class RandomQuantities {
  private final Dice dice;
  private final List<Parameter> parameters = new ArrayList<>();
  private final List<LinearExpression> inDurations = new ArrayList<>();
  private final List<LinearExpression> inBounds = new ArrayList<>();
  private final List<LinearExpression> paces = new ArrayList<>();
  private final int zeroPercent;
  private final int unknownPercent;

  RandomQuantities(Dice dice, int physicalPercent, int mostParameters) {
    this.dice = dice;
    zeroPercent = dice.oneOf(0, 0, 0, 15, 50);
    unknownPercent = dice.oneOf(10, 20, 35);
    boolean physical = dice.chance(physicalPercent);
    if (physical) {
      List.of(Rational.of(1, 2), Rational.ONE, Rational.of(2))
          .forEach(pace -> paces.add(LinearExpression.of(pace)));
    }
    int count = Math.min(mostParameters, dice.oneOf(0, 1, 1, 1, 2, 2, 2, 2, 2, 3, 3, 4));
    for (int i = 0; i < count; i++) {
      if (i == 0 && dice.chance(80)) {
        inBounds.add(declare(Parameter.of("T")));
      } else if (physical && dice.chance(60)) {
        LinearExpression pace = declare(speed("v" + i));
        paces.addAll(List.of(pace, pace));
      } else {
        (dice.chance(75) ? inDurations : inBounds).add(declare(time("p" + i)));
      }
    }
  }

  LinearExpression declare(Parameter parameter) {
    parameters.add(parameter);
    return LinearExpression.variable(parameter.variable());
  }

  private Parameter time(String name) {
    int low = dice.oneOf(0, 0, 1, 2);
    return dice.chance(35)
        ? Parameter.of(name)
        : Parameter.of(name, Rational.of(low), Rational.of(low + dice.oneOf(0, 2, 3, 4, 5, 6, 8)));
  }

  private static Parameter speed(String name) {
    return new Parameter(
        name,
        Unit.METRES_PER_SECOND,
        Rational.of(1, 4),
        Optional.of(Rational.of(2)),
        Optional.empty(),
        Source.NONE);
  }

  List<Parameter> parameters() {
    return parameters;
  }

  /** A valuation by which to judge roughly how long things take. */
  Map<String, Rational> typical() {
    Map<String, Rational> values = new HashMap<>();
    parameters.forEach(each -> values.put(each.variable(), each.low().plus(Rational.ONE)));
    return values;
  }

  boolean isPhysical() {
    return !paces.isEmpty();
  }

  Optional<LinearExpression> pace() {
    return isPhysical() && dice.chance(75) ? Optional.of(dice.pick(paces)) : Optional.empty();
  }

  LinearExpression runningTime() {
    return dice.chance(zeroPercent) ? LinearExpression.ZERO : duration(1, 5, unknownPercent);
  }

  LinearExpression crossingTime() {
    return dice.chance(zeroPercent + 25)
        ? LinearExpression.ZERO
        : duration(1, 2, unknownPercent / 2);
  }

  LinearExpression duration(int low, int high, int percentUnknown) {
    if (inDurations.isEmpty() || !dice.chance(percentUnknown)) {
      return LinearExpression.of(Rational.of(dice.between(low, high), dice.chance(6) ? 2 : 1));
    }
    LinearExpression unknown = dice.pick(inDurations);
    return switch (dice.between(0, 11)) {
      case 0 -> unknown.plus(Rational.ONE);
      case 1 -> unknown.minus(LinearExpression.of(1));
      case 2 -> unknown.times(Rational.of(2));
      case 3 -> unknown.times(Rational.of(1, 2));
      case 4 -> LinearExpression.of(5).minus(unknown);
      case 5 -> unknown.plus(dice.pick(inDurations));
      default -> unknown;
    };
  }

  Margins margins(int percent) {
    return new Margins(
        dice.chance(percent) ? duration(1, 2, 40) : LinearExpression.ZERO,
        dice.chance(percent) ? duration(1, 3, 40) : LinearExpression.ZERO);
  }

  /** The time between runs. Those that are unknown share a parameter of their own. */
  LinearExpression interval() {
    if (dice.chance(50)) {
      return LinearExpression.of(dice.between(4, 18));
    }
    Parameter interval = Parameter.of("gap", Rational.ZERO, Rational.of(24));
    LinearExpression unknown =
        parameters.contains(interval) ? LinearExpression.variable("gap") : declare(interval);
    return dice.chance(80) ? unknown : unknown.times(Rational.of(2)).plus(Rational.of(-2));
  }

  /** A time in a timetable. */
  LinearExpression moment(Rational near) {
    if (inBounds.isEmpty() || dice.chance(50)) {
      return dice.chance(25) ? duration(0, 1, 100).plus(near) : LinearExpression.of(near);
    }
    return dice.pick(inBounds).plus(dice.chance(50) ? near : Rational.ZERO);
  }

  /** The right side of a constraint: near the given value, or an expression of parameters. */
  LinearExpression bound(Rational near, int percentUnknown) {
    List<LinearExpression> unknowns =
        inBounds.isEmpty() || dice.chance(12) ? inDurations : inBounds;
    if (unknowns.isEmpty() || !dice.chance(percentUnknown)) {
      return LinearExpression.of(near);
    }
    LinearExpression unknown = dice.pick(unknowns);
    return switch (dice.between(0, 11)) {
      case 0, 1 -> unknown.plus(near);
      case 2 -> unknown.times(Rational.of(dice.between(2, 3)));
      case 3 -> LinearExpression.of(near.plus(Rational.of(3))).minus(unknown);
      case 4 -> unknown.plus(duration(1, 3, 100));
      default -> unknown;
    };
  }
}
