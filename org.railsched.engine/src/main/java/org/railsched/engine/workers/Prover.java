package org.railsched.engine.workers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.railsched.engine.branching.BranchAndBound;
import org.railsched.engine.branching.BranchAndBound.Halt;
import org.railsched.engine.branching.Opening;
import org.railsched.engine.problem.TickHold;
import org.railsched.engine.problem.TickPlan;
import org.railsched.engine.problem.TickProblem;
import org.railsched.engine.problem.TickWay;
import org.railsched.engine.support.Technique;

/**
 * Bounds the cost by independence detection (Standley, 2010): groups of trains are solved as if
 * there were no others, and two groups whose solutions clash become one. A group that does no
 * better alone than in the best plan takes its ways from there, where they clash with none.
 */
final class Prover extends Job {
  private static final class Group {
    final List<Integer> trains = new ArrayList<>();

    /** The groups that it was merged from. */
    List<Group> parts = List.of();

    long bound;

    /** Null until it is solved. */
    List<TickWay> solution;

    /**
     * The best plan when it was last compared with that, and whether it took its ways from there.
     */
    TickPlan comparedWith;

    boolean content;

    /** Whether it had no clash when it was last looked at. */
    boolean calm;
  }

  /** A group that needs less work than this is quickly solved. */
  private static final long QUICK = 10_000_000;

  private final TickProblem problem;
  private final Set<Technique> techniques;
  private final TickPlan nothing;
  private final List<Group> groups = new ArrayList<>();
  private final Group[] groupOf;

  /** Negative until it is worked out. */
  private long load = -1;

  private TickPlan best;

  /** The solutions of all groups, as they were at the last merger. */
  private TickPlan union;

  private Group current;
  private BranchAndBound search;
  private boolean infeasible;

  /** The ways whose cost is the search's limit. */
  private List<TickWay> witness = List.of();

  Prover(TickProblem problem, Set<Technique> techniques) {
    this.problem = problem;
    this.techniques = techniques;
    nothing = TickPlan.empty(problem);
    union = nothing;
    groupOf = new Group[problem.trains()];
    for (int train = 0; train < groupOf.length; train++) {
      if (groupOf[train] == null) {
        Group group = new Group();
        groups.add(group);
        join(train, group);
        for (int i = 0; i < group.trains.size(); i++) {
          (techniques.contains(Technique.GROUPS)
                  ? problem.linked(group.trains.get(i)).stream()
                  : IntStream.range(0, groupOf.length).boxed())
              .filter(other -> groupOf[other] == null)
              .forEach(other -> join(other, group));
        }
      }
    }
  }

  private void join(int train, Group group) {
    groupOf[train] = group;
    group.trains.add(train);
  }

  long bound() {
    return Math.max(
        load, groups.stream().mapToLong(group -> group.bound).reduce(0, problem::combine));
  }

  boolean isInfeasible() {
    return infeasible;
  }

  /** Whether it is not held up by a hard group. */
  boolean isQuick() {
    return search == null || search.work() < QUICK;
  }

  boolean isDone() {
    return infeasible || (best != null && bound() >= best.cost());
  }

  /** The best plan that it has been told of, or has found. */
  Optional<TickPlan> plan() {
    return Optional.ofNullable(best);
  }

  void learnOf(TickPlan plan) {
    if (best == null || plan.cost() < best.cost()) {
      best = plan;
    }
  }

