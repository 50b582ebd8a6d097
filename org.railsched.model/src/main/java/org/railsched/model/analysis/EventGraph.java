package org.railsched.model.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.railsched.model.exact.Rational;
import org.railsched.model.lowering.PlannedRun;
import org.railsched.model.schedule.RunName;

/**
 * The events of a timetable, and which of them wait for which: a timed event graph (Goverde,
 * "Railway timetable stability analysis using max-plus system theory", 2007). It has no cycle,
 * since endless trains are unrolled over some periods. Events are numbered run by run.
 *
 * <p>An event is late by the most of 0, what its run brings along less the spare time of the step
 * before it, and what each wait passes on beyond its room.
 */
public final class EventGraph {
  /**
   * One run.
   *
   * @param name the runs of an endless train are numbered on past the schedule's, both ways
   * @param listed the run of the schedule that it is, or repeats
   * @param period how many periods after that one it runs
   * @param start the time of its first event
   * @param base the number of its first event
   */
  public record RunCopy(
      RunName name, RunName listed, int period, PlannedRun plan, Rational start, int base) {

    /** The planned time of one of its own events, counting from 0. */
    public Rational timeOf(int event) {
      return start.plus(plan.offset(event));
    }

    public Rational departs() {
      return timeOf(plan.departure());
    }

    /** For two runs of one graph. */
    public boolean isSame(RunCopy other) {
      return base == other.base;
    }

    public boolean isEndless() {
      return plan.train().service().endless();
    }
  }

  /** Why one event waits for another. */
  public enum Bond {
    TRACK,
    /** The least time of a run's own stop. */
    STOP,
    CHANGE,
    WORKING
  }

  /**
   * That one event comes some time after another.
   *
   * @param room how much further apart the two are planned than they must be
   * @param at the segment, node, block or place
   * @param direct false if another run uses the track between the two
   */
  public record Wait(int from, int to, Rational room, Bond bond, String at, boolean direct) {}

  /**
   * That an event frees track before a closure of it.
   *
   * @param room by how much
   */
  public record BeforeClosure(int event, Rational room, String closure) {}

  private final List<RunCopy> runs;
  private final int[] runOf;
  private final List<Wait> waits;
  private final List<BeforeClosure> closures;
  private final WaitIndex index;
  private final int[] order;

  public EventGraph(List<RunCopy> runs, List<Wait> waits, List<BeforeClosure> closures) {
    this.runs = List.copyOf(runs);
    this.waits = List.copyOf(waits);
    this.closures = List.copyOf(closures);
    runOf = new int[runs.stream().mapToInt(run -> run.plan.events()).sum()];
    for (int run = 0; run < runs.size(); run++) {
      int base = runs.get(run).base;
      Arrays.fill(runOf, base, base + runs.get(run).plan.events(), run);
    }
    index = new WaitIndex(runOf.length, this.waits);
    order = sorted();
  }

  /** Kahn's algorithm, which follows a run for as long as it can. */
  private int[] sorted() {
    int[] missing = new int[events()];
    int[] stack = new int[events()];
    int open = 0;
    for (int event = events() - 1; event >= 0; event--) {
      missing[event] = into(event).size() + (runAt(event).base == event ? 0 : 1);
      if (missing[event] == 0) {
        stack[open++] = event;
      }
    }
    int[] sorted = new int[events()];
    for (int done = 0; done < sorted.length; done++) {
      if (open == 0) {
        throw new IllegalStateException(
            "the events of a timetable wait for each other in a circle");
      }
      int event = stack[--open];
      sorted[done] = event;
      for (Wait wait : outOf(event)) {
        if (--missing[wait.to] == 0) {
          stack[open++] = wait.to;
        }
      }
      if (!isLast(event) && --missing[event + 1] == 0) {
        stack[open++] = event + 1;
      }
    }
    return sorted;
  }

  public List<RunCopy> runs() {
    return runs;
  }

  public int events() {
    return runOf.length;
  }

  public RunCopy runAt(int event) {
    return runs.get(runOf[event]);
  }

  /** Whether its run is gone with it. */
  public boolean isLast(int event) {
    return event + 1 == runOf.length || runOf[event + 1] != runOf[event];
  }

  public Rational timeOf(int event) {
    return runAt(event).timeOf(event - runAt(event).base);
  }

  public List<Wait> waits() {
    return waits;
  }

  /**
   * Of waits that bind alike, one for a segment is easier to place than one for a node or block.
   */
  public boolean isOnASegment(Wait wait) {
    RunCopy run = runAt(wait.to);
    return run.plan.steps().get(wait.to - run.base).position().stream()
        .anyMatch(position -> position.segments().contains(wait.at));
  }

  /**
   * Of waits that hold an event equally long, the first in this order is blamed. It is the same in
   * every period.
   */
  public Comparator<Wait> blameOrder() {
    return Comparator.comparing((Wait wait) -> !isOnASegment(wait))
        .thenComparing(Wait::bond)
        .thenComparing(Wait::at)
        .thenComparing(wait -> runAt(wait.from).listed.train())
        .thenComparingInt(wait -> runAt(wait.from).listed.run())
        .thenComparingInt(wait -> runAt(wait.to).period - runAt(wait.from).period)
        .thenComparingInt(wait -> wait.from - runAt(wait.from).base);
  }

  public List<Wait> into(int event) {
    return index.into(event);
  }

  public List<Wait> outOf(int event) {
    return index.outOf(event);
  }

  public List<BeforeClosure> closures() {
    return closures;
  }

  /** All events, each after those that it waits for. */
  public int[] order() {
    return order.clone();
  }
}
