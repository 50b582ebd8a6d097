package org.railsched.engine.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.railsched.engine.core.Disjunction;
import org.railsched.engine.core.Instants;
import org.railsched.engine.core.IntStack;
import org.railsched.engine.core.Trail;
import org.railsched.engine.problem.Course;
import org.railsched.engine.problem.Durations;
import org.railsched.engine.problem.HoldTracer;
import org.railsched.engine.problem.Problem;
import org.railsched.engine.problem.TickHold;
import org.railsched.engine.problem.TickProblem;
import org.railsched.engine.support.Technique;

/**
 * Completes each train's way, by the tracks that look free, and finds the clashes that those ways
 * have at the given times.
 */
final class ClashSweep {
  /** In a pile-up all pairs clash, but most of those clashes go when the first few are settled. */
  private static final int MOST_OF_A_STAY = 4;

  private static final int MOST_OF_A_RUN = 64;

  private final OpenPart part;
  private final Clashes clashes;
  private final Trail trail;
  private final HoldTracer tracer;
  private final boolean seeksFreeTracks;
  private final boolean endless;
  private final Occupancy occupancy;
  private final List<Mover> inOrder;

  /** The open stays of each run that the sweep has placed. The objects are used again. */
  private final List<List<Stay>> staysOf = new ArrayList<>();

  private int placed;

  private final List<Stay> pool = new ArrayList<>();
  private int used;

  /** By run: up to which place the present run's stays are in a block with it. */
  private final int[] blockEnds;

  /** By run: how many beats later it was in that block. */
  private final long[] blockShifts;

  private final IntStack inBlocks = new IntStack();

  private final Stay trial = new Stay();
  private final Stay fixed = new Stay();
  private final List<Disjunction> found = new ArrayList<>();
  private int foundBeforeRun;

  /** Whether the last run clashed with so many that no choice of tracks will help the next. */
  private boolean pileUp;

  /** Later runs of services mostly repeat the clashes of these, so they are looked at last. */
  private int leadingRuns = 2;

  private final int mostRuns;
  private long[] times;
  private boolean guided;

  ClashSweep(OpenPart part, Clashes clashes, HoldTracer tracer) {
    this.part = part;
    this.clashes = clashes;
    this.tracer = tracer;
    trail = part.learner.trail();
    seeksFreeTracks = part.techniques.contains(Technique.FREE_TRACKS);
    occupancy = new Occupancy(part.problem.resources());
    blockEnds = new int[part.problem.form().runs()];
    Arrays.fill(blockEnds, -1);
    blockShifts = new long[blockEnds.length];
    endless = part.problem.form().isEndless();
    inOrder =
        new ArrayList<>(part.movers.stream().filter(mover -> !mover.opening.isShut()).toList());
    mostRuns = inOrder.stream().mapToInt(mover -> mover.runner.runs()).max().orElse(0);
  }

  /** Leaves the ways in the movers. The list is valid until the next sweep. */
  List<Disjunction> sweep(long[] at, boolean followsGuide) {
    times = at;
    guided = followsGuide;
    inOrder.sort(Comparator.comparingLong(mover -> mover.at(0, 0, times)));
    sweepRuns(leadingRuns);
    if (found.isEmpty() && leadingRuns < mostRuns) {
      sweepRuns(mostRuns);
      leadingRuns *= found.isEmpty() ? 1 : 2;
    }
    for (int i = 0; i < inOrder.size() && found.isEmpty(); i++) {
      if (inOrder.get(i).isAbsent()) {
        route(inOrder.get(i));
      }
    }
    return found;
  }

  private void sweepRuns(int runs) {
    found.clear();
    pileUp = false;
    placed = 0;
    used = 0;
    occupancy.clear();
    for (Mover mover : inOrder) {
      if (mover.isAbsent()) {
        continue;
      }
      route(mover);
      int count = tracer.trace(part.problem, mover.train(), mover.way, mover.length);
      trail.spend(2L * mover.length + count);
      for (int run = 0; run < Math.min(runs, mover.runner.runs()); run++) {
        if (mover.makes(run)) {
          place(mover, run, count);
        }
      }
    }
  }

  private void route(Mover mover) {
    mover.length = 0;
    for (int[] fork = mover.course.first; fork.length > 0; ) {
      int step = fork.length == 1 ? fork[0] : pick(mover, fork);
      mover.way[mover.length++] = step;
      fork = mover.course.next[step];
    }
  }

