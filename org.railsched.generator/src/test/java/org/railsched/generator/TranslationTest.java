package org.railsched.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.railsched.generator.automata.AutomataNetwork;
import org.railsched.generator.automata.AutomataNetwork.Variable;
import org.railsched.generator.automata.Automaton.Location;
import org.railsched.generator.translation.Translation;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.Workings;
import org.railsched.model.check.CheckerException;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Region;
import org.railsched.model.testing.BruteForce;
import org.railsched.model.testing.Hits;
import org.railsched.model.testing.Probes;
import org.railsched.model.testing.RailText;
import org.railsched.model.testing.Seeds;

/** The automata mean what the engine and the brute-force judge say. This needs no IMITATOR. */
class TranslationTest {
  private static final int MOST_POINTS = 16;

  /** A few points of a few railways would take minutes. */
  private static final int MOST_ZONES = 3_000;

  @ParameterizedTest
  @MethodSource("org.railsched.generator.TranslatedModels#names")
  void automataAgreeWithTheEngine(String name) throws CheckerException {
    assertAgreement(TranslatedModels.named(name), 1);
  }

  @ParameterizedTest
  @MethodSource("org.railsched.generator.EdgeCase#all")
  void automataAreExactAtTheEdges(EdgeCase edge) {
    AutomataNetwork automata = Translation.of(edge.railway());
    edge.assertAnswers(point -> Interpreter.reachesGoal(automata, point));
  }

  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.first(60);
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void automataOfRandomRailwaysAgreeWithTheEngine(@ForAll long seed) throws CheckerException {
    assertAgreement(TranslatedModels.random(seed), seed);
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void automataOfOperatedRailwaysAgreeWithTheJudge(@ForAll long seed) throws CheckerException {
    Railway railway = TranslatedModels.operated(seed);
    AutomataNetwork automata = Translation.of(railway);
    Hits.count("setup or release", 10, !automata.sharedClocks().isEmpty());
    Hits.count("closure", 5, !railway.closures().isEmpty());
    Hits.count("service", 10, railway.trains().stream().anyMatch(one -> one.service().runs() > 1));
    Hits.count("or", 5, railway.constraints().stream().anyMatch(Constraint::hasAlternatives));
    Region region = TranslatedModels.byEngine(railway);
    Hits.count(
        "told at every point",
        50,
        agreesAtEveryPoint(railway, seed, region, new BruteForce(railway)::isFeasible, MOST_ZONES));
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void automataOfWorkingsAgreeWithTheJudge(@ForAll long seed) throws CheckerException {
    Railway railway = TranslatedModels.worked(seed);
    List<Workings.Link> links = railway.workings().links();
    Hits.count("one to one", 8, links.size() == 1);
    Hits.count("dividing", 8, links.get(0).divides());
    Hits.count("joining", 8, links.get(0).joins());
    Hits.count(
        "sets",
        5,
        railway.constraints().stream()
            .flatMap(Constraint::allConditions)
            .anyMatch(each -> !each.isPlain()));
    Hits.count("setup or release", 10, !Translation.of(railway).sharedClocks().isEmpty());
    Region region = TranslatedModels.byEngine(railway);
    Hits.count(
        "told at every point",
        50,
        agreesAtEveryPoint(railway, seed, region, new BruteForce(railway)::isFeasible, MOST_ZONES));
  }

  @Data
  Iterable<Tuple.Tuple1<Long>> fewerSeeds() {
    return Seeds.first(30);
  }

  @Property(tries = Seeds.ALL)
  @FromData("fewerSeeds")
  void automataOfChoicesAgreeWithTheJudge(@ForAll long seed) throws CheckerException {
    Railway railway = TranslatedModels.chosen(seed);
    Hits.count("count", 2, railway.parameter("many").isPresent());
    Hits.count(
        "runs at times of their own",
        2,
        railway.trains().stream().anyMatch(train -> !train.service().inStep()));
    Hits.count("optional", 2, railway.hasCosts() && railway.wishes().isEmpty());
    Hits.count(
        "told at every point",
        25,
        agreesAtEveryPoint(
            railway,
            seed,
            TranslatedModels.byEngine(railway),
            new BruteForce(railway)::isFeasible,
            MOST_ZONES));
  }

  private static void assertAgreement(Railway railway, long seed) throws CheckerException {
    Region region = TranslatedModels.byEngine(railway);
    assertThat(agreesAtEveryPoint(railway, seed, region, region::contains, Integer.MAX_VALUE))
        .isTrue();
  }

  /**
   * Fails where they disagree, and is false where the zones run out. The region only says where to
   * look.
   */
  private static boolean agreesAtEveryPoint(
      Railway railway,
      long seed,
      Region region,
      Predicate<Map<String, Rational>> feasible,
      int mostZones) {
    AutomataNetwork automata = Translation.of(railway);
    List<Map<String, Rational>> points = new ArrayList<>(new Probes(seed, railway).around(region));
    assertThat(points).isNotEmpty();
    Collections.shuffle(points, new Random(seed));
    for (Map<String, Rational> point : points.subList(0, Math.min(points.size(), MOST_POINTS))) {
      Optional<Boolean> reached = Interpreter.reachesGoal(automata, point, mostZones);
      if (reached.isEmpty()) {
        return false;
      }
      assertThat(reached.get())
          .as(() -> "at " + point + " in\n" + RailText.of(railway))
          .isEqualTo(feasible.test(point));
    }
    return true;
  }

  @Test
  void aNodeHasABooleanOnlyIfItsSegmentsDoNotKeepTrainsApart() {
    assertThat(Translation.of(TranslatedModels.named("diamond")).booleans())
        .extracting(Variable::name)
        .anyMatch(name -> name.startsWith("nodefree_"));
    assertThat(Translation.of(TranslatedModels.serial(2, 2)).booleans())
        .extracting(Variable::name)
        .hasSize(11)
        .allMatch(name -> name.startsWith("segfree_"));
  }

  @Test
  void aBlockStandsInForItsSegments() {
    AutomataNetwork automata = Translation.of(twoTrainsInABlock(""));
    assertThat(automata.booleans()).extracting(Variable::name).containsExactly("blockfree_both");
    assertThat(automata.sharedClocks()).extracting(Variable::name).containsExactly("since_both");
  }

  @Test
  void aNodeWithALongerReleaseIsKept() {
    assertThat(Translation.of(twoTrainsInABlock("release 9")).sharedClocks())
        .extracting(Variable::name)
        .containsExactly("since_n", "since_both");
  }

  private static Railway twoTrainsInABlock(String ofNode) {
    return TranslatedModels.parse(
        """
        network line release 2 {
          segment a duration 1 segment b duration 1 block both on a, b
          boundary A joins a node n joins a | b %s boundary B joins b
        }
        train one { connection A -> B }
        train two { connection A -> B }
        """
            .formatted(ofNode));
  }

  @Test
  void aFixedParameterLeavesOneCaseOfAMaximum() {
    Railway halt = TranslatedModels.named("halt");
    assertThat(firstTrain(halt)).contains("on_a_to_Halt_case1", "on_a_to_Halt_case2");
    assertThat(firstTrain(halt.fix(Map.of("slow", Rational.of(7)))))
        .containsExactly(
            "waiting", "on_a_to_Halt", "at_Halt_from_a_to_b", "on_b_to_East", "finished");
  }

  private static List<String> firstTrain(Railway railway) {
    return Translation.of(railway).automata().get(0).locations().stream()
        .map(Location::name)
        .toList();
  }

  @Test
  void aValueOutOfRangeReachesNothing() {
    Railway railway = TranslatedModels.named("halt").fix(Map.of("slow", Rational.of(9)));
    Map<String, Rational> point = Map.of("slow", Rational.of(9), "deadline", Rational.of(99));
    assertThat(Interpreter.reachesGoal(Translation.of(railway), point)).isFalse();
  }
}
