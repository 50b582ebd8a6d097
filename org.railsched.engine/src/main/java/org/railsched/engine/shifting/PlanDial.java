package org.railsched.engine.shifting;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railsched.engine.core.Instants;
import org.railsched.engine.problem.HoldTracer;
import org.railsched.engine.problem.Problem;
import org.railsched.engine.problem.TickHold;
import org.railsched.engine.problem.TickPlan;
import org.railsched.engine.problem.TickProblem;
import org.railsched.engine.problem.TickWay;

/**
 * A plan as {@link ShiftCosts}: each piece of an endless train is a node, and all else stays where
 * it is. A rule on more than two pieces is made stricter, until it is one on pairs of them.
 */
final class PlanDial {
  /** The dial has at most so many steps. For an hour they are minutes. */
  private static final int MOST_STEPS = 60;

  /** A hold that has a wait keeps up to this share of the free time after it, to grow into. */
  private static final double MOST_RESERVED = 0.4;

  private final TickPlan plan;
  private final TickProblem problem;

  /** By train; null unless it is endless. */
  private final RunPieces[] runs;

  private final int steps;
  private final long stride;
  private final ShiftCosts.Builder edges;
  private final ShiftCosts costs;

  PlanDial(TickPlan plan, SplittableRandom random) {
    this.plan = plan;
    problem = plan.problem();
    runs = new RunPieces[problem.trains()];
    int nodes = 1;
    BigInteger period = BigInteger.ONE;
    for (int train = 0; train < runs.length; train++) {
      if (problem.runner(train).beats() > 0) {
        runs[train] = new RunPieces(problem, plan.of(train), nodes);
        nodes += runs[train].waits.size() + 1;
        BigInteger ticks = BigInteger.valueOf(Instants.ticks(runs[train].interval));
        period = period.multiply(ticks).divide(period.gcd(ticks));
      }
    }
    long whole = period.bitLength() < Long.SIZE - 2 - Instants.RANK_BITS ? period.longValue() : 1;
    steps =
        IntStream.rangeClosed(1, MOST_STEPS)
            .filter(count -> whole % count == 0)
            .max()
            .orElseThrow();
    stride = whole / steps * Instants.TICK;
    edges = new ShiftCosts.Builder(steps, nodes);
    problem.form().requirements().stream()
        .filter(each -> each.number() != Problem.Requirement.HORIZON && plan.meets(each.needs()))
        .forEach(this::require);
    problem.form().meetings().forEach(this::meet);
    IntStream.range(0, runs.length)
        .boxed()
        .flatMap(train -> problem.paidBy(train).stream())
        .forEach(this::price);
    double reserved = MOST_RESERVED * random.nextDouble();
    List<List<TickHold>> rows =
        IntStream.range(0, problem.resources()).mapToObj(this::holdsOn).toList();
    rows.forEach(row -> row.forEach(hold -> limitGrowth(hold, row, reserved)));
    rows.forEach(this::keepApart);
    Arrays.stream(runs).filter(Objects::nonNull).forEach(this::addWaits);
    costs = edges.build();
  }

  /** That of setting it up. */
  long work() {
    return edges.work();
  }

  ShiftCosts costs() {
    return costs;
  }

  private RunPieces runOf(int train) {
    return train < 0 ? null : runs[train];
  }

  private int nodeOf(Problem.Mark mark) {
    RunPieces run = runOf(mark.train());
    return run == null ? 0 : run.firstNode + run.pieceOf(mark);
  }

  private long difference(Problem.Mark plus, Problem.Mark minus) {
    return Instants.floor(plan.timeOf(plus)) - Instants.floor(plan.timeOf(minus));
  }

  /** The shorter way round. */
  private long timeOf(int shift) {
    return stride * (2 * shift > steps ? shift - steps : shift);
  }

  /** The cost is by the difference of the marks. */
  private void add(Problem.Mark plus, Problem.Mark minus, LongUnaryOperator cost) {
    long present = difference(plus, minus);
    edges.add(nodeOf(minus), nodeOf(plus), shift -> cost.applyAsLong(present + timeOf(shift)));
  }

