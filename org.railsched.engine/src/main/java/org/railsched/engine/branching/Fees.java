package org.railsched.engine.branching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railsched.engine.core.Instants;
import org.railsched.engine.core.Lateness;
import org.railsched.engine.core.Learner;
import org.railsched.engine.core.Trail;
import org.railsched.engine.problem.Durations;
import org.railsched.engine.problem.Problem;
import org.railsched.engine.problem.TickPlan;
import org.railsched.engine.problem.TickProblem;

/** The charges that name a train that moves, on the times of the search. */
final class Fees {
  /** A charge while the literal is true: its lag is that {@code plus - minus <= most}. */
  record Fee(int literal, int plus, int minus, long most, TickProblem.Charge charge) {
    long at(long[] times) {
      return charge.at(times[plus] + charge.most() - most, times[minus]);
    }
  }

  private record Due(Lateness.Term term, int run, int event) {}

  final List<Fee> all = new ArrayList<>();
  final RecurringFees recurring;
  private final OpenPart part;
  private final Learner learner;
  private final Map<Integer, List<Due>> dues = new HashMap<>();

  /** By variable: the next cost on its train's way, if any, and the least time until then. */
  private Lateness.Term[] nextCost;

  private long[] untilCost;

  Fees(OpenPart part) {
    this.part = part;
    learner = part.learner;
    recurring = new RecurringFees(part);
  }

  void add(Mover mover, TickProblem.Charge charge) {
    Problem.Mark mark = charge.lag().plus();
    if (!part.isTurnOf(mover, List.of(mark.train(), charge.lag().minus().train()))) {
      return;
    }
    int literal =
        mark.isZero() || mark.demanded() ? Trail.TRUE : mover.literal[mark.steps().get(0)];
    Problem.Mark other = charge.lag().minus();
    if (!part.problem.runner(mover.train()).isCertain() || !other.isZero()) {
      literal =
          part.presences.all(
              List.of(
                  literal,
                  part.presences.ofRun(mark.train(), mark.run()),
                  part.presences.ofRun(other.train(), other.run())));
    }
    if (literal == Trail.FALSE) {
      return;
    }
    Point plus = part.pointOf(mark);
    Point minus = part.pointOf(charge.lag().minus());
    Fee fee =
        new Fee(
            literal,
            plus.time(),
            minus.time(),
            charge.most() - plus.offset() + minus.offset(),
            charge);
    all.add(fee);
    if (charge.recurs()) {
      recurring.add(literal, charge, plus, minus);
    } else if (fee.minus() == Trail.ORIGIN && fee.plus() != Trail.ORIGIN) {
      Lateness.Term term =
          learner
              .lateness()
              .add(
                  literal,
                  fee.plus(),
                  fee.most(),
                  charge.rate(),
                  charge.lumpSum(),
                  mover.opening.group());
      int event = mover.course.start[mark.steps().get(mark.steps().size() - 1)];
      dues.computeIfAbsent(mover.train(), key -> new ArrayList<>())
          .add(new Due(term, mark.run(), event));
    }
  }

  /** A cancelled run is a lump sum that is due from time zero on. */
  void addCancelling(Mover mover) {
    long cost = part.problem.cancelling(mover.train());
    Problem.Lag always =
        new Problem.Lag(Problem.Mark.ZERO, Problem.Mark.ZERO, Durations.ZERO, false);
    for (int run = 0; run < mover.made.length && cost > 0; run++) {
      int cancelled = mover.made[run] ^ 1;
      if (part.problem.isBooked(mover.train(), run) && cancelled != Trail.FALSE) {
        all.add(
            new Fee(
                cancelled,
                Trail.ORIGIN,
                Trail.ORIGIN,
                0,
                new TickProblem.Charge(always, 0, 0, cost, 0, 0, 0)));
        learner.lateness().add(cancelled, Trail.ORIGIN, 0, 0, cost, mover.opening.group());
      }
    }
  }

  /** To be called when all are added. */
  void start(TickPlan guide) {
    nextCost = new Lateness.Term[part.likely.length];
    untilCost = new long[part.likely.length];
    dues.forEach((train, own) -> lookAhead(part.moverOf(train), own));
    if (part.problem.isSummed() && rewardDelay()) {
      for (Fee fee : all) {
        if (fee.charge().lumpSum() > 0) {
          // Only those are left that are due from time zero on: a tick too many, at that rate.
          learner
              .flow()
              .add(
                  fee.literal(),
                  Trail.ORIGIN,
                  Trail.ORIGIN,
                  -Instants.TICK,
                  fee.charge().lumpSum());
        } else if (!fee.charge().recurs()) {
          learner
              .flow()
              .add(fee.literal(), fee.plus(), fee.minus(), fee.most(), fee.charge().rate());
        }
      }
      part.movers.stream()
          .filter(mover -> !guide.has(mover.train()))
          .forEach(mover -> learner.flow().postpone(mover.time(0, 0)));
    }
  }

  /** Whether the earliest times may not be the cheapest. */
  boolean rewardDelay() {
    return all.stream().anyMatch(fee -> fee.minus() != Trail.ORIGIN || fee.charge().recurs());
  }

  long total(long[] times) {
    long cost = 0;
    for (Fee fee : all) {
      cost = part.problem.combine(cost, learner.trail().isTrue(fee.literal()) ? fee.at(times) : 0);
    }
    return cost;
  }

  private void lookAhead(Mover mover, List<Due> own) {
    own.sort(Comparator.comparingInt(Due::event));
    long interval = part.problem.down(mover.runner.interval());
    int next = 0;
    for (int step : mover.choices.steps) {
      int event = mover.course.start[step];
      while (next < own.size() && own.get(next).event() < event) {
        next++;
      }
      for (int run = 0;
          next < own.size() && run < mover.runner.runs() && mover.leads(run, event);
          run++) {
        Due due = own.get(next);
        long between = Math.max(0, mover.ticks.toEnd[event] - mover.ticks.toEnd[due.event()]);
        nextCost[mover.time(run, event)] = due.term();
        untilCost[mover.time(run, event)] =
            between + (due.run() - run) * interval - mover.offset(due.run(), due.event());
      }
    }
  }

  /** A guess at what it costs the time's own train if it is delayed to the instant. */
  long costOfDelay(int time, long instant, long[] times) {
    return nextCost[time] == null ? 0 : nextCost[time].rise(times, instant + untilCost[time]);
  }

  /** A guess at the time that its train then has left before its next cost begins. */
  long timeLeft(int time, long instant) {
    return nextCost[time] == null
        ? Instants.NEVER
        : nextCost[time].due() - instant - untilCost[time];
  }
}
