package org.railsched.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.railsched.engine.support.Technique;
import org.railsched.engine.support.Tuning;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Monitor;
import org.railsched.model.check.Verdict;
import org.railsched.model.operations.ParametricPlan;
import org.railsched.model.testing.Dice;
import org.railsched.model.testing.Seeds;

/** No reduction changes an answer, alone or with others. */
class ReductionPropertiesTest {
  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.withPatterns(60, 30);
  }

  @Data
  Iterable<Tuple.Tuple1<Long>> fewSeeds() {
    return Seeds.withPatterns(10, 5);
  }

  private static void assertSameAnswer(SolvedRailway solved, Set<Technique> used)
      throws CheckerException {
    assertSameAnswer(solved, new Tuning(used, Map.of()));
  }

  private static void assertSameAnswer(SolvedRailway solved, Tuning used) throws CheckerException {
    Verdict verdict = new BuiltinChecker(used).solve(solved.railway(), Monitor.NONE);
    assertThat(verdict.complete()).isTrue();
    assertThat(verdict.region())
        .as("with %s, %s", used, solved)
        .matches(region -> solved.isSame(region, solved.domain()));
    solved.assertWitnessed(verdict);
  }

  @Property(tries = Seeds.ALL)
  @FromData("fewSeeds")
  void eachCanBeTurnedOff(@ForAll long seed) throws CheckerException {
    for (Technique reduction : Technique.values()) {
      assertSameAnswer(SolvedRailway.of(seed), EnumSet.complementOf(EnumSet.of(reduction)));
    }
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void allOrAnyCanBeTurnedOff(@ForAll long seed) throws CheckerException {
    Dice dice = new Dice(seed);
    Set<Technique> some = EnumSet.allOf(Technique.class);
    some.removeIf(reduction -> dice.chance(50));
    assertSameAnswer(SolvedRailway.of(seed), some);
    assertSameAnswer(SolvedRailway.of(seed), Set.of());
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void theMethodsForLargeModelsAgree(@ForAll long seed) throws CheckerException {
    assertSameAnswer(SolvedRailway.of(seed), SolvedRailway.lowered(seed));
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void aSecondRunGivesTheSameOutput(@ForAll long seed) throws CheckerException {
    SolvedRailway solved = SolvedRailway.of(seed);
    Verdict again = new BuiltinChecker().solve(SolvedRailway.railwayOf(seed), Monitor.NONE);
    assertThat(again.withPlans(List.of()))
        .as("%s", solved)
        .isEqualTo(solved.verdict().withPlans(List.of()));
    assertThat(plansOf(again)).as("%s", solved).isEqualTo(plansOf(solved.verdict()));
  }

  private static List<ParametricPlan> plansOf(Verdict verdict) {
    return verdict.plans().stream().map(Supplier::get).toList();
  }
}
