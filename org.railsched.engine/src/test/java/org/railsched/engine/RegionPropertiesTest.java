package org.railsched.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.railsched.model.Railway;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Monitor;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.schedule.Schedule;
import org.railsched.model.testing.Dice;
import org.railsched.model.testing.Hits;
import org.railsched.model.testing.Seeds;
import org.railsched.model.testing.Simplicity;

/** The region and its schedules, against brute force. */
class RegionPropertiesTest {
  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.withChoices(180, 120, 42);
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void agreesWithBruteForceInsideOutsideAndOnTheEdges(@ForAll long seed) throws CheckerException {
    SolvedRailway solved = SolvedRailway.of(seed);
    assertThat(solved.verdict().complete()).isTrue();
    for (Map<String, Rational> point : solved.probes().around(solved.region())) {
      assertThat(solved.region().contains(point))
          .as("%s of %s", point, solved)
          .isEqualTo(solved.judge().isFeasible(point));
    }
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void isSimplified(@ForAll long seed) throws CheckerException {
    SolvedRailway solved = SolvedRailway.of(seed);
    if (solved.hasWholes()) {
      assertThat(solved.region().pieces())
          .as("%s", solved)
          .noneMatch(piece -> solved.slices(piece).isEmpty());
    } else {
      assertThat(Simplicity.faults(solved.region(), solved.domain())).as("%s", solved).isEmpty();
    }
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void eachPieceHasALegalSchedule(@ForAll long seed) throws CheckerException {
    SolvedRailway solved = SolvedRailway.of(seed);
    solved.assertWitnessed(solved.verdict());
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void theScheduleOfALoneClosedPieceIsAtACorner(@ForAll long seed) throws CheckerException {
    SolvedRailway solved = SolvedRailway.of(seed);
    if (Hits.count("one piece", 40, solved.region().pieces().size() == 1 && !solved.hasWholes())) {
      List<LinearConstraint> rows = solved.region().pieces().get(0).and(solved.domain()).rows();
      Map<String, Rational> point = solved.verdict().schedules().get(0).valuation();
      Polyhedron face =
          new Polyhedron(
              rows.stream()
                  .map(row -> new LinearConstraint(row.expression(), Relation.EQUAL))
                  .filter(edge -> edge.holdsAt(point))
                  .toList());
      if (Hits.count("closed", 30, rows.stream().noneMatch(LinearConstraint::isStrict))) {
        assertThat(solved.railway().variables())
            .as("%s of %s", point, solved)
            .map(LinearExpression::variable)
            .allMatch(unknown -> face.lowest(unknown).equals(face.highest(unknown)));
      }
    }
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void eachScheduleIsForValuesThatOnlyItsPieceHas(@ForAll long seed) throws CheckerException {
    SolvedRailway solved = SolvedRailway.of(seed);
    Hits.count("several pieces", 15, solved.region().pieces().size() > 1);
    for (Schedule schedule : solved.verdict().schedules()) {
      assertThat(solved.region().pieces())
          .as("%s", solved)
          .filteredOn(piece -> piece.contains(schedule.valuation()))
          .hasSize(1);
    }
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void fixingParametersGivesASliceOfTheRegion(@ForAll long seed) throws CheckerException {
    SolvedRailway solved = SolvedRailway.of(seed);
    Dice dice = new Dice(seed);
    Map<String, Rational> values =
        new TreeMap<>(dice.pick(List.copyOf(solved.probes().around(solved.region()))));
    values.keySet().removeIf(name -> dice.chance(30));
    Railway fixed = solved.railway().fix(values);
    Verdict slice = new BuiltinChecker().solve(fixed, Monitor.NONE);
    assertThat(slice.region())
        .as("%s of %s", values, solved)
        .matches(region -> solved.isSame(region, fixed.domain()));
    solved.assertWitnessed(slice);
    slice.schedules().forEach(each -> assertThat(each.valuation()).containsAllEntriesOf(values));
  }
}
