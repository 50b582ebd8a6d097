package org.railsched.model.dynamics;

import java.util.List;
import java.util.Optional;
import org.railsched.model.Slack;
import org.railsched.model.TravelTime;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.movement.Move;
import org.railsched.model.movement.Position;

/**
 * A move with its speeds settled.
 *
 * @param rests whether the train is at rest at its end: it stops at the place of a standing move,
 *     or is held
 * @param motion empty for a train that changes speed in no time
 * @param time what acceleration, braking and the limits ask for
 * @param condition the valuations at which the time and the slack hold
 * @param energy for a train that saves energy, the kWh that it commits itself to with this move
 * @param next those that can follow, by their index in the train's list
 */
public record ProfiledMove(
    Move move,
    boolean rests,
    Optional<Motion> motion,
    TravelTime time,
    Slack slack,
    Polyhedron condition,
    double energy,
    List<Integer> next) {
  public ProfiledMove {
    next = List.copyOf(next);
  }

  /** Whether the train stands at a place, or is gone. */
  public boolean endsALeg() {
    return (rests && move.call().isPresent()) || move.position().kind() == Position.Kind.GONE;
  }

  public ProfiledMove making(Motion other) {
    return new ProfiledMove(move, rests, Optional.of(other), time, slack, condition, energy, next);
  }

  public ProfiledMove before(List<Integer> others) {
    return new ProfiledMove(move, rests, motion, time, slack, condition, energy, others);
  }
}
