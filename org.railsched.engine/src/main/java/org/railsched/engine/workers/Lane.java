package org.railsched.engine.workers;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.railsched.engine.problem.TickPlan;
import org.railsched.engine.problem.TickProblem;
import org.railsched.engine.support.Technique;

/** What one thread does for a better plan: it improves, and for endless trains it also anneals. */
final class Lane {
  /** A shifter does so many times the work of its improver. */
  private static final double SHIFTING = 4;

  final Improver improver;
  final Optional<Shifter> shifter;

  Lane(TickProblem problem, Set<Technique> techniques, boolean shifts, long seed) {
    improver = new Improver(problem.trains(), techniques, seed);
    shifter = shifts ? Optional.of(new Shifter(techniques, seed)) : Optional.empty();
  }

  long work() {
    return improver.work() + shifter.map(Job::work).orElse(0L);
  }

  void improve(long amount, BooleanSupplier stop) {
    if (shifter.isPresent() && shifter.get().work() < SHIFTING * improver.work() + amount) {
      shifter.get().work(amount, () -> shifter.get().best().cost() == 0 || stop.getAsBoolean());
    } else {
      improver.work(amount, () -> improver.best().cost() == 0 || stop.getAsBoolean());
    }
  }

  /** The best that can be made of a plan and those of some lanes, which have all learned of one. */
  static TickPlan joined(TickPlan plan, List<Lane> lanes) {
    TickPlan joined = plan;
    for (Lane lane : lanes) {
      joined = Crossover.of(joined, lane.improver.best());
    }
    for (Shifter each : lanes.stream().flatMap(lane -> lane.shifter.stream()).toList()) {
      joined = each.best().cost() < joined.cost() ? each.best() : joined;
    }
    return joined;
  }

  void learnOf(TickPlan plan, TickPlan alone) {
    shifter.ifPresent(each -> each.learnOf(plan));
    improver.learnOf(plan, alone);
  }
}
