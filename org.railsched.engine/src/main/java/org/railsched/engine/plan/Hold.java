package org.railsched.engine.plan;

import java.util.ArrayList;
import java.util.List;
import org.railsched.engine.projection.Precedence;
import org.railsched.model.TrackResource;
import org.railsched.model.exact.LinearExpression;

/**
 * A run blocking a resource, or a closure of it.
 *
 * @param train negative for a closure
 * @param run numbers the runs of all trains
 * @param firstEvent the position on its way of the step with which it takes the resource
 * @param lastEvent that of the first step without it
 * @param taken when the blocking time starts, which is {@code setup} before the first event
 * @param freed when it ends, which is {@code release} after the last
 * @param shift how much later than the first run it is, if its train is endless
 */
public record Hold(
    int train,
    int run,
    TrackResource resource,
    int firstEvent,
    int lastEvent,
    Moment taken,
    Moment freed,
    LinearExpression setup,
    LinearExpression release,
    LinearExpression shift) {
  static Hold closure(TrackResource resource, LinearExpression from, LinearExpression until) {
    return new Hold(
        -1,
        -1,
        resource,
        0,
        0,
        Moment.ZERO.plus(from),
        Moment.ZERO.plus(until),
        LinearExpression.ZERO,
        LinearExpression.ZERO,
        LinearExpression.ZERO);
  }

  public boolean isClosure() {
    return train < 0;
  }

  public Precedence before(Hold other) {
    return freed.before(other.taken);
  }

  /** That each run frees a resource before the next takes it, given its holds in their order. */
  public static List<Precedence> inTurn(List<Hold> holds) {
    List<Precedence> order = new ArrayList<>();
    // A run's own holds may overlap, so each of them must end before each of the next run's.
    int previous = 0;
    int current = 0;
    for (int i = 0; i < holds.size(); i++) {
      if (holds.get(i).run != holds.get(current).run) {
        previous = current;
        current = i;
      }
      for (int earlier = previous; earlier < current; earlier++) {
        order.add(holds.get(earlier).before(holds.get(i)));
      }
    }
    return order;
  }

  /** The same hold, so many runs and so much time later. */
  Hold later(int runs, LinearExpression time) {
    return new Hold(
        train,
        run + runs,
        resource,
        firstEvent,
        lastEvent,
        taken.plus(time),
        freed.plus(time),
        setup,
        release,
        runs == 0 ? shift.plus(time) : shift);
  }
}
