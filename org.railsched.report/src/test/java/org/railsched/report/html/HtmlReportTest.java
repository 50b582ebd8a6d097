package org.railsched.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railsched.model.Railway;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Region;
import org.railsched.model.schedule.Replay;
import org.railsched.model.schedule.Schedule;
import org.railsched.model.schedule.Schedule.Call;
import org.railsched.model.testing.RandomRailways;
import org.railsched.report.CsvTimetable;
import org.railsched.report.ReportSamples;
import org.railsched.report.ShownRegion;

/** What can be told without a browser. The reports are kept for the test that has one. */
class HtmlReportTest {
  static String kept(String name, Railway railway, Verdict verdict) throws Exception {
    String html = HtmlReport.of(name + ".rail", railway, verdict);
    Files.writeString(
        Files.createDirectories(Path.of("target/reports")).resolve(name + ".html"), html);
    Files.writeString(
        Path.of("target/reports", name + ".csv"), CsvTimetable.byPlaces(railway, verdict));
    return html;
  }

  static String kept(String name, Railway railway) throws Exception {
    return kept(name, railway, ReportSamples.solve(railway));
  }

  @Test
  void theAnswerIsThereInWordsAndAsAFormula() throws Exception {
    Railway railway = ReportSamples.example("junction-speeds");
    Verdict verdict = ReportSamples.solve(railway);
    String html = kept("junction-speeds", railway, verdict);
    assertThat(html.replaceAll("<[^>]*>", "").replace("&gt;", ">"))
        .contains(
            "exactly when pR is at least 45, or pR is at least p2 + 28, or",
            "pR >= 45 or pR >= p2 + 28 or pR >= p2 + p7 + 20");
    assertThat(HtmlReport.of("junction-speeds.rail", railway, verdict)).isEqualTo(html);
  }

  @Test
  void aPlotOfAModelWithWishes() throws Exception {
    Railway railway =
        ReportSamples.oneTrain(
            "parameter T in [0, 60] constraint arrival(x, B) <= T prefer departure(x, A) = 20");
    assertThat(kept("wished", railway)).contains("\"hasAllWishes\":true");
  }

  @Test
  void aPlotOfTwoSpeeds() throws Exception {
    assertThat(kept("regional-line", ReportSamples.example("regional-line")))
        .contains("id=\"region\"", "\"size\":\"5/18\"");
  }

  /** The modules become one script, which a second use of a name would stop altogether. */
  @Test
  void theScriptDeclaresEachNameOnce() {
    assertThat(
            Pattern.compile("(?m)^(?:const|let|function|class) (\\w+)")
                .matcher(Assets.script())
                .results()
                .map(found -> found.group(1)))
        .contains("timeDistance")
        .doesNotHaveDuplicates();
  }

  @Test
  void namesStayText() throws Exception {
    String html = kept("names", ReportSamples.resource("names"));
    assertThat(html)
        .contains("Gleis 1 &lt;a&gt;", "&lt;/script&gt;&lt;!--", "{} %s")
        .doesNotContain("<a>", "<!--", "<b>IC", "<max>");
  }

