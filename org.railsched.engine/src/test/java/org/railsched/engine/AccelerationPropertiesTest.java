package org.railsched.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Monitor;
import org.railsched.model.check.Objective;
import org.railsched.model.check.Optimum;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.Schedule;
import org.railsched.model.testing.BruteForce;
import org.railsched.model.testing.Dice;
import org.railsched.model.testing.Hits;
import org.railsched.model.testing.RandomRailways;
import org.railsched.model.testing.Seeds;
import org.railsched.model.testing.steps.StepJudge;

/**
 * The regions of trains that accelerate and meet. The judge's own physics decides all but a thin
 * band along each edge, and its search on the lowered steps decides that too.
 */
class AccelerationPropertiesTest {
  private static final Map<Long, Meeting> KNOWN = new ConcurrentHashMap<>();
  private static final int MOST_EDGE_POINTS = 8;

  /** Longer fractions would overflow the judge's whole numbers. */
  private static final BigInteger LONGEST_DENOMINATOR = BigInteger.TEN.pow(6);

  private record Meeting(SolvedRailway solved, StepJudge steps) {}

  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.withPatterns(60, 10);
  }

  private static Meeting meeting(long seed) throws CheckerException {
    if (!KNOWN.containsKey(seed)) {
      Railway railway =
          seed > Seeds.PATTERNED
              ? RandomRailways.acceleratingPattern(seed - Seeds.PATTERNED)
              : RandomRailways.accelerating(seed);
      Verdict verdict = new BuiltinChecker().solve(railway, Monitor.NONE);
      assertThat(verdict.complete()).isTrue();
      SolvedRailway solved = new SolvedRailway(seed, railway, verdict, new BruteForce(railway));
      KNOWN.put(seed, new Meeting(solved, new StepJudge(railway)));
    }
    return KNOWN.get(seed);
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void agreesWithThePhysicsWhereverRoundingCannotMatter(@ForAll long seed) throws CheckerException {
    SolvedRailway solved = meeting(seed).solved;
    solved.probes().anywhere(4).forEach(point -> decides(solved, point));
    boolean known = solved.railway().parameters().stream().noneMatch(Parameter::isSpeed);
    Rational reach = known ? Rational.of(1, 10) : Rational.of(5);
    int decided = 0;
    for (List<Map<String, Rational>> pair : acrossEdges(solved, reach, Rational.of(1, 1000))) {
      decided += decides(solved, pair.get(0)) && decides(solved, pair.get(1)) ? 1 : 0;
    }
    Hits.count("known speeds, decided within 0.1 s of an edge", 8, known && decided > 0);
    Hits.count("unknown speeds, decided on both sides of an edge", 30, !known && decided > 0);
  }

  private static boolean decides(SolvedRailway solved, Map<String, Rational> point) {
    Optional<Boolean> verdict = solved.judge().verdict(point);
    verdict.ifPresent(
        feasible ->
            assertThat(solved.region().contains(point))
                .as("%s of %s", point, solved)
                .isEqualTo(feasible));
    return verdict.isPresent();
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void agreesWithTheStepsOnTheEdgesToo(@ForAll long seed) throws CheckerException {
    Meeting meeting = meeting(seed);
    SolvedRailway solved = meeting.solved;
    List<Map<String, Rational>> points = new ArrayList<>(solved.probes().anywhere(4));
    List<List<Map<String, Rational>>> pairs =
        acrossEdges(solved, Rational.of(1, 1000), Rational.of(1, 1_000_000));
    pairs.forEach(points::addAll);
    List<Map<String, Rational>> onEdges =
        edgePoints(solved).stream().filter(AccelerationPropertiesTest::isShort).toList();
    points.addAll(onEdges);
    for (Map<String, Rational> point : points) {
      assertThat(solved.region().contains(point))
          .as("%s of %s", point, solved)
          .isEqualTo(meeting.steps.isFeasible(point));
    }
    Hits.count("both sides of an edge", 50, !pairs.isEmpty());
    Hits.count("exactly on an edge", 20, !onEdges.isEmpty());
    Hits.count(
        "steps with conditions",
        12,
        meeting.steps.steps().anyMatch(step -> !step.condition().rows().isEmpty()));
    Hits.count(
        "the largest of several terms",
        30,
        meeting.steps.steps().anyMatch(step -> step.least().terms().size() > 1));
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void aFixedSpeedIsRoundedAsAKnownOne(@ForAll long seed) throws CheckerException {
    SolvedRailway solved = meeting(seed).solved;
    Dice dice = new Dice(seed);
    List<List<Map<String, Rational>>> pairs =
        acrossEdges(solved, Rational.ONE, Rational.of(1, 10_000));
    boolean decided = false;
    for (Map<String, Rational> point :
        pairs.isEmpty() ? List.<Map<String, Rational>>of() : dice.pick(pairs)) {
      Railway fixed = solved.railway().fix(point);
      Verdict verdict = new BuiltinChecker().solve(fixed, Monitor.NONE);
      decided |= decides(new SolvedRailway(seed, fixed, verdict, new BruteForce(fixed)), point);
    }
    Hits.count("decided", 40, decided);
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void theOptimumIsTheRegionsExtreme(@ForAll long seed) throws CheckerException {
    SolvedRailway solved = meeting(seed).solved;
    Dice dice = new Dice(seed);
    LinearExpression unknown = LinearExpression.variable(dice.pick(solved.railway().variables()));
    Objective objective =
        dice.chance(50) ? Objective.minimize(unknown) : Objective.maximize(unknown);
    Verdict verdict = new BuiltinChecker().optimize(solved.railway(), objective, Monitor.NONE);
    assertThat(verdict.optimum().map(Optimum::best))
        .as("%s of %s", objective, solved)
        .isEqualTo(
            objective.maximize()
                ? solved.region().highest(unknown, solved.domain())
                : solved.region().lowest(unknown, solved.domain()));
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void eachScheduleObeysThePhysics(@ForAll long seed) throws CheckerException {
    SolvedRailway solved = meeting(seed).solved;
    List<Schedule> schedules =
        solved.verdict().schedules().stream().filter(each -> isShort(each.valuation())).toList();
    assertThat(schedules).as("%s", solved).allMatch(solved.judge()::isLegal);
    Hits.count("judged", 25, !schedules.isEmpty());
  }

  private static boolean isShort(Map<String, Rational> point) {
    return point.values().stream()
            .map(Rational::denominator)
            .reduce(BigInteger.ONE, (one, other) -> one.multiply(other).divide(one.gcd(other)))
            .compareTo(LONGEST_DENOMINATOR)
        <= 0;
  }

  private static List<Map<String, Rational>> edgePoints(SolvedRailway solved) {
    return solved.probes().onEdges(solved.region(), MOST_EDGE_POINTS);
  }

  /** Pairs of points, one inside and one outside, at most a step from an edge. */
  private static List<List<Map<String, Rational>>> acrossEdges(
      SolvedRailway solved, Rational seconds, Rational pace) {
    return solved
        .probes()
        .across(solved.region(), MOST_EDGE_POINTS, name -> name.startsWith("1/") ? pace : seconds);
  }
}
