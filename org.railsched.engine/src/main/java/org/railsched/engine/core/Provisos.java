package org.railsched.engine.core;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;

/**
 * Keeps account of what each conclusion rests on besides choices: cycles that are too long only at
 * some valuations, and premises. Those are its <i>proviso</i>. A nogood can be used again at any
 * valuation, and under any assumptions, where its proviso holds.
 */
final class Provisos {
  static final Length[] NONE = new Length[0];

  private final Function<LinearExpression, Optional<Rational>> lowest;
  private final Map<LinearExpression, Slope> slopes = new HashMap<>();
  private final Map<LinearExpression, Length> lengths = new HashMap<>();
  private final Slope level;
  private final List<Slope> gathered = new ArrayList<>();
  private Clock clock;
  private BitSet assumed = new BitSet();

  /** The function gives a value that an expression is never below, if it knows one. */
  Provisos(Clock clock, Function<LinearExpression, Optional<Rational>> lowest) {
    this.clock = clock;
    this.lowest = lowest;
    level = slopeOf(LinearExpression.ZERO);
  }

  Clock clock() {
    return clock;
  }

  /** The clock has the same ticks as the last. */
  void moveTo(Clock now, BitSet premises) {
    clock = now;
    assumed = premises;
  }

  private Slope slopeOf(LinearExpression terms) {
    Slope slope = slopes.get(terms);
    if (slope == null) {
      slope = new Slope(terms, -1);
      slopes.put(terms, slope);
      slope.lowest =
          lowest
              .apply(terms)
              .map(clock.ticksPerUnit()::times)
              .filter(ticks -> ticks.abs().compareTo(Rational.of(Instants.NEVER)) < 0)
              .map(Rational::floorToLong)
              .orElse(-Instants.NEVER);
      if (!terms.isConstant()) {
        slope.factor = terms.coefficient(terms.terms().firstKey()).abs();
        slope.direction = slopeOf(terms.times(slope.factor.inverse()));
      }
    }
    return slope;
  }

  Length lengthOf(LinearExpression gap, boolean strict) {
    Length plain =
        lengths.computeIfAbsent(
            gap,
            key -> {
              Rational ticks = gap.constant().times(clock.ticksPerUnit());
              return new Length(
                  slopeOf(gap.withoutConstant()),
                  ticks.floorToLong(),
                  ticks.minus(ticks.floor()),
                  false);
            });
    return strict ? new Length(plain.slope, plain.ticks, plain.rest, true) : plain;
  }

  static Length[] ofPremise(int premise) {
    return new Length[] {
      new Length(new Slope(LinearExpression.ZERO, premise), 0, Rational.ZERO, true)
    };
  }

  /** The proviso of a cycle that is too long; none if it is so at every valuation. */
  Length[] ofCycle(IntStack cycle, Length[] ofEdges) {
    Slope slope = level;
    long ticks = 0;
    Rational rest = Rational.ZERO;
    boolean strict = false;
    for (int i = 0; i < cycle.size(); i++) {
      Length edge = ofEdges[cycle.get(i)];
      ticks += edge.ticks;
      rest = rest.plus(edge.rest);
      strict |= edge.strict;
      if (edge.slope != level) {
        slope = sum(slope, edge.slope);
      }
    }
    if (!rest.isZero()) {
      ticks += rest.floorToLong();
      rest = rest.minus(rest.floor());
    }
    return slope == level || ticks + slope.lowest > 0
        ? NONE
        : new Length[] {new Length(slope, ticks, rest, strict)};
  }

  private Slope sum(Slope one, Slope other) {
    Slope sum = one.sums.get(other);
    if (sum == null) {
      sum = slopeOf(one.terms.plus(other.terms));
      one.sums.put(other, sum);
    }
    return sum;
  }

  boolean holds(Length[] proviso) {
    for (Length part : proviso) {
      if (part.slope.premise < 0 ? !part.isTooLong(clock) : !assumed.get(part.slope.premise)) {
        return false;
      }
    }
    return true;
  }

  /** Adds to what the next {@link #union} gives. Of parallel cycles only the shortest is kept. */
  void gather(Length[] proviso) {
    for (Length part : proviso) {
      Slope direction = part.slope.direction;
      if (direction.shortest == null) {
        gathered.add(direction);
        direction.shortest = part;
      } else if (part != direction.shortest && part.isShorterThan(direction.shortest)) {
        direction.shortest = part;
      }
    }
  }

  Length[] union() {
    Length[] union = gathered.isEmpty() ? NONE : new Length[gathered.size()];
    for (int i = 0; i < union.length; i++) {
      union[i] = gathered.get(i).shortest;
      gathered.get(i).shortest = null;
    }
    gathered.clear();
    return union;
  }

  Refutation written(Length[] proviso) {
    BitSet premises = new BitSet();
    List<LinearConstraint> rows = new ArrayList<>();
    for (Length part : proviso) {
      if (part.slope.premise < 0) {
        rows.add(
            new LinearConstraint(
                part.inUnits(clock), part.strict ? Relation.AT_LEAST : Relation.GREATER));
      } else {
        premises.set(part.slope.premise);
      }
    }
    return new Refutation(premises, rows);
  }
}
