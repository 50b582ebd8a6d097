package org.railsched.model.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.railsched.model.movement.TimedMove;

/**
 * How fast a run of a schedule is along its way, for drawing. All is in metres and seconds, and a
 * position is how far the train has moved since it started, also after it has reversed.
 *
 * @param parts one for each move, in order
 */
public record SpeedProfile(List<Part> parts) {
  public SpeedProfile {
    parts = List.copyOf(parts);
  }

  /**
   * One move. Its position has the mean gradient under a train with forces.
   *
   * @param limit the lowest of the train's top speed and the limits under it, if there is any
   * @param phases they fill the move's time and distance; none if it has neither
   */
  public record Part(TimedMove move, OptionalDouble limit, List<Phase> phases) {
    public Part {
      phases = List.copyOf(phases);
    }
  }

  /**
   * The train at one moment.
   *
   * @param speed that of its driving; infinite where nothing bounds it
   * @param time that of the schedule. What a move takes beyond that driving, by slack or a
   *     duration, is spread evenly over it
   */
  public record Moment(double position, double speed, double time) {}

  /** What a train does in a phase. */
  public enum Action {
    ACCELERATING,
    CRUISING,
    COASTING,
    BRAKING,
    /** Time passes and it does not move: a stop, or a duration or slack on a move of no length. */
    WAITING
  }

  /** A span in which the speed changes evenly with time. */
  public record Phase(Action action, Moment from, Moment to) {
    /** The train after a share of the phase's time, from 0 to 1. */
    public Moment at(double share) {
      double speed =
          from.speed == to.speed ? from.speed : from.speed + share * (to.speed - from.speed);
      double covered =
          from.speed == to.speed ? share : share * (from.speed + speed) / (from.speed + to.speed);
      return new Moment(
          from.position + covered * (to.position - from.position),
          speed,
          from.time + share * (to.time - from.time));
    }
  }

  /** Those of all parts, in order. */
  public List<Phase> phases() {
    List<Phase> all = new ArrayList<>();
    parts.forEach(part -> all.addAll(part.phases));
    return all;
  }
}
