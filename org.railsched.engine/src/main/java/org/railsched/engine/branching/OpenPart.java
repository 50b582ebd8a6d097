package org.railsched.engine.branching;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.railsched.engine.core.Facts;
import org.railsched.engine.core.Instants;
import org.railsched.engine.core.Learner;
import org.railsched.engine.core.Trail;
import org.railsched.engine.problem.Berths;
import org.railsched.engine.problem.Problem;
import org.railsched.engine.problem.TickHold;
import org.railsched.engine.problem.TickPlan;
import org.railsched.engine.problem.TickProblem;
import org.railsched.engine.support.Technique;
import org.railsched.model.exact.LinearExpression;

/**
 * States to a learner all that holds for some trains, but for the clashes of their open parts. The
 * plan's other trains stand fixed in their way; trains that it does not have are ignored.
 */
final class OpenPart {
  final TickPlan plan;
  final Set<Technique> techniques;
  final Learner learner;
  final Presences presences;
  final Premises premises;
  final Links links;

  /** As {@link Mover} describes. */
  final boolean compact;

  final List<Mover> movers = new ArrayList<>();
  final Fees fees;
  final WindowChoices windows;
  final MeetingChoices meetings;

  /** By variable: the times of the best solution known. */
  final long[] likely;

  TickProblem problem;

  /** The best plan known, as far as it has any trains. */
  TickPlan guide;

  private final Mover[] moverOf;
  private final TickHold[][] kept;
  private final Map<Problem.Mark, Point> points = new HashMap<>();

  /** Unless it is charged, nothing costs anything. */
  OpenPart(
      Learner learner,
      Doubts doubts,
      TickPlan plan,
      List<Opening> openings,
      TickPlan guide,
      Set<Technique> techniques,
      boolean charged) {
    this.learner = learner;
    this.plan = plan;
    this.techniques = techniques;
    problem = plan.problem();
    links = new Links(learner, problem);
    List<Opening> widened = widened(openings);
    presences = new Presences(this, widened);
    premises = new Premises(learner, problem.form(), doubts, presences);
    // A search for costs checks nothing afterwards, so it needs ranks wherever trains might swap.
    compact =
        techniques.contains(Technique.RIGID_RUNS)
            && (learner.keepsProvisos() || (problem.clock().exact() && !problem.handsOverAtOnce()));
    moverOf = new Mover[problem.trains()];
    kept = new TickHold[problem.resources()][];
    for (Opening opening : widened) {
      moverOf[opening.train()] = new Mover(this, opening, plan.of(opening.train()));
      movers.add(moverOf[opening.train()]);
    }
    fees = new Fees(this);
    windows = new WindowChoices(this);
    meetings = new MeetingChoices(this);
    for (Mover mover : movers) {
      problem.form().meetings(mover.train()).stream()
          .filter(each -> isTurnOf(mover, each.trains()))
          .forEach(meetings::add);
      for (int i = 0; i < problem.demands(mover.train()).size() && !mover.opening.isShut(); i++) {
        Problem.Mark mark = problem.demands(mover.train()).get(i);
        mover.choices.demand(premises.ofMark(mark), mark);
      }
      problem.requirements(mover.train()).stream()
          .filter(each -> isTurnOf(mover, each.trains()))
          .forEach(this::require);
      if (charged) {
        problem.charges(mover.train()).forEach(each -> fees.add(mover, each));
        fees.addCancelling(mover);
      }
    }
    if (learner.keepsProvisos()) {
      problem.form().requirements().stream()
          .filter(each -> each.trains().isEmpty())
          .forEach(this::require);
    }
    if (learner.keepsProvisos()) {
      // So that their literals exist before the search starts.
      problem.form().allClosures().forEach(closed -> presences.ofGuards(closed.guards()));
    }
    KeptOrders.state(this);
    startOneAtZero();
    likely = new long[learner.trail().variables()];
    follow(guide);
    fees.start(guide);
  }

  /**
   * Where holds are in no row, a train is open whole or not at all, and so are all that it meets.
   * So is one that may be cancelled.
   */
  private List<Opening> widened(List<Opening> openings) {
    if (problem.form().holdsInRows()) {
      return openings.stream()
          .map(
              each ->
                  each.isShut() || problem.runner(each.train()).cancelling().isEmpty()
                      ? each
                      : each.whole())
          .toList();
    }
    Set<Integer> open = new HashSet<>();
    Deque<Integer> reached = new ArrayDeque<>();
    openings.stream()
        .filter(each -> !each.isShut())
        .map(Opening::train)
        .filter(open::add)
        .forEach(reached::add);
    while (!reached.isEmpty()) {
      for (Problem.Meeting meeting : problem.form().meetings(reached.remove())) {
        meeting.trains().stream().filter(open::add).forEach(reached::add);
      }
    }
    return openings.stream()
        .map(each -> open.contains(each.train()) ? each.whole() : each)
        .toList();
  }

  private void startOneAtZero() {
    if (problem.form().isEndless()
        && techniques.contains(Technique.ROTATION_OF_THE_CLOCK)
        && movers.stream().noneMatch(mover -> mover.opening.isShut())
        && IntStream.range(0, moverOf.length)
            .noneMatch(train -> plan.has(train) && moverOf[train] == null)) {
      movers.stream()
          .filter(mover -> problem.form().mayStartAtZero(mover.train()))
          .findFirst()
          .ifPresent(
              mover -> links.atLeast(Trail.TRUE, mover.point(0, 0), Point.ZERO, links.noGap));
    }
  }

