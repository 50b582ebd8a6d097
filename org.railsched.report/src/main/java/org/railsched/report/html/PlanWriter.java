package org.railsched.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.Slack;
import org.railsched.model.Train;
import org.railsched.model.TravelTime;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.lowering.Alternation;
import org.railsched.model.lowering.Lowering;
import org.railsched.model.lowering.Occupation;
import org.railsched.model.lowering.Timetabling;
import org.railsched.model.movement.Position;
import org.railsched.model.operations.Claim;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.ParametricPlan;
import org.railsched.model.operations.Step;
import org.railsched.model.operations.TimedWay;
import org.railsched.report.WorksOutcome;

/**
 * Writes one plan for the page. Its sheet is made from a schedule in which the time of each event
 * is that event's index, so the sheet holds at every valuation of the plan.
 */
final class PlanWriter implements SheetTimes {
  private static final int MOST_PARTS = 16;

  private final Railway railway;
  private final ParametricPlan plan;
  private final int firstTime;
  private final List<Parameter> free;
  private final List<String> unknowns = new ArrayList<>();
  private final Map<LinearExpression, Integer> forms = new LinkedHashMap<>();
  private final List<List<Integer>> times = new ArrayList<>();
  private final Map<TravelTime, Integer> amounts = new HashMap<>();

  /** The step that each event begins, by its index. */
  private final Map<Integer, Step> steps = new HashMap<>();

  private PlanWriter(Railway railway, ParametricPlan plan, int firstTime) {
    this.railway = railway;
    this.plan = plan;
    this.firstTime = firstTime;
    this.free = RegionData.freeParameters(railway);
    free.forEach(parameter -> unknowns.add(parameter.variable()));
  }

  /**
   * The first of the plans, until they fill about so many characters. None if trains may be
   * cancelled, as a plan does not weigh that.
   */
  static List<PlanData> write(
      Railway railway, List<Supplier<ParametricPlan>> plans, SheetBuilder sheets, int budget) {
    List<PlanData> written = new ArrayList<>();
    int size = 0;
    int nextTime = 0;
    Optional<Operations> wishful =
        Optional.of(railway)
            .filter(any -> budget > 0 && !plans.isEmpty() && !railway.wishes().isEmpty())
            .map(Lowering::of);
    for (int i = 0; i < plans.size() && size < budget && !WorksOutcome.mayCancel(railway); i++) {
      ParametricPlan plan = plans.get(i).get();
      for (Polyhedron part : partsOf(railway, plan)) {
        Map<String, Rational> point =
            railway.wholes().corner(part, railway.domain(), railway.variables()).orElseThrow();
        PlanData data = new PlanWriter(railway, plan, nextTime).data(sheets, part, point, wishful);
        written.add(data);
        size += PictureData.json(data).length();
        nextTime += data.times().size();
      }
    }
    return written;
  }

  /** A sheet has certain runs and blocks, so a plan is cut where the choices change those. */
  static List<Polyhedron> partsOf(Railway railway, ParametricPlan plan) {
    Set<LinearConstraint> edges = new LinkedHashSet<>();
    for (ParametricPlan.Way way : plan.ways()) {
      Train train = railway.train(Alternation.trainOf(way.train())).orElseThrow();
      IntStream.rangeClosed(1, train.booking().isCertain() ? 0 : train.service().runs())
          .forEach(run -> edges.addAll(train.booking().conditionOf(run).rows()));
      way.steps().stream()
          .flatMap(step -> step.claims().stream())
          .forEach(claim -> edges.addAll(claim.condition().rows()));
    }
    Polyhedron domain = railway.domain();
    Predicate<Polyhedron> exists = part -> railway.wholes().haveAPointIn(part.and(domain));
    List<Polyhedron> parts = Stream.of(plan.piece()).filter(exists).toList();
    for (LinearConstraint edge : edges) {
      // The side with the fewer options comes first, as that is where the plot opens.
      List<LinearConstraint> sides =
          Stream.concat(Stream.of(edge), edge.negations().stream())
              .sorted(
                  Comparator.comparing(
                      side -> side.expression().terms().get(side.expression().terms().firstKey())))
              .toList();
      parts =
          parts.stream()
              .flatMap(part -> sides.stream().map(part::and))
              .filter(exists)
              .limit(MOST_PARTS)
              .toList();
    }
    return parts;
  }

