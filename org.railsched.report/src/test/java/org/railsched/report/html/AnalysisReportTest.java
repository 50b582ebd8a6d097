package org.railsched.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railsched.engine.analysis.TimetableAnalyser;
import org.railsched.model.Railway;
import org.railsched.model.analysis.EventGraph.RunCopy;
import org.railsched.model.analysis.KnockOn;
import org.railsched.model.analysis.Robustness;
import org.railsched.model.analysis.Study;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.RunName;
import org.railsched.model.schedule.Schedule;
import org.railsched.model.testing.RandomRailways;
import org.railsched.model.testing.Seeds;
import org.railsched.report.AnalysisSentences;
import org.railsched.report.AnalysisTables;
import org.railsched.report.ReportSamples;

/**
 * The report of an analysis. Each is kept for the browser's test, with what the engine makes of
 * some delays, so that the page's own sums can be held against that.
 */
class AnalysisReportTest {
  private static final int TRIALS = 10;
  private static final int SEEDS = 4;

  private record Trial(
      String run,
      String place,
      double time,
      boolean diesOut,
      double until,
      List<Late> runs,
      List<Double> overruns) {}

  private record Late(String run, double late, double worst, String cause) {}

  private static Robustness analysis(Railway railway, Schedule schedule, Study study) {
    return new TimetableAnalyser(railway, () -> {}).analyse(schedule, study);
  }

  private static Study delayed(RunName run, Optional<String> at, Rational time) {
    return new Study(List.of(new Study.Delay(run, at, time)), Optional.empty(), Optional.empty());
  }

  private static String kept(String name, Railway railway, Study study) throws Exception {
    return kept(name, railway, ReportSamples.solve(railway).schedules().get(0), study);
  }

  private static String kept(String name, Railway railway, Schedule schedule, Study study)
      throws Exception {
    Robustness analysis = analysis(railway, schedule, study);
    String html = HtmlReport.of(name + ".rail", railway, analysis);
    Path folder = Files.createDirectories(Path.of("target/reports/analyses"));
    Files.writeString(folder.resolve(name + ".html"), html);
    Files.writeString(folder.resolve(name + ".json"), new Gson().toJson(trials(railway, analysis)));
    return html;
  }

  private static List<Trial> trials(Railway railway, Robustness analysis) {
    Random random = new Random(1);
    List<RunCopy> runs = analysis.graph().runs().stream().filter(run -> run.period() == 0).toList();
    List<Trial> trials = new ArrayList<>();
    while (trials.size() < TRIALS && !runs.isEmpty()) {
      RunCopy run = runs.get(random.nextInt(runs.size()));
      List<String> places =
          run.plan().train().connection().stream()
              .filter(
                  name ->
                      run.plan()
                          .leaving(name)
                          .filter(event -> event < run.plan().arrival())
                          .isPresent())
              .toList();
      Optional<String> place = places.stream().skip(random.nextInt(3)).findFirst();
      Rational time = Rational.of(1L + random.nextInt(40));
      if (railway.notation().hasUnits()) {
        // Just past its tolerance, a run makes the next one slow down but not stop.
        time =
            trials.size() % 2 == 0
                ? time.times(Rational.of(30))
                : toleranceOf(run.name(), analysis).plus(Rational.of(5));
      }
      Robustness found = analysis(railway, analysis.schedule(), delayed(run.name(), place, time));
      AnalysisSentences words = new AnalysisSentences(railway, found);
      KnockOn knockOn = found.knockOn().orElseThrow();
      trials.add(
          new Trial(
              words.name(run.name()),
              place.orElse(null),
              time.toDouble(),
              knockOn.diesOut(),
              knockOn.until().toDouble(),
              knockOn.runs().stream().map(late -> late(late, words)).toList(),
              knockOn.overruns().stream()
                  .map(overrun -> overrun.by().toDouble())
                  .sorted()
                  .toList()));
    }
    return trials;
  }

  private static Rational toleranceOf(RunName run, Robustness analysis) {
    return analysis.tolerances().stream()
        .filter(each -> each.run().equals(run))
        .flatMap(each -> each.limit().stream())
        .map(Robustness.Limit::time)
        .findAny()
        .orElse(Rational.ZERO);
  }

  private static Late late(KnockOn.LateRun late, AnalysisSentences words) {
    return new Late(
        words.name(late.run().name()),
        late.late().toDouble(),
        late.worst().toDouble(),
        late.cause()
            .map(
                cause ->
                    words.name(cause.run()) + ", " + AnalysisTables.where(cause.bond(), cause.at()))
            .orElse(""));
  }

