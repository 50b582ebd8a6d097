package org.railsched.dsl.validation;

import static org.railsched.dsl.problem.MessageText.quote;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.rail.CallOption;
import org.railsched.dsl.rail.CallWindow;
import org.railsched.dsl.rail.ChangeDecl;
import org.railsched.dsl.rail.Demand;
import org.railsched.dsl.rail.Named;
import org.railsched.dsl.rail.ParameterDecl;
import org.railsched.dsl.scoping.Namespace;
import org.railsched.dsl.scoping.Symbols;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.Unit;
import org.railsched.model.ValueText;
import org.railsched.model.Visit;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.operations.StepGraph;

/** Warns of constraints that even one train cannot meet. */
final class ConstraintWarnings {
  /** Steps through route graphs, after which the remaining constraints are left to the solver. */
  private static final long MOST_WORK = 1_000_000;

  private static final String NEVER = "This constraint can never hold";

  private final ValidationContext context;
  private final Unit unit;
  private final StepGraphs graphs;
  private final DomainQueries domain;
  private final WaitWarnings waits;
  private final Map<String, CheckedTrain> trains = new LinkedHashMap<>();
  private final Map<StepGraph, LoneTrain> alone = new HashMap<>();
  private final Set<String> deadlines;
  private long work;

  ConstraintWarnings(
      ValidationContext context,
      Railway railway,
      StepGraphs graphs,
      DomainQueries domain,
      List<CheckedTrain> all) {
    this.context = context;
    this.unit = railway.notation().duration() == Unit.PLAIN ? Unit.PLAIN : Unit.SECOND;
    this.graphs = graphs;
    this.domain = domain;
    this.waits = new WaitWarnings(context, railway.network(), graphs, domain);
    this.deadlines = deadlines(context.symbols());
    all.forEach(checked -> trains.put(checked.train().name(), checked));
  }

  void check(List<Demands.Stated> constraints) {
    trains.values().forEach(waits::checkStations);
    for (Demands.Stated stated : constraints) {
      Constraint constraint = stated.constraint();
      boolean intricate =
          constraint.visits().stream()
              .anyMatch(visit -> trains.get(visit.train()).routes().orElseThrow().isIntricate());
      if (!intricate && !warnsOfWait(stated) && work < MOST_WORK) {
        whyNeverMet(constraint, stated.part())
            .ifPresent(
                reason ->
                    context
                        .findings()
                        .add(Code.CANNOT_BE_MET, stated.part(), stated.span(), reason));
      }
    }
  }

  private boolean warnsOfWait(Demands.Stated stated) {
    Condition first = stated.constraint().alternatives().get(0).get(0);
    return !stated.constraint().hasAlternatives()
        && first.isPlain()
        && first
            .plus()
            .filter(visit -> waits.warns(stated, first, trains.get(visit.train())))
            .isPresent();
  }

  private Optional<String> whyNeverMet(Constraint constraint, EObject written) {
    boolean hasRange = written instanceof CallWindow || written instanceof ChangeDecl;
    String clash = hasRange ? "its range is empty" : "a transfer is never negative";
    if (!constraint.hasAlternatives()) {
      return whyNeverAll(constraint.conditions(), clash)
          .map(reason -> reason.equals(NEVER) ? NEVER + consequence(constraint) : reason);
    }
    return constraint.alternatives().stream().allMatch(each -> whyNeverAll(each, clash).isPresent())
        ? Optional.of(
            "None of these comparisons can hold, even with each train alone on the network.")
        : Optional.empty();
  }

  private String consequence(Constraint constraint) {
    boolean mayBeVoid =
        !constraint.condition().rows().isEmpty()
            || constraint
                .trains()
                .anyMatch(name -> !trains.get(name).train().booking().isCertain());
    return ", so no schedule exists" + (mayBeVoid ? " in which it counts." : ".");
  }

  /** The clash is the reason to give if two of the conditions contradict each other. */
  private Optional<String> whyNeverAll(List<Condition> conditions, String clash) {
    // A transfer's order is a condition on the same two visits, so the two are taken together.
    Map<List<Visit>, List<TimeBound>> limits = new LinkedHashMap<>();
    for (Condition condition : conditions.stream().filter(Condition::isPlain).toList()) {
      List<Visit> visits = condition.visits().toList();
      TimeBound limit = TimeBound.of(condition);
      List<Visit> swapped = visits.size() == 2 ? List.of(visits.get(1), visits.get(0)) : List.of();
      if (visits.size() == 2 && limits.containsKey(swapped)) {
        limits.get(swapped).add(limit.reversed());
      } else {
        limits.computeIfAbsent(visits, key -> new ArrayList<>()).add(limit);
      }
    }
    return limits.entrySet().stream()
        .flatMap(entry -> whyNeverMet(entry.getKey(), entry.getValue(), clash).stream())
        .findFirst();
  }

