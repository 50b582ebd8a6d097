package org.railsched.engine.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;

/** Precedences as weighted edges. They can all hold exactly if no cycle has a positive weight. */
public final class PrecedenceGraph {
  private final int variables;
  private final List<Precedence> edges;

  /** An edge for each different gap, and each edge's place among those. Few gaps differ. */
  private final List<Precedence> samples = new ArrayList<>();

  private final int[] sampleOf;

  public PrecedenceGraph(int variables, List<Precedence> edges) {
    this.variables = variables;
    this.edges = edges;
    sampleOf = new int[edges.size()];
    List<Map<LinearExpression, Integer>> known = List.of(new HashMap<>(), new HashMap<>());
    for (int i = 0; i < sampleOf.length; i++) {
      Precedence edge = edges.get(i);
      sampleOf[i] =
          known.get(edge.strict() ? 1 : 0).computeIfAbsent(edge.gap(), key -> samples.size());
      if (sampleOf[i] == samples.size()) {
        samples.add(edge);
      }
    }
  }

  public int variables() {
    return variables;
  }

  /** One edge for each gap that there is. */
  public List<Precedence> samples() {
    return samples;
  }

  public List<Precedence> edges() {
    return edges;
  }

  /** The valuations at which all edges of a cycle can hold. */
  public static LinearConstraint rowOf(List<Precedence> cycle) {
    LinearExpression room =
        cycle.stream().map(Precedence::gap).reduce(LinearExpression.ZERO, LinearExpression::minus);
    return new LinearConstraint(
        room, cycle.stream().anyMatch(Precedence::strict) ? Relation.GREATER : Relation.AT_LEAST);
  }

  /** The edges of a cycle of positive weight, if there is one. Equal gaps must weigh the same. */
  public List<Precedence> positiveCycle(Function<Precedence, Rational> weight) {
    return relax(weight, new Rational[variables]);
  }

  /** The edges of a cycle that cannot all hold at a valuation; none if there is no such cycle. */
  public List<Precedence> brokenCycle(Map<String, Rational> valuation) {
    return fit(valuation, new Rational[variables]);
  }

  /** The least times at a valuation where there are any. A strict edge gets 1 to spare, or less. */
  public List<Rational> earliest(Map<String, Rational> valuation) {
    return earliestIfAny(valuation)
        .orElseThrow(
            () -> new IllegalStateException("a plan has no times at a valuation that it serves"));
  }

  public Optional<List<Rational>> earliestIfAny(Map<String, Rational> valuation) {
    Rational[] times = new Rational[variables];
    return fit(valuation, times).isEmpty()
        ? Optional.of(Arrays.stream(times).map(time -> time.minus(times[0])).toList())
        : Optional.empty();
  }

  /** The greatest times up to a horizon, at a valuation where there are any within it. */
  public List<Rational> latest(Map<String, Rational> valuation, Rational horizon) {
    // Mirrored in time, the earliest times are the latest.
    List<Precedence> mirrored =
        new ArrayList<>(List.of(new Precedence(variables, 0, LinearExpression.of(horizon), false)));
    for (int i = edges.size() - 1; i >= 0; i--) {
      Precedence edge = edges.get(i);
      mirrored.add(new Precedence(edge.to(), edge.from(), edge.gap(), edge.strict()));
    }
    return new PrecedenceGraph(variables + 1, mirrored)
        .earliest(valuation).stream().limit(variables).map(Rational::negate).toList();
  }

  private List<Precedence> fit(Map<String, Rational> valuation, Rational[] times) {
    Function<Precedence, Rational> gap = edge -> edge.gap().valueAt(valuation);
    for (Rational margin = Rational.ONE; ; margin = margin.dividedBy(Rational.of(2))) {
      Rational spare = margin;
      List<Precedence> cycle =
          relax(edge -> edge.strict() ? gap.apply(edge).plus(spare) : gap.apply(edge), times);
      // A cycle that is positive only by the margin goes away with a smaller one.
      if (cycle.stream().map(gap).reduce(Rational.ZERO, Rational::plus).signum() >= 0) {
        return cycle;
      }
    }
  }

  /** Bellman and Ford's passes. A cycle among the edges that last raised each time is positive. */
  private List<Precedence> relax(Function<Precedence, Rational> weight, Rational[] times) {
    Rational[] weights = samples.stream().map(weight).toArray(Rational[]::new);
    Precedence[] raisedBy = new Precedence[variables];
    Arrays.fill(times, Rational.ZERO);
    List<Precedence> cycle = List.of();
    boolean changed = true;
    while (changed && cycle.isEmpty()) {
      changed = false;
      for (int i = 0; i < sampleOf.length; i++) {
        Precedence edge = edges.get(i);
        Rational time = times[edge.from()].plus(weights[sampleOf[i]]);
        if (time.compareTo(times[edge.to()]) > 0) {
          times[edge.to()] = time;
          raisedBy[edge.to()] = edge;
          changed = true;
        }
      }
      cycle = cycleAmong(raisedBy);
    }
    return cycle;
  }

  private List<Precedence> cycleAmong(Precedence[] raisedBy) {
    int[] walk = new int[variables];
    for (int start = 0; start < variables; start++) {
      int at = start;
      while (walk[at] == 0 && raisedBy[at] != null) {
        walk[at] = start + 1;
        at = raisedBy[at].from();
      }
      if (walk[at] == start + 1) {
        List<Precedence> cycle = new ArrayList<>(List.of(raisedBy[at]));
        for (int next = raisedBy[at].from(); next != at; next = raisedBy[next].from()) {
          cycle.add(raisedBy[next]);
        }
        return cycle;
      }
    }
    return List.of();
  }
}