  private void place(Mover mover, int run, int holds) {
    if (placed == staysOf.size()) {
      staysOf.add(new ArrayList<>());
    }
    List<Stay> stays = staysOf.get(placed++);
    stays.clear();
    for (int hold = 0; hold < holds; hold++) {
      int takeEvent = mover.course.start[mover.way[tracer.from[hold]]];
      int freeEvent = mover.course.end[mover.way[tracer.to[hold]]];
      if (mover.isOpen(takeEvent, freeEvent) && part.premises.isExclusive(tracer.resource[hold])) {
        Stay stay = fresh().place(mover, run, takeEvent, freeEvent);
        stay.resource = tracer.resource[hold];
        stay.from = tracer.from[hold];
        stay.to = tracer.to[hold];
        stay.withMargins(part.problem, tracer.setup[hold], tracer.release[hold]);
        stay.siblings = stays;
        stay.place = stays.size();
        stays.add(stay);
      }
    }
    while (!inBlocks.isEmpty()) {
      blockEnds[inBlocks.pop()] = -1;
    }
    foundBeforeRun = found.size();
    for (int i = 0; i < stays.size() && found.size() - foundBeforeRun < MOST_OF_A_RUN; i++) {
      meetAll(stays.get(i));
      for (int j = 0; j <= i && mover.runner.beats() > 0; j++) {
        if (stays.get(j).resource == stays.get(i).resource) {
          meet(stays.get(i), stays.get(j));
        }
      }
    }
    pileUp = found.size() - foundBeforeRun >= MOST_OF_A_RUN;
    for (int i = 0; i < stays.size(); i++) {
      occupancy.add(stays.get(i), times);
    }
    trail.spend(4L * stays.size());
  }

  private Stay fresh() {
    if (used == pool.size()) {
      pool.add(new Stay());
    }
    return pool.get(used++);
  }

  private int pick(Mover mover, int[] fork) {
    for (int step : fork) {
      if (trail.isTrue(mover.literal[step])) {
        return step;
      }
    }
    long now = mover.at(0, mover.course.start[fork[0]], times);
    int best = -1;
    long bestFinish = Long.MAX_VALUE;
    for (int step : fork) {
      if (trail.isFalse(mover.literal[step])) {
        continue;
      }
      long finish = Math.max(now, mover.ticks.earliest[step]) + mover.ticks.remaining[step];
      if (mover.favoured[step]) {
        finish = guided ? finish - Instants.NEVER : finish - 1;
      }
      if (finish < bestFinish && seeksFreeTracks && !pileUp && mover.makes(0)) {
        finish +=
            hindrance(mover, step, bestFinish == Long.MAX_VALUE ? bestFinish : bestFinish - finish);
      }
      if (finish < bestFinish) {
        best = step;
        bestFinish = finish;
      }
    }
    return best;
  }

  /** The waits that the first run would cause or suffer on this branch, up to a limit. */
  private long hindrance(Mover mover, int first, long limit) {
    Course course = mover.course;
    long sum = 0;
    long idle = 0;
    int step = first;
    while (sum < limit
        && course.next[step].length > 0
        && mover.literal[step] == mover.literal[first]) {
      trial.place(mover, 0, course.start[step], course.end[step]);
      trial.takeAt += idle;
      if (course.most[step] == Durations.NONE) {
        idle = mover.idleAfter(course.end[step], times);
      }
      trial.freeAt += idle;
      long worst = 0;
      for (int i = 0; i < course.resources[step].length; i++) {
        trial.resource = course.resources[step][i];
        trial.setup = mover.ticks.setup(step, i);
        trial.release = mover.ticks.release(step, i);
        worst = Math.max(worst, part.isExclusive(trial.resource) ? meetAll(trial) : 0);
      }
      sum = Math.min(Instants.NEVER, sum + worst);
      step = course.next[step][0];
    }
    return sum > 0 ? sum + 2 : 0;
  }

