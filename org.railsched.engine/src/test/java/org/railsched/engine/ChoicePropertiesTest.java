package org.railsched.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.railsched.engine.support.Technique;
import org.railsched.engine.support.Tuning;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.Segment;
import org.railsched.model.Train;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Monitor;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Region;
import org.railsched.model.schedule.Replay;
import org.railsched.model.schedule.Schedule;
import org.railsched.model.schedule.Violation;
import org.railsched.model.testing.BruteForce;
import org.railsched.model.testing.Dice;
import org.railsched.model.testing.Hits;
import org.railsched.model.testing.RandomRailways;
import org.railsched.model.testing.Records;
import org.railsched.model.testing.Route;
import org.railsched.model.testing.Seeds;
import org.railsched.model.testing.Variant;

/** Options, counts and cancellations, against the variants one by one and against brute force. */
class ChoicePropertiesTest {
  private static final int MOST_POINTS = 2;
  private static final int MOST_VARIANTS = 8;

  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.ofChoices(42);
  }

  @Data
  Iterable<Tuple.Tuple1<Long>> fewSeeds() {
    return Seeds.first(3);
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void theRegionIsThatOfTheVariantsOneByOne(@ForAll long seed) throws CheckerException {
    SolvedRailway solved = SolvedRailway.of(seed);
    Railway railway = solved.railway();
    Set<Boolean> outcomes = new HashSet<>();
    List<Polyhedron> slices = new ArrayList<>(solved.slices(Polyhedron.EVERYTHING));
    Collections.shuffle(slices, new Random(seed));
    for (Polyhedron slice : slices.subList(0, Math.min(slices.size(), MOST_VARIANTS))) {
      Map<String, Rational> choice = new HashMap<>(slice.point(railway.variables()).orElseThrow());
      choice.keySet().retainAll(railway.wholes().names());
      Railway plain =
          new Variant(railway, choice, Variant.optional(railway, choice)).plain().fix(choice);
      Region alone =
          plain.trains().stream().anyMatch(train -> Route.all(plain.network(), train).isEmpty())
              ? Region.NOTHING
              : solve(plain, Tuning.USUAL).region();
      outcomes.add(alone.pieces().isEmpty());
      assertThat(solved.region().sameAs(alone, slice))
          .as(() -> choice + " gives " + alone + " in " + solved)
          .isTrue();
    }
    Hits.count("the choice decides", 10, outcomes.size() == 2);
  }

  private static Verdict solve(Railway railway, Tuning tuning) throws CheckerException {
    Verdict verdict = new BuiltinChecker(tuning).solve(railway, Monitor.NONE);
    assertThat(verdict.complete()).isTrue();
    return verdict;
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void noTechniqueOrThresholdChangesTheRegion(@ForAll long seed) throws CheckerException {
    SolvedRailway solved = SolvedRailway.of(seed);
    Dice dice = new Dice(seed);
    Set<Technique> some = EnumSet.allOf(Technique.class);
    some.removeIf(any -> dice.chance(50));
    for (Tuning tuning : List.of(SolvedRailway.lowered(seed), new Tuning(some, Map.of()))) {
      Verdict verdict = solve(solved.railway(), tuning);
      assertThat(solved.isSame(verdict.region(), Polyhedron.EVERYTHING))
          .as("%s with %s in %s", verdict.region(), tuning, solved)
          .isTrue();
      solved.assertWitnessed(verdict);
    }
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void eachScheduleIsTheCheapestWithItsCancellations(@ForAll long seed) throws CheckerException {
    SolvedRailway solved = SolvedRailway.of(seed);
    Railway railway = solved.railway();
    boolean cancels = false;
    boolean proved = true;
    for (Map<String, Rational> point :
        railway.hasCosts() ? inside(solved) : List.<Map<String, Rational>>of()) {
      Extremum least = solved.judge().leastCost(point).orElseThrow();
      for (Tuning tuning : List.of(Tuning.USUAL, SolvedRailway.lowered(seed))) {
        Schedule schedule = solve(railway.fix(point), tuning).schedules().get(0);
        assertThat(schedule).as("%s", solved).matches(solved.judge()::isLegal, "is legal");
        Rational cost = schedule.cost().orElseThrow();
        // Where runs may be cancelled, a gap may stay. It must then be told.
        Rational bound =
            schedule.costBound().orElse(least.attained() ? cost : cost.minus(Rational.ONE));
        assertThat(least.value().orElseThrow())
            .as("%s of %s", schedule, solved)
            .isBetween(bound, cost);
        proved &= !tuning.equals(Tuning.USUAL) || schedule.costBound().isEmpty();

        cancels |= !Variant.of(railway, schedule).cancelled().isEmpty();
      }
    }
    Hits.count("cancels", 4, cancels);
    Hits.count("cancels, proved cheapest", 3, cancels && proved);
    Hits.count("cancels beside wishes", 1, cancels && !railway.wishes().isEmpty());
  }

  private static List<Map<String, Rational>> inside(SolvedRailway solved) {
    return solved.probes().around(solved.region()).stream()
        .filter(solved.region()::contains)
        .limit(MOST_POINTS)
        .toList();
  }

  /**
   * Each run that uses it is moved, at the same times, to each track beside it that is no fallback.
   */
  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void noTrainTakesAFallbackThatItCouldLeaveAtTheSameTimes(@ForAll long seed)
      throws CheckerException {
    SolvedRailway solved = SolvedRailway.of(seed);
    Railway railway = solved.railway();
    List<Segment> fallbacks =
        railway.network().segments().stream().filter(Segment::fallback).toList();
    boolean used = false;
    for (Map<String, Rational> point :
        fallbacks.isEmpty() ? List.<Map<String, Rational>>of() : inside(solved)) {
      Schedule schedule = solve(railway.fix(point), Tuning.USUAL).schedules().get(0);
      for (Segment fallback : fallbacks) {
        for (Segment other : railway.network().segments()) {
          for (Train train : other.fallback() ? List.<Train>of() : railway.trains()) {
            Schedule moved = moved(schedule, train.name(), fallback.name(), other.name());
            if (!moved.equals(schedule)) {
              used = true;
              assertThat(solved.judge().isLegal(moved))
                  .as(
                      "%s in place of %s in %s of %s",
                      other.name(), fallback.name(), schedule, solved)
                  .isFalse();
            }
          }
        }
      }
    }
    Hits.count("a fallback is used", 4, used);
  }

  private static Schedule moved(Schedule schedule, String train, String from, String to) {
    return Records.withEach(
        schedule,
        Schedule.Run.class,
        run ->
            run.train().equals(train)
                ? Records.withEach(run, String.class, name -> name.equals(from) ? to : name)
                : run);
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void theReplayRefusesJustTheMutantsThatTheJudgeDoes(@ForAll long seed) throws CheckerException {
    SolvedRailway solved = SolvedRailway.of(seed);
    Railway railway = solved.railway();
    Set<String> seen = new HashSet<>();
    for (Schedule schedule : solved.verdict().schedules()) {
      Schedule unpriced = Records.with(schedule, "cost", Optional.empty());
      for (Schedule.Run run : schedule.runs()) {
        List<Schedule.Run> rest =
            schedule.runs().stream().filter(other -> !other.equals(run)).toList();
        seen.add(isLegal(solved, Records.with(unpriced, "runs", rest)) ? "cancelled" : "missing");
      }
      for (Polyhedron slice : solved.slices(Polyhedron.EVERYTHING)) {
        Map<String, Rational> values = new HashMap<>(schedule.valuation());
        Map<String, Rational> choice = slice.point(railway.variables()).orElseThrow();
        railway.wholes().names().forEach(name -> values.put(name, choice.get(name)));
        isLegal(solved, Records.with(unpriced, "valuation", values));
        if (schedule.runs().stream()
            .anyMatch(
                run ->
                    !railway
                        .train(run.train())
                        .orElseThrow()
                        .booking()
                        .conditionOf(run.run())
                        .contains(values))) {
          seen.add("not booked");
        } else if (schedule.runs().stream()
            .flatMap(run -> run.calls().stream())
            .flatMap(call -> call.segment().stream())
            .anyMatch(name -> !railway.network().segment(name).condition().contains(values))) {
          seen.add("not built");
        }
      }
      // The replay prices a journey only once it is told the quickest run.
      if (schedule.cost().isPresent()
          && railway.wishes().stream()
              .noneMatch(wish -> wish.aim().origin() == Constraint.Origin.JOURNEY)) {
        assertThat(Replay.of(railway, schedule).violations()).as("%s", solved).isEmpty();
        seen.add("wrong cost");
        assertThat(
                Replay.of(
                        railway,
                        Records.with(schedule, "cost", schedule.cost().map(Rational.ONE::plus)))
                    .violations())
            .as("%s of %s", schedule, solved)
            .isNotEmpty();
      }
    }
    for (String mutant : List.of("cancelled", "missing", "not booked", "not built", "wrong cost")) {
      Hits.count(mutant, 2, seen.contains(mutant));
    }
  }

  private static boolean isLegal(SolvedRailway solved, Schedule mutant) {
    List<Violation> violations = Replay.of(solved.railway(), mutant).violations();
    assertThat(violations.isEmpty())
        .as("%s in %s of %s", violations, mutant, solved)
        .isEqualTo(solved.judge().isLegal(mutant));
    return violations.isEmpty();
  }

  @Property(tries = Seeds.ALL)
  @FromData("fewSeeds")
  void trainsThatAccelerateAgreeWithTheJudge(@ForAll long seed) throws CheckerException {
    Railway railway = RandomRailways.acceleratingChosen(seed);
    SolvedRailway solved =
        new SolvedRailway(seed, railway, solve(railway, Tuning.USUAL), new BruteForce(railway));
    solved.assertWitnessed(solved.verdict());
    List<Map<String, Rational>> told = new ArrayList<>();
    for (Map<String, Rational> point : solved.probes().anywhere(12)) {
      solved
          .judge()
          .verdict(point)
          .ifPresent(
              feasible -> {
                told.add(point);
                assertThat(solved.region().contains(point))
                    .as("%s of %s", point, solved)
                    .isEqualTo(feasible);
              });
    }
    Hits.count("told", 2, !told.isEmpty());
  }
}
