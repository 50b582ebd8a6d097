package org.railsched.model.dynamics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.railsched.model.Network;
import org.railsched.model.Slack;
import org.railsched.model.Train;
import org.railsched.model.dynamics.ForceLaw.Traverse;
import org.railsched.model.exact.Rational;
import org.railsched.model.movement.Move;
import org.railsched.model.movement.Position;
import org.railsched.model.movement.UnrunnableException;
import org.railsched.model.movement.UnrunnableException.Cause;

/**
 * The usual two passes for a fastest profile, on a graph of routes instead of one route.
 *
 * <p>Backwards, it finds each move's <i>ceilings</i>: for each way ahead, the highest speed at the
 * move's end from which the train can obey all of that way. Forwards, it accelerates up to them.
 * Ceilings that give the same speed share a state, so a train commits itself to a route or a stop
 * only once it brakes for it.
 */
final class ProfileFinder {
  /** How many ceilings and states one train may have in all. */
  private static final int MOST_STATES = 200_000;

  /**
   * A move, with the choice to stop at its end made.
   *
   * @param next the moves that may follow
   * @param ceilings those of the ways ahead, by the one that they give at its start
   */
  private record Choice(
      boolean rests,
      SquaredSpeed limit,
      List<Integer> next,
      Map<SquaredSpeed, List<SquaredSpeed>> ceilings) {}

  /** How a train ends a move, and the ceilings of the ways ahead that are still open to it. */
  private record Outlook(SquaredSpeed speed, Set<SquaredSpeed> ceilings) {}

  private record Variant(int move, int choice, SpeedStretch stretch, Outlook exit) {}

  private final Network network;
  private final Train train;
  private final ForceLaw law;
  private final SpeedRanges ranges;
  private final List<Move> moves;
  private final Runnable checkpoint;
  private final Map<Integer, List<Choice>> choices = new HashMap<>();

  /** For each move, the variants of it that follow on each way to begin it. */
  private final List<Map<Outlook, List<Variant>>> entries = new ArrayList<>();

  private final Map<SpeedStretch, Optional<Traverse>> traverses = new HashMap<>();
  private Optional<String> stall = Optional.empty();
  private int size;

  ProfileFinder(
      Network network, Train train, SpeedRanges ranges, List<Move> moves, Runnable checkpoint) {
    this.network = network;
    this.train = train;
    this.law = ForceLaw.of(train.dynamics().orElseThrow());
    this.ranges = ranges;
    this.moves = moves;
    this.checkpoint = checkpoint;
  }

  ProfileGraph find() {
    for (int i = moves.size() - 1; i >= 0; i--) {
      choices.put(i, choicesOf(moves.get(i)));
      entries.add(new LinkedHashMap<>());
    }
    Map<Variant, Integer> indexes = new LinkedHashMap<>();
    for (Move move : moves) {
      if (move.start() == 0) {
        // Whatever it could brake from is the speed at which it enters.
        choices.get(move.index()).stream()
            .flatMap(choice -> choice.ceilings.keySet().stream())
            .forEach(
                speed ->
                    entries.get(move.index()).put(new Outlook(speed, Set.of(speed)), List.of()));
      }
      enterAll(move.index());
      for (Variant variant :
          entries.get(move.index()).values().stream().flatMap(List::stream).toList()) {
        indexes.putIfAbsent(variant, indexes.size());
        choiceOf(variant).next.forEach(next -> entries.get(next).put(variant.exit, List.of()));
      }
    }
    List<ProfileGraph.State> states =
        indexes.keySet().stream().map(variant -> stateOf(variant, indexes)).toList();
    return ProfileGraph.ofWhole(train, states)
        .orElseThrow(() -> new UnrunnableException(Cause.STALLS, train, stall.orElseThrow()));
  }

  private Choice choiceOf(Variant variant) {
    return choices.get(variant.move).get(variant.choice);
  }

  private ProfileGraph.State stateOf(Variant variant, Map<Variant, Integer> indexes) {
    Choice choice = choiceOf(variant);
    return new ProfileGraph.State(
        moves.get(variant.move),
        choice.rests,
        variant.stretch,
        variant.stretch.parts(ranges),
        choice.next.stream()
            .flatMap(next -> entries.get(next).get(variant.exit).stream())
            .map(indexes::get)
            .toList());
  }

  private List<Choice> choicesOf(Move move) {
    List<Choice> found = new ArrayList<>();
    if (!move.mustRest(train)) {
      found.add(choice(move, false, move.next()));
    }
    if (move.call().isPresent()) {
      found.add(choice(move, true, move.next()));
    } else if (move.position().kind() == Position.Kind.RUNNING
        && !train.slack().equals(Slack.NONE)) {
      List<Integer> signalled =
          move.next().stream().filter(next -> isSignalled(move, moves.get(next))).toList();
      if (!signalled.isEmpty()
          && LostTime.mayAllowAStop(train, law, move.position(), limit(move), ranges)) {
        found.add(choice(move, true, signalled));
      }
    }
    return found;
  }

