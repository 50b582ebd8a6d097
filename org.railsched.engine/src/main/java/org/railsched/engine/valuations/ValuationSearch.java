package org.railsched.engine.valuations;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railsched.engine.branching.Doubts;
import org.railsched.engine.core.Refutation;
import org.railsched.engine.plan.Plan;
import org.railsched.engine.problem.Goal;
import org.railsched.engine.projection.BestValuation;
import org.railsched.engine.solve.Outcome;
import org.railsched.engine.solve.PlanSolver;
import org.railsched.engine.support.Budget;
import org.railsched.engine.support.Chore;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.Threshold;
import org.railsched.engine.support.Unknowns;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;

/**
 * Finds a plan for some valuation of a set, or proves that there is none. It is a logic-based
 * Benders decomposition (Hooker and Ottosson, 2003): the valuations that are still open are kept as
 * convex fragments, and the solver finds a plan for a point of one, or refutes a polyhedron round
 * it.
 */
public final class ValuationSearch {
  /** What cutting a fragment is counted as, for each unknown. */
  private static final int WORK_PER_CUT = 10_000;

  /** With more unknowns than these, that work grows with their square. */
  private static final int FEW_UNKNOWNS = 12;

  /** A bound is worked out from so many refutations at most. */
  private static final int CUTS_FOR_A_BOUND = 64;

  private final SearchContext context;
  private final Unknowns unknowns;
  private final PlanSolver solver;
  private final List<SettledSet> settled = new ArrayList<>();
  private final Deque<Fragment> open = new ArrayDeque<>();

  /** The parameters that anything depends on, and values for all others. */
  private final List<String> names;

  private final Map<String, Rational> idle = new HashMap<>();
  private final Fragment domain;

  /** By parameter: how many more of the refutations' rows hold above a value than below it. */
  private final Map<String, Long> hardening = new HashMap<>();

  private List<LinearConstraint> asked;
  private BitSet assumed = PlanSolver.NO_PREMISES;
  private BitSet used = new BitSet();

  /** It will be asked only about rows on the parameters of the model and of {@code objective}. */
  public ValuationSearch(SearchContext context, Doubts doubts, LinearExpression objective) {
    this.context = context;
    unknowns = context.unknowns();
    solver = new PlanSolver(context, doubts);
    names =
        unknowns.parameters().stream()
            .filter(name -> unknowns.matters(name) || !objective.coefficient(name).isZero())
            .toList();
    idle.putAll(
        unknowns
            .wholes()
            .corner(Polyhedron.EVERYTHING, unknowns.domain(), unknowns.parameters())
            .orElseThrow());
    idle.keySet().removeAll(new HashSet<>(names));
    domain = fragmentOf(List.of());
  }

  public ValuationSearch(SearchContext context, Doubts doubts) {
    this(context, doubts, LinearExpression.ZERO);
  }

  private Fragment fragmentOf(List<LinearConstraint> rows) {
    List<LinearConstraint> all =
        Stream.concat(unknowns.domain().rows().stream(), rows.stream())
            .filter(row -> names.containsAll(row.expression().terms().keySet()))
            .flatMap(row -> row.inequalities().stream())
            .toList();
    return Fragment.of(names, all, context.limit(Threshold.CORNERS));
  }

  public PlanSolver solver() {
    return solver;
  }

  /**
   * From now on it searches where the inequalities hold. The same question goes on where it was.
   */
  public ValuationSearch ask(List<LinearConstraint> rows, BitSet premises) {
    if (!rows.equals(asked) || !premises.equals(assumed)) {
      asked = rows;
      assumed = premises;
      used = new BitSet();
      open.clear();
      open.push(fragmentOf(rows));
    }
    return this;
  }

  public ValuationSearch ask(List<LinearConstraint> rows) {
    return ask(rows, PlanSolver.NO_PREMISES);
  }

  /** Whether every valuation of the question is refuted or excluded. */
  public boolean isExhausted() {
    return open.isEmpty();
  }

  /** Those that the refutations of the question rest on. */
  public BitSet premisesUsed() {
    return used;
  }

  /** The valuations of the piece need no plan. */
  public void exclude(Polyhedron piece) {
    settled.add(new SettledSet(piece.rows(), Optional.empty(), names));
  }

  /** With the deadlines far off and the intervals long, which is where a plan is likeliest. */
  public Map<String, Rational> lenientValuation() {
    Fragment whole =
        unknowns.wholes().names().isEmpty()
            ? domain
            : fragmentOf(unknowns.wholes().slice(unknowns.domain()).orElseThrow().rows());
    return withIdle(whole.sample(generous(), LinearExpression.ZERO).orElseThrow());
  }

  private List<String> generous() {
    return settled.isEmpty()
        ? Stream.concat(unknowns.intervals().stream(), unknowns.deadlines().stream()).toList()
        : unknowns.deadlines();
  }

  /**
   * Rises with each parameter of which more has mostly been the harder, and falls with the reverse.
   */
  private LinearExpression strain() {
    Map<String, Rational> signs = new HashMap<>();
    hardening.forEach((name, votes) -> signs.put(name, Rational.of(Long.signum(votes))));
    unknowns.deadlines().forEach(signs::remove);
    return LinearExpression.of(signs, Rational.ZERO);
  }

  private Map<String, Rational> withIdle(Map<String, Rational> point) {
    Map<String, Rational> values = new HashMap<>(point);
    values.putAll(idle);
    return unknowns.complete(values);
  }

