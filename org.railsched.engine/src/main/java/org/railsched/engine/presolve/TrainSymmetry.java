package org.railsched.engine.presolve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Service;
import org.railsched.model.Visit;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.StepGraph;
import org.railsched.model.operations.TrainOperation;

/**
 * Finds trains that run alike and whose constraints let them exchange their runs whenever the wrong
 * one starts first. Then one starting order is enough.
 */
public final class TrainSymmetry {
  /**
   * One train need never start after another.
   *
   * @param constraints the numbers of those on the two trains
   */
  public record Pair(int first, int second, List<Integer> constraints) {}

  /** A train's own condition, with its name and bound left out. */
  private record Demand(Optional<Visit> plus, Optional<Visit> minus, Relation relation) {}

  /** All that has to be equal for two trains to be compared. */
  private record Likeness(
      StepGraph graph,
      Service service,
      Set<Visit> visits,
      Set<Condition> same,
      Set<Demand> windows) {}

  private record Candidate(
      int train, List<Integer> constraints, Map<Demand, LinearExpression> windows) {
    Rational lateness() {
      return windows.values().stream()
          .map(LinearExpression::constant)
          .reduce(Rational.ZERO, Rational::plus);
    }

    boolean isDueBefore(Candidate other) {
      return windows.entrySet().stream()
          .allMatch(window -> other.windows.get(window.getKey()).neverBelow(window.getValue()));
    }
  }

  private TrainSymmetry() {}

  public static List<Pair> startingOrders(Operations operations) {
    List<Constraint> all = operations.constraints();
    Map<String, List<Integer>> constraints = new HashMap<>();
    for (int number = 0; number < all.size(); number++) {
      for (String train : Constraint.trainsOf(List.of(all.get(number)))) {
        constraints.computeIfAbsent(train, key -> new ArrayList<>()).add(number);
      }
    }
    Set<String> bound = operations.linkage().trains();
    Map<Likeness, List<Candidate>> alike = new LinkedHashMap<>();
    for (int number = 0; number < operations.trains().size(); number++) {
      TrainOperation train = operations.trains().get(number);
      List<Integer> numbers = constraints.getOrDefault(train.name(), List.of());
      List<Constraint> own = numbers.stream().map(all::get).toList();
      if (!bound.contains(train.name())
          && (train.isCertain() || train.service().runs() == 1)
          && own.stream().allMatch(each -> each.condition().rows().isEmpty())
          && own.stream().flatMap(Constraint::allConditions).allMatch(Condition::isPlain)
          && own.stream().noneMatch(Constraint::hasAlternatives)
          && Constraint.trainsOf(own).size() <= 1) {
        Map<Demand, LinearExpression> windows = new HashMap<>();
        alike
            .computeIfAbsent(likeness(train, own, windows), key -> new ArrayList<>())
            .add(new Candidate(number, numbers, windows));
      }
    }
    List<Pair> orders = new ArrayList<>();
    for (List<Candidate> trains : alike.values()) {
      // Every exchange moves towards this one order, so exchanging comes to an end.
      trains.sort(Comparator.comparing(Candidate::lateness));
      for (int i = 1; i < trains.size(); i++) {
        for (int k = i - 1; k >= 0; k--) {
          if (trains.get(k).isDueBefore(trains.get(i))) {
            List<Integer> both = new ArrayList<>(trains.get(k).constraints);
            both.addAll(trains.get(i).constraints);
            orders.add(new Pair(trains.get(k).train, trains.get(i).train, both));
            break;
          }
        }
      }
    }
    return orders;
  }

  /**
   * A time window may differ between the trains at the start, or anywhere if they cannot overtake:
   * there, the run that starts first is also first at the window.
   */
  private static Likeness likeness(
      TrainOperation train, List<Constraint> own, Map<Demand, LinearExpression> windows) {
    StepGraph graph = train.graph();
    boolean inFile =
        graph.first().size() == 1
            && graph.steps().stream()
                .allMatch(
                    step -> step.isLast() || (step.next().size() == 1 && !step.claims().isEmpty()));
    Predicate<Visit> atStart =
        visit -> graph.first().stream().allMatch(step -> step.visits().contains(visit.milestone()));
    Set<Visit> visits = new HashSet<>();
    Set<Condition> same = new HashSet<>();
    for (Constraint constraint : own) {
      constraint.visits().forEach(visit -> visits.add(unnamed(visit)));
      for (Condition condition : constraint.conditions()) {
        Demand demand =
            new Demand(
                condition.plus().map(TrainSymmetry::unnamed),
                condition.minus().map(TrainSymmetry::unnamed),
                condition.relation());
        boolean window =
            condition.visits().count() == 1 && (inFile || condition.visits().allMatch(atStart));
        LinearExpression time =
            demand.plus.isPresent() ? condition.bound() : condition.bound().negate();
        if (!window || windows.putIfAbsent(demand, time) != null) {
          same.add(new Condition(demand.plus, demand.minus, demand.relation, condition.bound()));
        }
      }
    }

    return new Likeness(graph, train.service(), visits, same, windows.keySet());
  }

  private static Visit unnamed(Visit visit) {
    return visit.milestone().madeBy("", visit.run());
  }
}
