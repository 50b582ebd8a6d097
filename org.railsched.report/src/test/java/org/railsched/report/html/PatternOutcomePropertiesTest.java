package org.railsched.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.railsched.model.Condition;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.lowering.Journeys;
import org.railsched.model.lowering.Timetabling;
import org.railsched.model.operations.ParametricPlan;
import org.railsched.model.operations.TimedWay;
import org.railsched.model.schedule.Replay;
import org.railsched.model.schedule.Schedule;
import org.railsched.model.testing.Dice;
import org.railsched.model.testing.Hits;
import org.railsched.model.testing.Probes;
import org.railsched.model.testing.RailText;
import org.railsched.model.testing.RandomRailways;
import org.railsched.model.testing.Seeds;
import org.railsched.report.MadeRuns;
import org.railsched.report.ReportSamples;
import org.railsched.report.TextAnswer;
import org.railsched.report.WishOutcome;
import org.railsched.report.clockface.ChangeOutcome;
import org.railsched.report.clockface.Itemiser;
import org.railsched.report.clockface.WorkingOutcome;
import org.railsched.report.timetable.RunCourse;
import org.railsched.report.timetable.TimingPoint;

/** What is read off the schedules of random patterns is true of them. */
class PatternOutcomePropertiesTest {
  private static final Map<Long, Solved> KNOWN = new HashMap<>();

