package org.railsched.dsl.lowering;

import java.util.Optional;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.problem.Issues;
import org.railsched.dsl.rail.Expression;
import org.railsched.dsl.rail.IfClause;
import org.railsched.dsl.rail.IfTerm;
import org.railsched.model.Parameter;
import org.railsched.model.Unit;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Relation;

/** Reads the condition after an {@code if}. */
final class IfLowering {
  private IfLowering() {}

  /** One with a mistake, which is then reported, always holds. */
  static Proviso lower(IfClause clause, Values values, Issues findings) {
    Optional<Proviso> read =
        EvaluationException.attempt(
            findings,
            () ->
                clause.getTerms().stream()
                    .map(term -> term(term, values))
                    .reduce(Proviso.ALWAYS, Proviso::and));
    if (read.filter(Proviso::isNever).isPresent()) {
      findings.add(
          Code.CONDITION_NEVER_HOLDS,
          clause,
          "This condition holds for no value in the range of its parameters, so what it follows is never there.");
    } else if (read.filter(Proviso::isAlways).isPresent()) {
      findings.add(
          Code.CONDITION_ALWAYS_HOLDS,
          clause,
          "This condition holds for every value in the range of its parameters, so there is nothing to choose.",
          findings.removal("Remove the condition", clause));
    }
    return read.orElse(Proviso.ALWAYS);
  }

  private static Proviso term(IfTerm term, Values values) {
    Expression first = term.getDenied() == null ? term.getLeft() : term.getDenied();
    Quantity left = values.evaluator().evaluate(first);
    if (term.getOperator() == null) {
      Parameter parameter =
          values.wholeAlone(left).orElseThrow(() -> wrongForm(term, left, values));
      LinearExpression value = left.linear();
      return Proviso.of(
          parameter,
          new LinearConstraint(
              value, term.getDenied() == null ? Relation.GREATER : Relation.AT_MOST));
    }
    Quantity right = values.evaluator().evaluate(term.getRight());
    Quantity excess = Evaluator.difference(left, right, term.getRight(), "compared with");
    return Proviso.of(
        values.wholeIn(excess).orElseThrow(() -> wrongForm(term, excess, values)),
        new LinearConstraint(excess.linear(), ConstraintLowering.relation(term.getOperator())));
  }

  private static EvaluationException wrongForm(IfTerm term, Quantity value, Values values) {
    String fault;
    if (value.isConstant()) {
      fault = "this names no parameter";
    } else if (value.terms().size() > 1) {
      fault = "this has several parameters. Join conditions with 'and'";
    } else if (values.wholeIn(value.as(Dimension.PLAIN, Unit.PLAIN)).isEmpty()) {
      fault = "this parameter is not whole. Track and trains cannot depend on a time or a speed";
    } else {
      fault =
          value.dimension().equals(Dimension.PLAIN)
              ? "this compares nothing"
              : "this is " + value.dimension().noun();
    }
    return new EvaluationException(
        Code.CONDITION_FORM,
        term,
        "A condition is an option, as in 'if loop' or 'if not loop', or compares one whole parameter with a number, as in 'if n >= 2'. But "
            + fault
            + ".");
  }
}