  private static long costIf(boolean legal) {
    return legal ? 0 : ShiftCosts.Builder.BROKEN;
  }

  private boolean isWithinRun(Problem.Lag lag) {
    return lag.plus().train() == lag.minus().train() && runOf(lag.plus().train()) != null;
  }

  private void anchor(Problem.Lag lag) {
    for (Problem.Mark mark : List.of(lag.plus(), lag.minus())) {
      RunPieces run = runOf(mark.train());
      if (run != null && run.anchor < 0) {
        run.anchor = run.pieceOf(mark);
      }
    }
  }

  private boolean keeps(Problem.Window window, long difference) {
    long low = problem.down(window.low());
    return Math.floorMod(difference - low, problem.down(window.every()))
        <= problem.down(window.high()) - low;
  }

  private boolean isMet(Problem.Alternative side) {
    return plan.meets(side.needs())
        && side.lags().stream()
            .allMatch(lag -> difference(lag.plus(), lag.minus()) <= problem.most(lag))
        && side.windows().stream()
            .allMatch(window -> keeps(window, difference(window.plus(), window.minus())));
  }

  private void require(Problem.Requirement requirement) {
    Problem.Alternative side =
        requirement.alternatives().stream().filter(this::isMet).findFirst().orElseThrow();
    side.lags().forEach(this::keep);
    side.windows()
        .forEach(
            window -> add(window.plus(), window.minus(), apart -> costIf(keeps(window, apart))));
    for (Problem.Tally tally : side.tallies()) {
      // A round that grows by less than an interval does not grow at all.
      for (int meeting : tally.factors().keySet()) {
        RunPieces.limitGrowth(
            requirement.trains().stream()
                .map(this::runOf)
                .filter(Objects::nonNull)
                .flatMap(run -> run.waits.stream())
                .toList(),
            Math.max(
                0,
                problem.down(problem.form().meetings().get(meeting).interval()) - Instants.TICK));
      }
    }
  }

  private void keep(Problem.Lag lag) {
    if (!isWithinRun(lag)) {
      anchor(lag);
      add(lag.plus(), lag.minus(), apart -> costIf(apart <= problem.most(lag)));
      return;
    }
    RunPieces run = runs[lag.plus().train()];
    List<RunPieces.Wait> waits = run.between(run.pieceOf(lag.plus()), run.pieceOf(lag.minus()));
    long spare = problem.most(lag) - difference(lag.plus(), lag.minus());
    if (run.pieceOf(lag.plus()) > run.pieceOf(lag.minus())) {
      RunPieces.limitGrowth(waits, spare);
    } else {
      waits.forEach(
          wait -> wait.shorter = Math.min(wait.shorter, Instants.floor(spare / waits.size())));
    }
  }

  private void meet(Problem.Meeting meeting) {
    Problem.Mark first = meeting.first().get(0).meeting();
    Problem.Mark second = meeting.second().get(0).meeting();
    long round = problem.down(meeting.interval(), meeting.round());
    long present = difference(first, second);
    if (runs[first.train()] != null) {
      add(first, second, apart -> costIf((apart - present) % round == 0));
    }
  }

  private void price(TickProblem.Charge charge) {
    Problem.Lag lag = charge.lag();
    if (plan.timeOf(lag.plus()) < 0 || !plan.counts(lag)) {
      return;
    }
    if (charge.recurs() || !isWithinRun(lag)) {
      if (!charge.recurs()) {
        anchor(lag);
      }
      add(lag.plus(), lag.minus(), apart -> charge.at(apart, 0));
      return;
    }
    RunPieces run = runs[lag.plus().train()];
    long present = difference(lag.plus(), lag.minus());
    long sign = Integer.signum(run.pieceOf(lag.plus()) - run.pieceOf(lag.minus()));
    for (RunPieces.Wait wait : run.between(run.pieceOf(lag.plus()), run.pieceOf(lag.minus()))) {
      wait.prices.add(change -> charge.at(present + sign * change, 0));
    }
  }

