package org.railsched.model.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railsched.model.Margins;
import org.railsched.model.Network;
import org.railsched.model.Node;
import org.railsched.model.Railway;
import org.railsched.model.Segment;
import org.railsched.model.Train;
import org.railsched.model.TravelTime;
import org.railsched.model.Visit;
import org.railsched.model.dynamics.Motion;
import org.railsched.model.dynamics.ProfiledMove;
import org.railsched.model.dynamics.Sighting;
import org.railsched.model.dynamics.Sighting.Timing;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.lowering.Unfolding.Copy;
import org.railsched.model.movement.Position;

/**
 * Turns approaches and overlaps into time: the train's running time over that distance, or as far
 * as a stop. It lengthens the setup of the move that enters some track, and the release of the one
 * that clears it. A move is copied where that time depends on the route before or after it.
 */
final class SafetyDistances {
  /**
   * A move with its extra times.
   *
   * @param leads over the approach to the node just reached, and to the segment beyond; none if it
   *     reaches none
   * @param trails over the overlap of the segment that the tail leaves, and of the node; likewise
   */
  record Guarded(ProfiledMove move, List<TravelTime> leads, List<TravelTime> trails) {}

  /** All that matters of a move that is within some distance. */
  private record Run(Rational metres, TravelTime time, Optional<Motion> motion) {}

  private record Question(List<Run> runs, List<Margins> margins, boolean ahead) {}

  private static final List<Timing> NONE = List.of(new Timing(Polyhedron.EVERYTHING, List.of()));

  private final Network network;
  private final RunningTimes times;
  private final Optional<Sighting> sighting;
  private final List<Margins> all;
  private final Map<Question, List<Timing>> answers = new HashMap<>();
  private final Map<Motion, Double> brakingDistances = new HashMap<>();
  private final Runnable checkpoint;

  SafetyDistances(Railway railway, Train train, RunningTimes times, Runnable checkpoint) {
    network = railway.network();
    this.times = times;
    this.checkpoint = checkpoint;
    sighting = train.dynamics().map(any -> new Sighting(railway, train));
    all = marginsOf(network).filter(Margins::hasDistances).distinct().toList();
  }

  static boolean areIn(Network network) {
    return marginsOf(network).anyMatch(Margins::hasDistances);
  }

  private static Stream<Margins> marginsOf(Network network) {
    return Stream.concat(
        network.segments().stream().map(Segment::margins),
        network.nodes().stream().map(Node::margins));
  }

  List<Guarded> of(List<ProfiledMove> moves) {
    Rational approach =
        all.stream()
            .map(margins -> margins.approach().metres())
            .reduce(Rational.ZERO, Rational::max);
    Rational overlap = all.stream().map(Margins::overlap).reduce(Rational.ZERO, Rational::max);
    boolean braking = all.stream().anyMatch(margins -> margins.approach().braking());
    List<Copy<List<Timing>>> led =
        Unfolding.forwards(
            moves.stream().map(ProfiledMove::next).toList(),
            List.<Run>of(),
            (i, before) ->
                moves.get(i).rests() ? List.of() : within(moves.get(i), before, approach, braking),
            (i, before) ->
                timings(new Question(before, entered(moves.get(i)), false), moves.get(i)));
    List<Copy<List<Timing>>> trailed =
        Unfolding.backwards(
            led.stream().map(Copy::next).toList(),
            List.<Run>of(),
            (i, after) -> {
              ProfiledMove move = moves.get(led.get(i).original());
              return within(move, move.rests() ? List.of() : after, overlap, false);
            },
            (i, after) -> {
              ProfiledMove move = moves.get(led.get(i).original());
              return timings(new Question(after, cleared(move), true), move);
            });
    int[] first = new int[trailed.size() + 1];
    for (int i = 0; i < trailed.size(); i++) {
      first[i + 1] =
          first[i]
              + trailed.get(i).outcome().size()
                  * led.get(trailed.get(i).original()).outcome().size();
    }
    List<Guarded> guarded = new ArrayList<>();
    for (Copy<List<Timing>> copy : trailed) {
      ProfiledMove move = moves.get(led.get(copy.original()).original());
      List<Integer> next =
          copy.next().stream()
              .sorted()
              .flatMap(later -> IntStream.range(first[later], first[later + 1]).boxed())
              .toList();
      for (Timing lead : led.get(copy.original()).outcome()) {
        for (Timing trail : copy.outcome()) {
          Polyhedron condition = move.condition().and(lead.condition()).and(trail.condition());
          guarded.add(
              new Guarded(
                  new ProfiledMove(
                      move.move(),
                      move.rests(),
                      move.motion(),
                      move.time(),
                      move.slack(),
                      condition,
                      move.energy(),
                      next),
                  lead.times(),
                  trail.times()));
        }
      }
    }
    return guarded;
  }

