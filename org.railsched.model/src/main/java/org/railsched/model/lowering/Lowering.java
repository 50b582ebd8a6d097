package org.railsched.model.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.railsched.model.Closure;
import org.railsched.model.Constraint;
import org.railsched.model.Network;
import org.railsched.model.Railway;
import org.railsched.model.Segment;
import org.railsched.model.Slack;
import org.railsched.model.TrackResource;
import org.railsched.model.Train;
import org.railsched.model.TravelTime;
import org.railsched.model.Wish;
import org.railsched.model.dynamics.ProfiledMove;
import org.railsched.model.dynamics.Profiles;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.movement.Move;
import org.railsched.model.movement.Movements;
import org.railsched.model.movement.Position;
import org.railsched.model.operations.ClosedSpan;
import org.railsched.model.operations.Linkage;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.StartTerms;
import org.railsched.model.operations.Step;
import org.railsched.model.operations.StepGraph;
import org.railsched.model.operations.TrainOperation;

/** Turns a valid railway into {@link Operations}. */
public final class Lowering {
  private Lowering() {}

  /** Throws {@link Movements.TooLargeException} if a train has too many steps. */
  public static Operations of(Railway railway) {
    return of(railway, () -> {});
  }

  /** As {@link #of(Railway)}; the checkpoint is run often, and may throw to end the work. */
  public static Operations of(Railway railway, Runnable checkpoint) {
    Polyhedron domain = railway.domain();
    Profiles profiles = new Profiles(railway, checkpoint);
    SharedValues shared = new SharedValues(railway.network());
    Map<Train, StepGraph> graphs = new HashMap<>();
    List<TrainOperation> trains = new ArrayList<>();
    for (Train train : railway.trains()) {
      StepGraph graph =
          graphs.computeIfAbsent(
              train.anonymous(),
              key ->
                  train.dynamics().isEmpty()
                      ? atOnce(railway.network(), train, shared, checkpoint)
                      : accelerating(railway.network(), train, shared, profiles));
      trains.addAll(Alternation.alternatesOf(train, graph));
    }
    Alternation alternation = new Alternation(railway);
    Handovers handovers = new Handovers(railway, train -> graphs.get(train.anonymous()));
    return new Operations(
            railway.variables(),
            railway.fixedValues(),
            domain,
            trains,
            demandsOf(railway).map(alternation::lowered).flatMap(List::stream).toList(),
            railway.closures().stream().map(Lowering::span).toList(),
            railway.wishes().stream().map(alternation::lowered).toList(),
            new Linkage(
                Stream.concat(alternation.ties().stream(), handovers.ties().stream()).toList(),
                handovers.all()),
            railway.wholes())
        .withQuickestRuns();
  }

  static Stream<Constraint> demandsOf(Railway railway) {
    return Stream.concat(
        railway.constraints().stream(), railway.wishes().stream().map(Wish::demand));
  }

  /** The steps of one train of the railway. */
  public static StepGraph graphOf(Railway railway, Train train) {
    return graphOf(railway, train, () -> {});
  }

  /** The same, with a checkpoint as for {@link #of(Railway, Runnable)}. */
  public static StepGraph graphOf(Railway railway, Train train, Runnable checkpoint) {
    SharedValues shared = new SharedValues(railway.network());
    return train.dynamics().isEmpty()
        ? atOnce(railway.network(), train, shared, checkpoint)
        : accelerating(railway.network(), train, shared, new Profiles(railway, checkpoint));
  }

  /** The time on a segment of a train that has no length and no settings of its own. */
  public static TravelTime plainTimeOn(Network network, String segment) {
    Rational metres = network.segment(segment).length().orElse(Rational.ZERO);
    return new RunningTimes(network, Train.of(""))
        .least(new Position(Position.Kind.RUNNING, List.of(segment), List.of(), "", metres));
  }

  /** One step for each move of a train that changes speed in no time. */
  private static StepGraph atOnce(
      Network network, Train train, SharedValues shared, Runnable checkpoint) {
    RunningTimes times = new RunningTimes(network, train);
    Claims claims = shared.claims(train.margins());
    List<Step> steps = new ArrayList<>();
    for (Move move : Movements.of(network, train, checkpoint).moves()) {
      checkpoint.run();
      Position position = move.position();
      steps.add(
          new Step(
              move.index(),
              move.start(),
              shared.time(times.least(position)),
              times.slack(position),
              claims.at(position),
              shared.visits(move.visits()),
              conditionOf(network, position),
              termsOf(network, move.position()),
              move.next(),
              shared.position(position)));
    }
    return new StepGraph(steps);
  }

  private static StepGraph accelerating(
      Network network, Train train, SharedValues shared, Profiles profiles) {
    RunningTimes times = new RunningTimes(network, train);
    Claims claims = shared.claims(train.margins());
    List<Step> steps = new ArrayList<>();
    for (ProfiledMove profiled : profiles.of(train)) {
      Move move = profiled.move();
      Position position = move.position();
      boolean passes = move.call().isPresent() && !profiled.rests();
      steps.add(
          new Step(
              steps.size(),
              move.start(),
              times.least(position, profiled.time()),
              passes ? Slack.NONE : times.slack(position),
              claims.at(position),
              shared.visits(move.visits()),
              profiled.condition().and(conditionOf(network, position)),
              termsOf(network, position),
              profiled.next(),
              shared.position(position)));
    }
    return new StepGraph(steps);
  }

  private static Polyhedron conditionOf(Network network, Position position) {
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
  private static StartTerms termsOf(Network network, Position position) {
    boolean fallback =
        (position.kind() == Position.Kind.RUNNING || position.kind() == Position.Kind.STANDING)
            && network.segment(position.front().orElseThrow()).fallback();
    return fallback ? StartTerms.FALLBACK : StartTerms.NONE;
  }

  private static ClosedSpan span(Closure closure) {
    return new ClosedSpan(
        closure.name(),
        closure.segments().stream().map(TrackResource::segment).toList(),
        closure.from(),
        closure.until(),
        closure.condition());
  }
}