  private PlanData data(
      SheetBuilder sheets,
      Polyhedron part,
      Map<String, Rational> point,
      Optional<Operations> wishful) {
    Railway own =
        new Railway(
            railway.parameters(),
            railway.network(),
            plan.ways().stream()
                .map(way -> Alternation.trainOf(way.train()))
                .distinct()
                .map(name -> railway.train(name).orElseThrow())
                .toList(),
            List.of(),
            List.of(),
            List.of(),
            railway.notation());
    List<TimedWay> labelled = plan.ways().stream().map(this::labelled).toList();
    List<TimedWay> fastest = plan.ways().stream().map(way -> fastest(way, point)).toList();
    SheetData sheet =
        sheets.of(
            own,
            Timetabling.schedule(own, point, labelled),
            Timetabling.schedule(own, point, fastest),
            this);

    List<List<Integer>> gaps =
        plan.gaps().stream().map(gap -> gap(gap, gap.strict() ? 1 : 0)).toList();
    PlanWishes wishes =
        wishful.map(all -> PlanWishes.of(all, plan, labelled, point)).orElse(PlanWishes.NONE);
    List<List<Integer>> wished =
        wishes.gaps().stream()
            .map(each -> gap(each.gap(), form(LinearExpression.of(each.weight()))))
            .toList();
    return new PlanData(
        RegionData.rows(railway.wholes().rounded(part).fix(railway.fixedValues()), free),
        own.trains().stream().map(Train::name).map(sheets.numbers()::train).toList(),
        sheet,
        forms.keySet().stream().map(this::numbers).toList(),
        plan.variables(),
        gaps,
        plan.ways().stream()
            .map(ParametricPlan.Way::starts)
            .map(all -> List.of(all.get(0).variable(), all.get(all.size() - 1).variable()))
            .toList(),
        wished,
        wishes.complete(),
        plan.ways().stream()
            .flatMap(way -> way.steps().stream())
            .filter(step -> step.terms().fallback())
            .count(),
        firstTime,
        times);
  }

  private List<Integer> gap(ParametricPlan.Gap gap, int last) {
    return List.of(gap.from(), gap.to(), form(gap.least()), last);
  }

  private TimedWay labelled(ParametricPlan.Way way) {
    List<Rational> labels = new ArrayList<>();
    for (ParametricPlan.Time start : way.starts()) {
      int index = add(start.variable(), TravelTime.of(start.offset()));
      steps.put(index, way.steps().get(labels.size()));
      labels.add(Rational.of(index));
    }
    return new TimedWay(way.train(), way.steps(), labels, way.absent());
  }

  /** Times from which the speeds can be told: the least, and a second more wherever it stands. */
  private static TimedWay fastest(ParametricPlan.Way way, Map<String, Rational> point) {
    List<Rational> starts = new ArrayList<>();
    Rational time = Rational.ZERO;
    for (Step step : way.steps()) {
      starts.add(time);
      time = time.plus(step.least().valueAt(point));
      boolean stands =
          step.slack().equals(Slack.UNLIMITED)
              && step.position().orElseThrow().kind() == Position.Kind.STANDING;
      time = stands ? time.plus(Rational.ONE) : time;
    }
    return new TimedWay(way.train(), way.steps(), starts, way.absent());
  }

  private int add(int variable, TravelTime after) {
    times.add(Stream.concat(Stream.of(variable), forms(after).stream()).toList());
    return firstTime + times.size() - 1;
  }

  private List<Integer> forms(TravelTime time) {
    return time.terms().stream().map(this::form).toList();
  }

  private int form(LinearExpression sum) {
    return forms.computeIfAbsent(sum.fix(railway.fixedValues()), key -> forms.size());
  }

  private List<Object> numbers(LinearExpression sum) {
    List<Object> numbers = new ArrayList<>(List.of(sum.constant().toString()));
    sum.terms()
        .forEach(
            (name, factor) -> numbers.addAll(List.of(unknowns.indexOf(name), factor.toString())));
    return numbers;
  }

  @Override
  public int event(Rational time) {
    return time.numerator().intValueExact();
  }

  @Override
  public int amount(TravelTime time) {
    return amounts.computeIfAbsent(time, key -> add(0, time));
  }

  @Override
  public boolean areFixed() {
    return false;
  }

  /**
   * A step in the middle of a hold may block for longer than those at its ends, as where the second
   * segment of a block has the longer approach.
   */
  @Override
  public List<Integer> margins(Occupation hold) {
    int first = event(hold.from());
    int last = event(hold.until()) - 1;
    TravelTime setup = margin(hold, first, Claim::setup);
    TravelTime release = margin(hold, last, Claim::release);
    List<Integer> all = new ArrayList<>(List.of(amount(setup), amount(release)));
    for (int step = first; step <= last; step++) {
      TravelTime before = margin(hold, step, Claim::setup);
      TravelTime after = margin(hold, step, Claim::release);
      if (mayExceed(before, setup) || mayExceed(after, release)) {
        all.addAll(List.of(step, step + 1, amount(before), amount(after)));
      }
    }
    return all;
  }

  private static boolean mayExceed(TravelTime one, TravelTime other) {
    return !one.terms().stream()
        .allMatch(term -> other.terms().stream().anyMatch(bound -> bound.neverBelow(term)));
  }

  private TravelTime margin(Occupation hold, int event, Function<Claim, TravelTime> which) {
    return new TravelTime(
        steps.get(event).claims().stream()
            .filter(claim -> claim.resource().equals(hold.resource()))
            .flatMap(claim -> which.apply(claim).terms().stream())
            .toList());
  }
}
