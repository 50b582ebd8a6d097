package org.railsched.dsl.validation;

import static org.railsched.dsl.problem.MessageText.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.problem.Fix;
import org.railsched.dsl.rail.Named;
import org.railsched.dsl.scoping.Namespace;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.dsl.text.Span;
import org.railsched.model.ClockFace;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.Unit;
import org.railsched.model.ValueText;
import org.railsched.model.Visit;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/**
 * Warns of a parameter that can push a time ever later against something that repeats. The answer
 * then goes on repeating too, and a search for all of it does not end.
 */
final class UnboundedWarnings {
  /** Beyond any time or pace that a constraint would give. */
  private static final Rational FAR = Rational.of(1_000_000_000);

  private final Railway railway;
  private final StatedHours hours;
  private final Optional<LinearExpression> period;
  private final Map<String, Train> trains = new HashMap<>();
  private final Set<String> recurring = new HashSet<>();

  /** For each unknown, what it moves. */
  private final Map<String, String> moved = new HashMap<>();

  private UnboundedWarnings(Railway railway, StatedHours hours) {
    this.railway = railway;
    this.hours = hours;
    this.period = railway.period();
    railway.trains().forEach(train -> trains.put(train.name(), train));
    railway.constraints().stream()
        .flatMap(Constraint::allConditions)
        .filter(condition -> condition.recurrence().isPresent())
        .flatMap(Condition::visits)
        .forEach(visit -> recurring.add(visit.train()));
  }

  static void check(
      ValidationContext context,
      Railway railway,
      DomainQueries domain,
      StatedHours hours,
      List<CheckedTrain> trains) {
    List<Parameter> open =
        railway.parameters().stream().filter(each -> each.high().isEmpty()).toList();
    UnboundedWarnings warnings = new UnboundedWarnings(railway, hours);
    if (open.isEmpty() || (warnings.period.isEmpty() && warnings.recurring.isEmpty())) {
      return;
    }
    warnings.noteDemands();
    warnings.noteRunningTimes(trains);
    List<LinearConstraint> stated = warnings.limitsOnParameters();
    for (Parameter parameter : open) {
      List<LinearConstraint> rows = new ArrayList<>(stated);
      rows.add(
          LinearConstraint.nonNegative(
              LinearExpression.variable(parameter.variable()).plus(FAR.negate())));
      if (warnings.moved.containsKey(parameter.variable()) && domain.allows(rows)) {
        warnings.warn(context, parameter);
      }
    }
  }

  private List<LinearConstraint> limitsOnParameters() {
    return railway.constraints().stream()
        .filter(constraint -> !constraint.hasAlternatives())
        .flatMap(Constraint::allConditions)
        .filter(condition -> condition.isPlain() && condition.visits().findAny().isEmpty())
        .map(
            condition ->
                LinearConstraint.of(LinearExpression.ZERO, condition.relation(), condition.bound()))
        .toList();
  }

  private void noteDemands() {
    railway.constraints().stream().flatMap(Constraint::allConditions).forEach(this::noteCondition);
    if (period.isPresent()) {
      railway
          .closures()
          .forEach(closure -> note(closure.from(), "the closure " + quote(closure.name())));
    }
  }

  /** A bound that only gets looser as its parameter grows is a deadline, and moves nothing. */
  private void noteCondition(Condition condition) {
    List<Visit> visits = condition.visits().toList();
    if (visits.size() == 2
        && visits.get(0).train().equals(visits.get(1).train())
        && trains.get(visits.get(0).train()).service().endless()) {
      // A run cannot take ever longer, since the next one follows it.
      return;
    }
    TimeBound limit = TimeBound.of(condition);
    if (limit.isLower()) {
      condition.plus().ifPresent(visit -> noteTrain(limit.bound(), trains.get(visit.train())));
    }
    if (limit.isUpper()) {
      condition
          .minus()
          .ifPresent(visit -> noteTrain(limit.bound().negate(), trains.get(visit.train())));
    }
  }

  private void noteRunningTimes(List<CheckedTrain> all) {
    Set<String> ofEndless = new HashSet<>();
    all.stream()
        .filter(checked -> checked.train().service().endless())
        .forEach(
            checked ->
                runningTimes(checked).forEach(time -> ofEndless.addAll(time.terms().keySet())));
    all.forEach(checked -> runningTimes(checked).forEach(time -> noteTrain(time, checked.train())));
    moved.keySet().removeAll(ofEndless);
  }

  private Stream<LinearExpression> runningTimes(CheckedTrain checked) {
    Train train = checked.train();
    return Stream.of(
            train.pace().stream(),
            train.segmentDurations().values().stream(),
            checked.routes().orElseThrow().segments().stream()
                .map(railway.network()::segment)
                .flatMap(
                    segment -> Stream.concat(segment.duration().stream(), segment.pace().stream())))
        .flatMap(times -> times);
  }

  private void noteTrain(LinearExpression time, Train train) {
    if (!time.isConstant()
        && !hours.hasDeadline(train)
        && train.booking().cancelling().isEmpty()
        && (period.isPresent() || recurring.contains(train.name()))) {
      note(time, quote(train.name()));
    }
  }

  private void note(LinearExpression time, String what) {
    time.terms()
        .forEach(
            (unknown, coefficient) -> {
              if (coefficient.signum() > 0) {
                moved.putIfAbsent(unknown, what);
              }
            });
  }

  private void warn(ValidationContext context, Parameter parameter) {
    Named declared = context.symbols().declared(Namespace.VALUE).get(parameter.name());
    Span name = SourceSpans.name(declared);
    context
        .findings()
        .add(
            Code.ANSWER_WITHOUT_END,
            declared,
            name,
            "The parameter "
                + quote(parameter.name())
                + " has no "
                + (parameter.isSpeed() ? "least speed" : "upper end")
                + ", and moves "
                + moved.get(parameter.variable())
                + " against "
                + (period.isPresent() ? "the endless trains" : "its minute marks or grid")
                + ". The answer may then repeat for ever, and its search not end. "
                + (parameter.isSpeed() ? "Let its range begin above zero." : "Give it a range."),
            parameter.isSpeed()
                ? new Fix[0]
                : new Fix[] {
                  new Fix("Add a range", new Span(name.end(), name.end()), range(parameter))
                });
  }

  /** A day for a time of day, and otherwise one period. */
  private String range(Parameter parameter) {
    if (parameter.unit() == Unit.CLOCK) {
      return " in [00:00, 24:00]";
    }
    Unit unit = railway.notation().duration();
    Rational most =
        period
            .filter(LinearExpression::isConstant)
            .map(LinearExpression::constant)
            .orElse(ClockFace.HOUR);
    return " in [" + ValueText.of(Rational.ZERO, unit) + ", " + ValueText.of(most, unit) + "]";
  }
}
