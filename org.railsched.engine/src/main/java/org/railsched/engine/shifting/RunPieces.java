package org.railsched.engine.shifting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.LongUnaryOperator;
import org.railsched.engine.core.Instants;
import org.railsched.engine.problem.Course;
import org.railsched.engine.problem.CourseTicks;
import org.railsched.engine.problem.Problem;
import org.railsched.engine.problem.TickProblem;
import org.railsched.engine.problem.TickWay;

/**
 * An endless train's present way, as pieces in which it cannot lose time, and the waits between
 * them.
 */
final class RunPieces {
  /** By how much a step that can take longer may change, and what each tick more costs. */
  static final class Wait {
    long shorter;
    long longer;
    final List<LongUnaryOperator> prices = new ArrayList<>();
  }

  final TickWay way;
  final long interval;

  /** The node of its first piece. The others follow. */
  final int firstNode;

  final List<Wait> waits = new ArrayList<>();

  /** The piece that a plain lag ties to something else; negative if there is none. */
  int anchor = -1;

  /** By position on the way, and by event. */
  private final int[] pieceAt;

  private final int[] pieceOfEvent;

  RunPieces(TickProblem problem, TickWay way, int firstNode) {
    this.way = way;
    this.firstNode = firstNode;
    Course course = problem.runner(way.train).course();
    CourseTicks ticks = problem.ticks(way.train);
    interval = problem.down(problem.runner(way.train).interval());
    pieceAt = new int[way.steps.length];
    pieceOfEvent = new int[course.events];
    for (int position = 0; position < pieceAt.length; position++) {
      int step = way.steps[position];
      pieceAt[position] = waits.size();
      pieceOfEvent[course.start[step]] = waits.size();
      if (position + 1 < pieceAt.length && ticks.most[step] > ticks.least[step]) {
        long taken =
            Instants.floor(way.start(0, position + 1)) - Instants.floor(way.start(0, position));
        Wait wait = new Wait();
        wait.shorter = taken - ticks.least[step];
        wait.longer =
            Math.max(
                0,
                Math.min(ticks.most[step], ticks.least[step] + interval - Instants.TICK) - taken);
        waits.add(wait);
      }
    }
  }

  int pieceOf(Problem.Mark mark) {
    return pieceAt[way.positionOf(mark)];
  }

  int pieceOf(int event) {
    return pieceOfEvent[event];
  }

  /** Those from one piece to another, in either order. */
  List<Wait> between(int piece, int other) {
    return waits.subList(Math.min(piece, other), Math.max(piece, other));
  }

  /** Shares out how much the waits may grow together. */
  static void limitGrowth(List<Wait> some, long most) {
    some.forEach(wait -> wait.longer = Math.min(wait.longer, Instants.floor(most / some.size())));
  }

  /**
   * The change of a wait that shifts the next piece by so much, round the clock. It may be too
   * long.
   */
  long change(Wait wait, long shift) {
    return Math.floorMod(shift + wait.shorter, interval) - wait.shorter;
  }

  /** The starts of its steps, if each piece is shifted by so much. */
  long[] starts(IntToLongFunction shiftOf) {
    long[] moved = new long[waits.size() + 1];
    for (int piece = 1; piece < moved.length; piece++) {
      moved[piece] =
          moved[piece - 1]
              + change(
                  waits.get(piece - 1),
                  shiftOf.applyAsLong(piece) - shiftOf.applyAsLong(piece - 1));
    }
    int held = Math.max(0, anchor);
    long start = Instants.floor(way.start(0, 0)) + shiftOf.applyAsLong(held) - moved[held];
    long first =
        (anchor < 0 || start < 0 ? Math.floorMod(start, interval) : start)
            - Instants.floor(way.start(0, 0));
    long[] starts = new long[pieceAt.length];
    Arrays.setAll(starts, position -> way.start(0, position) + first + moved[pieceAt[position]]);
    return starts;
  }
}
