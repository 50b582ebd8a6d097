package org.railsched.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.railsched.engine.support.Technique;
import org.railsched.engine.support.Threshold;
import org.railsched.engine.support.Tuning;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.Wish;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.ClashingDraft;
import org.railsched.model.check.Monitor;
import org.railsched.model.check.NearestTimetable;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.schedule.Clash;
import org.railsched.model.schedule.Replay;
import org.railsched.model.schedule.Violation;
import org.railsched.model.testing.BruteForce;
import org.railsched.model.testing.Hits;
import org.railsched.model.testing.RailText;
import org.railsched.model.testing.Seeds;

/** The nearest timetable and the clashes of a railway without a schedule, against brute force. */
class RemedyPropertiesTest {
  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.withPatterns(90, 25);
  }

  private static Railway with(Railway railway, List<Constraint> constraints, List<Wish> wishes) {
    return new Railway(
        railway.parameters(),
        railway.network(),
        railway.trains(),
        constraints,
        railway.closures(),
        wishes,
        railway.notation());
  }

  private static boolean isWishable(Constraint constraint) {
    return !constraint.hasAlternatives()
        && constraint.origin() != Constraint.Origin.CHANGE
        && constraint.conditions().stream()
            .allMatch(each -> !each.relation().isStrict() && each.visits().findAny().isPresent());
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void theNearestTimetableBreaksOnlyWhatItSaysAndByTheLeast(@ForAll long seed)
      throws CheckerException {
    Optional<Railway> infeasible = SolvedRailway.of(seed).infeasible();
    Optional<NearestTimetable> found = Optional.empty();
    if (infeasible.isPresent()) {
      found =
          new BuiltinChecker(seed % 2 == 0 ? Tuning.USUAL : SolvedRailway.lowered(seed))
              .solve(infeasible.get(), Monitor.NONE)
              .nearest();
    }
    if (!Hits.count("nearest", 30, found.isPresent())) {
      return;
    }
    Railway railway = infeasible.orElseThrow();
    NearestTimetable nearest = found.orElseThrow();
    List<Constraint> missed =
        nearest.missed().stream().map(NearestTimetable.Miss::constraint).toList();
    List<Constraint> kept =
        railway.constraints().stream().filter(each -> !missed.contains(each)).toList();

    // Where times recur, the proof can take more than the search is given.
    assertThat(nearest.least() || seed % 2 != 0 || seed > Seeds.PATTERNED)
        .as("proved with the usual tuning")
        .isTrue();
    assertThat(missed)
        .isNotEmpty()
        .noneMatch(
            each ->
                new BruteForce(railway.withConstraints(List.of(each))).isLegal(nearest.schedule()));
    assertThat(nearest.schedule())
        .as(RailText.of(railway))
        .matches(new BruteForce(railway.withConstraints(kept))::isLegal);
    if (Hits.count(
        "priced",
        10,
        nearest.least()
            && railway.trains().stream().allMatch(train -> train.service().routes() == 1)
            && railway.constraints().stream().allMatch(RemedyPropertiesTest::isWishable))) {
      BruteForce prices =
          new BruteForce(
              with(
                  railway,
                  railway.wishes().stream().map(Wish::demand).toList(),
                  railway.constraints().stream()
                      .map(each -> new Wish(each, Rational.ONE))
                      .toList()));
      assertThat(prices.leastCost(nearest.schedule().valuation()))
          .as(RailText.of(railway))
          .contains(Extremum.of(totalOf(nearest), true));
    }
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void evenDelaysAreASoundStart(@ForAll long seed) throws CheckerException {
    Optional<Railway> railway = SolvedRailway.of(seed).infeasible();
    List<String> said = new ArrayList<>();
    if (railway.isPresent()) {
      Monitor listening =
          new Monitor() {
            @Override
            public boolean stopRequested() {
              return false;
            }

            @Override
            public synchronized void progress(String message) {
              said.add(message);
            }
          };
      assertNoWorse(
          railway.get(),
          new BuiltinChecker(hurried(EnumSet.allOf(Technique.class)))
              .solve(railway.get(), listening)
              .nearest(),
          new BuiltinChecker(hurried(EnumSet.complementOf(EnumSet.of(Technique.EVEN_DELAYS))))
              .solve(railway.get(), Monitor.NONE)
              .nearest());
    }
    Hits.count("shared out", 10, said.stream().anyMatch(each -> each.contains("sharing out")));
  }

  private static Tuning hurried(Set<Technique> techniques) {
    return new Tuning(
        techniques, Map.of(Threshold.TRAINS_TO_MOVE_FREELY, 0, Threshold.WORK_FOR_DELAYS, 0));
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void aDraftKeepsTheConstraintsAndItsClashesAreReal(@ForAll long seed) throws CheckerException {
    SolvedRailway solved = SolvedRailway.of(seed);
    List<Constraint> starts = new ArrayList<>();
    for (Train train : solved.railway().trains()) {
      starts.add(
          Constraint.of(
              "start " + train.name(),
              Condition.absolute(
                  Visit.departure(train.name(), train.connection().get(0)),
                  Relation.EQUAL,
                  LinearExpression.of(100 + starts.size()))));
    }
    Railway railway = with(solved.railway(), starts, List.of());
    Verdict verdict = new BuiltinChecker().solve(railway, Monitor.NONE);

    if (Hits.count("draft", 15, verdict.draft().isPresent())) {
      ClashingDraft draft = verdict.draft().orElseThrow();
      assertThat(verdict.status()).isEqualTo(Verdict.Status.INFEASIBLE);
      assertThat(Replay.of(railway, draft.schedule()).violations())
          .allMatch(
              each -> Set.of(Violation.Rule.COLLISION, Violation.Rule.SWAP).contains(each.rule()));
      assertThat(draft.clashes())
          .isNotEmpty()
          .isSortedAccordingTo(Comparator.comparing(Clash::from));
      assertThat(new BruteForce(railway).isLegal(draft.schedule())).isFalse();
      assertRepairedSoundly(railway, verdict.nearest());
    }
  }

  /** A large draft's nearest timetable starts from moving few trains; here a small one's does. */
  private static void assertRepairedSoundly(Railway railway, Optional<NearestTimetable> usual)
      throws CheckerException {
    Tuning asIfLarge =
        new Tuning(EnumSet.allOf(Technique.class), Map.of(Threshold.TRAINS_TO_MOVE_FREELY, 0));
    assertNoWorse(
        railway, new BuiltinChecker(asIfLarge).solve(railway, Monitor.NONE).nearest(), usual);
  }

  private static void assertNoWorse(
      Railway railway, Optional<NearestTimetable> found, Optional<NearestTimetable> usual) {
    assertThat(found.isPresent()).isEqualTo(usual.isPresent());
    if (found.isPresent()) {
      List<Constraint> kept = new ArrayList<>(railway.constraints());
      found.get().missed().forEach(miss -> kept.remove(miss.constraint()));
      assertThat(found.get().schedule())
          .as(RailText.of(railway))
          .matches(new BruteForce(railway.withConstraints(kept))::isLegal);
      if (found.get().least() && usual.orElseThrow().least()) {
        assertThat(totalOf(found.get())).as(RailText.of(railway)).isEqualTo(totalOf(usual.get()));
      }
    }
  }

  private static Rational totalOf(NearestTimetable nearest) {
    return nearest.missed().stream()
        .map(NearestTimetable.Miss::by)
        .reduce(Rational.ZERO, Rational::plus);
  }
}
