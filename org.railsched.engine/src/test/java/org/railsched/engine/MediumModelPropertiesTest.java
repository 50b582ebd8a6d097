package org.railsched.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.Wish;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Conflict;
import org.railsched.model.check.Monitor;
import org.railsched.model.check.Objective;
import org.railsched.model.check.Optimum;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Region;
import org.railsched.model.schedule.Schedule;
import org.railsched.model.testing.Dice;
import org.railsched.model.testing.Hits;
import org.railsched.model.testing.Probes;
import org.railsched.model.testing.RailText;
import org.railsched.model.testing.RandomRailways;
import org.railsched.model.testing.Records;
import org.railsched.model.testing.Route;
import org.railsched.model.testing.Seeds;

/**
 * Models of 20 to 60 runs are beyond the judge, and reach code that small ones do not. So the
 * engine is asked one thing in two ways, and its answers must agree.
 */
class MediumModelPropertiesTest {
  private static final Map<Long, Solved> KNOWN = new ConcurrentHashMap<>();

  /**
   * A railway and its region.
   *
   * @param railway without its wishes, which would make each schedule a search of its own
   */
  private record Solved(long seed, Railway railway, List<Wish> wishes, Region region) {
    Probes probes() {
      return new Probes(seed, railway.variables(), railway.domain());
    }

    /** A point just inside the region and one just outside, if it has an edge. */
    List<Map<String, Rational>> acrossAnEdge() {
      return probes().across(region, 4, name -> Rational.of(1, 100)).stream()
          .findFirst()
          .orElse(List.of());
    }

    void assertSameRegion(Railway other) throws CheckerException {
      Region found = regionOf(other);
      assertThat(found.sameAs(region, other.domain())).as("%s for %s", found, this).isTrue();
    }

    /** Asserts that the other's region has all of this one, and says whether it has more. */
    boolean growsTo(Railway other) throws CheckerException {
      Region found = regionOf(other);
      assertThat(region.pieces())
          .as("%s for %s", found, this)
          .allMatch(piece -> found.covers(piece.and(railway.domain())));
      return !found.sameAs(region, railway.domain());
    }

    @Override
    public String toString() {
      return "seed "
          + seed
          + ", answered "
          + region
          + "\n"
          + RailText.of(Records.with(railway, "wishes", wishes));
    }
  }

  /**
   * Stops the search for the reason why there is no schedule, which takes longer than the proof.
   */
  private static final class VerdictOnly implements Monitor {
    private volatile boolean proved;

    @Override
    public boolean stopRequested() {
      return proved;
    }

