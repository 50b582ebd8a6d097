package org.railsched.dsl.lowering;

import static org.railsched.dsl.problem.MessageText.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.problem.Fix;
import org.railsched.dsl.rail.Expression;
import org.railsched.dsl.rail.ResistanceDecl;
import org.railsched.dsl.rail.TractionDecl;
import org.railsched.dsl.rail.TractionPoint;
import org.railsched.dsl.rail.TrainKeyword;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.dsl.text.Span;
import org.railsched.model.Forces;
import org.railsched.model.Forces.Effort;
import org.railsched.model.Forces.Resistance;
import org.railsched.model.exact.Rational;

/**
 * Reads what moves a train and what holds it back. After a mistake in any of it the train has no
 * forces, so that it is not also said to stall.
 */
final class ForcesLowering {
  private static final int RESISTANCE_TERMS = 3;
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[0-9]+,[0-9]+k?N");

  private final TrainSettings settings;
  private final Values values;
  private boolean sound = true;

  private ForcesLowering(TrainSettings settings, Values values) {
    this.settings = settings;
    this.values = values;
  }

  /** Empty without a mass and traction; what is there is checked in any case. */
  static Optional<Forces> lower(TrainSettings settings, Values values) {
    return new ForcesLowering(settings, values).forces();
  }

  private Optional<Forces> forces() {
    Optional<Rational> mass =
        property(
            TrainKeyword.MASS,
            (value, place) -> positive(value, place, "A mass", Dimension.MASS, "t", "kg"));
    Optional<Rational> power =
        property(
            TrainKeyword.POWER,
            (value, place) -> positive(value, place, "Power", Dimension.POWER, "kW", "MW"));
    Optional<Rational> rotating =
        property(TrainKeyword.ROTATING, (value, place) -> part(value, place, "The rotating mass"));
    Optional<Rational> efficiency = property(TrainKeyword.EFFICIENCY, ForcesLowering::efficiency);
    Optional<Rational> recovery =
        property(TrainKeyword.RECOVERY, (value, place) -> part(value, place, "Recovery"));
    Optional<Rational> economy =
        property(TrainKeyword.ECONOMY, (value, place) -> share(value, place, "Economy"));
    Optional<List<Effort>> traction =
        settings.all(TractionDecl.class).stream().findFirst().flatMap(this::traction);
    Optional<Resistance> resistance =
        settings.all(ResistanceDecl.class).stream().findFirst().flatMap(this::resistance);
    if (!sound || mass.isEmpty() || traction.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Forces(
            mass.get(),
            rotating.orElse(Rational.ZERO),
            traction.get(),
            power,
            resistance.orElse(Resistance.NONE),
            efficiency.orElse(Rational.ONE),
            recovery.orElse(Rational.ZERO),
            economy.orElse(Rational.ZERO)));
  }

  private Optional<Rational> property(
      TrainKeyword keyword, BiFunction<Quantity, Expression, Rational> role) {
    return settings.property(keyword).flatMap(property -> measure(property.getValue(), role));
  }

  private <T> Optional<T> measure(Expression expression, BiFunction<Quantity, Expression, T> role) {
    Optional<T> value = values.measure(expression, role);
    sound &= value.isPresent();
    return value;
  }

  private Optional<List<Effort>> traction(TractionDecl declared) {
    List<TractionPoint> points = declared.getPoints();
    if (hasDecimalComma(points.stream().map(TractionPoint::getForce).toList())) {
      return Optional.empty();
    }
    List<Effort> efforts = new ArrayList<>();
    for (TractionPoint point : points) {
      Optional<Rational> force =
          measure(point.getForce(), (value, place) -> pull(value, point, points.size()));
      Optional<Rational> speed =
          point.getSpeed() == null
              ? Optional.of(Rational.ZERO)
              : measure(point.getSpeed(), ForcesLowering::speed);
      if (force.isPresent() && speed.isPresent()) {
        efforts.add(new Effort(speed.get(), force.get()));
      }
    }
    if (efforts.size() < points.size()) {
      return Optional.empty();
    }
    for (int i = 1; i < efforts.size(); i++) {
      if (efforts.get(i).speed().compareTo(efforts.get(i - 1).speed()) <= 0) {
        return measure(
            points.get(i).getSpeed(),
            (value, place) -> {
              throw outOfOrder(points, efforts, value, place);
            });
      }
    }
    return Optional.of(efforts);
  }

  private static Rational pull(Quantity value, TractionPoint point, int points) {
    if (points == 1) {
      return positive(value, point.getForce(), "Traction", Dimension.FORCE, "kN", "N");
    }
    Rational force = force(value, point.getForce(), "Traction");
    if (point.getSpeed() == null) {
      int end = SourceSpans.of(point).end();
      boolean first = ((TractionDecl) point.eContainer()).getPoints().get(0).equals(point);
      throw new EvaluationException(
          Code.BAD_TRACTION,
          point,
          "Where traction has several points, each needs its speed, as in 'traction 300kN at 0km/h, 200kN at 100km/h'.",
          first
              ? new Fix[] {new Fix("Add 'at 0km/h'", new Span(end, end), " at 0km/h")}
              : new Fix[0]);
    }
    return force;
  }

