package org.railsched.model.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.Source;
import org.railsched.model.Visit;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.Violation.Rule;

/**
 * Holds a schedule against the language's rules. It has its own reading of them, and shares nothing
 * with the lowering or with any solver's encoding.
 */
public final class Replay {
  private final List<Violation> violations = new ArrayList<>();

  /** Empty if a parameter has no value, so that no time can be worked out. */
  private final Optional<ConstraintCheck> visits;

  private Replay(Railway railway, Schedule schedule) {
    visits =
        checkValuation(railway, schedule.valuation())
            ? Optional.of(checkRuns(railway, schedule))
            : Optional.empty();
  }

  /** Replays any schedule, however malformed. */
  public static Replay of(Railway railway, Schedule schedule) {
    return new Replay(railway, schedule);
  }

  /** Every rule broken; empty if the schedule is legal. */
  public List<Violation> violations() {
    return List.copyOf(violations);
  }

  /** When a visit happens; empty unless it happens exactly once on a legal route. */
  public Optional<Rational> timeOf(Visit visit) {
    return visits.flatMap(check -> check.timeOf(visit));
  }

  /** What the wishes that the schedule misses cost; empty unless all their visits happen. */
  public Optional<Rational> cost() {
    return visits.flatMap(ConstraintCheck::cost);
  }

  /** Returns whether durations can be worked out. */
  private boolean checkValuation(Railway railway, Map<String, Rational> valuation) {
    for (Parameter parameter : railway.parameters()) {
      if (valuation.get(parameter.variable()) == null) {
        badValue(parameter.source(), "there is no value for %s", parameter.variable());
      }
    }
    if (!violations.isEmpty()) {
      return false;
    }
    Set<String> variables = Set.copyOf(railway.variables());
    for (String name : valuation.keySet()) {
      if (!variables.contains(name)) {
        badValue(Source.NONE, "the model has no parameter %s", name);
      }
    }
    for (Parameter parameter : railway.parameters()) {
      if (parameter.whole() && !valuation.get(parameter.variable()).isWhole()) {
        badValue(parameter.source(), "%s takes whole values only", parameter.variable());
      }
    }
    for (LinearConstraint row : railway.domain().rows()) {
      if (!row.holdsAt(valuation)) {
        badValue(Source.NONE, "the values are out of range: the model needs %s", row);
      }
    }
    return true;
  }

  private void badValue(Source source, String template, Object part) {
    violations.add(new Violation(Rule.VALUATION, source, template, part));
  }

  private ConstraintCheck checkRuns(Railway railway, Schedule schedule) {
    Roster roster = new Roster(railway, schedule);
    violations.addAll(roster.violations());
    TurnRounds rounds = new TurnRounds(railway, schedule);
    WorkingCheck workings = new WorkingCheck(railway, rounds, roster);
    violations.addAll(workings.violations());
    ConstraintCheck constraints = new ConstraintCheck(railway, schedule, roster, rounds);
    violations.addAll(constraints.violations());
    List<TrackUse> uses = roster.uses();
    Optional<Repetition> repetition =
        checkPeriod(railway, schedule).map(period -> new Repetition(railway, period));
    List<TrackUse> all =
        repetition.map(each -> each.unrolled(uses, schedule.valuation())).orElse(uses);
    Exclusion exclusion = new Exclusion(workings, repetition);
    violations.addAll(exclusion.withClosures(railway.closures(), schedule.valuation(), all));
    violations.addAll(exclusion.amongRuns(all));
    return constraints;
  }

  /** The model's period, if it has one at these values. */
  private Optional<Rational> checkPeriod(Railway railway, Schedule schedule) {
    Optional<Rational> period = railway.period().map(each -> each.valueAt(schedule.valuation()));
    if (!period.equals(schedule.period())) {
      Function<Optional<Rational>, TimedText> repeats =
          time ->
              time.map(every -> TimedText.of("repeats every %s", TimedText.span(every)))
                  .orElse(TimedText.of("does not repeat"));
      violations.add(
          new Violation(
              Rule.SERVICE,
              Source.NONE,
              "the schedule %s, but the model %s",
              repeats.apply(schedule.period()),
              repeats.apply(period)));
    }
    return period.filter(every -> every.signum() > 0);
  }
}