  private static String words(String html) {
    return html.substring(html.indexOf("<main>"), html.indexOf("</main>"))
        .replaceAll("<[^>]*>", " ")
        .replaceAll(" +", " ");
  }

  @Test
  void noRunOfAnEndlessTrainHasANumberBelowOne() throws Exception {
    // Each run takes 100 minutes, so those of earlier periods are still on their way.
    Railway railway =
        ReportSamples.model(
            """
            line l double track speed 60km/h signals every 5km {
              boundary A at 0km station M at 90km boundary B at 100km
            }
            train far { connection A depart = :05 -> B runs every 30min }
            train near { connection M depart = :15 -> B runs every 30min }
            """);
    Schedule schedule = ReportSamples.solve(railway).schedules().get(0);
    Robustness found =
        analysis(railway, schedule, new Study(List.of(), Optional.empty(), Optional.empty()));
    assertThat(found.buffers()).anyMatch(each -> each.first().run() < 1 || each.second().run() < 1);
    AnalysisSentences words = new AnalysisSentences(railway, found);
    assertThat(new AnalysisTables(found, words).buffers().rows())
        .allSatisfy(
            row -> assertThat(row.subList(1, 3)).allMatch(run -> run.matches("\\w+\\[[1-9]]")));
    assertThat(words.name(new RunName("far", -2))).isEqualTo("far[1] (3 periods before)");
  }

  @Test
  void theFiguresAreThereWithoutTheScript() throws Exception {
    Railway railway = ReportSamples.example("delay").fix(Map.of("delay", Rational.ZERO));
    Study study =
        new Study(
            List.of(new Study.Delay(new RunName("up", 1), Optional.empty(), Rational.of(300))),
            Optional.of(new Study.Sampling(Rational.of(60), 50, 1, Rational.of(180))),
            Optional.empty());
    String html = kept("delay", railway, study);

    assertThat(words(html))
        .contains(
            "down 06:02 3min 28s up, on Ash - Birch",
            "1min 32s up down, on Ash - Birch",
            "21.6% 12min 56s Ash - Birch",
            "On 50 random days")
        .doesNotContain("A schedule exists", "Values that work");
    assertThat(kept("delay", railway, study)).isEqualTo(html);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          stopping-and-starting | has 6 runs
          single-track          | has 7 runs
          portions              | Bay &lt;b&gt;
          alternate             | sets the least period
          cancelled             | has 3 runs
          names                 | Gleis 1 &lt;a&gt;
          """)
  void anyKindOfTimetableHasAReport(String name, String words) throws Exception {
    assertThat(kept(name, ReportSamples.resource(name), Study.PLAIN))
        .contains(words)
        .doesNotContain("<a>", "Bay <b>", "<!--");
  }

  @Test
  void aDelayMayBeInALaterPeriod() throws Exception {
    Railway railway =
        ReportSamples.example("hub-network")
            .fix(Map.of("1/v", Rational.of(9).dividedBy(Rational.of(200)), "n", Rational.ONE));
    Study study = delayed(new RunName("east", 9), Optional.empty(), Rational.of(600));

    assertThat(words(kept("hub-network", railway, study)))
        .contains(
            "If east[9] starts 10min late", "by the change at Market", "sets the least period");
  }

  @Test
  void aPatternWithNoTimeInHandSaysSo() throws Exception {
    Railway railway =
        ReportSamples.model(
            """
            network n { segment a duration 5min boundary A joins a boundary B joins a }
            train x { connection A depart = :00 -> B runs every 10min }
            train y { connection B -> A runs every 10min }
            """);

    assertThat(words(kept("saturated", railway, Study.PLAIN)))
        .contains("delays may last", "is not stable", "100.0%");
  }

  @Test
  void randomRailwaysHaveReports() throws Exception {
    int reports = 0;
    for (long seed : Seeds.first(SEEDS).stream().map(Tuple.Tuple1::get1).toList()) {
      for (Railway railway :
          List.of(
              RandomRailways.operated(seed),
              RandomRailways.accelerating(seed),
              RandomRailways.patterned(seed),
              RandomRailways.chosen(seed))) {
        for (Schedule schedule :
            ReportSamples.solve(railway).schedules().stream().limit(1).toList()) {
          assertThat(kept("random-" + reports++, railway, schedule, Study.PLAIN))
              .contains("\"analysis\":");
        }
      }
    }
    assertThat(reports).isPositive();
  }
}
