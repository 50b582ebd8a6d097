package org.railsched.engine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.railsched.engine.BuiltinChecker;
import org.railsched.engine.branching.Doubts;
import org.railsched.engine.plan.Plan;
import org.railsched.engine.problem.Goal;
import org.railsched.engine.solve.PlanSolver;
import org.railsched.engine.support.Budget;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.Tuning;
import org.railsched.model.Constraint;
import org.railsched.model.Margins;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.Recurrence;
import org.railsched.model.Service;
import org.railsched.model.Source;
import org.railsched.model.Train;
import org.railsched.model.Unit;
import org.railsched.model.analysis.EventGraph.Bond;
import org.railsched.model.analysis.KnockOn;
import org.railsched.model.analysis.Robustness;
import org.railsched.model.analysis.Stability;
import org.railsched.model.analysis.StretchUse;
import org.railsched.model.analysis.Study;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Monitor;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.lowering.Lowering;
import org.railsched.model.lowering.Timetabling;
import org.railsched.model.schedule.DelaySimulation;
import org.railsched.model.schedule.Replay;
import org.railsched.model.schedule.RunName;
import org.railsched.model.schedule.Schedule;
import org.railsched.model.testing.Dice;
import org.railsched.model.testing.Hits;
import org.railsched.model.testing.RailText;
import org.railsched.model.testing.RandomRailways;
import org.railsched.model.testing.Records;
import org.railsched.model.testing.Seeds;

