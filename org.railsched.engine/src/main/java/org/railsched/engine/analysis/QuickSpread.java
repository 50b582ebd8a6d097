package org.railsched.engine.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.railsched.model.analysis.EventGraph;
import org.railsched.model.analysis.EventGraph.RunCopy;
import org.railsched.model.analysis.EventGraph.Wait;
import org.railsched.model.dynamics.Restart;
import org.railsched.model.exact.Rational;

/** What {@link DelaySpread} does, in floating point and over arrays, for thousands of days. */
final class QuickSpread {
  private static final double[] NO_LOSSES = {};

  private final int[] order;

  /** Of the step that leads to each event; infinite at a run's first. */
  private final double[] spare;

  private final int[] firstWait;
  private final int[] source;
  private final double[] room;
  private final double[] braking;
  private final double[][] losses;

  QuickSpread(EventGraph graph) {
    order = graph.order();
    spare = new double[graph.events()];
    firstWait = new int[graph.events() + 1];
    source = new int[graph.waits().size()];
    room = new double[source.length];
    braking = new double[graph.events()];
    losses = new double[graph.events()][];

    Map<Restart, double[]> known = new HashMap<>();
    int waits = 0;
    for (int event = 0; event < graph.events(); event++) {
      RunCopy run = graph.runAt(event);
      int step = event - run.base();
      spare[event] = step == 0 ? Double.POSITIVE_INFINITY : run.plan().spare(step - 1).toDouble();
      braking[event] = run.plan().restart(step).map(each -> each.braking().toDouble()).orElse(0.0);
      losses[event] =
          run.plan()
              .restart(step)
              .map(each -> known.computeIfAbsent(each, QuickSpread::lossesOf))
              .orElse(NO_LOSSES);
      for (Wait wait : graph.into(event)) {
        source[waits] = wait.from();
        room[waits++] = wait.room().toDouble();
      }
      firstWait[event + 1] = waits;
    }
  }

  private static double[] lossesOf(Restart restart) {
    return restart.losses().stream().mapToDouble(Rational::toDouble).toArray();
  }

  /**
   * Takes the delay that is given at each event, and puts its lateness in that place.
   *
   * @param extra room for what each step takes longer, by the event that ends it
   */
  void spread(double[] late, double[] extra) {
    Arrays.fill(extra, 0);
    for (int event : order) {
      double own = event == 0 ? 0 : Math.max(0, late[event - 1] + extra[event] - spare[event]);
      double allowed = late[event];
      for (int wait = firstWait[event]; wait < firstWait[event + 1]; wait++) {
        double passed = late[source[wait]] - room[wait];
        allowed = passed > allowed ? passed : allowed;
      }
      late[event] = allowed > own ? allowed : own;
      for (int move = 0; allowed > own && move < losses[event].length; move++) {
        double loss = losses[event][move] * Math.min(1, (allowed - own) / braking[event]);
        extra[event + move + 1] = Math.max(extra[event + move + 1], loss);
      }
    }
  }
}