  /** The move and then the others, as far as they begin within a distance. */
  private List<Run> within(ProfiledMove move, List<Run> others, Rational metres, boolean braking) {
    checkpoint.run();
    Position position = move.move().position();
    Run own =
        new Run(
            position.distance(),
            sighting.isPresent() ? TravelTime.of(LinearExpression.ZERO) : times.least(move),
            move.motion());
    if (own.metres.isZero() && own.time.equals(TravelTime.of(LinearExpression.ZERO))) {
      return others;
    }
    List<Run> runs = new ArrayList<>();
    Rational covered = Rational.ZERO;
    for (Run run : Stream.concat(Stream.of(own), others.stream()).toList()) {
      boolean near =
          braking
              && run.motion.isPresent()
              && covered.toDouble()
                  < brakingDistances.computeIfAbsent(
                      run.motion.get(), sighting.orElseThrow()::brakingDistance);
      if (covered.compareTo(metres) >= 0 && !near) {
        break;
      }
      runs.add(run);
      covered = covered.plus(run.metres);
    }
    return runs;
  }

  private List<Margins> entered(ProfiledMove profiled) {
    Position position = profiled.move().position();
    if (position.nodes().isEmpty()) {
      return List.of();
    }
    String node = position.nodes().get(position.nodes().size() - 1);
    return profiled.move().visits().stream()
            .anyMatch(visit -> visit.kind() == Visit.Kind.ARRIVAL && visit.node().equals(node))
        ? List.of(
            network.node(node).margins(), network.segment(position.front().orElseThrow()).margins())
        : List.of();
  }

  private List<Margins> cleared(ProfiledMove profiled) {
    Position position = profiled.move().position();
    return position.kind() == Position.Kind.CLEARING
        ? List.of(
            network.segment(position.segments().get(0)).margins(),
            network.node(position.nodes().get(0)).margins())
        : List.of();
  }

  private List<Timing> timings(Question question, ProfiledMove move) {
    if (question.runs.isEmpty() || question.margins.stream().noneMatch(Margins::hasDistances)) {
      return NONE;
    }
    return answers.computeIfAbsent(
        question,
        key ->
            sighting.isPresent()
                ? driven(key, sighting.get(), move.move().position())
                : atOnce(key));
  }

  private static List<Timing> driven(Question question, Sighting sighting, Position position) {
    List<Motion> motions = question.runs.stream().map(run -> run.motion.orElseThrow()).toList();
    return sighting.timings(
        question.margins.stream()
            .map(
                margins ->
                    question.ahead
                        ? sighting.overlap(motions, margins.overlap())
                        : sighting.approach(motions, margins.approach()))
            .toList(),
        position);
  }

  /** Such a train has no braking distance. */
  private static List<Timing> atOnce(Question question) {
    return List.of(
        new Timing(
            Polyhedron.EVERYTHING,
            question.margins.stream()
                .map(
                    margins ->
                        over(
                            question.runs,
                            question.ahead ? margins.overlap() : margins.approach().metres()))
                .toList()));
  }

  private static TravelTime over(List<Run> runs, Rational metres) {
    TravelTime sum = TravelTime.of(LinearExpression.ZERO);
    Rational left = metres;
    for (int i = 0; i < runs.size() && left.signum() > 0; i++) {
      Run run = runs.get(i);
      Rational share = left.compareTo(run.metres) < 0 ? left.dividedBy(run.metres) : Rational.ONE;
      sum = sum.plus(run.time.map(term -> term.times(share)));
      left = left.minus(run.metres);
    }
    return sum;
  }
}