  private List<TickHold> holdsOn(int resource) {
    return Stream.concat(
            Arrays.stream(plan.holdsOn(resource)),
            problem.closures(resource).stream().map(closed -> problem.closure(resource, closed)))
        .toList();
  }

  private static long beginOf(TickHold hold) {
    return Instants.floor(hold.takeAt()) - hold.setup();
  }

  private static long lengthOf(TickHold hold) {
    return Instants.floor(hold.freeAt()) + hold.release() - beginOf(hold);
  }

  private List<RunPieces.Wait> waitsIn(TickHold hold) {
    RunPieces run = runOf(hold.train());
    return run == null
        ? List.of()
        : run.between(run.pieceOf(hold.takeEvent()), run.pieceOf(hold.freeEvent()));
  }

  private void limitGrowth(TickHold hold, List<TickHold> row, double reserved) {
    List<RunPieces.Wait> waits = waitsIn(hold);
    for (int i = 0; i < row.size() && !waits.isEmpty(); i++) {
      TickHold other = row.get(i);
      long free =
          Math.floorMod(
              beginOf(other) - beginOf(hold) - lengthOf(hold),
              problem.stride(hold.train(), other.train()));
      RunPieces.limitGrowth(waits, other.equals(hold) ? free : (long) (free * reserved));
    }
  }

  private int nodeOf(TickHold hold) {
    RunPieces run = runOf(hold.train());
    return run == null ? 0 : run.firstNode + run.pieceOf(hold.takeEvent());
  }

  /**
   * Each hold counts as long as it may grow. Those that overlap at present are of runs that meet.
   */
  private void keepApart(List<TickHold> row) {
    long[] longest =
        row.stream()
            .mapToLong(
                hold ->
                    lengthOf(hold) + waitsIn(hold).stream().mapToLong(wait -> wait.longer).sum())
            .toArray();
    for (int i = 0; i < row.size(); i++) {
      for (int j = i + 1; j < row.size(); j++) {
        long every = problem.stride(row.get(i).train(), row.get(j).train());
        long present = beginOf(row.get(j)) - beginOf(row.get(i));
        long low = longest[i];
        long high = every - longest[j];
        // Without margins, trains that come to touch might have to swap places.
        long clear = problem.handsOverAtOnce() ? Instants.TICK : 0;
        IntPredicate fits =
            shift -> {
              long apart = Math.floorMod(present + shift * stride, every);
              return apart >= low + (shift == 0 ? 0 : clear)
                  && apart <= high - (shift == 0 ? 0 : clear);
            };
        if (every > 0 && fits.test(0)) {
          edges.add(nodeOf(row.get(i)), nodeOf(row.get(j)), shift -> costIf(fits.test(shift)));
        }
      }
    }
  }

  private void addWaits(RunPieces run) {
    for (int piece = 0; piece < run.waits.size(); piece++) {
      RunPieces.Wait wait = run.waits.get(piece);
      edges.add(
          run.firstNode + piece,
          run.firstNode + piece + 1,
          shift -> {
            long change = run.change(wait, shift * stride);
            return change > wait.longer
                ? ShiftCosts.Builder.BROKEN
                : wait.prices.stream().mapToLong(price -> price.applyAsLong(change)).sum();
          });
    }
  }

  TickPlan shifted(int[] shifts) {
    HoldTracer tracer = new HoldTracer(problem.resources());
    List<TickWay> ways = new ArrayList<>();
    for (RunPieces run : runs) {
      if (run != null) {
        long[] starts = run.starts(piece -> timeOf(shifts[costs.nodeOf[run.firstNode + piece]]));
        ways.add(
            new TickWay(problem, run.way.train, run.way.steps, starts, run.way::isAbsent, tracer));
      }
    }
    return plan.with(ways);
  }
}
