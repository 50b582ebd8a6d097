package org.railsched.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railsched.generator.imitator.ImitatorChecker;
import org.railsched.generator.imitator.ImitatorLocator;
import org.railsched.generator.imitator.ImitatorModel;
import org.railsched.generator.imitator.ImitatorRun;
import org.railsched.model.Railway;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Conflict;
import org.railsched.model.check.Monitor;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Region;
import org.railsched.model.testing.BruteForce;
import org.railsched.model.testing.Probes;
import org.railsched.model.testing.RailText;
import org.railsched.model.testing.Seeds;

@EnabledIf(value = "isInstalled", disabledReason = "IMITATOR is neither in $IMITATOR nor on PATH")
class RealImitatorTest {
  static boolean isInstalled() {
    return new ImitatorChecker().isAvailable();
  }

  private static void assertAgreement(Railway railway) throws CheckerException {
    assertAgreement(new ImitatorChecker().solve(railway, Monitor.NONE), railway);
  }

  private static void assertAgreement(Verdict verdict, Railway railway) throws CheckerException {
    assertThat(verdict.complete()).isTrue();
    TranslatedModels.assertEngineAgrees(verdict.region(), railway);
  }

  @ParameterizedTest
  @MethodSource("org.railsched.generator.TranslatedModels#names")
  void agreesWithTheEngine(String name) throws CheckerException {
    assertAgreement(TranslatedModels.named(name));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5, 8, 9})
  void agreesWithAParameterFixedInOrOutOfRange(int slow) throws CheckerException {
    assertAgreement(TranslatedModels.named("halt").fix(Map.of("slow", Rational.of(slow))));
  }

  @ParameterizedTest
  @MethodSource("org.railsched.generator.EdgeCase#all")
  void isExactAtTheEdges(EdgeCase edge) throws CheckerException {
    Verdict verdict = new ImitatorChecker().solve(edge.railway(), Monitor.NONE);
    assertThat(verdict.complete()).isTrue();
    edge.assertAnswers(verdict.region()::contains);
  }

  @Test
  void blamesAConstraintOnParametersAlone() throws CheckerException {
    Railway railway =
        TranslatedModels.parse(
            """
            parameter p in [2, 3]
            network n { segment s duration 1 boundary A joins s boundary B joins s }
            train t { connection A -> B arrive <= 5 }
            constraint outside: p < 2 or p > 3
            """);
    Conflict conflict = new ImitatorChecker().solve(railway, Monitor.NONE).conflict().orElseThrow();
    assertThat(conflict.minimal()).isTrue();
    assertThat(conflict.constraints())
        .map(one -> one.label().orElseThrow())
        .containsExactly("outside");
  }

  static List<Long> seeds() {
    return Seeds.first(20).stream().map(Tuple.Tuple1::get1).toList();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreesWithTheEngineOnRandomRailways(long seed) throws CheckerException {
    Railway railway = TranslatedModels.random(seed);
    assertAgreement(solvedWithin(Duration.ofMinutes(2), railway), railway);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreesWithTheJudgeOnOperatedRailways(long seed) throws CheckerException {
    Railway railway = TranslatedModels.operated(seed);
    Verdict verdict = solvedWithin(Duration.ofSeconds(10), railway);
    BruteForce judge = new BruteForce(railway);
    assertThat(new Probes(seed, railway.variables(), railway.domain()).around(verdict.region()))
        .as(() -> RailText.of(railway))
        .isNotEmpty()
        .allMatch(point -> judge.isFeasible(point) == verdict.region().contains(point));
    assertAgreement(verdict, railway);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreesWithTheJudgeOnWorkings(long seed) throws CheckerException {
    assertJudgeAgrees(seed, TranslatedModels.worked(seed));
  }

  private static void assertJudgeAgrees(long seed, Railway railway) throws CheckerException {
    Region region = solvedWithin(Duration.ofSeconds(10), railway).region();
    BruteForce judge = new BruteForce(railway);
    assertThat(new Probes(seed, railway).around(region))
        .as(() -> RailText.of(railway))
        .isNotEmpty()
        .allMatch(point -> judge.isFeasible(point) == region.contains(point));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreesWithTheJudgeOnChoices(long seed) throws CheckerException {
    assertJudgeAgrees(seed, TranslatedModels.chosen(seed));
  }

  private static Verdict solvedWithin(Duration limit, Railway railway) throws CheckerException {
    Verdict verdict = new ImitatorChecker().solve(railway, Monitor.NONE.within(limit));
    assumeFalse(
        verdict.incomplete().equals(Optional.of(Verdict.Incomplete.STOPPED)),
        "IMITATOR takes too long on this one");
    return verdict;
  }

  @ParameterizedTest
  @CsvSource({"2, 1, 25", "2, 2, 238", "2, 3, 2323", "3, 1, 51", "3, 2, 1052", "4, 1, 87"})
  void needsNoMoreStatesThanThePaper(int groups, int trains, int inThePaper) throws Exception {
    Path program = new ImitatorLocator(Optional.empty(), System::getenv).locate();
    try (ImitatorRun run = new ImitatorRun(program)) {
      ImitatorModel model = ImitatorModel.of(TranslatedModels.serial(groups, trains));
      String result = run.result(model, Monitor.NONE).orElseThrow();
      Matcher states = Pattern.compile("Number of states +: (\\d+)").matcher(result);
      assertThat(states.find()).isTrue();
      assertThat(Integer.parseInt(states.group(1))).isLessThanOrEqualTo(inThePaper);
    }
  }

  @Test
  void stopsWhenAsked() throws CheckerException {
    Railway large = TranslatedModels.serial(4, 4);
    Monitor untilItRuns =
        new Monitor() {
          private volatile boolean running;

          @Override
          public boolean stopRequested() {
            return running;
          }

          @Override
          public void progress(String message) {
            running = true;
          }
        };
    Verdict verdict = new ImitatorChecker().solve(large, untilItRuns);
    assertThat(verdict.incomplete()).contains(Verdict.Incomplete.STOPPED);
    assertThat(ProcessHandle.current().children()).isEmpty();
  }
}
