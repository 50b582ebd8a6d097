package org.railsched.report.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railsched.report.html.HtmlReportTest.kept;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.railsched.model.exact.Rational;
import org.railsched.report.ReportSamples;

/** Whole days, whose reports {@code timetable.test.js} reads and prints. */
class TimetablePagesTest {
  @Test
  void theLateTrainsOfAHundredComeBeforeTheDiagram() throws Exception {
    StringBuilder text = new StringBuilder("line l double track speed 60km/h {\n");
    for (int i = 0; i < 16; i++) {
      text.append("station S%d at %dkm\n".formatted(i, 2 * i));
    }
    text.append("}\n");
    for (int train = 0; train < 100; train++) {
      boolean up = train % 2 == 0;
      String stops =
          IntStream.range(1, 15)
              .mapToObj(i -> " -> S" + (up ? i : 15 - i) + " stop 30s")
              .collect(Collectors.joining());
      int leaves = 10 * train;
      text.append(
          """
          train T%1$d { connection S%2$d depart = 05:00 + %4$dmin%5$s -> S%3$d }
          prefer arrival(T%1$d, S%3$d) <= 05:00 + %6$dmin
          """
              .formatted(
                  100 + train,
                  up ? 0 : 15,
                  up ? 15 : 0,
                  leaves,
                  stops,
                  leaves + (train == 73 ? 33 : train == 20 ? 36 : 40)));
    }
    assertThat(kept("late-day", ReportSamples.model(text.toString())))
        .containsSubsequence(
            "2 of 100 wishes are missed",
            "<h2>Late trains</h2>",
            ">T173</button>",
            "4min late",
            ">T120</button>",
            "1min late",
            "id=\"diagram\"")
        .contains("the times and stops of the trains' connections are left out");
  }

  @Test
  void theExamplesOfAWholeDay() throws Exception {
    var valley = ReportSamples.example("valley-line").fix(Map.of("1/v", Rational.of(9, 100)));
    assertThat(kept("valley-line", valley)).contains("runs 18 times");
    assertThat(kept("terminus-day", ReportSamples.example("terminus"))).contains("id=timetable");
  }

  @Test
  void longNamesAndTracksWithLetters() throws Exception {
    assertThat(
            kept(
                "long-names",
                ReportSamples.model(
                    """
                    network n {
                      segment west duration 9min segment A duration 20s segment B duration 20s
                      segment east duration 9min
                      boundary "Wolverhampton Wednesfield Road Goods and Mineral Yard, West End" joins west
                      node p joins west | A, B node q joins A, B | east boundary East joins east
                      place Middle on A, B
                    }
                    train WWWWWWWWWWWWWWWWWWMMMMMMMMMM {
                      connection "Wolverhampton Wednesfield Road Goods and Mineral Yard, West End"
                        depart = 06:00 -> Middle stop 30s -> East
                      runs 12 every 20min
                    }
                    """)))
        .contains("runs 12 times");
  }

  @Test
  void theNearestTimetableListsTheTrainsThatItMoves() throws Exception {
    assertThat(kept("moved", ReportSamples.resource("draft")))
        .containsSubsequence(
            "<div id=late>", "<section hidden></section>", "Trains that have been moved");
  }
}
