package org.railsched.report.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Tuple;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railsched.engine.projection.Precedence;
import org.railsched.engine.projection.PrecedenceGraph;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.Visit;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.Rational;
import org.railsched.model.lowering.Occupation;
import org.railsched.model.lowering.Timetabling;
import org.railsched.model.operations.ParametricPlan;
import org.railsched.model.operations.TimedWay;
import org.railsched.model.schedule.Replay;
import org.railsched.model.schedule.Schedule;
import org.railsched.model.testing.Probes;
import org.railsched.model.testing.RailText;
import org.railsched.model.testing.RandomRailways;
import org.railsched.model.testing.Seeds;
import org.railsched.report.ReportSamples;
import org.railsched.report.WorksOutcome;
import org.railsched.report.clockface.Itemiser;
import org.railsched.report.timetable.RunCourse;
import org.railsched.report.timetable.TimingPoint;

/**
 * The page has a timetable at just those points of the plot that the engine's region has. It
 * survives a replay, has the engine's timing, and is drawn with the times that were replayed.
 */
class PointTimetablesTest {
  private static final int MOST_POINTS = 30;
  private static final Rational HAIR =
      Rational.of(1, 1_000_000_000).times(Rational.of(1, 1_000_000_000));

  private static Optional<PageTiming> page;

  /** The kinds of timetable that a test has come across. */
  private final Set<String> met = new HashSet<>();

  @BeforeAll
  static void startNode() {
    page = PageTiming.start();
  }

  @BeforeEach
  void needNode() {
    assumeTrue(page.isPresent(), "Node is not on the PATH");
  }

