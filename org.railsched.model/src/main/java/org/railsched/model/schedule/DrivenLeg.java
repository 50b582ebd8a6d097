package org.railsched.model.schedule;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.railsched.model.Margins;

/**
 * One way to explain a run's times from one rest or boundary to the next.
 *
 * @param first the index of the waypoint at which it starts
 * @param curves for each move; the train is nowhere faster
 * @param leastBraking where it may be slower: by waypoint, the least that its braking approach
 *     measures
 */
record DrivenLeg(int first, List<SpeedCurve> curves, Optional<IntToDoubleFunction> leastBraking) {
  int end() {
    return first + curves.size();
  }

  /** In seconds, without the supplement. */
  double lead(int waypoint, Margins.Approach approach) {
    boolean flatOut = approach.braking() && leastBraking.isEmpty();
    double metres =
        approach.braking() && !flatOut
            ? leastBraking.get().applyAsDouble(waypoint)
            : approach.metres().toDouble();
    double seconds = 0;
    double covered = 0;
    for (int i = waypoint - first - 1; i >= 0; i--) {
      SpeedCurve curve = curves.get(i);
      double part = flatOut ? curve.metresTooNear(covered) : metres - covered;
      seconds += curve.secondsBetween(curve.metres() - part, curve.metres());
      if (part < curve.metres()) {
        break;
      }
      covered += curve.metres();
    }
    return seconds;
  }

  /** Likewise. */
  double trail(int waypoint, double metres) {
    double seconds = 0;
    double left = metres;
    for (int i = waypoint - first; i < curves.size() && left > 0; i++) {
      seconds += curves.get(i).secondsBetween(0, left);
      left -= curves.get(i).metres();
    }
    return seconds;
  }
}
