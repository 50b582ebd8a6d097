package org.railsched.engine.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import org.railsched.engine.problem.TickProblem.Charge;

/** Ways for some or all trains. Never changed, so workers can share it. */
public final class TickPlan {
  private static final Comparator<TickHold> BY_TAKING = Comparator.comparingLong(TickHold::takeAt);

  private final TickProblem problem;
  private final TickWay[] ways;
  private final TickHold[][] holds;

  /** By the train that pays. */
  private final long[] costs;

  private TickPlan(TickProblem problem, TickWay[] ways, TickHold[][] holds, long[] costs) {
    this.problem = problem;
    this.ways = ways;
    this.holds = holds;
    this.costs = costs;
  }

  public static TickPlan empty(TickProblem problem) {
    TickHold[][] holds = new TickHold[problem.resources()][];
    Arrays.fill(holds, new TickHold[0]);
    return new TickPlan(problem, new TickWay[problem.trains()], holds, new long[problem.trains()]);
  }

  public TickProblem problem() {
    return problem;
  }

  public boolean has(int train) {
    return ways[train] != null;
  }

  /** Null if the plan does not have the train. */
  public TickWay of(int train) {
    return ways[train];
  }

  /** In the order in which they take the resource. Nobody writes to the array. */
  public TickHold[] holdsOn(int resource) {
    return holds[resource];
  }

  /** This plan with some ways added or replaced. */
  public TickPlan with(Collection<TickWay> others) {
    TickPlan plan = new TickPlan(problem, ways.clone(), holds.clone(), costs.clone());
    boolean[] replaced = new boolean[ways.length];
    boolean[] touched = new boolean[holds.length];
    List<TickHold> added = new ArrayList<>();
    for (TickWay other : others) {
      TickWay old = ways[other.train];
      if (old != other) {
        replaced[other.train] = true;
        plan.ways[other.train] = other;
        added.addAll(Arrays.asList(other.holds));
        for (int i = 0; old != null && i < old.holds.length; i++) {
          touched[old.holds[i].resource()] = true;
        }
      }
    }
    plan.exchangeHolds(replaced, touched, added);
    for (TickWay other : others) {
      plan.price(other.train);
      problem.linked(other.train).forEach(plan::price);
    }
    return plan;
  }

  /** The same ways, priced by a problem that differs only in its weights. */
  public TickPlan under(TickProblem weighted) {
    TickPlan plan = new TickPlan(weighted, ways, holds, new long[costs.length]);
    IntStream.range(0, costs.length).forEach(plan::price);
    return plan;
  }

  private void exchangeHolds(boolean[] replaced, boolean[] touched, List<TickHold> added) {
    int[] room = new int[holds.length];
    added.forEach(hold -> room[hold.resource()]++);
    int[] filled = new int[holds.length];
    for (int resource = 0; resource < holds.length; resource++) {
      touched[resource] |= room[resource] > 0;
      if (touched[resource]) {
        TickHold[] kept = new TickHold[holds[resource].length + room[resource]];
        for (TickHold hold : holds[resource]) {
          if (!replaced[hold.train()]) {
            kept[filled[resource]++] = hold;
          }
        }
        holds[resource] = Arrays.copyOf(kept, filled[resource] + room[resource]);
      }
    }
    added.forEach(hold -> holds[hold.resource()][filled[hold.resource()]++] = hold);
    for (int resource = 0; resource < holds.length; resource++) {
      if (room[resource] > 0) {
        Arrays.sort(holds[resource], BY_TAKING);
      }
    }
  }

  private void price(int train) {
    costs[train] = cancelling(train);
    for (Charge charge : problem.charges(train)) {
      if (charge.payer() == train) {
        costs[train] = problem.combine(costs[train], costOf(charge));
      }
    }
  }

  private long cancelling(int train) {
    int cancelled = has(train) ? ways[train].cancelled : 0;
    return problem.cancelling(train) * (problem.isSummed() ? cancelled : Math.min(1, cancelled));
  }