  /** Returns the worst overlap. The clashes of all stays but the trial are noted. */
  private long meetAll(Stay stay) {
    int resource = stay.resource;
    long worst = 0;
    long begin = stay.beginAt(times);
    int met = 0;
    int after =
        endless ? occupancy.size(resource) : occupancy.firstAfter(resource, stay.endAt(times));
    for (int place = after - 1; place >= 0 && met < MOST_OF_A_STAY; place--) {
      Stay other =
          endless ? occupancy.at(resource, place) : occupancy.reaching(resource, place, begin);
      if (other == null) {
        break;
      }
      int before = found.size();
      long overlap = meet(stay, other);
      worst = Math.max(worst, overlap);
      met += (stay == trial ? overlap > 0 : found.size() > before) ? 1 : 0;
    }
    List<Problem.Closed> closures = part.problem.closures(resource);
    for (int i = 0; i < closures.size(); i++) {
      worst = Math.max(worst, meet(stay, fixed.close(part, resource, closures.get(i))));
    }
    TickHold[] row = part.keptOn(resource);
    if (!part.problem.form().holdsInRows()) {
      for (TickHold hold : row) {
        worst = Math.max(worst, meet(stay, part.load(hold, fixed)));
      }
      return worst;
    }
    int low = 0;
    int high = row.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (part.takeTime(row[middle], times) < times[stay.take] + stay.takeAt) {
        low = middle + 1;
      } else {
        high = middle;
      }
      trail.spend(2);
    }
    return Math.max(worst, Math.max(meetRow(stay, row, low - 1, -1), meetRow(stay, row, low, 1)));
  }

  /** Beyond a hold that is clear of the stay, only more of the same run can reach it. */
  private long meetRow(Stay stay, TickHold[] row, int from, int direction) {
    long worst = 0;
    TickHold clear = null;
    for (int i = from; i >= 0 && i < row.length; i += direction) {
      if (clear != null && !clear.isSameRun(row[i])) {
        break;
      }
      long overlap = meet(stay, part.load(row[i], fixed));
      worst = Math.max(worst, overlap);
      clear = overlap <= 0 && fixed.run != stay.run ? row[i] : clear;
    }
    return worst;
  }

  /** With the runs of an endless train that reach the stay, from the last that begins in time. */
  private long meet(Stay stay, Stay other) {
    long stride = endless ? part.problem.form().stride(stay.train, other.train) : 0;
    if (stride == 0) {
      return meet(stay, other, 0);
    }
    long ticks = Math.max(Instants.TICK, part.problem.down(part.problem.form().beat(), stride));
    long last = Math.floorDiv(stay.endAt(times) - other.beginAt(times), ticks);
    long first = -Math.floorDiv(other.endAt(times) - stay.beginAt(times), ticks);
    long worst = -1;
    trail.spend(4);
    for (long strides = last; strides >= first && worst <= 0; strides--) {
      worst = Math.max(worst, meet(stay, other, strides * stride));
    }
    return worst;
  }

  /** The other is so many beats later. */
  private long meet(Stay stay, Stay other, long beats) {
    trail.spend(2);
    if (stay.run == other.run && beats == 0) {
      return 0;
    }
    TickProblem problem = part.problem;
    long wait =
        other.delays(stay, times) + (beats == 0 ? 0 : problem.down(problem.form().beat(), beats));
    long overlap =
        wait < 0
            ? wait
            : Math.min(
                wait,
                stay.delays(other, times)
                    - (beats == 0 ? 0 : problem.up(problem.form().beat(), beats)));
    if (overlap >= 0 && part.meetings.mayShare(stay, other, beats)) {
      return 0;
    }
    if (overlap >= 0 && stay != trial) {
      note(stay, other, beats, overlap);
    }
    return overlap > 0 && other.mover == null ? wait : overlap;
  }

  private void note(Stay stay, Stay other, long beats, long overlap) {
    boolean maySwap = !stay.ranked && part.problem.handsOverAtOnce() && other.siblings != null;
    boolean inBlock =
        other.siblings != null
            && blockEnds[other.run] >= stay.place
            && blockShifts[other.run] == beats;
    if (inBlock || (overlap == 0 && !maySwap)) {
      return;
    }
    Disjunction clash =
        overlap > 0
            ? clashes.note(stay, other, beats, times)
            : clashes.noteSwap(stay, other, beats, times);
    boolean waived =
        clash != null
            && part.premises.waivesClashes()
            && other.run >= 0
            && trail.isFalse(clash.guard[clash.guard.length - 1]);
    if (clash != null && !waived) {
      found.add(clash);
    }
    if (other.siblings != null && !waived && clashes.blockEnd() > stay.place) {
      blockEnds[other.run] = clashes.blockEnd();
      blockShifts[other.run] = beats;
      inBlocks.push(other.run);
    }
  }
}
