package org.railsched.engine.problem;

import java.util.List;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.WholeUnknowns;
import org.railsched.model.operations.Step;

/**
 * Tells the two kinds of row in a step's condition apart. Those on whole unknowns become guards,
 * which the search learns about; the others are decided at one valuation.
 *
 * @param wholes those of the operations, fixed or not
 * @param certain whether the train makes its runs in every plan. If not, it keeps the steps that
 *     fixed values rule out, so that it has a way even where it is not there
 */
record StepConditions(Linearisation linear, Guards guards, WholeUnknowns wholes, boolean certain) {
  boolean allows(Step step) {
    List<LinearConstraint> rows = step.condition().rows();
    return rows.isEmpty()
        || (linear.allows(rows.stream().filter(row -> !wholes.decide(row)).toList())
            && !(certain && guardsOf(step).contains(Guards.NEVER)));
  }

  List<Integer> guardsOf(Step step) {
    List<LinearConstraint> rows = step.condition().rows();
    return rows.isEmpty() || wholes.names().isEmpty()
        ? List.of()
        : guards.of(rows.stream().filter(wholes::decide).toList());
  }
}
