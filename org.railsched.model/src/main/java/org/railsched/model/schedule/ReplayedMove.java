package org.railsched.model.schedule;

import java.util.HashMap;
import java.util.Map;

/**
 * An accelerating train's way from one event to the next, as the schedule has it. Times are in
 * seconds, without the supplement.
 */
final class ReplayedMove {
  /**
   * With forces, what is too slow is judged by a train with this share of the traction, and of the
   * squares of all speeds. Close to a stall, the least difference changes a time a great deal.
   */
  static final double WEAKER = 1 - 1e-4;

  private record Ends(double entry, double ceiling) {}

  private final TrainPhysics physics;
  private final TrainPhysics weaker;
  private final Terrain terrain;
  private final double taken;
  private final double duration;

  // The readings of a run differ only near their stops, so most of them ask the same.
  private final Map<Ends, SpeedCurve> quickest = new HashMap<>();
  private final Map<Ends, SpeedCurve> weakest = new HashMap<>();
  private final Map<SpeedCurve, Double> longest = new HashMap<>();

  /** The duration is the least time that the model gives it outright. */
  ReplayedMove(
      TrainPhysics physics, TrainPhysics weaker, Terrain terrain, double taken, double duration) {
    this.physics = physics;
    this.weaker = weaker;
    this.terrain = terrain;
    this.taken = taken;
    this.duration = duration;
  }

  Terrain terrain() {
    return terrain;
  }

  double taken() {
    return taken;
  }

  double duration() {
    return duration;
  }

  SpeedCurve quickest(double entry, double ceiling) {
    return quickest.computeIfAbsent(
        new Ends(entry, ceiling), key -> new SpeedCurve(physics, terrain, entry, ceiling));
  }

  /** No right calculation of the quickest way is slower. */
  SpeedCurve weakest(double entry, double ceiling) {
    if (!physics.hasForces()) {
      return quickest(entry, ceiling);
    }
    return weakest.computeIfAbsent(
        new Ends(entry, ceiling),
        key ->
            new SpeedCurve(
                weaker,
                new Terrain(
                    terrain.metres(),
                    terrain.limit() * WEAKER,
                    terrain.startGradient(),
                    terrain.endGradient()),
                entry,
                ceiling * WEAKER));
  }

  /** The most that it can take between the speeds at the ends of that curve. */
  double longest(SpeedCurve weak) {
    double share = physics.hasForces() ? WEAKER : 1 - 1e-9;
    return longest.computeIfAbsent(
        weak,
        key -> SpeedCurve.longest(physics, terrain, weak.entry() * share, weak.exit() * share));
  }
}