  private static EvaluationException outOfOrder(
      List<TractionPoint> points, List<Effort> efforts, Quantity speed, Expression place) {
    if (efforts.stream().filter(effort -> effort.speed().equals(speed.constant())).count() > 1) {
      return new EvaluationException(
          Code.BAD_TRACTION,
          place,
          "The traction at "
              + speed.show()
              + " is given twice. For a sudden drop, put the second point at a slightly higher speed.");
    }
    String text = SourceSpans.fileText(place);
    String sorted =
        IntStream.range(0, points.size())
            .boxed()
            .sorted(Comparator.comparing(i -> efforts.get(i).speed()))
            .map(i -> SourceSpans.of(points.get(i)).in(text))
            .collect(Collectors.joining(", "));
    Span all = SourceSpans.of(points.get(0)).to(SourceSpans.of(points.get(points.size() - 1)));
    return new EvaluationException(
        Code.BAD_TRACTION,
        place,
        "The points of traction go by rising speed, but " + speed.show() + " follows a higher one.",
        new Fix("Sort the points by speed", all, sorted));
  }

  /** Each term is written as a force at one speed, and kept as the factor of its power of speed. */
  private Optional<Resistance> resistance(ResistanceDecl declared) {
    if (hasDecimalComma(declared.getTerms())) {
      return Optional.empty();
    }
    Optional<Rational> speed =
        declared.getSpeed() == null
            ? Optional.of(Rational.ONE)
            : measure(
                declared.getSpeed(),
                (value, place) ->
                    positive(
                        value,
                        place,
                        "The speed of a resistance",
                        Dimension.SPEED,
                        "km/h",
                        "m/s",
                        "mph"));
    List<Rational> terms = new ArrayList<>();
    for (Expression term :
        declared
            .getTerms()
            .subList(0, Math.min(declared.getTerms().size(), RESISTANCE_TERMS + 1))) {
      terms.add(
          measure(term, (value, place) -> term(value, declared, terms.size()))
              .orElse(Rational.ZERO));
    }
    while (terms.size() < RESISTANCE_TERMS) {
      terms.add(Rational.ZERO);
    }
    return speed.map(
        at ->
            new Resistance(
                terms.get(0), terms.get(1).dividedBy(at), terms.get(2).dividedBy(at.times(at))));
  }

  private static Rational term(Quantity value, ResistanceDecl declared, int index) {
    List<Expression> terms = declared.getTerms();
    Expression place = terms.get(index);
    if (index == RESISTANCE_TERMS) {
      throw new EvaluationException(
          Code.BAD_RESISTANCE,
          place,
          "A resistance has at most three terms: the constant, the linear and the square one.");
    }
    Rational force = force(value, place, "A resistance");
    if (index == 1 && declared.getSpeed() == null) {
      int end = SourceSpans.of(declared).end();
      throw new EvaluationException(
          Code.BAD_RESISTANCE,
          declared,
          "The terms that grow with speed need the speed at which they have these values, as in 'resistance 6kN, 2kN, 10kN at 100km/h'.",
          new Fix("Add 'at 100km/h'", new Span(end, end), " at 100km/h"));
    }
    return force;
  }

  /** In a list, {@code 1,7kN} passes for two forces. It is reported. */
  private boolean hasDecimalComma(List<Expression> forces) {
    for (int i = 1; i < forces.size(); i++) {
      Expression before = forces.get(i - 1);
      Span span = SourceSpans.of(before).to(SourceSpans.of(forces.get(i)));
      String text = span.in(SourceSpans.fileText(before));
      if (DECIMAL_COMMA.matcher(text).matches()) {
        String mended = text.replace(',', '.');
        measure(
            before,
            (value, place) -> {
              throw new EvaluationException(
                  Code.DECIMAL_COMMA,
                  place,
                  quote(text) + " has a decimal comma. Write a point: " + mended + ".",
                  Fix.changeTo(span, mended));
            });
        return true;
      }
    }
    return false;
  }

  private static Rational force(Quantity value, Expression place, String role) {
    return amount(value, place, role, Dimension.FORCE, "kN", "N");
  }

  private static Rational speed(Quantity value, Expression place) {
    return amount(
        value, place, "The speed of a traction point", Dimension.SPEED, "km/h", "m/s", "mph");
  }

  private static Rational share(Quantity value, Expression place, String role) {
    return amount(value, place, role, Dimension.SHARE, "%");
  }

  /** A share of at most the whole. */
  private static Rational part(Quantity value, Expression place, String role) {
    if (share(value, place, role).compareTo(Rational.ONE) > 0) {
      throw new EvaluationException(
          Code.OUT_OF_RANGE, place, role + " is at most 100%, but this is " + value.show() + ".");
    }
    return value.constant();
  }

  private static Rational efficiency(Quantity value, Expression place) {
    positive(value, place, "Efficiency", Dimension.SHARE, "%");
    return part(value, place, "Efficiency");
  }

  private static Rational positive(
      Quantity value, Expression place, String role, Dimension dimension, String... units) {
    Measures.require(Measures.constant(value, place, role), dimension, place, units);
    if (value.constant().signum() <= 0) {
      throw new EvaluationException(
          Code.OUT_OF_RANGE,
          place,
          role + " must be above zero, but this is " + value.show() + ".");
    }
    return value.constant();
  }

  private static Rational amount(
      Quantity value, Expression place, String role, Dimension dimension, String... units) {
    Measures.require(Measures.constant(value, place, role), dimension, place, units);
    return Measures.notNegative(value, place, role, Code.OUT_OF_RANGE).constant();
  }
}
