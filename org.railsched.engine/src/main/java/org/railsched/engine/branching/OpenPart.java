package org.railsched.engine.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railsched.engine.core.Facts;
import org.railsched.engine.core.Instants;
import org.railsched.engine.core.Learner;
import org.railsched.engine.core.Trail;
import org.railsched.engine.problem.Berths;
import org.railsched.engine.problem.Problem;
import org.railsched.engine.problem.TickHold;
import org.railsched.engine.problem.TickPlan;
import org.railsched.engine.problem.TickProblem;
import org.railsched.engine.problem.TickWay;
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
  final Premises premises;
  final Links links;

  /** As {@link Mover} describes. */
  final boolean compact;

  final List<Mover> movers = new ArrayList<>();
  final Fees fees;

  /** By variable: the times of the best solution known. */
  final long[] likely;

  TickProblem problem;
  private final Mover[] moverOf;
  private final TickHold[][] kept;
  private final Map<Problem.Mark, Point> points = new HashMap<>();
  private final Stay earlier = new Stay();
  private final Stay later = new Stay();

  OpenPart(
      Learner learner,
      Doubts doubts,
      TickPlan plan,
      List<Opening> openings,
      TickPlan guide,
      Set<Technique> techniques) {
    this.learner = learner;
    this.plan = plan;
    this.techniques = techniques;
    problem = plan.problem();
    premises = new Premises(learner, problem.form(), doubts);
    links = new Links(learner, problem);
    // A search for costs checks nothing afterwards, so it needs ranks wherever trains might swap.
    compact =
        techniques.contains(Technique.RIGID_RUNS)
            && (learner.keepsProvisos() || (problem.clock().exact() && !problem.handsOverAtOnce()));
    moverOf = new Mover[problem.trains()];
    kept = new TickHold[problem.resources()][];
    for (Opening opening : openings) {
      moverOf[opening.train()] = new Mover(this, opening, plan.of(opening.train()));
      movers.add(moverOf[opening.train()]);
    }
    fees = new Fees(this);
    for (Mover mover : movers) {
      for (int i = 0; i < problem.demands(mover.train()).size() && !mover.opening.isShut(); i++) {
        Problem.Mark mark = problem.demands(mover.train()).get(i);
        mover.choices.demand(premises.ofMark(mark), mark);
      }
      problem.requirements(mover.train()).stream()
          .filter(each -> isTurnOf(mover, each.trains()))
          .forEach(this::require);
      problem.charges(mover.train()).forEach(each -> fees.add(mover, each));
    }
    if (learner.keepsProvisos()) {
      problem.form().requirements().stream()
          .filter(each -> each.trains().isEmpty())
          .forEach(this::require);
    }
    keepOrders();
    likely = new long[learner.trail().variables()];
    follow(guide);
    fees.start(guide);
  }

  /** Takes the guide's ways and times as the best known, as far as it has any. */
  void follow(TickPlan guide) {
    movers.forEach(mover -> mover.guess(guide.of(mover.train()), likely));
  }

  /** For a learner that keeps provisos: the same problem at another valuation. */
  void retime(TickProblem now) {
    problem = now;
    movers.forEach(mover -> mover.retime(now));
  }

  /** Null if the train does not move. */
  Mover moverOf(int train) {
    return train < 0 ? null : moverOf[train];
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
    int premise = premises.ofConstraint(requirement.number());
    int[] options = new int[requirement.alternatives().size()];
    for (int i = 0; i < options.length; i++) {
      options[i] = options.length == 1 ? premise : learner.trail().newChoice();
      for (Problem.Lag lag : requirement.alternatives().get(i)) {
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

  private void keepOrders() {
    boolean[] done = new boolean[problem.resources()];
    for (Mover mover : movers) {
      TickWay present = plan.of(mover.train());
      for (int i = 0; present != null && i < present.holds.length; i++) {
        TickHold hold = present.holds[i];
        if (mover.isOpen(hold.takeEvent(), hold.freeEvent())) {
          continue;
        }
        for (Problem.Closed closed : problem.form().closures(hold.resource())) {
          TickHold closure = problem.closure(hold.resource(), closed);
          boolean before = hold.spareBefore(closure) >= 0;
          keepOrder(before ? hold : closure, before ? closure : hold);
        }
        if (!done[hold.resource()]) {
          done[hold.resource()] = true;
          keepOrder(keptOn(hold.resource()));
        }
      }
    }
  }

  /** A run's holds may overlap, so all of one spell come before all of the next run's. */
  private void keepOrder(TickHold[] row) {
    int previous = 0;
    int spell = 0;
    for (int i = 0; i < row.length; i++) {
      if (!row[i].isSameRun(row[spell])) {
        previous = spell;
        spell = i;
      }
      for (int j = previous; j < spell; j++) {
        if (moverOf[row[j].train()] != null || moverOf[row[i].train()] != null) {
          keepOrder(row[j], row[i]);
        }
      }
    }
  }

  private void keepOrder(TickHold first, TickHold second) {
    load(first, earlier);
    load(second, later);
    learner
        .edges()
        .add(
            Trail.TRUE,
            earlier.free,
            later.take,
            earlier.leadOver(later),
            earlier.handsOverTo(later));
  }
}
