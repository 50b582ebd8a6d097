package org.railsched.engine.branching;

import org.railsched.engine.core.Instants;
import org.railsched.engine.core.Trail;
import org.railsched.engine.problem.Problem;
import org.railsched.engine.problem.TickHold;
import org.railsched.engine.problem.TickProblem;
import org.railsched.engine.problem.TickWay;

/** States the orders of the holds that keep their places, where one of the two trains moves. */
final class KeptOrders {
  private final OpenPart part;
  private final TickProblem problem;
  private final Stay earlier = new Stay();
  private final Stay later = new Stay();

  private KeptOrders(OpenPart part) {
    this.part = part;
    problem = part.problem;
  }

  static void state(OpenPart part) {
    KeptOrders orders = new KeptOrders(part);
    boolean[] done = new boolean[part.problem.resources()];
    for (Mover mover : part.movers) {
      TickWay present = part.plan.of(mover.train());
      for (int i = 0; present != null && i < present.holds.length; i++) {
        TickHold hold = present.holds[i];
        if (mover.isOpen(hold.takeEvent(), hold.freeEvent())) {
          continue;
        }
        for (Problem.Closed closed : part.problem.closures(hold.resource())) {
          orders.keepApart(hold, part.problem.closure(hold.resource(), closed));
        }
        if (!done[hold.resource()]) {
          done[hold.resource()] = true;
          orders.keep(part.keptOn(hold.resource()));
        }
      }
    }
  }

  private boolean eitherMoves(TickHold one, TickHold other) {
    return part.moverOf(one.train()) != null || part.moverOf(other.train()) != null;
  }

  /** A run's holds may overlap, so all of one spell come before all of the next run's. */
  private void keep(TickHold[] row) {
    if (!problem.form().holdsInRows()) {
      keepEachPair(row);
      return;
    }
    int previous = 0;
    int spell = 0;
    for (int i = 0; i < row.length; i++) {
      if (!row[i].isSameRun(row[spell])) {
        previous = spell;
        spell = i;
      }
      for (int j = previous; j < spell; j++) {
        if (eitherMoves(row[j], row[i])) {
          keep(row[j], row[i], 0);
        }
      }
    }
  }

  private void keepEachPair(TickHold[] row) {
    for (int i = 0; i < row.length; i++) {
      for (int j = i; j < row.length; j++) {
        if (eitherMoves(row[i], row[j])) {
          keepApart(row[i], row[j]);
        }
      }
    }
    part.learner.trail().spend(2L * row.length * row.length);
  }

  /** A hold of an endless train stays between the two runs of the other that it is between. */
  private void keepApart(TickHold one, TickHold other) {
    long stride = problem.form().stride(one.train(), other.train());
    if (stride == 0) {
      boolean before = one.spareBefore(other) >= Math.min(0, other.spareBefore(one));
      if (!mayShare(one, other, 0)) {
        keep(before ? one : other, before ? other : one, 0);
      }
      return;
    }
    long ticks = Math.max(Instants.TICK, problem.stride(one.train(), other.train()));
    long next = -stride * Math.floorDiv(one.spareBefore(other), ticks);
    long last = next - stride;
    while (mayShare(one, other, next)) {
      next += stride;
    }
    while (mayShare(one, other, last)) {
      last -= stride;
    }
    keep(one, other, next);
    keep(other, one, -last);
  }

  private boolean mayShare(TickHold one, TickHold other, long beats) {
    return (beats == 0 && one.isSameRun(other)) || part.meetings.mayShare(one, other, beats);
  }

  private void keep(TickHold first, TickHold second, long beats) {
    part.load(first, earlier);
    part.load(second, later);
    long weight =
        earlier.leadOver(later) - (beats == 0 ? 0 : problem.up(problem.form().beat(), beats));
    if (earlier.free != later.take || weight > 0) {
      part.learner
          .edges()
          .add(Trail.TRUE, earlier.free, later.take, weight, earlier.handsOverTo(later));
    }
  }
}
