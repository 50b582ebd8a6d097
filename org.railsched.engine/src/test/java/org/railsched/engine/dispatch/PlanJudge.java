package org.railsched.engine.dispatch;

import static org.railsched.engine.dispatch.RandomStepGraphs.VALUATION;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railsched.engine.dispatch.DispatchPlan.StepStart;
import org.railsched.engine.problem.CostRule;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.TrackResource;
import org.railsched.model.Visit;
import org.railsched.model.Wish;
import org.railsched.model.exact.Rational;
import org.railsched.model.operations.Claim;
import org.railsched.model.operations.ClosedSpan;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.Step;
import org.railsched.model.operations.TimedWay;
import org.railsched.model.operations.TrainOperation;

/** The rules of operations, read afresh. It judges the ways of the first so many trains. */
final class PlanJudge {
  private record Block(
      int train, int run, int position, Claim claim, Rational from, Rational until) {
    boolean handsOverTo(Block other) {
      return claim.release().valueAt(VALUATION).isZero()
          && other.claim.setup().valueAt(VALUATION).isZero();
    }
  }

  private final Operations operations;
  private final List<TimedWay> ways;
  private final List<Block> blocks = new ArrayList<>();

  PlanJudge(Operations operations, List<TimedWay> ways) {
    this.operations = operations;
    this.ways = ways;
    for (int train = 0; train < ways.size(); train++) {
      for (int run = 1; run <= runs(train); run++) {
        for (int position = 0; position < ways.get(train).steps().size(); position++) {
          for (Claim claim : ways.get(train).steps().get(position).claims()) {
            Rational from = time(train, run, position).minus(claim.setup().valueAt(VALUATION));
            Rational until =
                time(train, run, position + 1).plus(claim.release().valueAt(VALUATION));
            blocks.add(new Block(train, run, position, claim, from, until));
          }
        }
      }
    }
  }

  private int runs(int train) {
    return operations.trains().get(train).service().runs();
  }

  private Rational time(int train, int run, int position) {
    return ways.get(train)
        .starts()
        .get(position)
        .plus(operations.trains().get(train).service().offset(run).valueAt(VALUATION));
  }

  private static boolean atMost(Rational one, Rational other) {
    return one.compareTo(other) <= 0;
  }

  /** Whether the way's last step, and the time of the step before it, are as they must be. */
  static boolean mayEndWith(TrainOperation train, List<Step> steps, List<Rational> starts) {
    int last = steps.size() - 1;
    Step step = steps.get(last);
    Rational start = starts.get(last);
    boolean allowed =
        start.signum() >= 0
            && step.condition().contains(VALUATION)
            && step.terms().earliest().stream().allMatch(at -> atMost(at.valueAt(VALUATION), start))
            && step.terms().latest().stream().allMatch(at -> atMost(start, at.valueAt(VALUATION)));
    if (last == 0) {
      return allowed && train.graph().first().contains(step);
    }
    Step before = steps.get(last - 1);
    Rational taken = start.minus(starts.get(last - 1));
    return allowed
        && before.next().contains(step.index())
        && atMost(before.least().valueAt(VALUATION), taken)
        && before.most().stream().allMatch(most -> atMost(taken, most.valueAt(VALUATION)));
  }

  boolean followsTheGraphs() {
    for (int train = 0; train < ways.size(); train++) {
      TimedWay way = ways.get(train);
      for (int length = 1; length <= way.steps().size(); length++) {
        if (!mayEndWith(
            operations.trains().get(train), way.steps().subList(0, length), way.starts())) {
          return false;
        }
      }
    }
    return ways.stream().allMatch(way -> way.steps().get(way.steps().size() - 1).isLast());
  }

  /** All rules but those of the graphs and of the order within an instant. */
  boolean keepsApart() {
    for (Block one : blocks) {
      for (Block other : blocks) {
        if (compete(one, other)
            && !atMost(one.until, other.from)
            && !atMost(other.until, one.from)) {
          return false;
        }
      }
    }
    return operations.closures().stream().allMatch(this::isKeptFree)
        && operations.constraints().stream().filter(this::isDecided).allMatch(this::holds);
  }

  private static boolean compete(Block one, Block other) {
    return (one.train != other.train || one.run != other.run)
        && one.claim.resource().equals(other.claim.resource());
  }

  /** The blocks of consecutive steps are one blocking time. */
  private boolean isKeptFree(ClosedSpan span) {
    for (Block one : blocks) {
      TrackResource resource = one.claim.resource();
      Rational until = one.until;
      int position = one.position;
      for (Block other : blocks) {
        if (other.train == one.train
            && other.run == one.run
            && other.position == position + 1
            && other.claim.resource().equals(resource)) {
          until = until.max(other.until);
          position++;
        }
      }
      if (span.resources().contains(resource)
          && !atMost(until, span.from().valueAt(VALUATION))
          && !atMost(span.until().valueAt(VALUATION), one.from)) {
        return false;
      }
    }
    return true;
  }

