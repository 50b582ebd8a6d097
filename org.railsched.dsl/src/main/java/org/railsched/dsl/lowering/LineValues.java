package org.railsched.dsl.lowering;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.rail.Expression;
import org.railsched.dsl.rail.IfClause;
import org.railsched.dsl.text.Limits;
import org.railsched.model.Parameter;
import org.railsched.model.Unit;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;

/** The values that stand in a line. Each is empty if it has a mistake, which is then reported. */
public final class LineValues {
  private final Values values;

  public LineValues(Values values) {
    this.values = values;
  }

  public Optional<Rational> length(Expression expression) {
    return values.measure(expression, Measures::length);
  }

  /** The role begins a sentence. */
  public Optional<Rational> distance(Expression expression, String role) {
    return values.measure(expression, (value, place) -> Measures.length(value, place, role));
  }

  public Optional<Rational> gradient(Expression expression) {
    return values.measure(expression, Measures::gradient);
  }

  public Optional<Rational> kilometre(Expression expression) {
    return values.measure(
        expression,
        (value, place) -> Measures.length(Measures.constant(value, place, "A position"), place));
  }

  public Optional<LinearExpression> pace(Expression expression) {
    return values.measure(expression, Measures::pace);
  }

  /** The role begins a sentence, as "A setup time" does. */
  public Optional<LinearExpression> duration(Expression expression, String role) {
    return values.measure(
        expression,
        (value, place) -> {
          // A line always has units, and so no bare number need count as seconds.
          if (value.dimension().equals(Dimension.PLAIN)
              && value.isConstant()
              && !value.constant().isZero()) {
            Measures.require(value, Dimension.TIME, place, "min", "s");
          }
          return Measures.duration(value, place, role);
        });
  }

  /** The clause is null where there is none. */
  public Proviso condition(IfClause clause) {
    return values.proviso(clause);
  }

  /** For each track that there can be, where it is there. */
  public Optional<List<Proviso>> tracks(Expression expression) {
    return values.measure(expression, this::tracks);
  }

  private List<Proviso> tracks(Quantity value, Expression place) {
    if (value.isConstant()) {
      return Collections.nCopies(count(value, place, "is"), Proviso.ALWAYS);
    }
    LinearExpression number = value.linear();
    Parameter parameter =
        values
            .wholeIn(value)
            .filter(whole -> number.coefficient(whole.variable()).isWhole())
            .orElseThrow(
                () ->
                    new EvaluationException(
                        Code.NOT_CONSTANT,
                        place,
                        "The number of tracks is known, or depends on one whole parameter, as in 'tracks n' or 'tracks 1 + loop'."));
    count(Quantity.of(values.least(number).orElseThrow(), Unit.PLAIN), place, "can be");
    int most = count(Quantity.of(values.most(number).orElseThrow(), Unit.PLAIN), place, "can be");
    return IntStream.rangeClosed(1, most)
        .mapToObj(
            track ->
                Proviso.of(
                    parameter,
                    LinearConstraint.of(number, Relation.AT_LEAST, LinearExpression.of(track))))
        .toList();
  }

  private static int count(Quantity value, Expression place, String verb) {
    Rational count = value.constant();
    if (!value.dimension().equals(Dimension.PLAIN)
        || !count.isWhole()
        || count.signum() <= 0
        || count.compareTo(Rational.of(Limits.STATION_TRACKS)) > 0) {
      throw new EvaluationException(
          Code.LINE_SETTING,
          place,
          "The number of tracks is a whole number from 1 to "
              + Limits.STATION_TRACKS
              + ", but this "
              + verb
              + " "
              + value.show()
              + ".");
    }
    return count.numerator().intValueExact();
  }
}
