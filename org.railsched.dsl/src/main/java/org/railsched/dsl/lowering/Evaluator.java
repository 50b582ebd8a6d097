package org.railsched.dsl.lowering;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.rail.Bracketed;
import org.railsched.dsl.rail.Expression;
import org.railsched.dsl.rail.Literal;
import org.railsched.dsl.rail.MinuteMark;
import org.railsched.dsl.rail.Negation;
import org.railsched.dsl.rail.Product;
import org.railsched.dsl.rail.SetCount;
import org.railsched.dsl.rail.Sum;
import org.railsched.dsl.rail.Transfer;
import org.railsched.dsl.rail.ValueRef;
import org.railsched.dsl.rail.ValueUse;
import org.railsched.dsl.rail.VisitTime;
import org.railsched.dsl.text.Limits;
import org.railsched.model.Unit;
import org.railsched.model.exact.Rational;

/** Works out expressions, and refuses those that are not linear or that mix dimensions. */
final class Evaluator {
  /** Gives meaning to visits and sets, where they are allowed. */
  interface Visits {
    Visits NONE =
        new Visits() {
          @Override
          public Quantity timeOf(VisitTime visit) {
            throw outside(visit, visit.getKeyword().getLiteral());
          }

          @Override
          public Quantity gapOf(Transfer transfer) {
            throw outside(transfer, "transfer");
          }

          @Override
          public Quantity countOf(SetCount sets) {
            throw new EvaluationException(
                Code.SETS_FORM, sets, "'sets' can only be used in a constraint.");
          }

          private EvaluationException outside(Expression use, String keyword) {
            return new EvaluationException(
                Code.VISIT_OUTSIDE_CONSTRAINT,
                use,
                "'" + keyword + "' can only be used in a constraint.");
          }
        };

    Quantity timeOf(VisitTime visit);

    Quantity gapOf(Transfer transfer);

    Quantity countOf(SetCount sets);
  }

  private final Function<ValueRef, Quantity> values;
  private final Map<String, Quantity> literals = new HashMap<>();
  private final Map<Unit, Integer> unitsUsed = new EnumMap<>(Unit.class);

  Evaluator(Function<ValueRef, Quantity> values) {
    this.values = values;
  }

  /** How many of the numbers read so far were written in each unit. */
  Map<Unit, Integer> unitsUsed() {
    return unitsUsed;
  }

  /** For a time that is read elsewhere. */
  void noteUnit(Unit unit) {
    unitsUsed.merge(unit, 1, Integer::sum);
  }

  Quantity evaluate(Expression expression) {
    return evaluate(expression, Visits.NONE);
  }

  Quantity evaluate(Expression expression, Visits visits) {
    if (expression instanceof Literal literal) {
      Quantity value = literals.computeIfAbsent(literal.getText(), Literals::read);
      noteUnit(value.unit());
      return value;
    } else if (expression instanceof ValueUse use) {
      return values.apply(use.getValue());
    } else if (expression instanceof VisitTime visit) {
      return visits.timeOf(visit);
    } else if (expression instanceof Transfer transfer) {
      return visits.gapOf(transfer);
    } else if (expression instanceof SetCount sets) {
      return visits.countOf(sets);
    } else if (expression instanceof MinuteMark mark) {
      throw MinuteMarks.misplaced(mark);
    } else if (expression instanceof Bracketed bracketed) {
      return evaluate(bracketed.getInner(), visits);
    } else if (expression instanceof Negation negation) {
      Quantity value = evaluate(negation.getOperand(), visits);
      return negation.getSigns().size() % 2 == 0 ? value : value.negate();
    } else if (expression instanceof Sum sum) {
      return sum(sum, visits);
    } else if (expression instanceof Product product) {
      return product(product, visits);
    }
    throw notLowered(expression);
  }

  /** For a rule of the grammar that the lowering does not know. */
  static IllegalArgumentException notLowered(EObject part) {
    return new IllegalArgumentException("not lowered: " + part.eClass().getName());
  }

