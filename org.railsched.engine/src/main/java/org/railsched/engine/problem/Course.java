package org.railsched.engine.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.railsched.engine.support.Unknowns;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.operations.Claim;
import org.railsched.model.operations.Step;
import org.railsched.model.operations.StepGraph;

/**
 * A step graph with linear times, by the steps' indices. Steps that lie on no way are cut off, and
 * all last steps end in one more event. Times are numbers of {@link Durations}. Nobody writes to
 * the arrays.
 */
public final class Course {
  public final int events;

  /** The steps that lie on a way, in rising order. */
  public final int[] usable;

  public final int[] first;
  public final int[] start;
  public final int[] end;
  public final int[][] next;
  public final int[][] before;
  public final int[] least;
  public final int[] most;
  public final int[] earliest;
  public final int[] latest;
  public final int[][] resources;
  public final int[][] setups;
  public final int[][] releases;

  /** The {@link Guards} of the steps that have any. */
  public final Map<Integer, List<Integer>> guards = new LinkedHashMap<>();

  /**
   * For each event, the first from which the train cannot lose time until it, on any way. It is the
   * {@link #offset} later than that leader, so one time variable can serve both.
   */
  public final int[] leader;

  public final int[] offset;
  final Durations durations;
  private final BitSet ends = new BitSet();
  private Berths berths;

  Course(
      StepGraph graph,
      Unknowns unknowns,
      StepConditions conditions,
      Durations durations,
      ToIntFunction<Claim> numbers) {
    this.durations = durations;
    Linearisation linear = conditions.linear();
    int count = graph.steps().size();
    events = graph.events() + 1;
    boolean[] onWay = onWay(graph, conditions);
    usable = IntStream.range(0, count).filter(step -> onWay[step]).toArray();
    first = among(graph.first(), onWay);
    start = new int[count];
    end = new int[count];
    next = new int[count][];
    before = new int[count][];
    least = new int[count];
    most = new int[count];
    earliest = new int[count];
    latest = new int[count];
    resources = new int[count][];
    setups = new int[count][];
    releases = new int[count][];
    for (int index : usable) {
      Step step = graph.steps().get(index);
      start[index] = step.start();
      end[index] = step.isLast() ? events - 1 : graph.end(step);
      ends.set(step.start(), step.isLast());
      next[index] = among(graph.after(step), onWay);
      before[index] = among(graph.before(step), onWay);
      least[index] = step.isLast() ? Durations.ZERO : durations.numberOf(linear.of(step.least()));
      most[index] = step.isLast() ? Durations.NONE : numberOf(linear.most(step));
      earliest[index] = numberOf(step.terms().earliest().map(unknowns::free));
      latest[index] = numberOf(step.terms().latest().map(unknowns::free));
      readClaims(step, linear, numbers);
      if (!conditions.guardsOf(step).isEmpty()) {
        guards.put(index, conditions.guardsOf(step));
      }
    }
    leader = new int[events];
    offset = new int[events];
    findLeaders();
  }

  private int numberOf(Optional<LinearExpression> limit) {
    return limit.map(durations::numberOf).orElse(Durations.NONE);
  }

  private static int[] among(List<Step> steps, boolean[] onWay) {
    int[] kept = new int[steps.size()];
    int count = 0;
    for (Step step : steps) {
      if (onWay[step.index()]) {
        kept[count++] = step.index();
      }
    }
    return count == kept.length ? kept : Arrays.copyOf(kept, count);
  }

  private static boolean[] onWay(StepGraph graph, StepConditions conditions) {
    List<Step> steps = graph.steps();
    boolean[] on = new boolean[steps.size()];
    for (Step step : steps) {
      on[step.index()] =
          (step.start() == 0 || among(graph.before(step), on).length > 0)
              && conditions.allows(step);
    }
    for (int i = steps.size() - 1; i >= 0; i--) {
      on[i] &= steps.get(i).isLast() || among(graph.after(steps.get(i)), on).length > 0;
    }
    return on;
  }

  private void readClaims(Step step, Linearisation linear, ToIntFunction<Claim> numbers) {
    int index = step.index();
    int count = step.claims().size();
    resources[index] = new int[count];
    setups[index] = new int[count];
    releases[index] = new int[count];
    for (int i = 0; i < count; i++) {
      Claim claim = step.claims().get(i);
      resources[index][i] = numbers.applyAsInt(claim);
      setups[index][i] = durations.numberOf(linear.of(claim.setup()));
      releases[index][i] = durations.numberOf(linear.of(claim.release()));
    }
  }

  private void findLeaders() {
    Arrays.fill(leader, 1, events, -1);
    for (int step : usable) {
      int event = end[step];
      boolean rigid = most[step] == least[step] && leader[event] != event;
      int after =
          rigid
              ? durations.numberOf(
                  durations.get(offset[start[step]]).plus(durations.get(least[step])))
              : Durations.ZERO;
      rigid &=
          leader[event] < 0 || (leader[event] == leader[start[step]] && offset[event] == after);
      leader[event] = rigid ? leader[start[step]] : event;
      offset[event] = rigid ? after : Durations.ZERO;
    }
  }

  /** Where all its ways must be. It is worked out when it is first needed. */
  public synchronized Berths berths() {
    if (berths == null) {
      berths = new Berths(this);
    }
    return berths;
  }

  /** Whether the ways that pass the event end there. */
  public boolean endsAt(int event) {
    return ends.get(event);
  }

  /** The index of the step's claim on the resource; negative if it has none. */
  public int claimOn(int step, int resource) {
    int index = resources[step].length - 1;
    while (index >= 0 && resources[step][index] != resource) {
      index--;
    }
    return index;
  }

  public boolean hasWay(int[] steps) {
    int[] fork = first;
    for (int step : steps) {
      if (Arrays.stream(fork).noneMatch(possible -> possible == step)) {
        return false;
      }
      fork = next[step];
    }
    return steps.length > 0 && fork.length == 0;
  }
}
