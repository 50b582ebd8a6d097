package org.railsched.engine.branching;

import java.util.List;
import org.railsched.engine.core.Clock;
import org.railsched.engine.core.Facts;
import org.railsched.engine.core.Instants;
import org.railsched.engine.core.Trail;
import org.railsched.engine.problem.Berth;
import org.railsched.engine.problem.Course;
import org.railsched.engine.problem.Problem;
import org.railsched.engine.problem.TickHold;
import org.railsched.engine.problem.TickProblem;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/**
 * A hold whose times the search may move: each end is a time of the search plus a constant. It is
 * mutable so that a sweep allocates nothing.
 */
final class Stay {
  /** Null for a closure, or a train that does not move. */
  Mover mover;

  /** The literal that its run is made, or its closure is there. */
  int present = Trail.TRUE;

  /** Negative for a closure. */
  int train;

  /** Among all runs; negative for a closure. */
  int run;

  int resource;
  int takeEvent;
  int freeEvent;

  /** The positions on the mover's way whose steps it depends on; none if {@code to < from}. */
  int from;

  int to;
  int take;
  int free;
  long takeAt;
  long freeAt;
  long setup;
  long release;

  /**
   * Its margins as they depend on the parameters. They are not kept up for a plan's fixed holds.
   */
  LinearExpression exactSetup;

  LinearExpression exactRelease;

  /** How much later than its own run it is, if it stands for another run of an endless train. */
  private LinearExpression exactShift = LinearExpression.ZERO;

  /** Whether the order of events within one tick counts. */
  boolean ranked;

  /** Its run's stays in the present sweep, and its place among them; null if it is none of them. */
  List<Stay> siblings;

  int place;

  /** When its blocking time begins in the present sweep. */
  long begin;

  /** The mover is that of the hold's train, or null. */
  Stay set(TickHold hold, Mover owner, int number) {
    if (owner == null) {
      present = Trail.TRUE;
      mover = null;
      take = Trail.ORIGIN;
      free = Trail.ORIGIN;
      takeAt = hold.takeAt();
      freeAt = hold.freeAt();
    } else {
      place(owner, hold.run(), hold.takeEvent(), hold.freeEvent());
    }
    train = hold.train();
    takeEvent = hold.takeEvent();
    freeEvent = hold.freeEvent();
    run = number;
    ranked = number >= 0;
    resource = hold.resource();
    from = 0;
    to = -1;
    setup = hold.setup();
    release = hold.release();
    return this;
  }

  Stay close(OpenPart part, int closedResource, Problem.Closed closed) {
    TickProblem problem = part.problem;
    set(problem.closure(closedResource, closed), null, -1);
    present = part.presences.ofGuards(closed.guards());
    exactSetup = problem.form().durations().get(closed.from()).negate();
    exactRelease = problem.form().durations().get(closed.until());
    return this;
  }

  /** Puts it between two events of one of a mover's own runs. */
  Stay place(Mover owner, int ownRun, int first, int last) {
    train = owner.train();
    present = owner.made[ownRun];
    mover = owner;
    run = owner.runner.firstRun() + ownRun;
    ranked = owner.isRanked();
    takeEvent = first;
    freeEvent = last;
    take = owner.time(ownRun, first);
    free = owner.time(ownRun, last);
    takeAt = owner.offsetRoundedUp(ownRun, first);
    freeAt = owner.offset(ownRun, last);
    return this;
  }

  /** Makes it the hold on a resource from one position of a mover's present way to another. */
  Stay cover(TickProblem problem, Mover owner, int ownRun, int held, int first, int last) {
    Course course = owner.course;
    place(owner, ownRun, course.start[owner.way[first]], course.end[owner.way[last]]);
    resource = held;
    from = first;
    to = last;
    int taking = owner.way[first];
    int freeing = owner.way[last];
    return withMargins(
        problem,
        course.setups[taking][course.claimOn(taking, held)],
        course.releases[freeing][course.claimOn(freeing, held)]);
  }

