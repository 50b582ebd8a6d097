package org.railsched.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.railsched.model.Constraint;
import org.railsched.model.Wish;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Monitor;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.Schedule;
import org.railsched.model.testing.Hits;
import org.railsched.model.testing.Seeds;

/** The cost of the schedules that are shown, against brute force. */
class WishPropertiesTest {
  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.withPatterns(180, 120);
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void eachScheduleIsTheCheapestForItsValues(@ForAll long seed) throws CheckerException {
    SolvedRailway solved = SolvedRailway.of(seed);
    if (!Hits.count("wishes", 10, !solved.railway().wishes().isEmpty())) {
      assertThat(solved.verdict().schedules()).allMatch(schedule -> schedule.cost().isEmpty());
      return;
    }
    List<Constraint> aims = solved.railway().wishes().stream().map(Wish::aim).toList();
    for (Constraint.Origin origin : List.of(Constraint.Origin.CHANGE, Constraint.Origin.JOURNEY)) {
      Hits.count(origin.name(), 10, aims.stream().anyMatch(aim -> aim.origin() == origin));
    }
    Verdict lowered =
        new BuiltinChecker(SolvedRailway.lowered(seed)).solve(solved.railway(), Monitor.NONE);
    for (Verdict verdict : List.of(solved.verdict(), lowered)) {
      for (Schedule schedule : verdict.schedules()) {
        Extremum least = solved.judge().leastCost(schedule.valuation()).orElseThrow();
        Rational excess = schedule.cost().orElseThrow().minus(least.value().orElseThrow());
        Hits.count("costly", 5, schedule.cost().orElseThrow().signum() > 0);

        assertThat(schedule.costBound()).as("%s", solved).isEmpty();
        assertThat(excess)
            .as("%s of %s", schedule, solved)
            .isBetween(Rational.ZERO, least.attained() ? Rational.ZERO : Rational.ONE);
      }
    }
  }
}