  private boolean isDecided(Constraint constraint) {
    return constraint.visits().stream().allMatch(visit -> train(visit) < ways.size());
  }

  private static int train(Visit visit) {
    return Integer.parseInt(visit.train().substring(1));
  }

  private List<Rational> times(Visit visit) {
    List<Step> steps = ways.get(train(visit)).steps();
    return IntStream.range(0, steps.size())
        .filter(position -> steps.get(position).visits().contains(visit.milestone()))
        .mapToObj(position -> time(train(visit), visit.run(), position))
        .toList();
  }

  private Rational excess(Condition condition) {
    return condition
        .difference(visit -> times(visit).get(0))
        .minus(condition.bound().valueAt(VALUATION));
  }

  private boolean holds(Condition condition) {
    return condition.relation().holds(excess(condition), Rational.ZERO);
  }

  private boolean holds(Constraint constraint) {
    return constraint.visits().stream().allMatch(visit -> times(visit).size() == 1)
        && constraint.alternatives().stream().anyMatch(all -> all.stream().allMatch(this::holds));
  }

  Rational cost(CostRule rule) {
    List<Rational> costs = new ArrayList<>();
    for (TimedWay way : ways) {
      for (int position = 0; position < way.steps().size(); position++) {
        Rational start = way.starts().get(position);
        way.steps().get(position).terms().penalties().stream()
            .filter(each -> atMost(each.threshold(), start))
            .map(each -> start.minus(each.threshold()).times(each.rate()).plus(each.lumpSum()))
            .forEach(costs::add);
      }
    }
    for (Wish wish : operations.wishes()) {
      Stream<Condition> conditions =
          isDecided(wish.aim()) ? wish.aim().conditions().stream() : Stream.empty();
      conditions
          .filter(condition -> !holds(condition))
          .map(condition -> excess(condition).abs().times(wish.weight()))
          .reduce(Rational::max)
          .ifPresent(costs::add);
    }
    return costs.stream()
        .reduce(Rational.ZERO, rule == CostRule.SUM ? Rational::plus : Rational::max);
  }

  private List<StepStart> allStarts() {
    List<StepStart> starts = new ArrayList<>();
    for (int train = 0; train < ways.size(); train++) {
      for (int run = 1; run <= runs(train); run++) {
        for (int position = 0; position < ways.get(train).steps().size(); position++) {
          starts.add(new StepStart(train, run, position));
        }
      }
    }
    return starts;
  }

  private Rational time(StepStart start) {
    return time(start.train(), start.run(), start.position());
  }

  private static StepStart start(Block block, int later) {
    return new StepStart(block.train, block.run, block.position + later);
  }

  /** Whether a step can start once these have: each rival is either over, or can still follow. */
  private boolean canStart(StepStart start, Set<StepStart> done) {
    if (start.position() > 0
        && !done.contains(new StepStart(start.train(), start.run(), start.position() - 1))) {
      return false;
    }
    for (Block mine : blocks) {
      for (Block other : start(mine, 0).equals(start) ? blocks : List.<Block>of()) {
        if (!compete(mine, other)) {
          continue;
        }
        boolean after =
            atMost(other.until, mine.from)
                && (!other.handsOverTo(mine) || done.contains(start(other, 1)));
        boolean before =
            atMost(mine.until, other.from)
                && (!mine.handsOverTo(other) || !done.contains(start(other, 0)));
        if (!after && !before) {
          return false;
        }
      }
    }
    return true;
  }

  boolean allows(List<StepStart> order) {
    Set<StepStart> done = new HashSet<>();
    Rational now = Rational.ZERO;
    for (StepStart start : order) {
      if (!atMost(now, time(start)) || !canStart(start, done) || !done.add(start)) {
        return false;
      }
      now = time(start);
    }
    return done.equals(new HashSet<>(allStarts()));
  }

  boolean hasAnOrder() {
    return canFinish(Set.of(), allStarts(), new HashSet<>());
  }

  private boolean canFinish(Set<StepStart> done, List<StepStart> all, Set<Set<StepStart>> seen) {
    List<StepStart> left = all.stream().filter(start -> !done.contains(start)).toList();
    Optional<Rational> now = left.stream().map(this::time).reduce(Rational::min);
    for (StepStart start : left) {
      if (time(start).equals(now.orElseThrow()) && canStart(start, done)) {
        Set<StepStart> more = new HashSet<>(done);
        more.add(start);
        if (seen.add(more) && canFinish(more, all, seen)) {
          return true;
        }
      }
    }
    return left.isEmpty();
  }
}