  /** Whether a move ends at a node where the train can be held: not within a block. */
  private boolean isSignalled(Move move, Move next) {
    return next.call().isEmpty()
        && next.position()
            .front()
            .filter(
                ahead ->
                    network.blocksOf(ahead).stream()
                        .noneMatch(
                            block ->
                                block.condition().rows().isEmpty()
                                    && network
                                        .blocksOf(move.position().front().orElseThrow())
                                        .contains(block)))
            .isPresent();
  }

  private SquaredSpeed limit(Move move) {
    return Stream.concat(
            Stream.of(train.pace()),
            move.position().segments().stream().map(name -> network.segment(name).pace()))
        .flatMap(Optional::stream)
        .map(ranges::limit)
        .reduce(SquaredSpeed.UNLIMITED, ranges::lower);
  }

  private Choice choice(Move move, boolean rests, List<Integer> next) {
    Set<SquaredSpeed> ahead = new LinkedHashSet<>();
    next.forEach(later -> choices.get(later).forEach(way -> ahead.addAll(way.ceilings.keySet())));
    if (ahead.isEmpty()) {
      ahead.add(SquaredSpeed.UNLIMITED);
    }
    SquaredSpeed limit = limit(move);
    Rational lost = FastestRun.change(law.braking(), move.position().distance());
    Map<SquaredSpeed, List<SquaredSpeed>> ceilings = new LinkedHashMap<>();
    for (SquaredSpeed end : ahead) {
      ceilings
          .computeIfAbsent(
              ranges.lower(limit, (rests ? SquaredSpeed.REST : end).plus(lost)),
              key -> new ArrayList<>())
          .add(end);
    }
    count(ahead.size());
    return new Choice(rests, limit, next, ceilings);
  }

  private void enterAll(int move) {
    Map<Outlook, List<Variant>> ways = entries.get(move);
    Map<SquaredSpeed, SquaredSpeed> merged =
        law.isExact()
            ? Map.of()
            : LikeSpeeds.lowestOf(
                ways.keySet().stream().map(Outlook::speed).distinct().toList(), ranges);
    Map<Outlook, List<Variant>> known = new HashMap<>();
    ways.replaceAll(
        (entry, none) ->
            known.computeIfAbsent(
                new Outlook(merged.getOrDefault(entry.speed, entry.speed), entry.ceilings),
                like -> enter(move, like)));
  }

  private List<Variant> enter(int move, Outlook entry) {
    List<Variant> found = new ArrayList<>();
    for (int i = 0; i < choices.get(move).size(); i++) {
      Choice choice = choices.get(move).get(i);
      Map<Traverse, Set<SquaredSpeed>> ends = new LinkedHashMap<>();
      for (SquaredSpeed start : entry.ceilings) {
        for (SquaredSpeed end : choice.ceilings.getOrDefault(start, List.of())) {
          traverse(
                  moves.get(move).position(),
                  entry.speed,
                  choice.limit,
                  choice.rests ? SquaredSpeed.REST : end)
              .ifPresent(way -> ends.computeIfAbsent(way, key -> new LinkedHashSet<>()).add(end));
        }
      }
      for (Map.Entry<Traverse, Set<SquaredSpeed>> way : ends.entrySet()) {
        found.add(
            new Variant(
                move, i, way.getKey().stretch(), new Outlook(way.getKey().exit(), way.getValue())));
        count(way.getValue().size());
      }
    }
    return found;
  }

  private Optional<Traverse> traverse(
      Position position, SquaredSpeed entry, SquaredSpeed limit, SquaredSpeed ceiling) {
    SpeedStretch bounds =
        new SpeedStretch(law, position.distance(), position.incline(), entry, limit, ceiling, true);
    if (law.isExact()) {
      return law.traverse(bounds, ranges);
    }
    Profiles.requireSeparate(List.of(bounds), position, train, ranges);
    Optional<Traverse> way = traverses.computeIfAbsent(bounds, key -> law.traverse(key, ranges));
    String segment = position.front().orElse("");
    if (way.isEmpty()) {
      // The last one met is the furthest that the train gets.
      boolean starts =
          entry.equals(SquaredSpeed.REST) && bounds.drive(ranges.fastest()).spells().isEmpty();
      stall =
          Optional.of(
              (starts ? "cannot start on to '%s'" : "would stall on '%s'").formatted(segment)
                  + ": its traction is too weak for its mass there. Give it more traction or less mass, or a route or stops that are less steep");
    } else if (!bounds.unknowns().isEmpty() && bounds.drive(ranges.slowest()).stalls()) {
      throw new UnrunnableException(
          Cause.UNKNOWN_VALUE,
          train,
          "gets over '%s' only with enough speed in hand, and would stall if '%s' were low. Raise the low end of its range, or give it a value with --set"
              .formatted(segment, ranges.parameter(bounds.unknowns().get(0)).name()));
    }
    return way;
  }

  private void count(int more) {
    checkpoint.run();
    size += more;
    if (size > MOST_STATES) {
      throw new UnrunnableException(
          Cause.TOO_MANY_WAYS,
          train,
          "can brake and accelerate on its routes in more than "
              + MOST_STATES
              + " ways. Name more nodes or places in its connection, keep it off track with"
              + " 'avoid' or a short 'detour', or say with 'stop' where it stops");
    }
  }
}
