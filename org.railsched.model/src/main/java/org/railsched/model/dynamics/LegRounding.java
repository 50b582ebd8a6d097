package org.railsched.model.dynamics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railsched.model.dynamics.ProfileGraph.State;
import org.railsched.model.exact.Rational;

/**
 * Rounds known times once for a leg: what rounding up has added to the moves so far is taken off
 * the next. So no event is early, and a leg whose true time is on the grid keeps it.
 */
final class LegRounding {
  private LegRounding() {}

  /** The time of each state. */
  static List<Rational> of(ProfileGraph graph, Runnable checkpoint) {
    Rational grid = graph.grid();
    Map<SpeedStretch, Rational> nominal = new HashMap<>();
    // The least that any way to a state has in hand.
    Rational[] inHand = new Rational[graph.states().size()];
    List<Rational> times = new ArrayList<>();
    for (State state : graph.states()) {
      checkpoint.run();
      Rational before = inHand[times.size()] == null ? Rational.ZERO : inHand[times.size()];
      Rational due =
          nominal.computeIfAbsent(state.stretch(), SpeedStretch::nominalTime).minus(before);
      Rational time = Decimals.up(due, grid).max(Rational.ZERO);
      Rational after = state.rests() ? Rational.ZERO : time.minus(due);
      state
          .next()
          .forEach(next -> inHand[next] = inHand[next] == null ? after : inHand[next].min(after));
      times.add(time);
    }
    return times;
  }
}
