package org.railsched.engine.workers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.railsched.engine.core.Instants;
import org.railsched.engine.problem.Course;
import org.railsched.engine.problem.TickHold;
import org.railsched.engine.problem.TickPlan;
import org.railsched.engine.problem.TickWay;

/** Lists a plan's trains by how closely they follow or precede those listed so far. */
final class Neighbours {
  private final TickPlan plan;
  private final long from;
  private final long until;
  private final double[] distance;
  private final double[] luck;
  private final boolean[] listed;
  private final List<Integer> trains = new ArrayList<>();
  private int steps;
  private long work;

  /** Only the holds that overlap the span count. */
  Neighbours(TickPlan plan, long from, long until, SplittableRandom random) {
    this.plan = plan;
    this.from = from;
    this.until = until;
    distance = new double[plan.problem().trains()];
    luck = new double[distance.length];
    listed = new boolean[distance.length];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    Arrays.setAll(luck, train -> StrictMath.exp(3 * random.nextDouble()));
  }

  List<Integer> trains() {
    return trains;
  }

  long work() {
    return work;
  }

  /** Lists a train, and lets those near it come next. */
  void add(TickWay way) {
    listed[way.train] = true;
    trains.add(way.train);
    steps += way.steps.length * plan.problem().runner(way.train).runs();
    Course course = plan.problem().runner(way.train).course();
    for (TickHold hold : way.holds) {
      if (hold.freeAt() >= from && hold.takeAt() <= until) {
        double length = Instants.TICK + (hold.freeAt() - hold.takeAt()) / 2.0;
        plan.around(
            hold,
            (other, spare) -> {
              // A train that keeps this one waiting is the nearer, the longer the wait.
              boolean blocks =
                  spare >= 0 && spare < Instants.TICK && other.takeAt() < hold.takeAt();
              long wait =
                  blocks ? way.waitBefore(hold, course, plan.problem().ticks(way.train)) : 0;
              approach(other.train(), Math.max(0, spare) + length * length / (length + wait));
            });
        work += 20;
      }
    }
    plan.problem().linked(way.train).forEach(train -> approach(train, Instants.TICK));
  }

  private void approach(int train, double gap) {
    distance[train] = Math.min(distance[train], gap * luck[train]);
  }

  /** Lists the nearest until there are so many trains and steps, or no more are near. */
  void grow(int count, int leastSteps) {
    while (trains.size() < count || steps < leastSteps) {
      int nearest = nearest();
      if (nearest < 0) {
        return;
      }
      add(plan.of(nearest));
    }
  }

  private int nearest() {
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int train = 0; train < distance.length; train++) {
      if (distance[train] < least && !listed[train] && plan.has(train)) {
        nearest = train;
        least = distance[train];
      }
    }
    work += distance.length / 4;
    return nearest;
  }
}
