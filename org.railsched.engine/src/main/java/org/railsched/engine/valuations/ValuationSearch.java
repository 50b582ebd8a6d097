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
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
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
import org.railsched.engine.support.Unknowns;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.WholeUnknowns;

/**
 * Finds a plan for some valuation of a set, or proves that there is none. It is a logic-based
 * Benders decomposition (Hooker and Ottosson, 2003): the valuations that are still open are kept as
 * convex fragments, and the solver finds a plan for a point of one, or refutes a polyhedron round
 * it.
 *
 * <p>The fragments are those at one <i>choice</i> of the whole parameters. When none is left, so
 * are all choices done for which the same plans and refutations hold.
 */
public final class ValuationSearch {

  /** What sifting a refutation's rows is counted as, for each of them and each unknown. */
  private static final long WORK_PER_ENTRY = 1_000;

  /** A bound is worked out from so many refutations at most. */
  private static final int CUTS_FOR_A_BOUND = 64;

  private final SearchContext context;
  private final Unknowns unknowns;
  private final PlanSolver solver;
  private final SettledSets settled = new SettledSets();
  private int learned;
  private long workOnSolving;

  private final Deque<Fragment> open = new ArrayDeque<>();

  /** The parameters that anything depends on: those of the fragments, the whole ones, and both. */
  private final List<String> names;

  private final WholeUnknowns wholes;
  private final List<String> all;

  /** Values for all others. */
  private final Map<String, Rational> idle = new HashMap<>();

  /** As far as it has no whole parameter. */
  private final Fragment domain;

  /** The ranges of the whole parameters. */
  private final ChoiceBox allChoices;

  private final Leniency leniency;
  private List<LinearConstraint> asked;

  /** The rows of the domain and the question that have other parameters than whole ones. */
  private List<LinearConstraint> besideChoices;

  private OpenChoices choices;
  private BitSet assumed = PlanSolver.NO_PREMISES;
  private BitSet used = new BitSet();

  /**
   * While there are fragments: their choice, and the choices at which they would be the same or
   * fewer.
   */
  private long[] choice;

  private Map<String, Rational> chosen = Map.of();
  private ChoiceBox reach;

  /** It will be asked only about rows on the parameters of the model and of {@code objective}. */
  public ValuationSearch(SearchContext context, Doubts doubts, LinearExpression objective) {
    this.context = context;
    unknowns = context.unknowns();
    solver = new PlanSolver(context, doubts);
    leniency = new Leniency(context.operations());
    Map<Boolean, List<String>> relevant =
        unknowns.parameters().stream()
            .filter(name -> unknowns.matters(name) || !objective.coefficient(name).isZero())
            .collect(Collectors.partitioningBy(unknowns.wholes().names()::contains));
    names = relevant.get(false);
    wholes = new WholeUnknowns(relevant.get(true));
    all = Stream.concat(names.stream(), wholes.names().stream()).toList();
    if (all.size() < unknowns.parameters().size()) {
      idle.putAll(
          unknowns
              .wholes()
              .corner(Polyhedron.EVERYTHING, unknowns.domain(), unknowns.parameters())
              .orElseThrow());
      idle.keySet().removeAll(new HashSet<>(all));
    }
    domain = fragmentOf(unknowns.domain().rows());
    allChoices =
        ChoiceBox.of(
            wholes.names(), unknowns.domain().rows().stream().filter(wholes::decide).toList());
  }

  public ValuationSearch(SearchContext context, Doubts doubts) {
    this(context, doubts, LinearExpression.ZERO);
  }

  private static boolean isOn(List<String> some, LinearConstraint row) {
    return some.containsAll(row.expression().terms().keySet());
  }

  private Fragment fragmentOf(List<LinearConstraint> rows) {
    return Fragment.of(
        names,
        rows.stream()
            .filter(row -> isOn(names, row))
            .flatMap(row -> row.inequalities().stream())
            .toList(),
        context);
  }

