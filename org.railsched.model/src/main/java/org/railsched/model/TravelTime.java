package org.railsched.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;

/**
 * The time to run a segment or cross a node: the largest of some linear terms. Terms that can never
 * be the largest, since parameters are not negative, are left out.
 */
public record TravelTime(List<LinearExpression> terms) {
  public TravelTime {
    terms = List.copyOf(terms.size() == 1 ? terms : leading(terms));
  }

  private static List<LinearExpression> leading(List<LinearExpression> terms) {
    List<LinearExpression> kept = new ArrayList<>(terms.size());
    for (LinearExpression term : terms) {
      if (!isMatched(term, kept)) {
        kept.removeIf(term::neverBelow);
        kept.add(term);
      }
    }
    if (kept.isEmpty()) {
      throw new IllegalArgumentException("a running time needs a term");
    }
    return kept;
  }

  private static boolean isMatched(LinearExpression term, List<LinearExpression> others) {
    for (LinearExpression other : others) {
      if (other.neverBelow(term)) {
        return true;
      }
    }
    return false;
  }

  public static TravelTime of(LinearExpression... terms) {
    return new TravelTime(List.of(terms));
  }

  public Rational valueAt(Map<String, Rational> valuation) {
    Rational largest = terms.get(0).valueAt(valuation);
    for (int i = 1; i < terms.size(); i++) {
      largest = largest.max(terms.get(i).valueAt(valuation));
    }
    return largest;
  }

  public TravelTime plus(TravelTime other) {
    return new TravelTime(
        terms.stream().flatMap(term -> other.terms.stream().map(term::plus)).toList());
  }

  public TravelTime map(UnaryOperator<LinearExpression> change) {
    List<LinearExpression> changed = new ArrayList<>(terms);
    changed.replaceAll(change);
    return new TravelTime(changed);
  }

  /** The same time throughout the domain, without terms that another always matches there. */
  public TravelTime within(Polyhedron domain) {
    List<LinearExpression> kept = new ArrayList<>(terms);
    for (int i = kept.size() - 1; i >= 0; i--) {
      LinearExpression term = kept.remove(i);
      if (kept.stream()
          .noneMatch(other -> domain.implies(LinearConstraint.nonNegative(other.minus(term))))) {
        kept.add(i, term);
      }
    }
    return new TravelTime(kept);
  }
}
