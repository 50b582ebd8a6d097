package org.railsched.formats.pesp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.railsched.engine.dispatch.DispatchPlan;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Recurrence;
import org.railsched.model.Service;
import org.railsched.model.Slack;
import org.railsched.model.TravelTime;
import org.railsched.model.Visit;
import org.railsched.model.Wish;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.StartTerms;
import org.railsched.model.operations.Step;
import org.railsched.model.operations.StepGraph;
import org.railsched.model.operations.TrainOperation;

/**
 * A problem as {@link Operations}, and the way back from a plan to a timetable. Each chain of tight
 * activities is an endless train that holds no track, and each other activity a change.
 */
public final class PespLowering {
  private final PespProblem problem;
  private final LinearExpression period;

  /** By event: the activity to the next of its chain. */
  private final Map<Long, PespProblem.Activity> onward = new HashMap<>();

  private final List<List<Long>> chains = new ArrayList<>();
  private final Map<Long, Visit> visits = new HashMap<>();
  private final Operations operations;

  public PespLowering(PespProblem problem) {
    this.problem = problem;
    period = LinearExpression.of(problem.period());
    findChains();
    List<TrainOperation> trains = chains.stream().map(this::train).toList();
    List<Constraint> constraints = new ArrayList<>();
    List<Wish> wishes = new ArrayList<>();
    Set<Long> stepped = new HashSet<>();
    for (PespProblem.Activity activity : problem.activities()) {
      // A line may be given twice, and is then a step only once.
      boolean isStep = activity.equals(onward.get(activity.from())) && stepped.add(activity.from());
      Constraint aim = isStep ? step(activity) : change(activity);
      if (!isStep && span(activity) < problem.period() - 1) {
        constraints.add(aim);
      }
      if (activity.weight() > 0 && span(activity) > 0) {
        wishes.add(new Wish(aim, Rational.of(activity.weight())));
      }
    }
    operations =
        new Operations(
            List.of(), Map.of(), Polyhedron.EVERYTHING, trains, constraints, List.of(), wishes);
  }

  public Operations operations() {
    return operations;
  }

  private static long span(PespProblem.Activity activity) {
    return activity.upper() - activity.lower();
  }

  private LinearExpression least(PespProblem.Activity activity) {
    return LinearExpression.of(Math.floorMod(activity.lower(), problem.period()));
  }

  /**
   * The files list the activities of each line in turn, so the first that fit are the natural ones.
   */
  private void findChains() {
    Set<Long> entered = new HashSet<>();
    // The two ends of each chain so far know each other.
    Map<Long, Long> otherEnd = new HashMap<>();
    for (PespProblem.Activity activity : problem.activities()) {
      long first = otherEnd.getOrDefault(activity.from(), activity.from());
      if (2 * span(activity) < problem.period()
          && first != activity.to()
          && !onward.containsKey(activity.from())
          && entered.add(activity.to())) {
        long last = otherEnd.getOrDefault(activity.to(), activity.to());
        onward.put(activity.from(), activity);
        otherEnd.put(first, last);
        otherEnd.put(last, first);
      }
    }
    for (long event : problem.events()) {
      if (!entered.contains(event)) {
        List<Long> chain = new ArrayList<>(List.of(event));
        for (PespProblem.Activity next = onward.get(event);
            next != null;
            next = onward.get(next.to())) {
          chain.add(next.to());
        }
        chain.forEach(
            each -> visits.put(each, Visit.departure(String.valueOf(event), String.valueOf(each))));
        chains.add(chain);
      }
    }
  }

  private TrainOperation train(List<Long> chain) {
    List<Step> steps = new ArrayList<>();
    for (long event : chain) {
      Optional<PespProblem.Activity> activity = Optional.ofNullable(onward.get(event));
      steps.add(
          new Step(
              steps.size(),
              steps.size(),
              TravelTime.of(activity.map(this::least).orElse(LinearExpression.ZERO)),
              new Slack.Fixed(LinearExpression.of(activity.map(PespLowering::span).orElse(0L))),
              List.of(),
              List.of(visits.get(event).milestone()),
              Polyhedron.EVERYTHING,
              StartTerms.NONE,
              activity.isPresent() ? List.of(steps.size() + 1) : List.of(),
              Optional.empty()));
    }
    return new TrainOperation(
        visits.get(chain.get(0)).train(), new StepGraph(steps), Service.endless(period));
  }

  private Constraint step(PespProblem.Activity activity) {
    return Constraint.of(
        String.valueOf(activity.id()),
        Condition.relative(
            visits.get(activity.to()),
            visits.get(activity.from()),
            Relation.AT_MOST,
            least(activity)));
  }

  private Constraint change(PespProblem.Activity activity) {
    LinearExpression width = LinearExpression.of(Math.min(span(activity), problem.period() - 1));
    return Constraint.of(
            String.valueOf(activity.id()),
            Condition.recurring(
                Optional.of(visits.get(activity.to())),
                Optional.of(visits.get(activity.from())),
                least(activity),
                new Recurrence(period, width)))
        .from(Constraint.Origin.CHANGE);
  }

  /**
   * The time of each event within the period; an {@link IllegalStateException} if the plan breaks
   * an activity, or is mispriced.
   */
  public SortedMap<Long, Long> timetable(DispatchPlan plan) {
    SortedMap<Long, Long> times = new TreeMap<>();
    for (int train = 0; train < chains.size(); train++) {
      for (int i = 0; i < chains.get(train).size(); i++) {
        long time = plan.ways().get(train).starts().get(i).numerator().longValueExact();
        times.put(chains.get(train).get(i), Math.floorMod(time, problem.period()));
      }
    }
    if (!problem.cost(times).map(Rational::of).equals(Optional.of(plan.cost()))) {
      throw new IllegalStateException("the plan is no timetable of that cost");
    }
    return times;
  }
}
