package org.railsched.engine.branching;

import java.util.Arrays;
import java.util.List;
import org.railsched.engine.core.IntStack;
import org.railsched.engine.core.Learner;
import org.railsched.engine.core.Trail;
import org.railsched.engine.problem.Problem;

/**
 * The literal under which each rule holds. It is always true unless the rule is in doubt, or may be
 * void.
 */
final class Premises {
  final Doubts doubts;

  /** One for each clash that runs may be left to have, in the order in which they were seen. */
  final IntStack separations = new IntStack();

  private final Learner learner;
  private final Problem problem;
  private final Presences presences;
  private final int[] ofConstraints;
  private final int[] ofResources;

  Premises(Learner learner, Problem problem, Doubts doubts, Presences presences) {
    this.learner = learner;
    this.problem = problem;
    this.doubts = doubts;
    this.presences = presences;
    ofConstraints = new int[doubts.kind() == Doubts.Kind.CONSTRAINTS ? problem.constraints() : 0];
    Arrays.setAll(ofConstraints, learner::premise);
    // Without provisos, no hold is ever traced on a resource whose guards fail.
    ofResources = new int[learner.keepsProvisos() ? problem.resources() : 0];
    Arrays.setAll(ofResources, resource -> presences.ofGuards(problem.guardsOf(resource)));
    for (int number = 0; number < doubts.resources().size(); number++) {
      int premise = number;
      problem
          .numberOf(doubts.resources().get(number))
          .ifPresent(
              resource ->
                  ofResources[resource] =
                      presences.all(List.of(ofResources[resource], learner.premise(premise))));
    }
  }

  int ofConstraint(int number) {
    return ofConstraints.length == 0 || number < 0 ? Trail.TRUE : ofConstraints[number];
  }

  int of(Problem.Requirement requirement) {
    int premise = ofConstraint(requirement.number());
    return requirement.needs().isEmpty()
        ? premise
        : presences.all(List.of(premise, presences.of(requirement.needs())));
  }

  /** True if any requirement that names the mark holds. */
  int ofMark(Problem.Mark mark) {
    List<Problem.Requirement> naming = problem.demanding(mark);
    return naming.isEmpty() || of(naming.get(0)) == Trail.TRUE
        ? Trail.TRUE
        : presences.any(naming.stream().map(this::of).toList());
  }

  int ofResource(int resource) {
    return ofResources.length == 0 ? Trail.TRUE : ofResources[resource];
  }

  /** Whether runs must keep apart on it under the present assumptions. */
  boolean isExclusive(int resource) {
    return learner.trail().isTrue(ofResource(resource));
  }

  boolean waivesClashes() {
    return doubts.kind() == Doubts.Kind.SEPARATIONS;
  }

  int newSeparation() {
    separations.push(learner.trail().newChoice());
    return separations.get(separations.size() - 1);
  }
}
