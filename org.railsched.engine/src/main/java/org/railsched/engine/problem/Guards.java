package org.railsched.engine.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railsched.engine.support.Unknowns;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;

/**
 * Numbers the conditions on whole parameters that a problem has. Each says that one parameter is at
 * least some value; a number with its lowest bit set says the opposite.
 */
public final class Guards {
  public static final int NEVER = 1;

  /** The parameter is at least this. */
  public record AtLeast(String name, Rational least) {}

  private final Unknowns unknowns;

  /** The first stands for what always holds. */
  private final List<AtLeast> thresholds = new ArrayList<>(List.of(new AtLeast("", Rational.ZERO)));

  private final Map<AtLeast, Integer> numbers = new HashMap<>();

  Guards(Unknowns unknowns) {
    this.unknowns = unknowns;
  }

  /** Those that must all hold, for rows that each compare a whole unknown with a number. */
  List<Integer> of(List<LinearConstraint> rows) {
    List<Integer> all = new ArrayList<>(0);
    for (LinearConstraint row : rows) {
      for (LinearConstraint side :
          new LinearConstraint(unknowns.free(row.expression()), row.relation()).inequalities()) {
        if (!side.expression().isConstant()) {
          all.add(
              numberOf(unknowns.wholes().rounded(Polyhedron.of(side)).rows().get(0).expression()));
        } else if (!side.holdsAt(Map.of())) {
          return List.of(NEVER);
        }
      }
    }
    return List.copyOf(all);
  }

  /** For {@code x + c} or {@code c - x}, which is not negative. */
  private int numberOf(LinearExpression side) {
    String name = side.terms().firstKey();
    boolean rising = side.coefficient(name).signum() > 0;
    AtLeast threshold =
        new AtLeast(name, rising ? side.constant().negate() : side.constant().plus(Rational.ONE));
    int number =
        numbers.computeIfAbsent(
            threshold,
            key -> {
              thresholds.add(key);
              return thresholds.size() - 1;
            });
    return 2 * number + (rising ? 0 : 1);
  }

  /** By half their numbers. */
  public List<AtLeast> thresholds() {
    return thresholds;
  }

  boolean[] at(Map<String, Rational> valuation) {
    boolean[] holds = new boolean[2 * thresholds.size()];
    for (int i = 0; i < thresholds.size(); i++) {
      holds[2 * i] =
          i == 0 || valuation.get(thresholds.get(i).name).compareTo(thresholds.get(i).least) >= 0;
      holds[2 * i + 1] = !holds[2 * i];
    }
    return holds;
  }
}
