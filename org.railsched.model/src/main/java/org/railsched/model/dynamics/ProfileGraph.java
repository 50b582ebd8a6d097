package org.railsched.model.dynamics;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import org.railsched.model.Train;
import org.railsched.model.exact.Rational;
import org.railsched.model.movement.Move;

/**
 * A train's moves, each once for every way in which its speed can run over it. A path is a route
 * with a choice of stops, and the fastest profile for that.
 *
 * @param states in the order of their moves
 */
record ProfileGraph(Train train, List<State> states) {

  /**
   * One variant of a move.
   *
   * @param rests whether the train stops at the place of a standing move, or is held at the end of
   *     another
   * @param parts those of the stretch
   */
  record State(
      Move move,
      boolean rests,
      SpeedStretch stretch,
      List<SpeedStretch> parts,
      List<Integer> next) {}

  /** Without the states from which the train does not get to its end; empty if none is left. */
  static Optional<ProfileGraph> ofWhole(Train train, List<State> all) {
    List<State> states =
        Pruning.ofWholeWays(
            all,
            State::move,
            State::next,
            (state, next) -> new State(state.move, state.rests, state.stretch, state.parts, next));
    return Optional.of(new ProfileGraph(train, states)).filter(any -> !states.isEmpty());
  }

  /** The largest sum of the states' weights, by index, on any way from one stop to the next. */
  long worstBetweenStops(IntToLongFunction weight) {
    long[] before = new long[states.size()];
    long worst = 0;
    for (int i = 0; i < before.length; i++) {
      State state = states.get(i);
      long sum =
          state.rests && state.move.call().isPresent() ? 0 : before[i] + weight.applyAsLong(i);
      worst = Math.max(worst, sum);
      for (int next : state.next) {
        before[next] = Math.max(before[next], sum);
      }
    }
    return worst;
  }

  /** The most parts that take time between two stops; at least 1. */
  long longestLeg() {
    return Math.max(
        1,
        worstBetweenStops(
            i -> states.get(i).parts.stream().filter(part -> !part.distance().isZero()).count()));
  }

  /** What known times are rounded up to. One step is left over for the error of the roots. */
  Rational grid() {
    return Decimals.gridWithin(
        Decimals.MILLISECOND.min(Accuracy.ROUNDED.dividedBy(Rational.of(longestLeg() + 1))));
  }
}
