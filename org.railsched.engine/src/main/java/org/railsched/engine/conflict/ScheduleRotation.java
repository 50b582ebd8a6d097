package org.railsched.engine.conflict;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railsched.engine.plan.Plan;
import org.railsched.engine.support.SearchContext;
import org.railsched.model.Constraint;
import org.railsched.model.Service;
import org.railsched.model.Visit;
import org.railsched.model.exact.Rational;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.StepGraph;
import org.railsched.model.operations.TimedWay;
import org.railsched.model.operations.TrainOperation;

/**
 * Belov and Marques-Silva's recursive model rotation. A schedule that breaks just one constraint
 * shows that a conflict needs it. Two trains that run alike can exchange their runs; if that breaks
 * just one other constraint, the conflict needs that one too, and no solver has to be asked.
 */
final class ScheduleRotation {
  /** The runs of the trains, which keep all constraints but one. A train may be left out. */
  private record NearMiss(Constraint broken, Map<String, TimedWay> ways) {}

  private record Kind(StepGraph graph, Service service) {}

  private final SearchContext context;
  private final Map<String, Rational> valuation;
  private final Map<String, TrainOperation> trains = new HashMap<>();
  private final Map<Kind, List<String>> alike = new HashMap<>();
  private final Map<String, List<Constraint>> naming = new HashMap<>();

  private ScheduleRotation(
      SearchContext context, Operations conflict, Map<String, Rational> valuation) {
    this.context = context;
    this.valuation = valuation;
    Set<String> bound = conflict.linkage().trains();
    boolean hasChoices =
        !conflict.trains().stream().allMatch(TrainOperation::isCertain)
            || conflict.constraints().stream().anyMatch(each -> !each.condition().rows().isEmpty());
    for (TrainOperation train : conflict.trains()) {
      trains.put(train.name(), train);
      if (!bound.contains(train.name()) && !hasChoices) {
        alike.computeIfAbsent(kindOf(train), key -> new ArrayList<>()).add(train.name());
      }
      naming.put(train.name(), new ArrayList<>());
    }
    for (Constraint constraint : conflict.constraints()) {
      trainsOf(constraint).forEach(train -> naming.get(train).add(constraint));
    }
  }

  /**
   * Adds to the constraints that a conflict is known to need.
   *
   * @param conflict about just the constraints that cannot hold together
   * @param plan for all of them but the broken one
   */
  static void addNeeded(
      SearchContext context,
      Operations conflict,
      Plan plan,
      Constraint broken,
      Set<Constraint> needed) {
    ScheduleRotation rotation = new ScheduleRotation(context, conflict, plan.origin().valuation());
    Map<String, TimedWay> ways =
        plan.origin().ways().stream().collect(Collectors.toMap(TimedWay::train, way -> way));
    Deque<NearMiss> open = new ArrayDeque<>(List.of(new NearMiss(broken, ways)));
    while (!open.isEmpty()) {
      open.addAll(rotation.neighbours(open.remove(), needed));
    }
  }

  private static Kind kindOf(TrainOperation train) {
    return new Kind(train.graph(), train.service());
  }

  private static List<String> trainsOf(Constraint constraint) {
    return constraint.trains().distinct().toList();
  }

  private List<NearMiss> neighbours(NearMiss miss, Set<Constraint> needed) {
    context.checkpoint();
    List<NearMiss> found = new ArrayList<>();
    for (String one : trainsOf(miss.broken)) {
      List<String> others = alike.getOrDefault(kindOf(trains.get(one)), List.of());
      for (String other : others.contains(one) ? others : List.<String>of()) {
        List<Constraint> affected =
            Stream.concat(naming.get(one).stream(), naming.get(other).stream()).toList();
        if (needed.containsAll(affected)
            || affected.stream()
                .flatMap(Constraint::allConditions)
                .anyMatch(each -> !each.sets().isEmpty())) {
          continue;
        }
        Map<String, TimedWay> ways = new HashMap<>(miss.ways);
        ways.compute(one, (name, way) -> miss.ways.get(other));
        ways.compute(other, (name, way) -> miss.ways.get(one));
        List<Constraint> broken =
            affected.stream().filter(each -> !holds(each, ways)).distinct().limit(2).toList();
        if (broken.size() == 1 && needed.add(broken.get(0))) {
          found.add(new NearMiss(broken.get(0), ways));
        }
      }
    }
    return found;
  }

  private boolean holds(Constraint constraint, Map<String, TimedWay> ways) {
    Function<Visit, Rational> time =
        visit ->
            ways.get(visit.train())
                .timeOf(visit.milestone())
                .orElseThrow()
                .plus(trains.get(visit.train()).service().offset(visit.run()).valueAt(valuation));
    return constraint.visits().stream().allMatch(visit -> isMadeOnce(visit, ways))
        && constraint.holds(time, valuation);
  }

  private static boolean isMadeOnce(Visit visit, Map<String, TimedWay> ways) {
    return ways.containsKey(visit.train())
        && ways.get(visit.train()).steps().stream()
                .flatMap(step -> step.visits().stream())
                .filter(visit.milestone()::equals)
                .count()
            == 1;
  }
}
