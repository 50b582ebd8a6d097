package org.railsched.engine.conflict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.railsched.engine.branching.Doubts;
import org.railsched.engine.support.Budget;
import org.railsched.engine.support.Effort;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.Technique;
import org.railsched.engine.support.Threshold;
import org.railsched.model.Constraint;

/**
 * A deletion filter from the last constraint to the first. It drops twice as many at once after
 * each success and half as many after a failure, which does not change what is left at the end. Of
 * many constraints, it also drops all that a proof has not used (clause-set refinement).
 */
final class ConstraintFilter {
  private final SearchContext context;
  private final Bystanders bystanders;
  private final Set<Constraint> needed = new HashSet<>();
  private List<Constraint> blamed;
  private boolean many;

  /** Null until the first trial. */
  private PartTrials<Constraint> trials;

  /** How many the next trial drops. */
  private int stride;

  ConstraintFilter(SearchContext context, Bystanders bystanders) {
    this.context = context;
    this.bystanders = bystanders;
    blamed = context.operations().constraints();
  }

  /** Constraints that cannot hold together. Each is needed, once {@link #run} has ended. */
  List<Constraint> blamed() {
    return blamed;
  }

  void run() {
    blamed = blamed.stream().distinct().toList();
    many = blamed.size() > context.limit(Threshold.CONSTRAINTS_IN_ORDER);
    List<Constraint> apart = blamed.stream().filter(each -> !goesFirst(each)).toList();
    if (apart.size() < blamed.size()
        && trialOf(apart, Effort.SEVERAL_CONSTRAINTS.budget()).impossible()) {
      blamed = narrows() ? trials.used(apart) : apart;
    } else if (narrows() && trialOf(blamed, Budget.unlimited()).impossible()) {
      blamed = trials.used(blamed);
    }
    stride = narrows() ? 1 : (blamed.size() + 1) / 2;
    while (needed.size() < blamed.size()) {
      tryNext();
    }
  }

  private boolean narrows() {
    return many && context.uses(Technique.PROOF_CORES);
  }

  /** Constraints between trains stand in the way of rotation, so many are best rid of those. */
  private boolean goesFirst(Constraint constraint) {
    return many && Constraint.trainsOf(List.of(constraint)).size() > 1;
  }

  /** The solver is set up afresh when half of its premises, and their trains, only slow it. */
  private Trial trialOf(List<Constraint> some, Budget budget) {
    context.monitor().progress("no schedule; narrowing down " + blamed.size() + " constraints");
    if (trials == null || 2 * blamed.size() < trials.size()) {
      trials =
          new PartTrials<>(context.about(bystanders.about(blamed)), Doubts.CONSTRAINTS, blamed);
    }
    return trials.of(some, budget);
  }

  private void tryNext() {
    List<Constraint> open =
        blamed.stream()
            .filter(each -> !needed.contains(each))
            .sorted(Comparator.comparing(this::goesFirst))
            .toList();
    List<Constraint> dropped =
        open.subList(Math.max(0, open.size() - Math.max(1, stride)), open.size());
    List<Constraint> rest = new ArrayList<>(blamed);
    rest.removeAll(new HashSet<>(dropped));
    // Only the question whether one constraint is needed must be answered.
    Trial trial =
        trialOf(
            rest, dropped.size() == 1 ? Budget.unlimited() : Effort.SEVERAL_CONSTRAINTS.budget());
    if (trial.impossible()) {
      blamed = narrows() ? trials.used(rest) : rest;
      stride = narrows() ? 1 : Math.min(2 * dropped.size(), (open.size() - dropped.size() + 1) / 2);
    } else if (dropped.size() > 1) {
      stride = dropped.size() / 2;
    } else {
      needed.add(dropped.get(0));
      if (context.uses(Technique.ROTATION)) {
        ScheduleRotation.addNeeded(
            context, bystanders.about(blamed), trial.plan().orElseThrow(), dropped.get(0), needed);
      }
    }
  }
}
