package org.railsched.engine.problem;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railsched.engine.support.Unknowns;
import org.railsched.model.Slack;
import org.railsched.model.TravelTime;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.operations.Step;

/**
 * Makes times linear round one valuation. A time that is the largest of several terms becomes the
 * term that is largest there, and each condition on a step is decided. It notes the rows under
 * which all that stays as it is.
 */
public final class Linearisation {
  private final Unknowns unknowns;
  private final Map<String, Rational> valuation;
  private final Map<TravelTime, LinearExpression> terms = new HashMap<>();
  private final Set<LinearConstraint> rows = new LinkedHashSet<>();

  /** The valuation has the fixed values too. */
  public Linearisation(Unknowns unknowns, Map<String, Rational> valuation) {
    this.unknowns = unknowns;
    this.valuation = valuation;
  }

  public LinearExpression of(TravelTime time) {
    return time.terms().size() == 1
        ? unknowns.free(time.terms().get(0))
        : terms.computeIfAbsent(time, this::largestTerm);
  }

  /** As {@link #of}, for a time that is needed only later. */
  public void decide(TravelTime time) {
    if (time.terms().size() > 1) {
      terms.computeIfAbsent(time, this::largestTerm);
    }
  }

  private LinearExpression largestTerm(TravelTime time) {
    List<LinearExpression> all = unknowns.free(time).terms();
    LinearExpression largest =
        Collections.max(all, Comparator.comparing(term -> term.valueAt(valuation)));
    all.forEach(term -> note(LinearConstraint.nonNegative(largest.minus(term))));
    return largest;
  }

  /** The longest time that a step may take; empty if there is no limit. */
  public Optional<LinearExpression> most(Step step) {
    return step.slack().equals(Slack.NONE)
        ? Optional.of(of(step.least()))
        : step.most().map(this::of);
  }

  /** Whether all the rows hold. Either way, it notes why. */
  public boolean allows(List<LinearConstraint> condition) {
    if (rulesOut(condition)) {
      return false;
    }
    condition.forEach(row -> freed(row).forEach(this::note));
    return true;
  }

  /**
   * Whether a row fails. Only then does it note why: what is kept as if it were there can be
   * missing too.
   */
  public boolean rulesOut(List<LinearConstraint> condition) {
    for (LinearConstraint given : condition) {
      for (LinearConstraint row : freed(given)) {
        if (!row.holdsAt(valuation)) {
          note(row.negations().get(0));
          return true;
        }
      }
    }
    return false;
  }

  private List<LinearConstraint> freed(LinearConstraint row) {
    return new LinearConstraint(unknowns.free(row.expression()), row.relation()).inequalities();
  }

  private void note(LinearConstraint row) {
    if (!row.expression().isConstant()) {
      rows.add(row);
    }
  }

  /** Where all that it was asked so far has the same answer. */
  public Polyhedron validity() {
    // Curved times give very many parallel rows, of which only the tightest counts.
    Map<LinearExpression, LinearConstraint> tightest = new LinkedHashMap<>();
    for (LinearConstraint row : rows) {
      tightest.merge(row.expression().withoutConstant(), row, Linearisation::tighter);
    }
    return new Polyhedron(List.copyOf(tightest.values()));
  }

  private static LinearConstraint tighter(LinearConstraint one, LinearConstraint other) {
    int order = one.expression().constant().compareTo(other.expression().constant());
    return order < 0 || (order == 0 && one.isStrict()) ? one : other;
  }
}