  private boolean isAbsent(int train, int run) {
    return train >= 0 && has(train) && ways[train].isAbsent(run);
  }

  /** Whether the runs of both its marks are made, as far as the plan has them. */
  public boolean counts(Problem.Lag lag) {
    return !isAbsent(lag.plus().train(), lag.plus().run())
        && !isAbsent(lag.minus().train(), lag.minus().run());
  }

  public boolean meets(Problem.Needs needs) {
    return problem.allows(needs.guards())
        && needs.runs().stream()
            .allMatch(some -> some.stream().anyMatch(each -> !isAbsent(each.train(), each.run())));
  }

  /** Nothing if one of its marks does not happen. */
  public long costOf(Charge charge) {
    long plus = timeOf(charge.lag().plus());
    long minus = timeOf(charge.lag().minus());
    return plus < 0 || minus < 0 || !counts(charge.lag()) ? 0 : charge.at(plus, minus);
  }

  /** Negative if it does not happen. */
  public long timeOf(Problem.Mark mark) {
    if (mark.isZero()) {
      return 0;
    }
    return has(mark.train()) ? of(mark.train()).timeOf(mark) : -1;
  }

  /** For a plan that has all trains: whether each passes each of its marks exactly once. */
  public boolean meetsDemands() {
    return IntStream.range(0, ways.length)
        .boxed()
        .flatMap(train -> problem.demands(train).stream())
        .filter(
            mark ->
                problem.form().demanding(mark).stream().anyMatch(each -> meets(each.needs()))
                    || problem.form().demanding(mark).isEmpty())
        .allMatch(
            mark ->
                mark.steps().stream()
                        .filter(step -> Arrays.binarySearch(ways[mark.train()].steps, step) >= 0)
                        .count()
                    == 1);
  }

  public long costOf(int train) {
    return costs[train];
  }

  /** The cost of all charges that name one of the trains. */
  public long costAround(Collection<Integer> trains) {
    boolean[] counted = new boolean[ways.length];
    long total = 0;
    for (int train : trains) {
      for (Charge charge : problem.charges(train)) {
        int plus = charge.lag().plus().train();
        int other = plus == train ? charge.lag().minus().train() : plus;
        if (other < 0 || !counted[other]) {
          total = problem.combine(total, costOf(charge));
        }
      }
      total = problem.combine(total, cancelling(train));
      counted[train] = true;
    }
    return total;
  }

  public long cost() {
    return Arrays.stream(costs).reduce(0, problem::combine);
  }

  /**
   * Tells the other trains' holds that clash with this one, and the nearest on each side that do
   * not, each with the time to spare.
   */
  public void around(TickHold hold, ObjLongConsumer<TickHold> listener) {
    TickHold[] row = holds[hold.resource()];
    if (!problem.form().holdsInRows()) {
      for (TickHold other : row) {
        if (other.train() != hold.train()) {
          listener.accept(other, problem.spare(hold, other));
        }
      }
      return;
    }
    int found = Arrays.binarySearch(row, hold, BY_TAKING);
    int place = found < 0 ? -found - 1 : found;
    walk(row, place - 1, -1, hold, listener);
    walk(row, place, 1, hold, listener);
  }

  /** Tells the other trains that the way clashes with, once for each clash. */
  public void clashesWith(TickWay way, IntConsumer listener) {
    for (TickHold hold : way.holds) {
      around(
          hold,
          (other, spare) -> {
            if (spare < 0) {
              listener.accept(other.train());
            }
          });
    }
  }

  private static void walk(
      TickHold[] row, int from, int direction, TickHold hold, ObjLongConsumer<TickHold> listener) {
    TickHold clear = null;
    for (int i = from; i >= 0 && i < row.length; i += direction) {
      if (clear != null && !clear.isSameRun(row[i])) {
        return;
      }
      if (row[i].train() != hold.train()) {
        long spare = hold.spare(row[i]);
        listener.accept(row[i], spare);
        clear = spare >= 0 ? row[i] : clear;
      }
    }
  }
}