    @Override
    public void provedInfeasible() {
      proved = true;
    }
  }

  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.first(12);
  }

  private static Solved solved(long seed) throws CheckerException {
    if (!KNOWN.containsKey(seed)) {
      Railway whole = RandomRailways.medium(seed);
      Railway railway = Records.with(whole, "wishes", List.of());
      KNOWN.put(seed, new Solved(seed, railway, whole.wishes(), regionOf(railway)));
    }
    return KNOWN.get(seed);
  }

  private static Verdict verdictOf(Railway railway) throws CheckerException {
    Verdict verdict = new BuiltinChecker().solve(railway, new VerdictOnly());
    assertThat(verdict.incomplete()).isEmpty();
    return verdict;
  }

  private static Region regionOf(Railway railway) throws CheckerException {
    return verdictOf(railway).region();
  }

  private static boolean isFeasible(Railway railway) throws CheckerException {
    return verdictOf(railway).status() == Verdict.Status.FEASIBLE;
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void fixedValuesOnEitherSideOfAnEdgeAgreeWithTheRegion(@ForAll long seed)
      throws CheckerException {
    Solved solved = solved(seed);
    List<Map<String, Rational>> points = new ArrayList<>(solved.acrossAnEdge());
    Hits.count("an edge", 7, !points.isEmpty());
    Hits.count("several pieces", 2, solved.region.pieces().size() > 1);
    points.addAll(solved.probes().onEdges(solved.region, 1));
    for (Map<String, Rational> point : points) {
      assertThat(isFeasible(solved.railway.fix(point)))
          .as("%s of %s", point, solved)
          .isEqualTo(solved.region.contains(point));
    }
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void namesAndTheOrderOfDeclarationsChangeNothing(@ForAll long seed) throws CheckerException {
    Solved solved = solved(seed);
    solved.assertSameRegion(Recasts.shuffled(solved.railway, seed));
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void scalingAndShiftingAllTimesScalesTheRegion(@ForAll long seed) throws CheckerException {
    Solved solved = solved(seed);
    Dice dice = new Dice(seed);
    Rational factor = Rational.parse(dice.pick(List.of("1/7", "60", "1.001", "1000003")));
    Rational later = Rational.parse(dice.pick(List.of("1/3", "86400", "1000000007")));
    Railway other = Recasts.shifted(Recasts.scaled(solved.railway, factor), later);
    Region expected =
        Records.withEach(solved.region, LinearExpression.class, row -> Recasts.scaled(row, factor));
    Region found = regionOf(other);
    assertThat(found.sameAs(expected, other.domain()))
        .as("%s, scaled by %s and shifted by %s, for %s", found, factor, later, solved)
        .isTrue();
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void runningTimeBackwardsChangesNothing(@ForAll long seed) throws CheckerException {
    Solved solved = solved(seed);
    solved.assertSameRegion(Recasts.mirrored(solved.railway));
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void unusedParametersChangeNothing(@ForAll long seed) throws CheckerException {
    Solved solved = solved(seed);
    boolean many = Hits.count("seven of them", 4, new Dice(seed).chance(50));
    solved.assertSameRegion(Recasts.withUnused(solved.railway, many ? 7 : 1));
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void droppingTrainsAndConstraintsOnlyGrowsTheRegion(@ForAll long seed) throws CheckerException {
    Solved solved = solved(seed);
    Dice dice = new Dice(seed);
    Railway railway = solved.railway;
    Railway looser =
        dice.chance(50)
            ? Recasts.keeping(railway, train -> !dice.chance(15))
            : railway.withConstraints(
                railway.constraints().stream().filter(each -> !dice.chance(10)).toList());
    Hits.count("grown", 3, solved.growsTo(looser));
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void aServiceIsItsRunsOnOneRoute(@ForAll long seed) throws CheckerException {
    Solved solved = solved(seed);
    Train first = solved.railway.trains().get(0);
    boolean served = Hits.count("a service", 4, first.service().runs() > 1);
    boolean oneRoute = Route.all(solved.railway.network(), first).size() == 1;
    if (Hits.count("on one route", 3, served && oneRoute)) {
      solved.assertSameRegion(Recasts.writtenOut(solved.railway));
    } else if (served) {
      solved.growsTo(Recasts.writtenOut(solved.railway));
    }
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void theOptimumIsTheRegionsExtreme(@ForAll long seed) throws CheckerException {
    Solved solved = solved(seed);
    Dice dice = new Dice(seed);
    LinearExpression sum = LinearExpression.ZERO;
    for (String name : solved.railway.variables()) {
      // The deadline pulls against the others, which puts the best value on an edge.
      int weight = name.equals("late") ? -1 : dice.between(1, 4);
      sum = sum.plus(LinearExpression.variable(name).times(Rational.of(weight)));
    }
    if (Hits.count("an objective", 9, !sum.isConstant())) {
      Verdict verdict =
          new BuiltinChecker().optimize(solved.railway, Objective.maximize(sum), new VerdictOnly());
      assertThat(verdict.optimum().map(Optimum::best))
          .as("%s of %s", sum, solved)
          .isEqualTo(solved.region.highest(sum, solved.railway.domain()));
    }
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void theLeastCostOfWishesIsThatOfTheirMisses(@ForAll long seed) throws CheckerException {
    Solved solved = solved(seed);
    Optional<Map<String, Rational>> point =
        solved.region.pieces().stream().findFirst().flatMap(solved.probes()::within);
    Rational cost = Rational.ZERO;
    if (point.isPresent() && !solved.wishes.isEmpty()) {
      Railway wishing = Records.with(solved.railway.fix(point.get()), "wishes", solved.wishes);
      Schedule cheapest = verdictOf(wishing).schedules().get(0);
      cost = cheapest.cost().orElseThrow();
      LinearExpression sum = LinearExpression.ZERO;
      for (int i = 0; i < solved.wishes.size(); i++) {
        sum = sum.plus(Recasts.miss(i).times(solved.wishes.get(i).weight()));
      }
      Verdict written =
          new BuiltinChecker()
              .optimize(Recasts.withMisses(wishing), Objective.minimize(sum), Monitor.NONE);
      assertThat(cheapest.costBound()).isEmpty();
      assertThat(written.optimum().map(Optimum::best))
          .as("%s of %s", point, solved)
          .contains(Extremum.of(cost, true));
    }
    Hits.count("a cost", 7, cost.signum() > 0);
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void aConflictIsInfeasibleAndNeedsEachOfItsConstraints(@ForAll long seed)
      throws CheckerException {
    Solved solved = solved(seed);
    Optional<Map<String, Rational>> outside =
        Stream.concat(solved.acrossAnEdge().stream(), solved.probes().anywhere(1).stream())
            .filter(point -> !solved.region.contains(point))
            .findFirst();
    List<Constraint> blamed = List.of();
    if (outside.isPresent()) {
      Railway fixed = solved.railway.fix(outside.get());
      Conflict conflict = new BuiltinChecker().solve(fixed, Monitor.NONE).conflict().orElseThrow();
      blamed = conflict.constraints();
      assertThat(conflict.minimal()).isTrue();
      // A single train that nothing names can run after all the others.
      Set<String> named = Constraint.trainsOf(blamed);
      Railway core =
          Recasts.keeping(
              fixed, train -> named.contains(train.name()) || train.service().runs() > 1);
      assertThat(isFeasible(core.withConstraints(blamed)))
          .as("%s at %s of %s", blamed, outside, solved)
          .isFalse();
      for (Constraint dropped : blamed) {
        List<Constraint> rest = blamed.stream().filter(each -> !each.equals(dropped)).toList();
        assertThat(isFeasible(core.withConstraints(rest)))
            .as("without %s at %s of %s", dropped.text(), outside, solved)
            .isTrue();
      }
    }
    Hits.count("between trains", 6, Constraint.trainsOf(blamed).size() > 1);
  }
}