  private Optional<String> whyNeverMet(List<Visit> visits, List<TimeBound> limits, String clash) {
    if (visits.isEmpty()) {
      return fits(Elapsed.ZERO, limits) ? Optional.empty() : Optional.of(NEVER);
    } else if (!agree(limits)) {
      return Optional.of("This constraint can never hold, because " + clash + ".");
    } else if (!visits.get(0).train().equals(visits.get(visits.size() - 1).train())) {
      return Optional.empty();
    }
    String name = visits.get(0).train();
    // A train may start as late as it likes, so only an upper limit can be too much for one visit.
    boolean harmless =
        visits.size() == 1
            && limits.stream().allMatch(limit -> !limit.isUpper() || isOpenEnded(limit.bound()));
    if (harmless || visits.stream().map(Visit::run).distinct().count() > 1) {
      return Optional.empty();
    }
    Train train = trains.get(name).train();
    if (train.service().routes() > 1 && visits.get(0).run() > 1) {
      // On another route a later run may reach its first place before its turn.
      return Optional.empty();
    }
    if (limits.stream().noneMatch(TimeBound::isUpper) && waits.isStop(visits, train)) {
      return Optional.empty();
    }
    Optional<String> reason =
        graphs
            .of(train)
            .map(graph -> alone.computeIfAbsent(graph, key -> new LoneTrain(key, domain)))
            .flatMap(
                lone -> {
                  long before = lone.work();
                  Visit first = visits.get(0);
                  Optional<String> fault =
                      visits.size() == 1
                          ? tooEarly(lone, first, train.service().offset(first.run()), limits)
                          : wrongGap(lone, visits.get(1), first, limits);
                  work += lone.work() - before;
                  return fault;
                });
    return reason.map(
        fault ->
            "Even with no other train in its way, "
                + quote(name)
                + " cannot meet this constraint"
                + fault
                + ".");
  }

  /** Whether a bound rises with a parameter that has no upper end and is in no duration. */
  private boolean isOpenEnded(LinearExpression bound) {
    return bound.terms().entrySet().stream()
        .anyMatch(term -> term.getValue().signum() > 0 && deadlines.contains(term.getKey()));
  }

  private static Set<String> deadlines(Symbols symbols) {
    return symbols.declared(Namespace.VALUE).values().stream()
        .filter(
            value ->
                value instanceof ParameterDecl parameter
                    && parameter.getHigh() == null
                    && !parameter.isOption())
        .filter(
            value ->
                symbols.usesOf(value).stream()
                    .allMatch(
                        use ->
                            EcoreUtil2.getContainerOfType(use, Demand.class) != null
                                || EcoreUtil2.getContainerOfType(use, CallOption.class) != null))
        .map(Named::getName)
        .collect(Collectors.toSet());
  }

  private Optional<String> tooEarly(
      LoneTrain train, Visit visit, LinearExpression offset, List<TimeBound> limits) {
    List<Elapsed> times =
        train.until(visit).stream()
            .map(time -> new Elapsed(time.least().plus(offset), Optional.empty()))
            .toList();
    return times.stream().anyMatch(time -> fits(time, limits))
        ? Optional.empty()
        : Optional.of(
            lowest(times)
                .map(
                    time ->
                        ": its earliest "
                            + visit.kind().name().toLowerCase(Locale.ROOT)
                            + " at "
                            + quote(visit.node())
                            + " is at "
                            + time)
                .orElse(""));
  }

  private Optional<String> wrongGap(LoneTrain train, Visit from, Visit to, List<TimeBound> limits) {
    Set<Elapsed> forward = train.between(from, to);
    if (forward.stream().anyMatch(time -> fits(time, limits))) {
      return Optional.empty();
    }
    Set<Elapsed> backward = train.between(to, from);
    List<TimeBound> reversed = limits.stream().map(TimeBound::reversed).toList();
    if (backward.stream().anyMatch(time -> fits(time, reversed))) {
      return Optional.empty();
    } else if (forward.isEmpty() && backward.isEmpty()) {
      return Optional.of(": none of its routes makes both visits");
    } else if (forward.isEmpty()) {
      return Optional.of(
          ": "
              + to
              + " comes "
              + range(backward).map(gap -> gap + " ").orElse("")
              + "before "
              + from);
    }
    return Optional.of(
        range(forward)
            .filter(gap -> backward.isEmpty())
            .map(gap -> ": " + to + " comes " + gap + " after " + from)
            .orElse(""));
  }

  /** Whether, for some valuation, a time within the bounds keeps all the limits. */
  private boolean fits(Elapsed time, List<TimeBound> limits) {
    List<TimeBound> all = new ArrayList<>(limits);
    all.add(new TimeBound(Relation.AT_LEAST, time.least()));
    time.most().ifPresent(most -> all.add(new TimeBound(Relation.AT_MOST, most)));
    return agree(all);
  }

  private boolean agree(List<TimeBound> limits) {
    List<LinearConstraint> rows = new ArrayList<>();
    for (TimeBound low : limits) {
      for (TimeBound high : limits) {
        if (low.isLower() && high.isUpper()) {
          boolean strict = low.relation().isStrict() || high.relation().isStrict();
          rows.add(
              LinearConstraint.of(
                  low.bound(), strict ? Relation.LESS : Relation.AT_MOST, high.bound()));
        }
      }
    }
    return domain.allows(rows);
  }

  private Optional<String> lowest(Collection<Elapsed> times) {
    return extreme(times.stream().map(time -> Optional.of(time.least())).toList(), Rational::min);
  }

  /** Such as "8", "8 to 12" or "at least 8"; empty if it depends on a parameter. */
  private Optional<String> range(Collection<Elapsed> times) {
    Optional<String> high = extreme(times.stream().map(Elapsed::most).toList(), Rational::max);
    return lowest(times)
        .map(
            low ->
                high.map(most -> most.equals(low) ? low : low + " to " + most)
                    .orElse("at least " + low));
  }

  private Optional<String> extreme(
      List<Optional<LinearExpression>> bounds, BinaryOperator<Rational> pick) {
    return bounds.stream().allMatch(bound -> bound.filter(LinearExpression::isConstant).isPresent())
        ? bounds.stream()
            .map(bound -> bound.orElseThrow().constant())
            .reduce(pick)
            .map(time -> ValueText.of(time, unit))
        : Optional.empty();
  }
}