  private Quantity sum(Sum sum, Visits visits) {
    Total total = new Total(evaluate(sum.getOperands().get(0), visits));
    for (int i = 1; i < sum.getOperands().size(); i++) {
      Expression operand = sum.getOperands().get(i);
      Quantity value = evaluate(operand, visits);
      boolean plus = sum.getOperators().get(i - 1).equals("+");
      total.add(plus ? value : value.negate(), operand, plus ? "added to" : "taken from");
    }
    return total.value();
  }

  /** The first value less the second, which was written at the given place. */
  static Quantity difference(Quantity first, Quantity second, Expression place, String verb) {
    Total total = new Total(first);
    total.add(second.negate(), place, verb);
    return total.value();
  }

  /** A sum that grows in place, so that a long one takes linear time. */
  private static final class Total {
    private final Map<Term, Rational> terms;
    private Dimension dimension;
    private Rational constant;
    private Unit unit;

    Total(Quantity first) {
      terms = new LinkedHashMap<>(first.terms());
      dimension = first.dimension();
      constant = first.constant();
      unit = first.unit();
    }

    void add(Quantity value, Expression place, String verb) {
      Optional<Dimension> both = dimension.with(value.dimension());
      if (both.isEmpty()) {
        String message =
            "This is "
                + value.dimension().noun()
                + ", and cannot be "
                + verb
                + " "
                + dimension.noun()
                + ".";
        if (dimension.isDuration()) {
          throw MetresForMinutes.refusal(value, place, place, message);
        } else if (value.dimension().equals(Dimension.TIME)) {
          throw MetresForMinutes.refusal(value(), place.eContainer(), place, message);
        }
        throw new EvaluationException(Code.WRONG_DIMENSION, place, message);
      }
      dimension = both.get();
      unit = Quantity.shown(dimension, unit, value.unit());
      constant = bounded(constant.plus(value.constant()), place);
      value
          .terms()
          .forEach(
              (term, coefficient) -> {
                if (bounded(terms.merge(term, coefficient, Rational::plus), place).isZero()) {
                  terms.remove(term);
                }
              });
    }

    Quantity value() {
      return new Quantity(dimension, terms, constant, unit);
    }
  }

  private Quantity product(Product product, Visits visits) {
    Rational factor = Rational.ONE;
    Quantity unknown = null;
    Dimension dimension = Dimension.PLAIN;
    Unit unit = Unit.PLAIN;
    for (int i = 0; i < product.getOperands().size(); i++) {
      Expression operand = product.getOperands().get(i);
      Quantity value = evaluate(operand, visits);
      boolean divides = i > 0 && product.getOperators().get(i - 1).equals("/");
      dimension =
          divides ? dimension.dividedBy(value.dimension()) : dimension.times(value.dimension());
      unit = Quantity.shown(dimension, unit, value.unit());
      value = divides ? inverse(value, operand) : value;
      if (value.isConstant()) {
        factor = bounded(factor.times(value.constant()), operand);
      } else if (unknown == null) {
        unknown = value;
      } else {
        throw new EvaluationException(
            Code.NOT_LINEAR,
            operand,
            "This multiplies two unknowns, which is not linear. One of them must be a number or a constant.");
      }
    }
    Quantity result = unknown == null ? Quantity.of(factor, Unit.PLAIN) : unknown.times(factor);
    bounded(result.constant(), product);
    result.terms().values().forEach(coefficient -> bounded(coefficient, product));
    return result.as(dimension, unit);
  }

  private static Quantity inverse(Quantity divisor, Expression place) {
    if (divisor.isConstant() && divisor.constant().isZero()) {
      throw new EvaluationException(Code.DIVISION_BY_ZERO, place, "This divides by zero.");
    }
    return divisor
        .inverse()
        .orElseThrow(
            () ->
                new EvaluationException(
                    Code.NOT_LINEAR,
                    place,
                    "This divides by an unknown, which is not linear. Divide by a number, a constant or one speed."));
  }

  private static Rational bounded(Rational value, Expression place) {
    if (value.numerator().bitLength() > Limits.NUMBER_BITS
        || value.denominator().bitLength() > Limits.NUMBER_BITS) {
      throw new EvaluationException(
          Code.LIMIT_EXCEEDED,
          place,
          "The value here has more than 1,000 digits, which is the limit.");
    }
    return value;
  }
}