  @AfterAll
  static void stopNode() {
    page.ifPresent(PageTiming::close);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"junction-speeds", "passing-loop", "regional-line", "branch-sets", "delay"})
  void anExample(String name) throws Exception {
    probe(ReportSamples.example(name), 1);
    assertThat(met).contains("replayed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"alternate", "approach", "held", "options", "speeds", "unknown-speed"})
  void aSample(String name) throws Exception {
    probe(ReportSamples.resource(name), 1);
    assertThat(met).contains("replayed");
  }

  @Test
  void randomRailways() throws Exception {
    List<LongFunction<Railway>> kinds =
        List.of(
            RandomRailways::of,
            RandomRailways::operated,
            RandomRailways::accelerating,
            RandomRailways::patterned,
            RandomRailways::chosen,
            RandomRailways::guarded);
    for (Tuple.Tuple1<Long> seed : Seeds.first(15)) {
      for (LongFunction<Railway> kind : kinds) {
        probe(kind.apply(seed.get1()), seed.get1());
      }
    }
    assertThat(met)
        .contains(
            "outside", "endless", "working", "choices", "strict", "wishes met", "as the engine");
  }

  @Test
  void noTrainStandsAboutIfAnotherPlanSparesItThat() throws Exception {
    Map<String, Rational> point =
        Map.of(
            "1/freightSpeed", Rational.of(18, 5 * 50), "1/viaductSpeed", Rational.of(18, 5 * 60));
    Function<Visit, Rational> time = timesAt(ReportSamples.example("regional-line"), point);

    assertThat(
            time.apply(Visit.departure("express", "Moorcross"))
                .minus(time.apply(Visit.arrival("express", "Moorcross"))))
        .isEqualTo(Rational.of(120));
  }

  @Test
  void wishesAreKeptAsFarAsTheyCanBeTheHeaviestFirst() throws Exception {
    Railway railway =
        ReportSamples.oneTrain(
            """
            parameter T in [0, 60]
            constraint arrival(x, B) <= T
            prefer arrival(x, B) <= 10
            prefer departure(x, A) = 20 weight 2
            """);
    for (int[] leaves : new int[][] {{40, 20}, {21, 15}}) {
      assertThat(
              timesAt(railway, Map.of("T", Rational.of(leaves[0])))
                  .apply(Visit.departure("x", "A")))
          .isEqualTo(Rational.of(leaves[1]));
    }
    assertThat(met).doesNotContain("wishes met");
  }

  private Function<Visit, Rational> timesAt(Railway railway, Map<String, Rational> point)
      throws Exception {
    Schedule schedule = check(railway, ReportSamples.solve(railway), List.of(point)).get(0);
    Replay replay = Replay.of(railway, schedule);
    return visit -> replay.timeOf(visit).orElseThrow();
  }

  /** Tries points inside each case, on its edges, and a hair's breadth to either side of those. */
  private void probe(Railway railway, long seed) throws Exception {
    List<Parameter> free = RegionData.freeParameters(railway);
    if (free.isEmpty() || WorksOutcome.mayCancel(railway)) {
      return;
    }
    Verdict verdict = ReportSamples.solve(railway);
    Probes probes = new Probes(seed, railway);
    Set<Map<String, Rational>> points = new LinkedHashSet<>();
    verdict.schedules().stream().limit(4).forEach(schedule -> points.add(schedule.valuation()));
    for (Map<String, Rational> edge : probes.onEdges(verdict.region(), 3)) {
      points.add(edge);
      for (Parameter parameter : free.stream().filter(each -> !each.whole()).limit(2).toList()) {
        for (Rational step : List.of(HAIR, HAIR.negate())) {
          Map<String, Rational> beside = new HashMap<>(edge);
          beside.merge(parameter.variable(), step, Rational::plus);
          points.add(beside);
        }
      }
    }
    points.addAll(probes.around(verdict.region()));
    points.removeIf(
        point ->
            free.stream().anyMatch(each -> each.whole() && !point.get(each.variable()).isWhole()));
    if (!verdict.schedules().isEmpty()) {
      try {
        check(railway, verdict, points.stream().limit(MOST_POINTS).toList());
      } catch (AssertionError e) {
        throw new AssertionError(e.getMessage() + "\nin\n" + RailText.of(railway), e);
      }
    }
  }

  /** Gives the page's schedules at those of the points that have one. */
  private List<Schedule> check(Railway railway, Verdict verdict, List<Map<String, Rational>> points)
      throws Exception {
    List<Parameter> free = RegionData.freeParameters(railway);
    List<PageTiming.Answer> answers =
        page.orElseThrow()
            .at(
                HtmlReport.of("model", railway, verdict),
                points.stream()
                    .map(
                        point ->
                            free.stream().map(each -> "" + point.get(each.variable())).toList())
                    .toList());
    List<ParametricPlan> plans = plansOfPage(railway, verdict);
    Itemiser itemiser = new Itemiser(railway);
    List<Schedule> schedules = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      Map<String, Rational> point = points.get(i);
      PageTiming.Shown shown = answers.get(i).shown();
      boolean inside = railway.domain().contains(point) && verdict.region().contains(point);
      assertThat(List.of(answers.get(i).inside(), shown != null))
          .as("%s", point)
          .containsOnly(inside);
      if (!inside) {
        met.add("outside");
        continue;
      }
      List<TimedWay> ways =
          shown.timings().stream()
              .flatMap(timing -> ways(railway, plans.get(timing.plan()), timing, point))
              .toList();
      Schedule schedule = Timetabling.schedule(railway, point, ways);
      Replay replay = Replay.of(itemiser.timed(schedule), schedule);
      assertThat(replay.violations()).as("%s", point).isEmpty();
      if (shown.meetsWishes() && !railway.wishes().isEmpty()) {
        assertThat(replay.cost()).as("%s", point).contains(Rational.ZERO);
        met.add("wishes met");
      }
      assertDrawn(railway, schedule, shown.runs());
      noteKinds(railway);
      schedules.add(schedule);
    }
    return schedules;
  }

  private void noteKinds(Railway railway) {
    met.add("replayed");
    railway.period().ifPresent(any -> met.add("endless"));
    if (railway.trains().stream().anyMatch(train -> !train.formation().forms().isEmpty())) {
      met.add("working");
    }
    if (railway.parameters().stream().anyMatch(Parameter::whole)) {
      met.add("choices");
    }
  }

  /** The page has a plan once for each part that the choices cut it into. */
  private static List<ParametricPlan> plansOfPage(Railway railway, Verdict verdict) {
    List<ParametricPlan> plans = new ArrayList<>();
    for (Supplier<ParametricPlan> supplier : verdict.plans()) {
      ParametricPlan plan = supplier.get();
      plans.addAll(Collections.nCopies(PlanWriter.partsOf(railway, plan).size(), plan));
    }
    return plans;
  }

  private Stream<TimedWay> ways(
      Railway railway, ParametricPlan plan, PageTiming.Timing timing, Map<String, Rational> point) {
    List<Rational> times = timing.variables().stream().map(Rational::parse).toList();
    if (plan.gaps().stream().anyMatch(ParametricPlan.Gap::strict)) {
      met.add("strict");
    }
    if (railway.wishes().isEmpty()) {
      List<Precedence> edges =
          plan.gaps().stream()
              .map(gap -> new Precedence(gap.from(), gap.to(), gap.least(), gap.strict()))
              .toList();
      List<Rational> earliest = new PrecedenceGraph(plan.variables(), edges).earliest(point);
      for (ParametricPlan.Way way : plan.ways()) {
        int finish = way.starts().get(way.starts().size() - 1).variable();
        assertThat(times.get(finish))
            .as("%s at %s", way.train(), point)
            .isEqualTo(earliest.get(finish));
      }
      met.add("as the engine");
    }
    return plan.ways().stream()
        .map(
            way ->
                new TimedWay(
                    way.train(),
                    way.steps(),
                    way.starts().stream()
                        .map(
                            start ->
                                times.get(start.variable()).plus(start.offset().valueAt(point)))
                        .toList(),
                    way.absent()));
  }

  private static boolean areNear(List<Double> drawn, Rational from, Rational until) {
    return Math.abs(from.toDouble() - drawn.get(0)) + Math.abs(until.toDouble() - drawn.get(1))
        < 1e-8;
  }

  private static void assertDrawn(Railway railway, Schedule schedule, List<PageTiming.Run> drawn) {
    Numbering numbers = new Numbering(railway);
    List<Occupation> holds = Occupation.of(railway, schedule);
    assertThat(drawn).as("%s", schedule.valuation()).hasSameSizeAs(schedule.runs());
    for (Schedule.Run run : schedule.runs()) {
      List<String> names = List.of(run.train(), run.train() + "[" + run.run() + "]");
      PageTiming.Run own =
          drawn.stream().filter(each -> names.contains(each.name())).findAny().orElseThrow();
      List<TimingPoint> points = RunCourse.of(railway, run).waypoints();
      assertThat(own.points())
          .isEqualTo(points.stream().map(point -> numbers.point(point.name())).toList());
      assertThat(own.times().stream().mapToDouble(time -> time).toArray())
          .as("%s at %s", own.name(), schedule.valuation())
          .containsExactly(
              points.stream()
                  .flatMap(point -> Stream.of(point.arrival(), point.departure()))
                  .mapToDouble(Rational::toDouble)
                  .toArray(),
              within(1e-8));
      // The same times may be driven in several ways, which block for slightly different times.
      boolean accelerates = railway.train(run.train()).orElseThrow().dynamics().isPresent();
      for (List<Double> bar : own.holds()) {
        assertThat(holds)
            .as("%s of %s at %s", bar, own.name(), schedule.valuation())
            .anyMatch(
                hold ->
                    hold.train().equals(run.train())
                        && numbers.resource(hold.resource()) == bar.get(0).intValue()
                        && areNear(bar.subList(1, 3), hold.from(), hold.until())
                        && (accelerates
                            || areNear(
                                bar.subList(3, 5), hold.blockedFrom(), hold.blockedUntil())));
      }
    }
  }
}
