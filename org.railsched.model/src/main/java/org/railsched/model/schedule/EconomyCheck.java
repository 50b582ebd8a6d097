package org.railsched.model.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;

/**
 * Whether a train can drive the times of a leg that it does not run flat out. A slow move bounds
 * the speed at both its ends, and the moves beside it must be made from those. Speeds are squares.
 */
final class EconomyCheck {
  private static final int HALVINGS = 12;

  private final TrainPhysics physics;
  private final List<ReplayedMove> moves;
  private final List<SpeedCurve> flatOut;
  private final List<SpeedCurve> curves = new ArrayList<>();

  EconomyCheck(TrainPhysics physics, List<ReplayedMove> moves, List<SpeedCurve> flatOut) {
    this.physics = physics;
    this.moves = moves;
    this.flatOut = flatOut;
    double speed = flatOut.isEmpty() ? 0 : flatOut.get(0).entry();
    for (int i = 0; i < moves.size(); i++) {
      ReplayedMove move = moves.get(i);
      SpeedCurve curve = move.quickest(speed, ceilingAfter(i));
      if (curve.seconds() > move.taken() + allowance(move)) {
        return;
      }
      curves.add(curve);
      speed = highestExit(i, curve.exit());
    }
  }

  /** The index in the leg of the first move that is too quick for those beside it. */
  Optional<Integer> fault() {
    return Optional.of(curves.size()).filter(move -> move < moves.size());
  }

  /** For a leg without a fault, that starts at this waypoint. */
  DrivenLeg leg(int first) {
    return new DrivenLeg(first, curves, Optional.of(waypoint -> leastBraking(waypoint - first)));
  }

  /** A driving is worked out in stages, over each of which the speed changes evenly. */
  private static double allowance(ReplayedMove move) {
    return 0.02 + 0.002 * move.taken();
  }

  /** A duration hides how long the driving itself takes. */
  private double leastDriven(int index) {
    ReplayedMove move = moves.get(index);
    double hidden = Math.max(0, move.duration() - flatOut.get(index).seconds());
    return move.taken() - hidden - allowance(move);
  }

  /** From any higher speed, the next move would be over too soon, however the train braked. */
  private double ceilingAfter(int index) {
    int next = movingFrom(index + 1);
    double highest = flatOut.get(index).exit();
    if (isSteep(index) || (next < moves.size() && isSteep(next))) {
      return Double.POSITIVE_INFINITY;
    }
    if (next == moves.size() || leastDriven(next) <= 0) {
      return highest;
    }
    double metres = moves.get(next).terrain().metres();
    double seconds = Math.min(leastDriven(next), Math.sqrt(2 * metres / physics.braking()));
    return Math.min(highest, Math.pow(metres / seconds + physics.braking() * seconds / 2, 2));
  }

  private boolean isSteep(int index) {
    SpeedCurve curve = flatOut.get(index);
    Terrain terrain = moves.get(index).terrain();
    double reach = curve.exit() + 2 * physics.braking() * terrain.metres();
    double speed = Math.sqrt(Math.min(terrain.limit(), Math.max(curve.entry(), reach)));
    return SpeedCurve.outbrakes(physics, terrain, speed);
  }

  private int movingFrom(int index) {
    int next = index;
    while (next < moves.size() && moves.get(next).terrain().metres() == 0) {
      next++;
    }
    return next;
  }

  private double highestExit(int index, double reached) {
    Terrain terrain = moves.get(index).terrain();
    double most = Math.min(reached, flatOut.get(index).exit());
    DoublePredicate tooFast =
        exit -> SpeedCurve.longest(physics, terrain, 0, exit) < leastDriven(index);
    return terrain.metres() > 0 && tooFast.test(most) ? threshold(most, tooFast) : most;
  }

  /** The train must be fast enough to make its next move, and cannot have gained that at once. */
  private double leastBraking(int index) {
    int next = movingFrom(index);
    if (next == moves.size()) {
      return 0;
    }
    ReplayedMove move = moves.get(next);
    double most = flatOut.get(next).entry();
    double enough =
        threshold(
            most,
            entry ->
                move.quickest(entry, Double.POSITIVE_INFINITY).seconds()
                    <= move.taken() + allowance(move));
    double downhill =
        moves.stream()
            .map(ReplayedMove::terrain)
            .mapToDouble(each -> Math.min(each.startGradient(), each.endGradient()))
            .min()
            .orElseThrow();
    return Math.max(0, enough - most / (1 << HALVINGS))
        / (2 * (Math.max(0, physics.strongest(downhill)) + physics.braking()));
  }

  /** Just above the speed from which on the condition holds. */
  private static double threshold(double most, DoublePredicate condition) {
    double low = 0;
    double high = most;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (condition.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }
}
