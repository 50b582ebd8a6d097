package org.railsched.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.Slack;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.Wish;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Monitor;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.schedule.Schedule;
import org.railsched.model.testing.BruteForce;
import org.railsched.model.testing.Dice;
import org.railsched.model.testing.Hits;
import org.railsched.model.testing.Records;
import org.railsched.model.testing.Seeds;

/**
 * Timetables as the importers write them: earliest times and many wishes. For these the least-cost
 * search sets the solver's plan aside, and makes its own first one.
 */
class PublishedTimesPropertiesTest {
  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.first(60);
  }

  private static Railway timetable(long seed) {
    Dice dice = new Dice(seed);
    Railway loop =
        new Yards(1, 2, (group, track) -> LinearExpression.of(dice.between(3, 9))).railway();
    List<Train> trains = new ArrayList<>();
    List<Constraint> earliest = new ArrayList<>();
    List<Wish> wishes = new ArrayList<>();
    for (String name : List.of("a", "b", "c")) {
      String[] ends = dice.chance(50) ? new String[] {"S", "E"} : new String[] {"E", "S"};
      trains.add(Records.with(Train.of(name, ends), "slack", Slack.UNLIMITED));
      int leaves = dice.between(0, 12);
      Visit start = Visit.departure(name, ends[0]);
      Visit end = Visit.arrival(name, ends[1]);
      earliest.add(at(start, Relation.AT_LEAST, leaves));
      wishes.add(new Wish(at(start, Relation.AT_MOST, leaves), Rational.of(dice.between(1, 3))));
      wishes.add(new Wish(at(end, Relation.AT_MOST, leaves + 15), Rational.of(dice.between(1, 5))));
    }
    return new Railway(
        List.of(), loop.network(), trains, earliest, List.of(), wishes, loop.notation());
  }

  private static Constraint at(Visit visit, Relation relation, int time) {
    return Constraint.of(
        visit + " " + relation, Condition.absolute(visit, relation, LinearExpression.of(time)));
  }

  private static Rational leastCost(BruteForce judge) {
    return judge.leastCost(Map.of()).flatMap(Extremum::value).orElseThrow();
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void theCheapestIsFoundAndProved(@ForAll long seed) throws CheckerException {
    Railway railway = timetable(seed);
    BruteForce judge = new BruteForce(railway);
    Schedule schedule = new BuiltinChecker().solve(railway, Monitor.NONE).schedules().get(0);
    Rational least = leastCost(judge);
    Hits.count("costly", 20, least.signum() > 0);

    assertThat(schedule).matches(judge::isLegal, "is legal");
    assertThat(schedule.cost()).contains(least);
    assertThat(schedule.costBound()).isEmpty();
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void aStopLeavesALegalScheduleAndATrueBound(@ForAll long seed) throws CheckerException {
    Railway published = timetable(seed);
    // With any deadline, a first plan is found before the search for the cheapest begins.
    Constraint deadline =
        at(published.wishes().get(0).aim().visits().get(0), Relation.AT_MOST, 100_000);
    Railway railway =
        seed % 3 == 0
            ? published
            : published.withConstraints(
                Stream.concat(published.constraints().stream(), Stream.of(deadline)).toList());
    BruteForce judge = new BruteForce(railway);
    Verdict verdict = RandomStop.of(seed, monitor -> new BuiltinChecker().solve(railway, monitor));

    assertThat(verdict.status()).isNotEqualTo(Verdict.Status.INFEASIBLE);
    Hits.count(
        "unproved", 5, verdict.schedules().stream().anyMatch(each -> each.costBound().isPresent()));
    for (Schedule schedule : verdict.schedules()) {
      Rational cost = schedule.cost().orElseThrow();
      assertThat(schedule).matches(judge::isLegal, "is legal");
      assertThat(leastCost(judge)).isBetween(schedule.costBound().orElse(cost), cost);
    }
  }
}