  /** Gives it two durations of the problem as its setup and release. */
  Stay withMargins(TickProblem problem, int before, int after) {
    setup = problem.down(before);
    release = problem.down(after);
    exactSetup = problem.form().durations().get(before);
    exactRelease = problem.form().durations().get(after);
    return this;
  }

  static Stay at(Berth berth, Mover owner, int ownRun, Clock clock) {
    Stay stay = new Stay().place(owner, ownRun, berth.takeEvent(), berth.freeEvent());
    stay.resource = berth.tracks().get(0);
    stay.to = -1;
    stay.exactSetup = berth.before();
    stay.exactRelease = berth.after();
    stay.setup = clock.down(berth.before());
    stay.release = clock.down(berth.after());
    return stay;
  }

  /** A copy that is so many beats later. */
  Stay later(TickProblem problem, long beats) {
    if (beats == 0) {
      return this;
    }
    int beat = problem.form().beat();
    Stay copy = new Stay();
    copy.mover = mover;
    copy.train = train;
    copy.present = present;
    copy.run = run;
    copy.resource = resource;
    copy.takeEvent = takeEvent;
    copy.freeEvent = freeEvent;
    copy.from = from;
    copy.to = to;
    copy.take = take;
    copy.free = free;
    copy.takeAt = takeAt + problem.up(beat, beats);
    copy.freeAt = freeAt + problem.down(beat, beats);
    copy.setup = setup;
    copy.release = release;
    copy.exactSetup = exactSetup;
    copy.exactRelease = exactRelease;
    copy.ranked = ranked;
    copy.exactShift = problem.form().durations().get(beat).times(Rational.of(beats));
    return copy;
  }

  /** Without its times. It is a train's. */
  TickHold asHold(Problem problem) {
    return new TickHold(
        resource,
        train,
        run - problem.runner(train).firstRun(),
        takeEvent,
        freeEvent,
        0,
        0,
        setup,
        release);
  }

  int ownRun() {
    return run - mover.runner.firstRun();
  }

  /** Adds the literals that it depends on: that it is there, and those of its steps. */
  void addSteps(Facts guard) {
    guard.add(present);
    for (int position = from; position <= to; position++) {
      guard.add(mover.literal[mover.way[position]]);
    }
  }

  /** Whether its run has it together with another of its stays at some event. */
  boolean touches(Stay sibling) {
    return takeEvent <= sibling.freeEvent && sibling.takeEvent <= freeEvent;
  }

  /** When its blocking time begins. */
  Point exactTake() {
    LinearExpression offset =
        mover == null ? LinearExpression.ZERO : mover.exactOffset(ownRun(), takeEvent);
    return new Point(take, takeAt - setup, offset.plus(exactShift).minus(exactSetup));
  }

  Point exactFree() {
    LinearExpression offset =
        mover == null ? LinearExpression.ZERO : mover.exactOffset(ownRun(), freeEvent);
    return new Point(free, freeAt + release, offset.plus(exactShift).plus(exactRelease));
  }

  long beginAt(long[] times) {
    return Instants.floor(times[take]) + takeAt - setup;
  }

  long endAt(long[] times) {
    return Instants.floor(times[free]) + freeAt + release;
  }

  /** Whether the other can take the resource at the tick at which this one frees it. */
  boolean handsOverTo(Stay other) {
    return release == 0 && other.setup == 0 && ranked && other.ranked;
  }

  /** The weight of the edge that makes the other follow. */
  long leadOver(Stay other) {
    return handsOverTo(other)
        ? freeAt + 1 - other.takeAt
        : Instants.floor(freeAt) + release + other.setup - Instants.floor(other.takeAt);
  }

  /** How much later the other would have to be, to follow this one. */
  long delays(Stay other, long[] times) {
    long freed = handsOverTo(other) ? times[free] : Instants.floor(times[free]);
    return freed + leadOver(other) - times[other.take];
  }

  boolean overlaps(Stay other, long[] times) {
    return delays(other, times) > 0 && other.delays(this, times) > 0;
  }
}
