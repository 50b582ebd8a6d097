package org.railsched.model.movement;

import java.util.List;
import java.util.Optional;
import org.railsched.model.Milestone;
import org.railsched.model.Train;
import org.railsched.model.route.RouteGraph;

/**
 * One stretch of a train's way.
 *
 * @param index its place in {@link Movements#moves}
 * @param start the number of the event that begins it. Numbers rise along every way, and moves
 *     share one if they begin at the same point of the same node or place
 * @param visits those made at its start, in order
 * @param call the mention of the place at which it stands, if it does
 * @param next the moves that can follow, which share their start and their visits; none if the
 *     train is gone
 */
public record Move(
    int index,
    int start,
    Position position,
    List<Milestone> visits,
    Optional<RouteGraph.PlaceCall> call,
    List<Integer> next) {
  public Move {
    visits = List.copyOf(visits);
    next = List.copyOf(next);
  }

  /** Whether it is at a place where the train starts, ends, reverses or has {@code stop}. */
  public boolean mustRest(Train train) {
    return call.filter(
            at ->
                at.position() == 0
                    || at.position() == train.connection().size() - 1
                    || at.reverses()
                    || train.stops().contains(at.position()))
        .isPresent();
  }
}
