package org.railsched.model.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.railsched.model.Network;
import org.railsched.model.Railway;
import org.railsched.model.Segment;
import org.railsched.model.Train;
import org.railsched.model.dynamics.ProfiledMove;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.lowering.SafetyDistances.Guarded;
import org.railsched.model.movement.Move;
import org.railsched.model.movement.Position;
import org.railsched.model.operations.StartTerms;
import org.railsched.model.operations.Step;

/** Makes the steps of one train from its moves. */
final class TrainSteps {
  private final Railway railway;
  private final Network network;
  private final Train train;
  private final SharedValues shared;
  private final Runnable checkpoint;
  final RunningTimes times;

  TrainSteps(Railway railway, Train train, SharedValues shared, Runnable checkpoint) {
    this.railway = railway;
    this.network = railway.network();
    this.train = train;
    this.shared = shared;
    this.checkpoint = checkpoint;
    times = new RunningTimes(network, train, shared.fixed());
  }

  /** A move of a train that changes speed in no time. */
  ProfiledMove atOnce(Move move) {
    checkpoint.run();
    return new ProfiledMove(
        move,
        move.mustRest(train),
        Optional.empty(),
        times.least(move.position()),
        times.slack(move.position()),
        Polyhedron.EVERYTHING,
        0,
        move.next());
  }

  /** The price is that of a kWh, and is zero unless energy is what is to be least. */
  List<Step> of(List<ProfiledMove> moves, double price) {
    List<Guarded> all =
        shared.hasSafetyDistances()
            ? new SafetyDistances(railway, train, times, checkpoint).of(moves)
            : moves.stream().map(move -> new Guarded(move, List.of(), List.of())).toList();
    Claims claims = shared.claims(train.margins());
    List<Step> steps = new ArrayList<>(all.size());
    int event = 0;
    for (Guarded guarded : all) {
      ProfiledMove profiled = guarded.move();
      Move move = profiled.move();
      // Events are left out with the routes on which a train stalls.
      event +=
          !steps.isEmpty() && all.get(steps.size() - 1).move().move().start() != move.start()
              ? 1
              : 0;
      Polyhedron there = conditionOf(move.position());
      steps.add(
          new Step(
              steps.size(),
              event,
              shared.time(times.least(profiled)),
              profiled.slack(),
              claims.at(guarded),
              shared.visits(move.visits()),
              profiled.condition().rows().isEmpty() ? there : profiled.condition().and(there),
              termsOf(move.position(), Math.round(price * profiled.energy())),
              profiled.next(),
              shared.position(move.position())));
    }
    return steps;
  }

  private Polyhedron conditionOf(Position position) {
    return position
        .front()
        .map(network::segment)
        .map(Segment::condition)
        .orElse(Polyhedron.EVERYTHING);
  }

  /**
   * Each segment has one step that ends with the front at its end, or two where the train reverses.
   * A train that starts at that end only stands on it.
   */
  private StartTerms termsOf(Position position, long cost) {
    boolean fallback =
        (position.kind() == Position.Kind.RUNNING || position.kind() == Position.Kind.STANDING)
            && network.segment(position.front().orElseThrow()).fallback();
    if (cost <= 0) {
      return fallback ? StartTerms.FALLBACK : StartTerms.NONE;
    }
    return new StartTerms(
        Optional.empty(),
        Optional.empty(),
        List.of(new StartTerms.Penalty(Rational.ZERO, Rational.ZERO, Rational.of(cost))),
        fallback);
  }
}