  private record Solved(Railway railway, Verdict verdict) {
    @Override
    public String toString() {
      return RailText.of(railway);
    }
  }

  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.first(80);
  }

  private static Solved solved(long seed) throws CheckerException {
    if (!KNOWN.containsKey(seed)) {
      Railway railway = RandomRailways.patterned(seed);
      KNOWN.put(seed, new Solved(railway, ReportSamples.solve(railway)));
    }
    return KNOWN.get(seed);
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void eachChangeIsMadeByRunsOfTheScheduleAndTheCostsAddUp(@ForAll long seed) throws Exception {
    Solved model = solved(seed);
    Railway railway = model.railway;
    int changes = 0;
    for (Schedule schedule : model.verdict.schedules()) {
      List<Rational> costs = new ArrayList<>();
      for (ChangeOutcome change : ChangeOutcome.of(railway, schedule)) {
        changes++;
        assertThat(change.made()).as("%s", model).isTrue();
        assertThat(
                happens(
                    schedule,
                    change.from(),
                    change.place(),
                    TimingPoint::arrival,
                    change.arrival(),
                    railway))
            .as("%s of %s", change, model)
            .isTrue();
        assertThat(
                happens(
                    schedule,
                    change.to(),
                    change.place(),
                    TimingPoint::departure,
                    change.departure(),
                    railway))
            .as("%s of %s", change, model)
            .isTrue();
        Condition first = change.change().alternatives().get(0).get(0);
        assertThat(change.time())
            .isGreaterThanOrEqualTo(first.bound().valueAt(schedule.valuation()));
        change.cost().ifPresent(costs::add);
      }
      new Itemiser(railway).journeys(schedule).forEach(journey -> costs.add(journey.cost()));
      WishOutcome.of(railway, schedule).forEach(wish -> costs.add(wish.cost()));
      assertThat(costs.stream().reduce(Rational::plus)).as("%s", model).isEqualTo(schedule.cost());
    }
    Hits.count("a change", 8, changes > 0);
  }

  @Data
  Iterable<Tuple.Tuple1<Long>> seedsOfChoices() {
    return Seeds.ofChoices(80);
  }

  @Property(tries = Seeds.ALL)
  @FromData("seedsOfChoices")
  void withRunsThatAreNotMadeTheCostsStillAddUp(@ForAll long seed) throws Exception {
    Railway railway = RandomRailways.chosen(seed);
    Solved model = new Solved(railway, ReportSamples.solve(railway));
    boolean cancels = false;
    for (Schedule schedule : model.verdict.schedules()) {
      List<Rational> costs = new ArrayList<>();
      new MadeRuns(railway, schedule).cancelled().forEach(run -> costs.add(run.cost()));
      cancels |= !costs.isEmpty();
      ChangeOutcome.of(railway, schedule).forEach(change -> change.cost().ifPresent(costs::add));
      new Itemiser(railway).journeys(schedule).forEach(journey -> costs.add(journey.cost()));
      WishOutcome.of(railway, schedule).forEach(wish -> costs.add(wish.cost()));
      assertThat(costs.stream().reduce(Rational.ZERO, Rational::plus))
          .as("%s", model)
          .isEqualTo(schedule.cost().orElse(Rational.ZERO));
    }
    Hits.count("a cancellation", 3, cancels);
    assertThat(HtmlReport.of("random", railway, model.verdict)).endsWith("</html>\n");
    assertThat(TextAnswer.of(railway, model.verdict)).isNotBlank();
  }

  private static boolean happens(
      Schedule schedule,
      Train train,
      String place,
      Function<TimingPoint, Rational> event,
      Rational time,
      Railway railway) {
    return schedule.runs().stream()
        .filter(run -> run.train().equals(train.name()))
        .flatMap(run -> RunCourse.of(railway, run).waypoints().stream())
        .filter(point -> point.name().equals(place))
        .map(point -> event.apply(point).minus(time))
        .anyMatch(
            gap ->
                (train.service().endless() ? gap.modulo(schedule.period().orElseThrow()) : gap)
                    .isZero());
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void theChartOfAWorkingHasARowForEachSet(@ForAll long seed) throws Exception {
    Solved model = solved(seed);
    boolean several = false;
    for (Schedule schedule : model.verdict.schedules()) {
      List<WorkingOutcome> workings = WorkingOutcome.of(model.railway, schedule);
      List<PatternData.RoundData> rounds =
          new RoundBuilder(model.railway, schedule, new Numbering(model.railway)).all();
      for (int i = 0; i < workings.size(); i++) {
        assertThat(workings.get(i).turnRounds())
            .as("%s", model)
            .isNotEmpty()
            .allMatch(turn -> turn.layover().signum() >= 0);
        long rows =
            rounds.get(i).duties().stream().map(PatternData.DutyData::row).distinct().count();
        if (workings.get(i).sets().isPresent()) {
          assertThat(rows).as("%s", model).isEqualTo(workings.get(i).sets().get().longValue());
          several |= rows > 1;
        }
      }
    }
    Hits.count("several sets", 5, several);
    assertThat(HtmlReport.of("random", model.railway, model.verdict)).endsWith("</html>\n");
    assertThat(TextAnswer.of(model.railway, model.verdict)).isNotBlank();
  }

  /** The page takes any times that keep a plan's gaps, so all of those must be legal. */
  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void thePlansGiveALegalTimetableWhereverOnePoints(@ForAll long seed) throws Exception {
    Solved model = solved(seed);
    Dice dice = new Dice(seed);
    List<ParametricPlan> plans = model.verdict.plans().stream().map(Supplier::get).toList();
    int replayed = 0;
    for (Polyhedron piece : model.verdict.region().pieces()) {
      Map<String, Rational> point = new Probes(seed, model.railway).within(piece).orElseThrow();
      Map<String, TimedWay> ways = new LinkedHashMap<>();
      for (ParametricPlan plan : plans) {
        if (plan.piece().contains(point) && !ways.containsKey(plan.ways().get(0).train())) {
          Rational[] least = times(plan, point, 0, Rational.ZERO).orElseThrow();
          int late = dice.between(1, least.length - 1);
          Rational[] times =
              times(plan, point, late, least[late].plus(Rational.of(1, 3))).orElse(least);
          plan.ways().forEach(way -> ways.put(way.train(), timed(way, times, point)));
        }
      }
      if (!plans.isEmpty()) {
        Schedule schedule = Timetabling.schedule(model.railway, point, List.copyOf(ways.values()));
        assertThat(Replay.of(Journeys.timed(model.railway, point), schedule).violations())
            .as("%s of %s", point, model)
            .isEmpty();
        replayed++;
      }
    }
    Hits.count("endless", 20, replayed > 0 && model.railway.period().isPresent());
  }

  private static TimedWay timed(
      ParametricPlan.Way way, Rational[] times, Map<String, Rational> point) {
    return new TimedWay(
        way.train(),
        way.steps(),
        way.starts().stream()
            .map(start -> times[start.variable()].plus(start.offset().valueAt(point)))
            .toList());
  }

  /** The least times with one of them no earlier than given; empty if that moves time zero. */
  private static Optional<Rational[]> times(
      ParametricPlan plan, Map<String, Rational> point, int late, Rational from) {
    Rational[] times = new Rational[plan.variables()];
    times[0] = Rational.ZERO;
    times[late] = from;
    for (int round = 0; round <= times.length; round++) {
      for (ParametricPlan.Gap gap : plan.gaps()) {
        if (times[gap.from()] != null) {
          Rational instant = gap.strict() ? Rational.of(1, 10_000_000) : Rational.ZERO;
          Rational least = times[gap.from()].plus(gap.least().valueAt(point)).plus(instant);
          times[gap.to()] = times[gap.to()] == null ? least : least.max(times[gap.to()]);
        }
      }
    }
    return Optional.of(times).filter(all -> all[0].isZero());
  }
}