  private List<LinearConstraint> inDomain(List<LinearConstraint> rows) {
    return Stream.concat(unknowns.domain().rows().stream(), rows.stream())
        .filter(row -> isOn(all, row))
        .toList();
  }

  private boolean isOnChoices(LinearConstraint row) {
    return !row.expression().isConstant() && isOn(wholes.names(), row);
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
      Map<Boolean, List<LinearConstraint>> kinds =
          inDomain(rows).stream().collect(Collectors.partitioningBy(this::isOnChoices));
      choices = new OpenChoices(wholes.names(), kinds.get(true));
      besideChoices = kinds.get(false);
    }
    return this;
  }

  public ValuationSearch ask(List<LinearConstraint> rows) {
    return ask(rows, PlanSolver.NO_PREMISES);
  }

  /** Whether every valuation of the question is refuted or excluded. */
  public boolean isExhausted() {
    return choices == null || choices.isEmpty();
  }

  /** Those that the refutations of the question rest on. */
  public BitSet premisesUsed() {
    return used;
  }

  /** How much of all that it has spent went into its solver. */
  public long workOnSolving() {
    return workOnSolving;
  }

  /** The valuations of the piece need no plan. */
  public void exclude(Polyhedron piece) {
    settled.add(setOf(new Settled(piece, false)));
  }

  /** For any search of the same operations and objective, with no premises. */
  public SettledSet setOf(Settled news) {
    return new SettledSet(
        news.valuations().rows(),
        news.refuted() ? Optional.of(PlanSolver.NO_PREMISES) : Optional.empty(),
        all,
        wholes);
  }

  /**
   * Takes in all that is settled, in place of what it knew. Each list that it is given begins with
   * the last.
   */
  public void learn(List<SettledSet> sets) {
    settled.replaceBy(sets);
    leniency.noteAll(sets.subList(learned, sets.size()), all);
    learned = sets.size();
  }

  /** What it has settled or learned, but for the first so many. It has had no premises. */
  public List<Settled> settledAfter(int known) {
    return settled.all().stream()
        .skip(known)
        .map(set -> new Settled(new Polyhedron(set.allRows), set.refutedBy.isPresent()))
        .toList();
  }

  /**
   * With all track built, the deadlines far off and the intervals long, which is where a plan is
   * likeliest.
   */
  public Map<String, Rational> lenientValuation() {
    Polyhedron whole = unknowns.domain();
    if (!wholes.names().isEmpty()) {
      LinearExpression ease = leniency.strain(wholes.names()).negate();
      Extremum most = unknowns.wholes().highest(ease, whole).orElseThrow();
      whole = whole.and(BestValuation.near(ease, most));
    }
    Map<String, Rational> values =
        new HashMap<>(
            wholes
                .corner(
                    Polyhedron.EVERYTHING,
                    whole,
                    wholes.names().isEmpty() ? List.of() : unknowns.parameters())
                .orElseThrow());
    values.keySet().retainAll(new HashSet<>(wholes.names()));
    values.putAll(
        fragmentOf(unknowns.domain().fix(values).rows())
            .sample(generous(), LinearExpression.ZERO)
            .orElseThrow());
    return withIdle(values);
  }

  private List<String> generous() {
    return settled.all().isEmpty()
        ? Stream.concat(unknowns.intervals().stream(), unknowns.deadlines().stream()).toList()
        : unknowns.deadlines();
  }

  private Map<String, Rational> withIdle(Map<String, Rational> point) {
    Map<String, Rational> values = new HashMap<>(point);
    values.putAll(idle);
    return unknowns.complete(values);
  }

  /** A plan for an open valuation. Empty if there is none, or the budget is spent. */
  public Optional<Plan> next(Budget budget) {
    return next(budget, () -> false);
  }

  /** The same; but before each valuation it may be told that it has done enough. */
  public Optional<Plan> next(Budget budget, BooleanSupplier enough) {
    while (!isExhausted()
        && !budget.isSpent()
        && !enough.getAsBoolean()
        && (!open.isEmpty() || choose())) {
      context.checkpoint();
      Optional<Map<String, Rational>> point = context.timed(Chore.CUTTING, this::sample);
      Optional<SettledSet> set = point.flatMap(this::settledAt);
      if (point.isPresent() && set.isEmpty()) {
        Outcome outcome = solveAt(point.get(), budget);
        if (!(outcome instanceof Outcome.Refuted)) {
          return outcome.best().filter(any -> outcome instanceof Outcome.Found);
        }
        set =
            Optional.of(
                settledAt(point.get())
                    .orElseThrow(
                        () ->
                            new IllegalStateException("a proof does not hold where it was found")));
      }
      Fragment fragment = open.pop();
      set.ifPresent(done -> cut(fragment, done, budget));
      if (open.isEmpty()) {
        choices.settle(reach);
      }
    }
    return Optional.empty();
  }

  /** Turns to an open choice; false if there is none. */
  private boolean choose() {
    Optional<long[]> next = choices.sample(leniency::hardening);
    if (next.isEmpty()) {
      return false;
    }
    choice = next.get();
    chosen = new HashMap<>();
    IntStream.range(0, choice.length)
        .forEach(i -> chosen.put(wholes.names().get(i), Rational.of(choice[i])));
    reach = ChoiceBox.everything(choice.length);
    besideChoices.forEach(
        row -> row.inequalities().forEach(side -> limitReach(side.expression().negate())));
    open.push(fragmentOf(atChoice(besideChoices)));
    if (chosen.isEmpty()) {
      settled.focusOn(open.peek());
    }
    return true;
  }

  /** To the choices at which the expression is no less. */
  private void limitReach(LinearExpression expression) {
    for (int i = 0; i < choice.length; i++) {
      int sign = expression.coefficient(wholes.names().get(i)).signum();
      if (sign != 0) {
        reach = sign > 0 ? reach.atLeast(i, choice[i]) : reach.atMost(i, choice[i]);
      }
    }
  }

  private List<LinearConstraint> atChoice(List<LinearConstraint> rows) {
    return chosen.isEmpty() ? rows : rows.stream().map(row -> row.fix(chosen)).toList();
  }

  private Optional<Map<String, Rational>> sample() {
    List<String> strained = names.stream().filter(name -> !unknowns.isDeadline(name)).toList();
    Optional<Map<String, Rational>> point =
        open.peek().sample(generous(), leniency.strain(strained));
    point.ifPresent(values -> values.putAll(chosen));
    return point;
  }

  private void cut(Fragment fragment, SettledSet set, Budget budget) {
    set.refutedBy.ifPresent(used::or);
    reach = reach.and(set.box);
    set.polyhedron
        .rows()
        .forEach(row -> row.inequalities().forEach(side -> limitReach(side.expression())));
    List<LinearConstraint> rows =
        atChoice(set.polyhedron.rows()).stream()
            .filter(row -> !row.expression().isConstant())
            .toList();
    context.timed(Chore.CUTTING, () -> fragment.without(rows)).forEach(open::push);
    budget.spend(fragment.workToCut());
  }

  /**
   * Whether the point is open, and in the fragment that the last plan was found in. It has that
   * plan's choice.
   */
  public boolean isOpenNearby(Map<String, Rational> point) {
    return names.stream().allMatch(name -> point.get(name).signum() >= 0)
        && open.peek().contains(point)
        && settledAt(point).isEmpty();
  }

  /** Asks the solver about one point, and keeps a refutation. */
  public Outcome solveAt(Map<String, Rational> point, Budget budget) {
    long before = budget.spent();
    Outcome outcome = solver.solve(withIdle(point), assumed, Goal.ANY_PLAN, budget);
    workOnSolving += budget.spent() - before;
    if (outcome instanceof Outcome.Refuted refuted) {
      settled.add(context.timed(Chore.CUTTING, () -> refutedSet(refuted.refutation(), point)));
      budget.spend(WORK_PER_ENTRY * names.size() * refuted.refutation().rows().size());
    }
    return outcome;
  }

  private SettledSet refutedSet(Refutation refutation, Map<String, Rational> point) {
    refutation.rows().forEach(leniency::note);
    // The nearest rows are the likeliest to make the others needless.
    Map<LinearConstraint, Rational> room = new LinkedHashMap<>();
    refutation.rows().stream()
        .filter(row -> isOn(names, row))
        .forEach(row -> room.put(row, row.expression().valueAt(point)));
    List<LinearConstraint> rows =
        new ArrayList<>(
            domain.bounding(
                room.keySet().stream().sorted(Comparator.comparing(room::get)).toList()));
    refutation.rows().stream().filter(row -> !isOn(names, row)).forEach(rows::add);
    return new SettledSet(rows, Optional.of(refutation.premises()), all, wholes);
  }

  /** For a point of the present question. */
  private Optional<SettledSet> settledAt(Map<String, Rational> point) {
    return settledAt(point, settled.near());
  }

  /** The latest, or where there are choices, that which leaves the fewest boxes. */
  private Optional<SettledSet> settledAt(Map<String, Rational> point, List<SettledSet> sets) {
    double[] rough = all.stream().map(point::get).mapToDouble(Rational::toDouble).toArray();
    long[] values =
        wholes.names().stream().map(point::get).mapToLong(Rational::floorToLong).toArray();
    SettledSet best = null;
    int fewest = Integer.MAX_VALUE;
    for (int i = sets.size() - 1; i >= 0 && fewest > 0; i--) {
      SettledSet set = sets.get(i);
      if (set.box.contains(values)) {
        int cuts = values.length == 0 ? 0 : choices.present().cutsBy(set.box.and(reach));
        if (cuts < fewest
            && set.has(point, rough)
            && (set.refutedBy.isEmpty() || set.refutedBy.get().stream().allMatch(assumed::get))) {
          best = set;
          fewest = cuts;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /**
   * A value of the gain that the refutations so far show no valuation with a plan to beat; none
   * where there are choices.
   */
  public Optional<Rational> ceilingOf(LinearExpression gain) {
    record Top(Fragment fragment, Extremum gain) {}
    List<Top> tops = new ArrayList<>();
    Consumer<Fragment> add =
        part -> part.polyhedron().highest(gain).ifPresent(most -> tops.add(new Top(part, most)));
    if (wholes.names().isEmpty()) {
      add.accept(domain);
    }
    for (int cuts = 0; !tops.isEmpty(); cuts++) {
      Top top =
          tops.stream()
              .reduce((one, other) -> one.gain.higher(other.gain).equals(one.gain) ? one : other)
              .orElseThrow();
      Optional<SettledSet> set =
          Polyhedron.EVERYTHING
              .corner(top.fragment.polyhedron().and(BestValuation.near(gain, top.gain)), names)
              .flatMap(corner -> settledAt(corner, settled.all()))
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
   * Polyhedra that have all open valuations of the question, in the order in which it would search
   * them. They leave out the domain, and the question's rows on several parameters of which one is
   * whole.
   */
  public List<Polyhedron> remainder() {
    List<Polyhedron> parts = new ArrayList<>();
    List<ChoiceBox> boxes = new ArrayList<>(choices.boxes());
    if (!open.isEmpty()) {
      ChoiceBox present = boxes.remove(0);
      open.stream()
          .filter(fragment -> !fragment.isEmpty())
          .forEach(fragment -> parts.add(partOf(present.and(reach), fragment.polyhedron().rows())));
      boxes.addAll(0, present.without(reach));
    }
    List<LinearConstraint> rows = asked.stream().filter(row -> isOn(names, row)).toList();
    boxes.stream().filter(choices::mayHavePointIn).forEach(box -> parts.add(partOf(box, rows)));
    return parts;
  }

  private Polyhedron partOf(ChoiceBox box, List<LinearConstraint> rows) {
    return new Polyhedron(
        Stream.concat(
                box.rowsWithin(allChoices, wholes.names()).stream(),
                rows.stream().filter(row -> !unknowns.domain().rows().contains(row)))
            .toList());
  }
}