  @Test
  void aConflictIsShownWithoutTheAuthorsFolders() throws Exception {
    assertThat(kept("impossible", ReportSamples.example("impossible")))
        .contains(
            "No schedule exists.", "get in each other's way on segment a", ">impossible.rail:")
        .doesNotContain("examples", "id=\"region\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          single-track  | up to 0.1s too long
          double-track  | runs 75 times, every 15min
          terminus      | 1 of 2 wishes is missed
          draft         | between Birch and Moorcross, on segment c
          unknown-speed | v = 80km/h: T &gt;= 6min 31s
          twin-stations | 4 stations
          hill          | The trains draw
          held          | Speed–distance diagram
          approach      | for every allowed value of v
          supplement    | T &gt;= 5min*extra + 5min
          """)
  void aRailwayAsPlannersKnowIt(String name, String words) throws Exception {
    assertThat(kept(name, ReportSamples.resource(name)))
        .contains(words)
        .doesNotContain("name=case");
  }

  @Test
  void aTrainThatNeverRunsHasNoPictures() throws Exception {
    Railway railway =
        ReportSamples.model(
            """
            option more
            network n { segment a length 1km speed 60km/h boundary A joins a boundary B joins a }
            train x { connection A -> B }
            train y if more { mass 100t traction 100kN braking 1m/s2 connection A -> B }
            constraint more <= 0
            """);
    assertThat(HtmlReport.of("model", railway, ReportSamples.solve(railway)))
        .contains("id=\"diagram\"")
        .doesNotContain("id=\"speeds\"", "id=\"energy-curve\"", "The trains draw");
  }

  @Test
  void aLongLineWithManyGradients() throws Exception {
    StringBuilder text = new StringBuilder("network n { boundary n0 joins s0\n");
    for (int i = 0; i < 300; i++) {
      text.append(
          "segment s%d length 333m speed %dkm/h gradient %dpermil from n%d\n"
              .formatted(
                  i, 80 + 20 * (i / 13 % 4), i * 7 % 11 - 5 + (i / 40 % 2 == 0 ? 8 : -8), i));
      text.append(
          i < 299
              ? "node n%d joins s%d | s%d\n".formatted(i + 1, i, i + 1)
              : "boundary n300 joins s299 }\n");
    }
    text.append(
        """
        train x {
          length 200m mass 400t traction 200kN power 2MW resistance 6kN, 2kN, 10kN at 100km/h
          braking 0.6m/s2 connection n0 -> n300
        }
        """);
    assertThat(kept("long-line", ReportSamples.model(text.toString())))
        .contains("id=\"energy-curve\"")
        .hasSizeLessThan(1_000_000);
  }

  @Test
  void aPatternHasItsPicturesAndTables() throws Exception {
    Railway railway = ReportSamples.example("hub-network");
    assertThat(
            kept("hub-network", railway.fix(Map.of("1/v", Rational.of(9, 200), "n", Rational.ONE))))
        .contains(
            "id=\"netgraph\"",
            "id=\"hubs\"",
            "id=\"rounds\"",
            "id=changes",
            "id=workings",
            "repeats every 60min")
        .contains("<td class=time>1 &lt;= 1")
        .doesNotContain("id=wishes");
    assertThat(kept("branch-sets", ReportSamples.example("branch-sets")))
        .contains("with n &gt;= 1: v &gt;= 91.8km/h")
        .doesNotContain("id=\"hubs\"");
    assertThat(kept("portions", ReportSamples.resource("portions")))
        .contains("toBay (divides)", "Bay &lt;b&gt;")
        .doesNotContain("Bay <b>");
    assertThat(kept("alternate", ReportSamples.resource("alternate")))
        .contains("over 2 routes in turn");
    assertThat(
            kept(
                "whole",
                ReportSamples.oneTrain(
                    "parameter n in [0, 6] whole constraint 2*n <= 3 or 2*n >= 9")))
        .contains("0 &lt;= n &lt;= 1 or 5 &lt;= n &lt;= 6");
  }

  @Test
  void choicesAreComparedSideBySide() throws Exception {
    assertThat(kept("options", ReportSamples.resource("options")))
        .contains("id=choices", "id=\"prices\"", "<th scope=col class=tick>loop &lt;b&gt;")
        .contains(
            "<th scope=row>without boat or works<td class=tick><td class=tick>✕<td class=tick>✕")
        .doesNotContain("loop <b>");
  }

  @Test
  void theWrongLineIsListed() throws Exception {
    assertThat(kept("single-line-working", ReportSamples.example("single-line-working")))
        .contains("id=on-the-wrong-line", "<tr><td>Birch<td>Cedar<td>ex1, ex3");
  }

  @Test
  void runsThatAreNotMadeAreListed() throws Exception {
    assertThat(kept("cancelled", ReportSamples.resource("cancelled")))
        .contains(
            "<h2>Delays and cancellations</h2>",
            "Cancelled: shuttle[1] and shuttle[3].",
            "its run is not made");
    assertThat(
            kept(
                "counted",
                ReportSamples.model(
                    """
      parameter T in [0, 30] parameter n in [0, 4] whole
      network n { segment a duration 6 boundary A joins a boundary B joins a }
      train goods { connection A -> B arrive <= T runs n }
      """)))
        .contains("with n &lt;= 4: T &gt;= 24");
  }

  @Test
  void twentyLinesWithAHundredStations() throws Exception {
    StringBuilder text = new StringBuilder();
    for (int line = 0; line < 20; line++) {
      List<String> stations = new ArrayList<>();
      text.append("line l%d double track speed 80km/h {".formatted(line));
      if (line > 0) {
        int parent = (line - 1) / 2;
        stations.add("S%d_%d".formatted(parent, 2 + line % 2));
        text.append(
            " junction %s at 0km towards S%d_%d"
                .formatted(stations.get(0), parent, line % 3 == 0 ? 1 : 4));
      }
      for (int i = 0; i < 5; i++) {
        stations.add("S%d_%d".formatted(line, i));
        text.append(" station S%d_%d at %dkm tracks 3".formatted(line, i, 4 * i + 4));
      }
      text.append("}\n");
      for (String way : List.of("out", "back")) {
        text.append(
            "train %s%d { runs every 1h connection %s }\n"
                .formatted(way, line, String.join(" -> ", stations)));
        Collections.reverse(stations);
      }
    }
    assertThat(kept("twenty-lines", ReportSamples.model(text.toString())))
        .contains("\"netgraphs\":[{");
  }

  @Test
  void theCostOfWishesStandsWithTheAnswer() throws Exception {
    // The boat train needs 533.7 s from 06:14, and being after 06:20 counts twice.
    String page = kept("terminus", ReportSamples.resource("terminus"));
    int answer = page.indexOf("<section id=answer");
    assertThat(page.substring(answer, page.indexOf("</section>", answer)))
        .contains("href='#late'", "1 of 2 wishes is missed, at a cost of ~5min 47s.");
  }

  @Test
  void resultsAreInTheModelsUnits() throws Exception {
    assertThat(kept("speeds", ReportSamples.resource("speeds")))
        .contains("v &gt;= 45km/h", "08:00:00");
  }

  @Test
  void aPartialAnswerWithoutSchedulesSaysBoth() throws Exception {
    Railway railway = ReportSamples.example("passing-loop");
    Verdict whole = ReportSamples.solve(railway);
    assertThat(kept("passing-loop", railway, whole)).doesNotContain("Partial answer");
    assertThat(
            kept(
                "partial",
                railway,
                Verdict.partial(whole.region(), List.of(), Verdict.Incomplete.INEXACT)))
        .contains("Partial answer", "at least when", "gives no schedules")
        .doesNotContain("exactly when");
  }

  @Test
  void aRegionWithAGapALineAndAPoint() throws Exception {
    String parameters = "parameter p in [0, 10] parameter q in [0, 10]";
    Region region =
        ReportSamples.region(
            parameters, "p < 3", "p > 3 and p <= 5", "q = p and p > 6", "p = 9 and q = 2");
    assertThat(
            kept("thin", ReportSamples.oneTrain(parameters), Verdict.complete(region, List.of())))
        .contains("p = 9", "name=case value=3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          arrival(x, B) <= 10                           | 2
          arrival(x, B) < 10                            | under 2
          arrival(x, B) = 8                             | 0, tight
          departure(x, A) >= 1/2                        | 1.5
          transfer(departure(x, A), arrival(x, B)) <= 7 | 1
          transfer(departure(x, A), arrival(x, B)) <= 20 | 6
          arrival(x, B) <= 7 or arrival(x, B) >= 5      | 3
          arrival(x, B) < 8 or arrival(x, B) = 8        | 0, tight
          v >= 45km/h                                   | 27km/h
          arrival(x, B) <= 1km/v                        | 42s
          """)
  void margin(String constraint, String margin) {
    boolean speed = constraint.contains("km");
    Railway railway =
        ReportSamples.oneTrain(
            (speed ? "parameter v in [40km/h, 99km/h]" : "") + " constraint " + constraint);
    Schedule schedule =
        new Schedule(
            speed ? Map.of("1/v", Rational.of(1, 20)) : Map.of(),
            List.of(
                new Schedule.Run("x", List.of(call("A", null, 2, "a"), call("B", 8, null, null)))));
    assertThat(
            Margin.of(railway, railway.constraints().get(0), schedule, Replay.of(railway, schedule))
                .text())
        .isEqualTo(margin);
  }

  @Property(tries = 40, seed = "9")
  void everyPiecesPointLiesInThePlot(@ForAll @LongRange(max = 10_000) long seed) throws Exception {
    Railway railway = seed % 2 == 0 ? RandomRailways.of(seed) : RandomRailways.operated(seed);
    Verdict verdict = ReportSamples.solve(railway);
    assertThat(HtmlReport.of("random", railway, verdict)).endsWith("</html>\n");
    for (RegionData region :
        RegionData.of(railway, verdict, new ShownRegion(railway, verdict)).stream().toList()) {
      for (int i = 0; i < region.axes().size(); i++) {
        RegionData.Axis axis = region.axes().get(i);
        assertThat(axis.low()).isLessThan(axis.high());
        for (RegionData.PieceData piece : region.pieces()) {
          assertThat(Rational.parse(piece.point().get(i)).toDouble())
              .isBetween(axis.low(), axis.high());
        }
      }
    }
  }

  @Test
  void aHundredTrainsOnALongLine() throws Exception {
    int segments = 60;
    StringBuilder text = new StringBuilder("network n { boundary N0 joins 0\n");
    for (int i = 0; i < segments; i++) {
      text.append("segment " + i + " duration 5 ");
      text.append(
          i + 1 < segments
              ? (i % 5 == 4 ? "station N" : "node N")
                  + (i + 1)
                  + " joins "
                  + i
                  + " | "
                  + (i + 1)
                  + " duration 1\n"
              : "boundary N" + segments + " joins " + i + " }\n");
    }
    List<Schedule.Run> runs = new ArrayList<>();
    for (int train = 0; train < 100; train++) {
      text.append("train Regional" + train + " { connection N0 -> N" + segments + " }\n");
      List<Call> calls = new ArrayList<>();
      for (int i = 0; i <= segments; i++) {
        int leaves = 20 * train + 6 * i;
        boolean last = i == segments;
        calls.add(
            call("N" + i, i == 0 ? null : leaves - 1, last ? null : leaves, last ? null : "" + i));
      }
      runs.add(new Schedule.Run("Regional" + train, calls));
    }
    Verdict verdict = Verdict.complete(Region.EVERYTHING, List.of(new Schedule(Map.of(), runs)));
    assertThat(kept("crowded", ReportSamples.model(text.toString()), verdict))
        .contains("<caption>Regional99", "\"schematic\":")
        .hasSizeLessThan(3_000_000);
  }

  private static Call call(String node, Integer arrival, Integer departure, String segment) {
    return new Call(
        node,
        Optional.ofNullable(arrival).map(time -> Rational.of(time.longValue())),
        Optional.ofNullable(departure).map(time -> Rational.of(time.longValue())),
        Optional.ofNullable(segment));
  }
}