/** The analysis against a simulation, the solver and the replay. */
class AnalysisPropertiesTest {
  private static final String SCALE = "scale";

  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.first(60);
  }

  @Data
  Iterable<Tuple.Tuple1<Long>> fewSeeds() {
    return Seeds.first(12);
  }

  private static Optional<Schedule> solved(Railway railway) throws CheckerException {
    return new BuiltinChecker().solve(railway, Monitor.NONE).schedules().stream().findFirst();
  }

  private static Robustness analysed(Railway railway, Schedule schedule, Study.Delay... delays) {
    return new TimetableAnalyser(railway, () -> {})
        .analyse(schedule, new Study(List.of(delays), Optional.empty(), Optional.empty()));
  }

  private static Study.Delay lateStart(RunName run, Rational time) {
    return new Study.Delay(run, Optional.empty(), time);
  }

  private static RunName nameOf(Schedule.Run run) {
    return new RunName(run.train(), run.run());
  }

  /** At some values, and without the constraints that are neither a train's own nor a change. */
  private static Railway plain(Railway railway) {
    Railway bare =
        railway
            .withWishes(List.of())
            .withConstraints(
                railway.constraints().stream()
                    .filter(each -> each.origin() != Constraint.Origin.STATED)
                    .toList());
    Map<String, Rational> values = new HashMap<>();
    bare.parameters()
        .forEach(
            each ->
                values.put(each.variable(), each.high().orElse(each.low().plus(Rational.of(12)))));
    return bare.fix(values);
  }

  private static Railway mixed(long seed) {
    return switch ((int) (seed % 5)) {
      case 0 -> RandomRailways.operated(seed);
      case 1, 2 -> RandomRailways.patterned(seed);
      case 3 -> RandomRailways.chosen(seed);
      default -> RandomRailways.guarded(seed);
    };
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void theDelaysAreThoseOfASimulation(@ForAll long seed) throws CheckerException {
    Railway railway = plain(mixed(seed));
    boolean steady = railway.trains().stream().allMatch(train -> train.dynamics().isEmpty());
    Optional<Schedule> schedule = solved(railway).filter(each -> steady && !each.runs().isEmpty());
    List<Bond> bonds = new ArrayList<>();
    boolean endless = false;
    Dice dice = new Dice(seed);
    for (int round = 0; round < 3 && schedule.isPresent(); round++) {
      RunName run = nameOf(dice.pick(schedule.get().runs()));
      Rational delay = Rational.of(dice.between(1, 90), dice.oneOf(1, 2, 3));
      Robustness analysis = analysed(railway, schedule.get(), lateStart(run, delay));
      KnockOn knockOn = analysis.knockOn().orElseThrow();
      Study.Hours own =
          Timeline.spanOf(
              analysis.graph().runs().stream().filter(each -> each.name().equals(run)).toList());
      Rational until =
          own.until()
              .plus(schedule.get().period().orElse(Rational.of(1_000_000)).times(Rational.of(3)));
      DelaySimulation simulation =
          new DelaySimulation(
              railway,
              Records.withEach(railway, Margins.class, any -> Margins.NONE),
              schedule.get(),
              own.from(),
              until);
      Map<RunName, Rational> found = new HashMap<>();
      knockOn.runs().forEach(late -> found.put(late.run().name(), late.late()));
      for (Map.Entry<RunName, Rational> late :
          simulation.withLateStart(run, delay).orElse(Map.of()).entrySet()) {
        if (simulation.endOf(late.getKey()).compareTo(until) <= 0) {
          assertThat(found.getOrDefault(late.getKey(), Rational.ZERO))
              .as(
                  () ->
                      "%s if %s is %s late in %s of%n%s"
                          .formatted(
                              late.getKey(), run, delay, schedule.get(), RailText.of(railway)))
              .isEqualTo(late.getValue());
          knockOn.runs().forEach(each -> each.cause().ifPresent(cause -> bonds.add(cause.bond())));
          endless |=
              late.getValue().signum() > 0 && late.getKey().run() > schedule.get().runs().size();
        }
      }
    }
    Hits.count("passed on by the track", 18, bonds.contains(Bond.TRACK));
    Hits.count("by a working", 3, bonds.contains(Bond.WORKING));
    Hits.count("by a change", 1, bonds.contains(Bond.CHANGE));
    Hits.count("into later periods", 4, endless);
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void aRunHoldsUpAnotherJustWhenItStartsLaterThanItsTolerance(@ForAll long seed)
      throws CheckerException {
    Railway railway =
        (seed % 4 == 0 ? plain(RandomRailways.accelerating(seed)) : mixed(seed))
            .withClosures(List.of());
    Optional<Schedule> schedule = solved(railway.withWishes(List.of()));
    boolean limited = false;
    for (Robustness.Tolerance tolerance :
        schedule
            .map(each -> analysed(railway, each))
            .filter(
                each ->
                    each.stability().isEmpty()
                        || each.graph().runs().stream().allMatch(run -> run.isEndless()))
            .map(Robustness::tolerances)
            .orElse(List.of())) {
      Rational most = tolerance.limit().map(Robustness.Limit::time).orElse(Rational.of(100_000));
      assertThat(othersLate(railway, schedule.get(), tolerance.run(), most))
          .as("%s", tolerance)
          .isEmpty();
      if (tolerance.limit().isPresent()) {
        limited = true;
        assertThat(
                othersLate(
                    railway, schedule.get(), tolerance.run(), most.plus(Rational.of(1, 1000))))
            .contains(tolerance.limit().get().run().orElseThrow());
      }
    }
    Hits.count("has a limit", 25, limited);
  }

  private static List<RunName> othersLate(
      Railway railway, Schedule schedule, RunName run, Rational delay) {
    return analysed(railway, schedule, lateStart(run, delay))
        .knockOn()
        .orElseThrow()
        .runs()
        .stream()
        .map(late -> late.run().name())
        .filter(name -> !name.equals(run))
        .toList();
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void aToleranceIsWhatTheSolverGivesWithTheOrdersFixed(@ForAll long seed) throws CheckerException {
    Railway railway =
        plain(seed % 3 == 0 ? RandomRailways.of(seed) : RandomRailways.operated(seed));
    Railway single =
        railway
            .withClosures(List.of())
            .withTrains(railway.trains().stream().map(train -> train.with(Service.ONCE)).toList());
    Optional<Schedule> schedule = solved(single).filter(LateStart::canFixOrdersOf);
    boolean limited = false;
    for (Robustness.Tolerance tolerance :
        schedule.map(each -> analysed(single, each).tolerances()).orElse(List.of())) {
      limited |= tolerance.limit().filter(limit -> limit.time().signum() > 0).isPresent();
      assertThat(tolerance.limit().map(Robustness.Limit::time))
          .as(() -> "%s in %s of%n%s".formatted(tolerance, schedule.get(), RailText.of(single)))
          .isEqualTo(LateStart.mostOf(single, schedule.get(), tolerance.run().train()));
    }
    Hits.count("has some room", 4, limited);
  }

  @Property(tries = Seeds.ALL)
  @FromData("fewSeeds")
  void randomDaysSpreadADelayAsTheExactCalculationDoes(@ForAll long seed) throws CheckerException {
    Railway railway = plain(RandomRailways.accelerating(seed));
    Optional<Schedule> schedule = solved(railway);
    boolean pays = false;
    for (Schedule.Run run : schedule.map(Schedule::runs).orElse(List.of())) {
      Rational delay = Rational.of(new Dice(seed).oneOf(3, 40, 400));
      Robustness analysis = analysed(railway, schedule.get(), lateStart(nameOf(run), delay));
      double[] late = new double[analysis.graph().events()];
      analysis.graph().runs().stream()
          .filter(each -> each.name().equals(nameOf(run)))
          .forEach(each -> late[each.base() + each.plan().departure()] = delay.toDouble());
      new QuickSpread(analysis.graph()).spread(late, new double[late.length]);
      for (KnockOn.LateRun exact : analysis.knockOn().orElseThrow().runs()) {
        pays |= exact.late().compareTo(delay) > 0;
        for (int event = 0; event < exact.lateness().size(); event++) {
          assertThat(late[exact.run().base() + event])
              .isCloseTo(exact.lateness().get(event).toDouble(), within(0.02));
        }
      }
    }
    Hits.count("a held train ends later than the one that held it", 2, pays);
  }

  /** The engine's own plan, with every interval times an unknown, says how low that may be. */
  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void theLeastPeriodIsTheEdgeAtWhichThePatternStillReplays(@ForAll long seed) {
    Railway given =
        plain(
            seed % 6 == 0
                ? RandomRailways.acceleratingPattern(seed)
                : RandomRailways.patterned(seed));
    Railway railway = scaled(given);
    Optional<Plan> plan =
        railway.trains().isEmpty() || railway.domain().isEmpty()
            ? Optional.empty()
            : planOf(railway);
    if (!Hits.count("is a pattern", 16, plan.isPresent())) {
      return;
    }
    Schedule schedule =
        Timetabling.schedule(railway, plan.get().origin().valuation(), plan.get().origin().ways());
    Robustness analysis = analysed(railway, schedule);
    Stability stability = analysis.stability().orElseThrow();
    Rational least =
        plan.get()
            .bestFor(LinearExpression.variable(SCALE).negate())
            .gain()
            .value()
            .orElseThrow()
            .negate();

    Rational floor = railway.parameter(SCALE).orElseThrow().low();
    assertThat(stability.least().period().dividedBy(stability.period()).max(floor))
        .as(() -> "%s in %s of%n%s".formatted(stability, schedule, RailText.of(given)))
        .isEqualTo(least);
    Map<String, Rational> edge = new HashMap<>(schedule.valuation());
    edge.put(SCALE, least);
    assertThat(
            Replay.of(railway, Timetabling.schedule(railway, edge, plan.get().ways(edge)))
                .violations())
        .isEmpty();
    assertThat(stability.flatOut().period()).isLessThanOrEqualTo(stability.least().period());
    assertThat(analysis.occupancy())
        .extracting(StretchUse::time)
        .allMatch(time -> time.compareTo(stability.period()) <= 0);
    Hits.count("has room", 10, least.compareTo(Rational.ONE) < 0);
    Hits.count("is set by several runs", 6, stability.least().turns().size() > 1);
  }

  private static Optional<Plan> planOf(Railway railway) {
    SearchContext context = new SearchContext(Lowering.of(railway), Tuning.USUAL, Monitor.NONE);
    return new PlanSolver(context, Doubts.NONE)
        .solve(
            Map.of(SCALE, Rational.ONE), PlanSolver.NO_PREMISES, Goal.ANY_PLAN, Budget.unlimited())
        .best();
  }

  /** The endless trains alone, with no time of day. */
  private static Railway scaled(Railway railway) {
    Map<String, Rational> values = railway.fixedValues();
    LinearExpression scale = LinearExpression.variable(SCALE);
    List<Train> trains =
        railway.trains().stream()
            .filter(train -> train.service().endless())
            .map(
                train ->
                    train.with(
                        Records.with(
                            train.service(),
                            "interval",
                            scale.times(train.service().interval().valueAt(values)))))
            .toList();
    List<String> names = trains.stream().map(Train::name).toList();
    List<Constraint> constraints =
        railway.constraints().stream()
            .filter(each -> each.trains().allMatch(names::contains))
            .filter(each -> each.allConditions().allMatch(one -> one.visits().count() == 2))
            .map(
                each ->
                    Records.withEach(
                        each,
                        Recurrence.class,
                        again ->
                            new Recurrence(
                                scale.times(again.every().valueAt(values)), again.width())))
            .toList();
    List<Parameter> parameters = new ArrayList<>(railway.parameters());
    parameters.add(
        new Parameter(
            SCALE,
            Unit.PLAIN,
            Rational.of(1, 1000),
            Optional.of(Rational.ONE),
            Optional.empty(),
            Source.NONE,
            false));
    return new Railway(
        parameters,
        railway.network(),
        trains,
        constraints,
        List.of(),
        List.of(),
        railway.notation());
  }
}
