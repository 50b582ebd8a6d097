package org.railsched.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railsched.dsl.LoadResult;
import org.railsched.dsl.RailLoader;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.Segment;
import org.railsched.model.Visit;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.testing.BruteForce;

class FamilyTest {
  static Railway railway(String name) {
    LoadResult result =
        new RailLoader().load(Path.of(name + ".rail"), Family.named(name).orElseThrow().text());
    assertThat(result.diagnostics()).isEmpty();
    return result.railway().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "serial-1-1-nop, 1, 1",
    "serial-3-4-last, 4, 2",
    "serial-2-5-free, 5, 1",
    "serial-3-2-mixed, 2, 2",
    "single-1-2-0, 2, 1",
    "single-3-5-4, 5, 5",
    "double-1-4-0, 4, 1",
    "double-3-9-2, 9, 3",
    "day-3-6-1, 6, 0",
    "network-6-12-20, 12, 0",
    "scheme-5-3-6, 3, 7",
    "regional-3-2-instant, 2, 1",
    "regional-4-4-dynamic, 4, 1",
    "regional-2-1-speed, 1, 1",
    "regional-2-3-limit, 3, 1",
    "regional-2-3-curve, 3, 2",
    "regional-3-4-forces, 4, 1",
    "regional-2-3-forcespeed, 3, 1",
    "hills-1-1-quickest, 1, 1",
    "hills-5-12-economy, 1, 0"
  })
  void writesValidModelsOfTheSizeNamed(String name, int trains, int parameters) {
    Railway railway = railway(name);
    assertThat(railway.trains()).hasSize(trains);
    assertThat(railway.parameters()).hasSize(parameters);
  }

  @Test
  void theHillyLineHasItsLengthAndAGradientAndLimitForEachSection() {
    List<Segment> all = railway("hills-10-30-quickest").network().segments();
    List<Segment> open = all.stream().filter(segment -> segment.name().startsWith("s")).toList();
    assertThat(open).hasSize(30);
    assertThat(open.stream().map(segment -> segment.length().orElseThrow()).reduce(Rational::plus))
        .contains(Rational.of(10_000));
    assertThat(
            open.stream()
                .flatMap(segment -> segment.gradient().stream())
                .map(slope -> slope.rise().signum()))
        .contains(-1, 1);
  }

  @Test
  void theSerialFamilyHasThePapersAnswer() {
    BruteForce search = new BruteForce(railway("serial-2-3-last"));
    assertThat(search.isFeasible(Map.of("J", Rational.of(87), "bnd", Rational.of(63)))).isTrue();
    assertThat(search.isFeasible(Map.of("J", Rational.of(86), "bnd", Rational.of(63)))).isFalse();
    assertThat(search.isFeasible(Map.of("J", Rational.of(87), "bnd", Rational.of(62)))).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"day-1-3-0, true", "day-2-3-0, true", "day-1-3-1, false", "day-2-3-1, false"})
  void onlyAMisplacedTrainSpoilsTheDay(String name, boolean feasible) {
    assertThat(new BruteForce(railway(name)).isFeasible(Map.of())).isEqualTo(feasible);
  }

  @Test
  void anExpressCanOvertakeOnDoubleTrack() {
    Railway railway = railway("double-2-2-0");
    Constraint startsBehind =
        Constraint.of(
            "behind",
            before(Visit.departure("slow1", "West"), Visit.departure("express2", "West")));
    Constraint endsAhead =
        Constraint.of(
            "ahead", before(Visit.arrival("express2", "East"), Visit.arrival("slow1", "East")));
    BruteForce search = new BruteForce(railway.withConstraints(List.of(startsBehind, endsAhead)));
    assertThat(search.isFeasible(Map.of("late", Rational.ZERO))).isTrue();
  }

  private static Condition before(Visit first, Visit second) {
    return Condition.relative(first, second, Relation.LESS, LinearExpression.ZERO);
  }

  @ParameterizedTest
  @ValueSource(strings = {"serial-2-2-0", "serial-0-2-nop", "single-2-2-last", "triple-2-2-0", ""})
  void knowsNoOtherNames(String name) {
    assertThat(Family.named(name)).isEmpty();
  }

  @Test
  void knowsEveryModelOfTheStandardSuite() {
    assertThat(Suite.STANDARD).isNotEmpty().allMatch(name -> Family.named(name).isPresent());
  }
}
