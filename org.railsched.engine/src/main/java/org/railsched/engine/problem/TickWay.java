package org.railsched.engine.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** One train's steps, with the instant at which each starts in each run. Never changed. */
public final class TickWay {
  public final int train;
  public final int[] steps;
  public final TickHold[] holds;
  private final long[] starts;

  /** The runs that are not made, from 0; they hold nothing, and their times mean nothing. */
  private final BitSet absent = new BitSet(0);

  /** How many of those are booked. */
  final int cancelled;

  /**
   * The starts are those of the first run, then those of the second, and so on. Only runs that may
   * be cancelled are.
   */
  public TickWay(
      TickProblem problem,
      int train,
      int[] steps,
      long[] starts,
      IntPredicate cancels,
      HoldTracer tracer) {
    this.train = train;
    this.steps = steps;
    this.starts = starts;
    Course course = problem.runner(train).course();
    int count = tracer.trace(problem, train, steps, steps.length);
    Problem.Runner runner = problem.runner(train);
    int left = 0;
    for (int run = 0; run < runner.runs() && !runner.isCertain(); run++) {
      boolean booked = problem.isBooked(train, run);
      absent.set(run, !booked || (runner.cancelling().isPresent() && cancels.test(run)));
      left += booked && absent.get(run) ? 1 : 0;
    }
    cancelled = left;
    holds = new TickHold[count * (runner.runs() - absent.cardinality())];
    for (int i = 0, run = -1; i < holds.length; i++) {
      run = i % count == 0 ? absent.nextClearBit(run + 1) : run;
      int hold = i % count;
      holds[i] =
          new TickHold(
              tracer.resource[hold],
              train,
              run,
              course.start[steps[tracer.from[hold]]],
              course.end[steps[tracer.to[hold]]],
              start(run, tracer.from[hold]),
              start(run, tracer.to[hold] + 1),
              problem.down(tracer.setup[hold]),
              problem.down(tracer.release[hold]));
    }
  }

  public boolean isAbsent(int run) {
    return absent.get(run);
  }

  public long start(int run, int position) {
    return starts[run * steps.length + position];
  }

  /** When the first run takes its first resource. */
  public long entry() {
    return holds.length == 0 ? starts[0] : holds[0].takeAt();
  }

  /** How long the train stands beyond its least time before it takes one of its holds. */
  public long waitBefore(TickHold hold, Course course, CourseTicks ticks) {
    int position = 0;
    while (course.start[steps[position]] < hold.takeEvent()) {
      position++;
    }
    long ready = ticks.earliest[steps[position]];
    if (position > 0) {
      ready = Math.max(ready, start(0, position - 1) + ticks.least[steps[position - 1]]);
    }
    return Math.max(0, start(0, position) - ready);
  }

  /** Negative if the train takes none of the mark's steps. */
  public long timeOf(Problem.Mark mark) {
    int position = positionOf(mark);
    return position < 0 ? -1 : start(mark.run(), position);
  }

  /** Likewise. */
  public int positionOf(Problem.Mark mark) {
    for (int step : mark.steps()) {
      int position = Arrays.binarySearch(steps, step);
      if (position >= 0) {
        return position;
      }
    }
    return -1;
  }

  public boolean matches(int[] otherSteps, long[] otherStarts) {
    return Arrays.equals(steps, otherSteps) && Arrays.equals(starts, otherStarts);
  }
}
