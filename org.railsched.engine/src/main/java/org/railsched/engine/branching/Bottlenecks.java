package org.railsched.engine.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.railsched.engine.core.Facts;
import org.railsched.engine.core.Instants;
import org.railsched.engine.core.IntStack;
import org.railsched.engine.core.Learner;
import org.railsched.engine.core.Trail;
import org.railsched.engine.problem.Berth;
import org.railsched.engine.problem.Berths;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/**
 * Rules about whole groups of runs, which branching on pairs would only find by trying every order,
 * or every way to share out the tracks. Each is stated when the times are seen to break it.
 */
final class Bottlenecks {
  /** Fewer runs than this on one track are quickly tried in every order. */
  private static final int FEWEST_FOR_A_LOAD = 4;

  private record Use(Stay stay, Berth berth) {}

  private final OpenPart part;
  private final Learner learner;
  private final Trail trail;
  private final Orders orders;

  /** By their tracks; null until they are needed at the present valuation. */
  private Map<List<Integer>, List<Use>> pools;

  Bottlenecks(OpenPart part, Orders orders) {
    this.part = part;
    this.orders = orders;
    learner = part.learner;
    trail = learner.trail();
  }

  void retime() {
    pools = null;
  }

  private Map<List<Integer>, List<Use>> usesOf(Function<Berths, List<Berth>> kind) {
    Map<List<Integer>, List<Use>> uses = new LinkedHashMap<>();
    for (Mover mover : part.movers) {
      boolean sharesTrack = !part.problem.form().meetings(mover.train()).isEmpty();
      for (Berth berth : sharesTrack ? List.<Berth>of() : kind.apply(mover.course.berths())) {
        for (int run = 0;
            run < mover.runner.runs() && berth.tracks().stream().allMatch(part::isExclusive);
            run++) {
          if (mover.runner.cancelling().isEmpty() && mover.makes(run)) {
            uses.computeIfAbsent(berth.tracks(), key -> new ArrayList<>())
                .add(new Use(Stay.at(berth, mover, run, part.problem.clock()), berth));
          }
          trail.spend(30);
        }
      }
    }
    uses.entrySet().removeIf(pool -> pool.getValue().size() <= pool.getKey().size());
    return uses;
  }

  private Facts guardOf(List<Integer> tracks) {
    Facts guard = new Facts();
    tracks.forEach(track -> guard.add(part.premises.ofResource(track)));
    return guard;
  }

  /**
   * Of k + 1 runs that need one of k tracks, two use the same, and so one has left before the other
   * comes. Returns whether the times have such a crowd.
   */
  boolean separateCrowds(long[] times) {
    pools = pools == null ? usesOf(Berths::pools) : pools;
    int known = learner.agenda().size();
    pools.forEach((tracks, uses) -> separateCrowds(tracks, uses, times));
    return learner.agenda().size() > known;
  }

  private void separateCrowds(List<Integer> tracks, List<Use> uses, long[] times) {
    uses.sort(Comparator.comparingLong(use -> use.stay.beginAt(times)));
    trail.spend(6L * uses.size());
    List<Stay> crowd = new ArrayList<>();
    for (Use use : uses) {
      Stay next = use.stay;
      long begin = next.beginAt(times);
      crowd.removeIf(stay -> stay.endAt(times) <= begin || stay.run == next.run);
      if (next.endAt(times) > begin) {
        crowd.add(next);
      }
      if (crowd.size() > tracks.size()) {
        IntStack options = new IntStack();
        crowd.forEach(
            first ->
                crowd.stream()
                    .filter(second -> second != first)
                    .forEach(second -> options.push(orders.literalOf(first, second))));
        Facts guard = guardOf(tracks);
        crowd.forEach(stay -> guard.add(stay.present));
        learner
            .agenda()
            .add(guard.literals(), Arrays.stream(options.toArray()).distinct().toArray());
        crowd.clear();
      }
    }
  }

  /**
   * Looks for runs that need some tracks for longer than their time windows leave (Carlier, 1982).
   * No decision may be in force.
   *
   * @return literals, of which one is true in any solution and each leads straight to a dead end;
   *     none if there is no overload
   */
  int[] refuteOverload() {
    for (Map.Entry<List<Integer>, List<Use>> pool : usesOf(Berths::all).entrySet()) {
      List<Use> overload = overloadOf(pool.getValue(), pool.getKey().size());
      if (!overload.isEmpty()) {
        return stateLoad(pool.getKey(), overload);
      }
    }
    return new int[0];
  }

  private long latestEnd(Use use) {
    return trail.latest(use.stay.free) + use.stay.freeAt + use.stay.release;
  }

  private List<Use> overloadOf(List<Use> all, int tracks) {
    long[] times = learner.times();
    // A run's own holds may overlap, so only one of them counts.
    Set<Integer> counted = new HashSet<>();
    List<Use> uses =
        all.stream()
            .filter(
                use ->
                    latestEnd(use) < Instants.NEVER / 2
                        && use.berth.after().neverBelow(LinearExpression.ZERO))
            .filter(
                use ->
                    part.problem
                        .form()
                        .box()
                        .lowest(use.berth.least())
                        .filter(least -> least.signum() >= 0)
                        .isPresent())
            .filter(use -> counted.add(use.stay.run))
            .sorted(Comparator.comparingLong(this::latestEnd))
            .toList();
    long[] begins = uses.stream().mapToLong(use -> use.stay.beginAt(times)).toArray();
    long[] ends = uses.stream().mapToLong(this::latestEnd).toArray();
    long[] loads =
        uses.stream()
            .mapToLong(use -> part.problem.clock().down(use.berth.least()) / tracks)
            .toArray();
    for (long from : Arrays.stream(begins).sorted().distinct().toArray()) {
      long load = 0;
      int count = 0;
      trail.spend(ends.length);
      for (int i = 0; i < ends.length; i++) {
        load += begins[i] >= from ? loads[i] : 0;
        count += begins[i] >= from ? 1 : 0;
        if (count >= FEWEST_FOR_A_LOAD && from + load > ends[i]) {
          return IntStream.rangeClosed(0, i)
              .filter(each -> begins[each] >= from)
              .mapToObj(uses::get)
              .toList();
        }
      }
    }
    return List.of();
  }

  /** Some run is the first to come, and some run leaves at least the whole load after that. */
  private int[] stateLoad(List<Integer> tracks, List<Use> uses) {

    LinearExpression load =
        uses.stream()
            .map(use -> use.berth.least())
            .reduce(LinearExpression.ZERO, LinearExpression::plus)
            .times(Rational.of(1, tracks.size()));

    Point done = Point.of(trail.newTime());
    Facts noneFirst = new Facts();
    Facts noneLast = guardOf(tracks);
    int[] firsts = new int[uses.size()];
    for (int i = 0; i < firsts.length; i++) {
      firsts[i] = trail.newChoice();
      int last = trail.newChoice();
      part.links.exactly(firsts[i], uses.get(i).stay.exactTake(), done, load, false);
      part.links.exactly(last, done, uses.get(i).stay.exactFree(), LinearExpression.ZERO, false);
      noneFirst.add(firsts[i] ^ 1);
      noneLast.add(last ^ 1).add(uses.get(i).stay.present);
    }
    learner.forbid(noneFirst);
    learner.forbid(noneLast);
    return firsts;
  }
}