  /** A plan for an open valuation. Empty if there is none, or the budget is spent. */
  public Optional<Plan> next(Budget budget) {
    while (!open.isEmpty() && !budget.isSpent()) {
      context.checkpoint();
      Optional<Map<String, Rational>> point =
          context.timed(Chore.CUTTING, () -> open.peek().sample(generous(), strain()));
      if (point.isEmpty()) {
        open.pop();
        continue;
      }
      if (settledAt(point.get()).isEmpty()) {
        List<LinearConstraint> sides = unknowns.wholes().split(point.get());
        if (!sides.isEmpty()) {
          Fragment whole = open.pop();
          sides.forEach(side -> open.push(whole.and(List.of(side))));
          continue;
        }
        Outcome outcome = solveAt(point.get(), budget);
        if (!(outcome instanceof Outcome.Refuted)) {
          return outcome instanceof Outcome.Found found
              ? Optional.of(found.plan())
              : Optional.empty();
        }
      }
      SettledSet set =
          settledAt(point.get())
              .orElseThrow(
                  () -> new IllegalStateException("a proof does not hold where it was found"));
      set.refutedBy.ifPresent(used::or);
      context
          .timed(Chore.CUTTING, () -> open.pop().without(set.polyhedron.rows()))
          .forEach(open::push);
      budget.spend(WORK_PER_CUT * Math.max(1L, names.size()) * (1 + names.size() / FEW_UNKNOWNS));
    }
    return Optional.empty();
  }

  /** Whether the point is open, and in the fragment that the last plan was found in. */
  public boolean isOpenNearby(Map<String, Rational> point) {
    return names.stream().allMatch(name -> point.get(name).signum() >= 0)
        && open.peek().contains(point)
        && settledAt(point).isEmpty();
  }

  /** Asks the solver about one point, and keeps a refutation. */
  public Outcome solveAt(Map<String, Rational> point, Budget budget) {
    Outcome outcome = solver.solve(withIdle(point), assumed, Goal.ANY_PLAN, budget);
    if (outcome instanceof Outcome.Refuted refuted) {
      settled.add(context.timed(Chore.CUTTING, () -> setOf(refuted.refutation(), point)));
    }
    return outcome;
  }

  private SettledSet setOf(Refutation refutation, Map<String, Rational> point) {
    // The nearest rows are the likeliest to make the others needless.
    Map<LinearConstraint, Rational> room = new LinkedHashMap<>();
    for (LinearConstraint row : refutation.rows()) {
      room.put(row, row.expression().valueAt(point));
      row.expression()
          .terms()
          .forEach((name, factor) -> hardening.merge(name, (long) factor.signum(), Long::sum));
    }
    List<LinearConstraint> nearestFirst =
        room.keySet().stream().sorted(Comparator.comparing(room::get)).toList();
    return new SettledSet(domain.bounding(nearestFirst), Optional.of(refutation.premises()), names);
  }

  private Optional<SettledSet> settledAt(Map<String, Rational> point) {
    double[] rough = names.stream().map(point::get).mapToDouble(Rational::toDouble).toArray();
    for (int i = settled.size() - 1; i >= 0; i--) {
      SettledSet set = settled.get(i);
      if (set.has(point, rough)
          && (set.refutedBy.isEmpty() || set.refutedBy.get().stream().allMatch(assumed::get))) {
        return Optional.of(set);
      }
    }
    return Optional.empty();
  }

  /** A value of the gain that the refutations so far show no valuation with a plan to beat. */
  public Optional<Rational> ceilingOf(LinearExpression gain) {
    record Top(Fragment fragment, Extremum gain) {}
    List<Top> tops = new ArrayList<>();
    Consumer<Fragment> add =
        part -> part.polyhedron().highest(gain).ifPresent(most -> tops.add(new Top(part, most)));
    add.accept(domain);
    for (int cuts = 0; !tops.isEmpty(); cuts++) {
      Top top =
          tops.stream()
              .reduce((one, other) -> one.gain.higher(other.gain).equals(one.gain) ? one : other)
              .orElseThrow();
      Optional<SettledSet> set =
          Polyhedron.EVERYTHING
              .corner(top.fragment.polyhedron().and(BestValuation.near(gain, top.gain)), names)
              .flatMap(this::settledAt)
              .filter(found -> found.refutedBy.isPresent());
      if (set.isEmpty() || cuts == CUTS_FOR_A_BOUND) {
        return top.gain.value();
      }
      tops.remove(top);
      top.fragment.without(set.get().polyhedron.rows()).forEach(add);
    }
    return Optional.empty();
  }

  /**
   * Between the rounds of two searches of one question: each hears what the other has settled, and
   * one that has run out of fragments gets every second of the other's.
   *
   * @param known how many settled sets they had in common
   * @return how many they have now
   */
  public int tradeWith(ValuationSearch other, int known) {
    List<SettledSet> ours = List.copyOf(settled.subList(known, settled.size()));
    settled.addAll(other.settled.subList(known, other.settled.size()));
    other.settled.addAll(ours);
    shareWith(other);
    other.shareWith(this);
    return settled.size();
  }

  /** The fragment that is being searched stays. */
  private void shareWith(ValuationSearch other) {
    if (other.open.isEmpty()) {
      List<Fragment> all = List.copyOf(open);
      open.clear();
      IntStream.range(0, all.size()).forEach(i -> (i % 2 == 0 ? open : other.open).add(all.get(i)));
    }
  }
}
