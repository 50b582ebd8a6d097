package org.railsched.model.dynamics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.dynamics.LostTime.Allowance;
import org.railsched.model.dynamics.ProfileGraph.State;
import org.railsched.model.exact.Rational;
import org.railsched.model.movement.Move;
import org.railsched.model.movement.Movements;
import org.railsched.model.movement.Position;
import org.railsched.model.movement.UnrunnableException;

/**
 * The timed moves of a railway's accelerating trains. They are worked out together, since trains
 * share the pieces of an unknown speed's range. Each method may throw {@link UnrunnableException}.
 */
public final class Profiles {
  /** One variant of a state. */
  private record Timed(TimePiece piece, Allowance allowance) {}

  private final Map<Train, ProfileGraph> graphs = new LinkedHashMap<>();
  private final Map<SpeedStretch, List<TimePiece>> fitted = new HashMap<>();
  private final SpeedRanges ranges;
  private final Runnable checkpoint;

  /** The checkpoint is run often, and may throw to end the work. */
  public Profiles(Railway railway, Runnable checkpoint) {
    this.checkpoint = checkpoint;
    ranges = SpeedRanges.of(railway);
    Set<String> unknowns = new LinkedHashSet<>();
    for (Train train : railway.trains()) {
      if (train.dynamics().isPresent() && !graphs.containsKey(train.anonymous())) {
        ProfileGraph graph = graphOf(railway, train, ranges, checkpoint);
        for (State state : graph.states()) {
          requireSeparate(state.parts(), state.move().position(), train, ranges);
          unknowns.addAll(state.stretch().unknowns());
        }
        graphs.put(train.anonymous(), graph);
      }
    }
    for (String pace : unknowns) {
      ErrorBudget budget = new ErrorBudget(pace, List.copyOf(graphs.values()));
      fitted.putAll(new PieceFitter(ranges.parameter(pace), budget, checkpoint).fit());
    }
  }

  private Profiles(SpeedRanges ranges) {
    this.ranges = ranges;
    checkpoint = () -> {};
  }

  /**
   * The quickest ways to make some moves in turn, with each choice of stops.
   *
   * @param railway all its speeds are known
   */
  public static List<ProfiledMove> along(Railway railway, Train train, List<Move> moves) {
    List<Move> chain = new ArrayList<>();
    for (Move move : moves) {
      int index = chain.size();
      chain.add(
          new Move(
              index,
              index,
              move.position(),
              move.visits(),
              move.call(),
              index + 1 < moves.size() ? List.of(index + 1) : List.of()));
    }
    Profiles profiles = new Profiles(SpeedRanges.of(railway));
    return profiles.timed(
        new ProfileFinder(railway.network(), train, profiles.ranges, chain, () -> {}).find());
  }

  /**
   * Throws if an accelerating train has too many profiles, or stalls. This is quick, since it works
   * out no times.
   */
  public static void check(Railway railway, Train train, Runnable checkpoint) {
    graphOf(railway, train, SpeedRanges.of(railway), checkpoint);
  }

  private static ProfileGraph graphOf(
      Railway railway, Train train, SpeedRanges ranges, Runnable checkpoint) {
    Movements movements = Movements.of(railway.network(), train, checkpoint);
    return new ProfileFinder(railway.network(), train, ranges, movements.moves(), checkpoint)
        .find();
  }

  /** Pieces are fitted along one unknown at a time. */
  static void requireSeparate(
      List<SpeedStretch> parts, Position position, Train train, SpeedRanges ranges) {
    parts.forEach(part -> requireOne(part.unknowns(), position, train, ranges));
  }

  static void requireOne(
      List<String> unknowns, Position position, Train train, SpeedRanges ranges) {
    if (unknowns.size() > 1) {
      throw new UnrunnableException(
          UnrunnableException.Cause.UNKNOWN_VALUE,
          train,
          ("accelerates, and its time on '%s' depends on both unknown speeds '%s' and '%s'."
                  + " Give one of them a value, in the file or with --set")
              .formatted(
                  position.front().orElseThrow(),
                  ranges.parameter(unknowns.get(0)).name(),
                  ranges.parameter(unknowns.get(1)).name()));
    }
  }

  /** For one of the railway's accelerating trains, flat out, in the order of the moves. */
  public List<ProfiledMove> of(Train train) {
    return timed(graphs.get(train.anonymous()));
  }

  private List<ProfiledMove> timed(ProfileGraph graph) {
    List<List<Timed>> variants = variantsOf(graph);
    int[] firstIndex = new int[variants.size() + 1];
    for (int i = 0; i < variants.size(); i++) {
      firstIndex[i + 1] = firstIndex[i] + variants.get(i).size();
    }
    List<ProfiledMove> moves = new ArrayList<>();
    for (int i = 0; i < variants.size(); i++) {
      State state = graph.states().get(i);
      Optional<Motion> motion = Optional.of(Motion.flatOut(state.stretch()));
      for (Timed own : variants.get(i)) {
        List<Integer> next = new ArrayList<>();
        for (int later : state.next()) {
          IntStream.range(0, variants.get(later).size())
              .filter(k -> own.piece.overlaps(variants.get(later).get(k).piece))
              .forEach(k -> next.add(firstIndex[later] + k));
        }
        moves.add(
            new ProfiledMove(
                state.move(),
                state.rests(),
                motion,
                own.piece.time(),
                own.allowance.slack(),
                own.piece.condition().and(own.allowance.condition()),
                0,
                next));
      }
    }
    return Pruning.ofWholeWays(moves, ProfiledMove::move, ProfiledMove::next, ProfiledMove::before);
  }

  private List<List<Timed>> variantsOf(ProfileGraph graph) {
    Rational grid = graph.grid();
    LostTime lost = new LostTime(graph.train(), ranges);
    boolean known = graph.states().stream().allMatch(state -> state.stretch().unknowns().isEmpty());
    List<Rational> rounded = known ? LegRounding.of(graph, checkpoint) : List.of();
    Map<SpeedStretch, List<TimePiece>> times = new HashMap<>(fitted);
    List<List<Timed>> variants = new ArrayList<>();
    for (State state : graph.states()) {
      checkpoint.run();
      List<TimePiece> pieces =
          known
              ? List.of(TimePiece.known(rounded.get(variants.size())))
              : state.parts().stream()
                  .map(
                      part ->
                          times.computeIfAbsent(
                              part,
                              fixed ->
                                  List.of(
                                      TimePiece.known(
                                          Decimals.up(fixed.timeAt(Map.of()).high(), grid)))))
                  .reduce(TimePiece::sums)
                  .orElseThrow();
      List<Allowance> allowances = lost.on(state);
      variants.add(
          pieces.stream()
              .flatMap(piece -> allowances.stream().map(allowance -> new Timed(piece, allowance)))
              .toList());
    }
    return variants;
  }
}
