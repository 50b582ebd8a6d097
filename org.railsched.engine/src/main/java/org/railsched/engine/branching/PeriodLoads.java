package org.railsched.engine.branching;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railsched.engine.problem.Berth;
import org.railsched.engine.problem.Problem;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.operations.Handover;

/**
 * Endless trains cannot need a track for more than all of the time. Branching would try every order
 * to see that.
 */
final class PeriodLoads {
  private PeriodLoads() {}

  /** For a learner that keeps provisos, before it starts. */
  static void state(OpenPart part) {
    Problem form = part.problem.form();
    Map<List<Integer>, List<LinearExpression>> loads = new LinkedHashMap<>();
    for (Mover mover : part.movers) {
      Set<List<Integer>> counted = new HashSet<>();
      for (Berth berth :
          mover.runner.beats() == 0 || !mover.runner.isCertain()
              ? List.<Berth>of()
              : mover.berths().all()) {
        // A run's own holds may overlap, so only one of them counts.
        ownTime(form, mover, berth)
            .filter(
                time -> form.box().lowest(time).filter(least -> least.signum() >= 0).isPresent())
            .filter(any -> counted.add(berth.tracks()))
            .ifPresent(
                time ->
                    loads
                        .computeIfAbsent(berth.tracks(), key -> new ArrayList<>())
                        .add(time.times(Rational.of(1, mover.runner.beats()))));
      }
    }
    LinearExpression beat = form.durations().get(form.beat());
    loads.forEach(
        (tracks, shares) -> {
          LinearExpression excess =
              shares.stream()
                  .reduce(beat.times(Rational.of(-tracks.size())), LinearExpression::plus);
          if (shares.size() > 2
              && form.box().lowest(excess.negate()).filter(room -> room.signum() >= 0).isEmpty()) {
            int exclusive =
                part.links.all(tracks.stream().mapToInt(part.premises::ofResource).toArray());
            part.links.exactly(exclusive, Point.ZERO, Point.ZERO, excess, false);
          }
        });
  }

  /**
   * The part of a berth in which no other run can be there. Runs that meet share margins, and their
   * last or first track.
   */
  private static Optional<LinearExpression> ownTime(Problem form, Mover mover, Berth berth) {
    if (form.meetings(mover.train()).isEmpty()) {
      return Optional.of(berth.least())
          .filter(any -> berth.after().neverBelow(LinearExpression.ZERO));
    }
    boolean apart =
        form.meetings(mover.train()).stream()
            .allMatch(each -> each.rule().kind() == Handover.Kind.HANDS_ON);
    return Optional.of(berth.least().minus(berth.before()).minus(berth.after()))
        .filter(any -> apart && berth.tracks().size() == 1 && berth.takeEvent() > 0);
  }
}