  @Override
  void slice(long amount) {
    if (load < 0) {
      load = techniques.contains(Technique.LOAD_BOUNDS) ? LoadBound.of(problem) : 0;
      return;
    }
    if (search == null) {
      Optional<Group> unsolved = groups.stream().filter(each -> each.solution == null).findFirst();
      current = unsolved.or(this::merge).orElse(null);
      spend(groups.size());
      if (current == null) {
        return;
      }
      prepare();
    }
    if (best != null && best.costAround(current.trains) < search.limit()) {
      search.lowerLimit(best.costAround(current.trains));
      witness = current.trains.stream().map(best::of).toList();
    }
    Halt halt = run(search, search.work() + amount);
    witness = halt == Halt.IMPROVED ? search.best() : witness;
    if (halt == Halt.HEMMED_IN) {
      throw new IllegalStateException("a search among moving trains is stuck");
    }
    if (halt == Halt.IMPROVED && current.trains.size() == problem.trains()) {
      learnOf(nothing.with(search.best()));
    }
    infeasible = halt == Halt.EXHAUSTED && search.limit() == Long.MAX_VALUE;
    if (!infeasible) {
      current.bound = Math.max(current.bound, search.bound());
    }
    // The largest charge of all is no lower for a group that goes below the bound.
    boolean suffices = !problem.isSummed() && search.limit() <= bound();
    if (halt == Halt.EXHAUSTED || suffices) {
      current.solution = witness;
      search = null;
    }
  }

  private void prepare() {
    List<Group> parts = current.parts.isEmpty() ? List.of(current) : current.parts;
    List<Opening> openings = new ArrayList<>();
    for (int part = 0; part < parts.size(); part++) {
      for (int train : parts.get(part).trains) {
        openings.add(new Opening(train, 0, Integer.MAX_VALUE, part));
      }
    }
    search =
        begin(new BranchAndBound(nothing, openings, best == null ? nothing : best, techniques));
    search.setFloors(parts.stream().mapToLong(part -> part.bound).toArray());
    current.parts = List.of();
  }

  /** Whether the best plan is as good for the group as it needs to be. */
  private boolean isContent(Group group) {
    return best.costAround(group.trains) <= (problem.isSummed() ? group.bound : bound());
  }

  /** Merges two groups that clash; if none do, their solutions are the best plan. */
  private Optional<Group> merge() {
    List<TickWay> changed = new ArrayList<>();
    for (Group group : groups) {
      if (best != null && (best != group.comparedWith || !problem.isSummed())) {
        group.comparedWith = best;
        group.content = isContent(group);
        group.solution =
            group.content ? group.trains.stream().map(best::of).toList() : group.solution;
      }
      group.solution.stream().filter(way -> way != union.of(way.train)).forEach(changed::add);
    }
    union = union.with(changed);
    spend(problem.trains() + 100L * changed.stream().mapToInt(each -> each.holds.length).sum());
    List<Group> restless =
        groups.stream()
            .filter(group -> !group.content)
            .sorted(
                Comparator.comparing((Group group) -> group.calm)
                    .thenComparingInt(group -> group.trains.size()))
            .toList();
    for (Group group : restless) {
      Optional<Group> rival = rivalOf(group);
      if (rival.isPresent()) {
        return Optional.of(unite(group, rival.get()));
      }
      group.calm = true;
    }
    learnOf(union);
    return Optional.empty();
  }

  /** The group that overlaps most with this one, for its size. */
  private Optional<Group> rivalOf(Group group) {
    double[] overlap = new double[groupOf.length];
    for (TickWay way : group.solution) {
      for (TickHold hold : way.holds) {
        TickHold[] row = union.holdsOn(hold.resource());
        spend(row.length);
        for (TickHold other : row) {
          Group rival = groupOf[other.train()];
          long spare = rival == group ? 0 : problem.spare(hold, other);
          if (spare < 0) {
            overlap[rival.trains.get(0)] -= (double) spare / rival.trains.size();
          }
        }
      }
    }
    return groups.stream()
        .filter(rival -> overlap[rival.trains.get(0)] > 0)
        .max(Comparator.comparingDouble(rival -> overlap[rival.trains.get(0)]));
  }

  private Group unite(Group one, Group other) {
    Group both = new Group();
    both.parts = List.of(one, other);
    both.bound = problem.combine(one.bound, other.bound);
    both.parts.forEach(part -> part.trains.forEach(train -> join(train, both)));
    groups.removeAll(both.parts);
    groups.add(both);
    return both;
  }
}
