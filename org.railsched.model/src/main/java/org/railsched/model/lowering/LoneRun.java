package org.railsched.model.lowering;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.dynamics.ProfiledMove;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/**
 * A train's quickest run when it is alone.
 *
 * @param seconds with its supplement, but without the time that it stands
 * @param energy in kWh; empty without forces
 */
public record LoneRun(Rational seconds, OptionalDouble energy) {
  /**
   * Empty if that depends on an unknown. Throws {@link
   * org.railsched.model.movement.UnrunnableException} as the lowering does.
   *
   * @param checkpoint is run often, and may throw to end the work
   */
  public static Optional<LoneRun> of(Railway railway, Train train, Runnable checkpoint) {
    Map<String, Rational> fixed = railway.fixedValues();
    Railway alone = railway.withConstraints(List.of()).withWishes(List.of());
    List<ProfiledMove> moves =
        new TrainGraphs(alone.withTrains(List.of(train)), checkpoint).quickest(train);
    RunningTimes times = new RunningTimes(railway.network(), train, fixed);
    LoneRun[] ahead = new LoneRun[moves.size()];
    Comparator<LoneRun> quicker = Comparator.comparing(LoneRun::seconds);
    for (int i = moves.size() - 1; i >= 0; i--) {
      ProfiledMove move = moves.get(i);
      if (!times.least(move).terms().stream()
              .map(term -> term.fix(fixed))
              .allMatch(LinearExpression::isConstant)
          || move.motion().filter(motion -> !motion.isKnown()).isPresent()) {
        return Optional.empty();
      }
      LoneRun rest =
          move.next().stream()
              .map(next -> ahead[next])
              .min(quicker)
              .orElse(new LoneRun(Rational.ZERO, OptionalDouble.empty()));
      OptionalDouble own =
          move.motion().map(motion -> motion.energy()).orElse(OptionalDouble.empty());
      ahead[i] =
          new LoneRun(
              rest.seconds.plus(times.least(move).valueAt(fixed)),
              own.isEmpty() ? own : OptionalDouble.of(own.getAsDouble() + rest.energy.orElse(0)));
    }
    return IntStream.range(0, moves.size())
        .filter(i -> moves.get(i).move().start() == 0)
        .mapToObj(i -> ahead[i])
        .min(quicker);
  }
}