  /** States the choices of whole multiples that the times call for; false if there are none. */
  boolean chooseMultiples(long[] times) {
    int known = learner.agenda().changes();
    fees.recurring.examine(times);
    if (learner.agenda().changes() == known) {
      windows.examine(times);
      meetings.examine(times);
    }
    return learner.agenda().changes() > known;
  }

  /** Takes the guide's ways and times as the best known, as far as it has any. */
  void follow(TickPlan guide) {
    this.guide = guide;
    movers.forEach(mover -> mover.guess(guide.of(mover.train()), likely));
  }

  /** For a learner that keeps provisos: the same problem at another valuation. */
  void retime(TickProblem now) {
    problem = now;
    movers.forEach(mover -> mover.retime(now));
    windows.retime();
    meetings.retime();
  }

  /** Null if the train does not move. */
  Mover moverOf(int train) {
    return train < 0 ? null : moverOf[train];
  }

  /** Whether the train keeps its tracks and orders, and so its multiples. Time zero does. */
  boolean keepsOrder(int train) {
    return moverOf(train) == null || moverOf(train).opening.isShut();
  }

  long plannedDifference(Problem.Mark plus, Problem.Mark minus) {
    return Instants.floor(plan.timeOf(plus)) - Instants.floor(plan.timeOf(minus));
  }

  /** Of a train that moves, or that the plan has. */
  int literalOf(int train, int step) {
    if (moverOf[train] != null) {
      return moverOf[train].literal[step];
    }
    return Arrays.binarySearch(plan.of(train).steps, step) >= 0 ? Trail.TRUE : Trail.FALSE;
  }

  /**
   * Whether runs must keep apart on the resource, at this valuation and under these assumptions.
   */
  boolean isExclusive(int resource) {
    return premises.isExclusive(resource) && problem.allows(problem.form().guardsOf(resource));
  }

  /** Whether {@link Berths} can be used. Rounded times must all be rounded in the same steps. */
  boolean knowsBerths() {
    return learner.keepsProvisos() || problem.clock().exact();
  }

  /** What is shared among trains is stated once, by the first that moves, if all are there. */
  boolean isTurnOf(Mover mover, List<Integer> trains) {
    Mover first = null;
    for (int train : trains) {
      if (train >= 0 && moverOf[train] == null && !plan.has(train)) {
        return false;
      }
      first = first == null ? moverOf(train) : first;
    }
    return first == mover;
  }

  Point pointOf(Problem.Mark mark) {
    Mover mover = moverOf(mark.train());
    if (mover == null) {
      return mark.isZero()
          ? Point.ZERO
          : new Point(Trail.ORIGIN, Instants.floor(plan.timeOf(mark)), LinearExpression.ZERO);
    }
    return mark.steps().size() == 1
        ? mover.pointOf(mark, Trail.TRUE)
        : points.computeIfAbsent(mark, key -> mover.pointOf(mark, premises.ofMark(mark)));
  }

  private void require(Problem.Requirement requirement) {
    if (requirement.number() == Problem.Requirement.HORIZON
        && requirement.trains().stream().anyMatch(this::keepsOrder)) {
      return;
    }
    int premise = premises.of(requirement);
    if (premise == Trail.FALSE) {
      return;
    }
    // A train that keeps its way may have left out a visit while the requirement was void.
    if (!requirement.needs().isEmpty()
        && requirement.marks().stream()
            .anyMatch(
                mark ->
                    keepsOrder(mark.train()) && plan.has(mark.train()) && plan.timeOf(mark) < 0)) {
      learner.forbid(new Facts().add(premise));
      return;
    }
    int[] options = new int[requirement.alternatives().size()];
    for (int i = 0; i < options.length; i++) {
      options[i] = options.length == 1 ? premise : learner.trail().newChoice();
      Problem.Alternative alternative = requirement.alternatives().get(i);
      int open = presences.of(alternative.needs());
      if (open != Trail.TRUE && open != options[i]) {
        learner.forbid(new Facts().add(options[i]).add(open ^ 1));
      }
      for (Problem.Window window : alternative.windows()) {
        windows.add(options[i], window);
      }
      for (Problem.Tally tally : alternative.tallies()) {
        meetings.add(options[i], tally);
      }
      for (Problem.Lag lag : alternative.lags()) {
        links.atMost(
            options[i], pointOf(lag.minus()), pointOf(lag.plus()), lag.most(), lag.strict());
      }
    }
    if (options.length != 1) {
      learner.agenda().force(learner.agenda().add(new Facts().add(premise).literals(), options));
    }
  }

  /** The holds of the plan that stay in their order on the resource. */
  TickHold[] keptOn(int resource) {
    if (kept[resource] == null) {
      TickHold[] all = plan.holdsOn(resource);
      TickHold[] some = new TickHold[all.length];
      int count = 0;
      for (TickHold hold : all) {
        Mover owner = moverOf[hold.train()];
        if (owner == null || !owner.isOpen(hold.takeEvent(), hold.freeEvent())) {
          some[count++] = hold;
        }
      }
      kept[resource] = count == all.length ? all : Arrays.copyOf(some, count);
      learner.trail().spend(all.length);
    }
    return kept[resource];
  }

  Stay load(TickHold hold, Stay stay) {
    return hold.train() < 0
        ? stay.set(hold, null, -1)
        : stay.set(
            hold, moverOf[hold.train()], problem.runner(hold.train()).firstRun() + hold.run());
  }

  long takeTime(TickHold hold, long[] times) {
    Mover owner = moverOf[hold.train()];
    return owner == null ? hold.takeAt() : owner.at(hold.run(), hold.takeEvent(), times);
  }
}
