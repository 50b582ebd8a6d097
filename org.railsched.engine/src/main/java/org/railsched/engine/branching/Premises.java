package org.railsched.engine.branching;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.railsched.engine.core.Facts;
import org.railsched.engine.core.IntStack;
import org.railsched.engine.core.Learner;
import org.railsched.engine.core.Trail;
import org.railsched.engine.problem.Problem;

/** The literal under which each rule holds. It is always true unless the rule is in doubt. */
final class Premises {
  final Doubts doubts;

  /** One for each clash that runs may be left to have, in the order in which they were seen. */
  final IntStack separations = new IntStack();

  private final Learner learner;
  private final int[] ofConstraints;
  private final int[] ofResources;

  /** For each mark, the literal that is true if any constraint that names it is assumed. */
  private final Map<Problem.Mark, Integer> ofMarks = new HashMap<>();

  Premises(Learner learner, Problem problem, Doubts doubts) {
    this.learner = learner;
    this.doubts = doubts;
    ofConstraints = new int[doubts.kind() == Doubts.Kind.CONSTRAINTS ? problem.constraints() : 0];
    Facts facts = new Facts();
    for (int i = 0; ofConstraints.length > 0 && i < problem.requirements().size(); i++) {
      Problem.Requirement requirement = problem.requirements().get(i);
      if (requirement.number() < 0) {
        requirement.marks().forEach(mark -> ofMarks.put(mark, Trail.TRUE));
        continue;
      }
      int premise = learner.premise(requirement.number());
      ofConstraints[requirement.number()] = premise;
      for (Problem.Mark mark : requirement.marks()) {
        int named = ofMarks.computeIfAbsent(mark, key -> learner.trail().newChoice());
        learner.forbid(facts.clear().add(premise).add(named ^ 1));
      }
    }
    ofResources = new int[doubts.resources().isEmpty() ? 0 : problem.resources()];
    Arrays.fill(ofResources, Trail.TRUE);
    for (int number = 0; number < doubts.resources().size(); number++) {
      int premise = number;
      problem
          .numberOf(doubts.resources().get(number))
          .ifPresent(resource -> ofResources[resource] = learner.premise(premise));
    }
  }

  int ofConstraint(int number) {
    return ofConstraints.length == 0 || number < 0 ? Trail.TRUE : ofConstraints[number];
  }

  int ofMark(Problem.Mark mark) {
    return ofMarks.isEmpty() ? Trail.TRUE : ofMarks.get(mark);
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
