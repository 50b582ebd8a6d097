package org.railsched.report.html;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.ValueText;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.Replay;
import org.railsched.model.schedule.Schedule;
import org.railsched.model.schedule.TurnRounds;
import org.railsched.report.QuantityText;

/** How far a constraint is from being broken in a schedule that meets it. */
record Margin(String text, boolean tight) {
  /** The side of an {@code or} that holds with the most to spare. */
  static List<Condition> bestSide(Constraint constraint, Schedule schedule, Replay replay) {
    return constraint.alternatives().stream()
        .max(
            Comparator.comparing((List<Condition> side) -> holds(side, schedule, replay))
                .thenComparing(side -> room(nearest(side, schedule, replay), schedule, replay)))
        .orElseThrow();
  }

  private static boolean holds(List<Condition> side, Schedule schedule, Replay replay) {
    return side.stream()
        .allMatch(
            condition ->
                room(condition, schedule, replay).signum()
                    >= (condition.relation().isStrict() ? 1 : 0));
  }

  /** A side has several conditions, since a {@code transfer} also fixes an order. */
  private static Condition nearest(List<Condition> side, Schedule schedule, Replay replay) {
    return side.stream()
        .min(Comparator.comparing(condition -> room(condition, schedule, replay)))
        .orElseThrow();
  }

  /** The constraint with the schedule's numbers of sets moved into its bounds. */
  static Constraint withSetsCounted(Railway railway, Constraint constraint, Schedule schedule) {
    if (constraint.allConditions().allMatch(each -> each.sets().isEmpty())) {
      return constraint;
    }
    TurnRounds rounds = new TurnRounds(railway, schedule);
    return constraint.with(
        constraint.alternatives().stream()
            .map(side -> side.stream().map(each -> withSetsCounted(each, rounds)).toList())
            .toList());
  }

  private static Condition withSetsCounted(Condition condition, TurnRounds rounds) {
    return condition.sets().isEmpty()
        ? condition
        : Condition.onSets(
            Map.of(),
            condition.relation(),
            condition.bound().plus(sets(condition, rounds).negate()));
  }

  /** The left side of a condition on sets. */
  static Rational sets(Condition condition, TurnRounds rounds) {
    return condition.sets().entrySet().stream()
        .map(term -> term.getValue().times(Rational.of(rounds.sets(term.getKey()).orElseThrow())))
        .reduce(Rational.ZERO, Rational::plus);
  }

  static Margin of(Railway railway, Constraint written, Schedule schedule, Replay replay) {
    Constraint constraint = withSetsCounted(railway, written, schedule);
    Condition nearest = nearest(bestSide(constraint, schedule, replay), schedule, replay);
    Rational room = room(nearest, schedule, replay);
    if (nearest.recurrence().isPresent()) {
      room =
          room.min(
              nearest.surplus(visit -> replay.timeOf(visit).orElseThrow(), schedule.valuation()));
    }
    if (room.isZero()) {
      return new Margin("0, tight", true);
    }
    QuantityText quantities = QuantityText.of(railway);
    List<Parameter> used =
        railway.parameters().stream()
            .filter(parameter -> !nearest.bound().coefficient(parameter.variable()).isZero())
            .toList();
    if (nearest.visits().findAny().isEmpty() && used.stream().anyMatch(Parameter::isShare)) {
      Parameter share = used.get(0);
      Rational factor = nearest.bound().coefficient(share.variable()).abs();
      return new Margin(
          used.size() > 1 ? "met" : quantities.brief(room.dividedBy(factor), share.unit()), false);
    }
    boolean onSpeedsAlone =
        nearest.visits().findAny().isEmpty()
            && !used.isEmpty()
            && used.stream().allMatch(Parameter::isSpeed);
    if (!onSpeedsAlone) {
      boolean onSets =
          !written
              .alternatives()
              .get(constraint.alternatives().indexOf(bestSide(constraint, schedule, replay)))
              .get(0)
              .sets()
              .isEmpty();
      String time =
          onSets
              ? ValueText.number(room)
              : quantities
                  .forValuesOf(nearest.visits().findAny().isEmpty() ? used : List.of())
                  .duration(room);
      return new Margin(nearest.relation().isStrict() ? "under " + time : time, false);
    }
    LinearExpression bound = nearest.bound();
    if (used.size() > 1 || bound.constant().isZero()) {
      return new Margin("met", false);
    }
    Parameter speed = used.get(0);
    Rational limit = bound.coefficient(speed.variable()).dividedBy(bound.constant()).negate();
    Rational spare = schedule.valuation().get(speed.variable()).inverse().minus(limit).abs();
    return new Margin(quantities.brief(spare.inverse(), speed.unit()), false);
  }

  private static Rational room(Condition condition, Schedule schedule, Replay replay) {
    return condition
        .excess(visit -> replay.timeOf(visit).orElseThrow(), schedule.valuation())
        .negate();
  }
}
