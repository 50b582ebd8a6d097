package org.railsched.engine.branching;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.railsched.engine.core.Facts;
import org.railsched.engine.core.Learner;
import org.railsched.engine.core.Trail;
import org.railsched.engine.presolve.TrackSymmetry;
import org.railsched.engine.presolve.TrainSymmetry;
import org.railsched.engine.support.SearchContext;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.Step;

/** Rules that leave one of each set of schedules that differ only by like trains or like tracks. */
final class Symmetries {
  private Symmetries() {}

  /** A starting order holds only while all constraints on its two trains do. */
  static void orderTrains(OpenPart part, Operations operations) {
    for (TrainSymmetry.Pair pair : TrainSymmetry.startingOrders(operations)) {
      int condition =
          part.links.all(
              IntStream.concat(
                      pair.constraints().stream().mapToInt(part.premises::ofConstraint),
                      IntStream.of(pair.first(), pair.second())
                          .map(train -> part.moverOf(train).made[0]))
                  .toArray());
      part.links.atLeast(
          condition,
          part.moverOf(pair.first()).point(0, 0),
          part.moverOf(pair.second()).point(0, 0),
          part.links.noGap);
    }
  }

  /** Each fork may take a track only if an earlier fork has taken the track before it. */
  static void orderTracks(OpenPart part, SearchContext context) {
    Learner learner = part.learner;
    Facts facts = new Facts();
    for (TrackSymmetry.LikeTracks tracks : TrackSymmetry.find(context)) {
      int[] used = new int[tracks.forks().get(0).entries().size()];
      Arrays.fill(used, Trail.FALSE);
      for (TrackSymmetry.Fork fork : tracks.forks()) {
        int[] literal = part.moverOf(fork.train()).literal;
        for (int track = used.length - 1; track >= 0; track--) {
          int now = learner.trail().newChoice();
          Facts unused = new Facts().add(now).add(used[track] ^ 1);
          for (Step entry : fork.entries().get(track)) {
            unused.add(literal[entry.index()] ^ 1);
            if (track > 0) {
              learner.forbid(facts.clear().add(literal[entry.index()]).add(used[track - 1] ^ 1));
            }
          }
          learner.forbid(unused);
          used[track] = now;
        }
      }
    }
  }
}
