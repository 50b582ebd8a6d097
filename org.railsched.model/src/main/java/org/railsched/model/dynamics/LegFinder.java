package org.railsched.model.dynamics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railsched.model.Train;
import org.railsched.model.movement.UnrunnableException;

/**
 * Finds the legs among a train's quickest moves. Routes that are alike in lengths, limits and
 * gradients share one.
 */
final class LegFinder {
  private static final int MOST_LEGS = 256;

  /**
   * The routes of one leg.
   *
   * @param layers for each of its moves, the indexes of those that can be it; and then those that
   *     end it
   */
  record Bundle(Leg leg, List<Set<Integer>> layers) {}

  /** The moves that some alike routes have got to, and what they did before. */
  private record Front(Set<Integer> moves, Optional<Front> before) {}

  private final Train train;
  private final List<ProfiledMove> moves;
  private final Runnable checkpoint;
  private final List<Bundle> found = new ArrayList<>();

  private LegFinder(Train train, List<ProfiledMove> moves, Runnable checkpoint) {
    this.train = train;
    this.moves = moves;
    this.checkpoint = checkpoint;
  }

  static List<Bundle> of(Train train, List<ProfiledMove> moves, Runnable checkpoint) {
    LegFinder finder = new LegFinder(train, moves, checkpoint);
    Map<Integer, Set<Integer>> starts = new LinkedHashMap<>();
    for (int i = 0; i < moves.size(); i++) {
      List<Integer> first =
          moves.get(i).endsALeg()
              ? moves.get(i).next()
              : moves.get(i).move().start() == 0 ? List.of(i) : List.of();
      first.forEach(
          move ->
              starts
                  .computeIfAbsent(moves.get(move).move().start(), key -> new LinkedHashSet<>())
                  .add(move));
    }
    starts.values().forEach(finder::search);
    return finder.found;
  }

  private void search(Set<Integer> first) {
    int before = found.size();
    List<Front> open = new ArrayList<>();
    branch(first, Optional.empty(), open);
    while (!open.isEmpty()) {
      checkpoint.run();
      Front front = open.remove(open.size() - 1);
      Set<Integer> next = new LinkedHashSet<>();
      front.moves.forEach(move -> next.addAll(moves.get(move).next()));
      branch(next, Optional.of(front), open);
      if (found.size() - before > MOST_LEGS) {
        throw new UnrunnableException(
            UnrunnableException.Cause.TOO_MANY_WAYS,
            train,
            "has 'economy', and more than %d different ways from '%s' to its next stop. Keep it off loops with 'avoid' or a short 'detour', or say with 'stop' where it stops"
                .formatted(
                    MOST_LEGS, moves.get(first.iterator().next()).move().visits().get(0).node()));
      }
    }
  }

  /** A train that is held at a signal runs flat out. */
  private void branch(Set<Integer> next, Optional<Front> before, List<Front> open) {
    Map<Motion, Set<Integer>> alike = new LinkedHashMap<>();
    Set<Integer> ends = new LinkedHashSet<>();
    for (int index : next) {
      ProfiledMove move = moves.get(index);
      if (move.endsALeg()) {
        ends.add(index);
      } else if (!move.rests()) {
        alike.computeIfAbsent(move.motion().orElseThrow(), key -> new LinkedHashSet<>()).add(index);
      }
    }
    alike.values().forEach(some -> open.add(new Front(some, before)));
    if (!ends.isEmpty() && before.isPresent()) {
      found.add(bundle(ends, before));
    }
  }

  private Bundle bundle(Set<Integer> ends, Optional<Front> last) {
    List<Set<Integer>> layers = new ArrayList<>(List.of(ends));
    for (Optional<Front> front = last; front.isPresent(); front = front.get().before) {
      Set<Integer> later = new HashSet<>(layers.get(layers.size() - 1));
      Set<Integer> leading = new LinkedHashSet<>(front.get().moves);
      leading.removeIf(move -> Collections.disjoint(later, moves.get(move).next()));
      layers.add(leading);
    }
    Collections.reverse(layers);
    return new Bundle(
        Leg.of(
            layers.subList(0, layers.size() - 1).stream()
                .map(layer -> moves.get(layer.iterator().next()).motion().orElseThrow())
                .toList()),
        layers);
  }
}
