package org.railsched.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railsched.model.Railway;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.Rational;

/** Patterns, changes and workings in the text, JSON and CSV. */
class PatternAnswersTest {
  /** A train is at the far end of its track at Hub 11 minutes after it has left N or V. */
  private static final String HUB =
      """
      network hub {
        segment north duration 10min segment main duration 1min segment south duration 10min
        segment branch duration 10min segment bay duration 1min
        boundary N joins north node n1 joins north | main node n2 joins main | south
        boundary S joins south boundary V joins branch node n3 joins branch | bay
        buffer end joins bay place Hub on main, bay
      }
      """;

  private static final String CHANGE =
      HUB
          + """
          train express { connection N depart = 00:00 -> Hub depart = 00:12 -> S avoid bay runs every 30min }
          train local { connection V depart = 00:25 -> Hub runs every 1h journey weight 5 forms back after 2min }
          train back { connection Hub depart = 00:45 -> V runs every 1h }
          change onward: local -> express at Hub in [2min, 20min] weight 3
          change express -> back at Hub in [2min, 20min]
          """;

  private static String text(String model) throws CheckerException {
    Railway railway = ReportSamples.model(model);
    return TextAnswer.of(railway, ReportSamples.solve(railway)).replaceAll(" +", " ");
  }

  private static JsonObject json(Railway railway) throws CheckerException {
    return JsonParser.parseString(JsonAnswer.of(railway, ReportSamples.solve(railway)))
        .getAsJsonObject();
  }

  @Test
  void eachChangeIsShownWithTheRunsThatMakeIt() throws Exception {
    // The express's second run, at :41 and :42, is the partner of both.
    assertThat(text(CHANGE))
        .contains(
            "V dep :25",
            "Hub local express :36 :42 6min 60min 12min onward",
            "Hub express back :41 :45 4min 60min",
            "local 11min 11min 0min",
            "not counted local back Hub bay :36 :45 9min",
            "The pattern repeats every 60min",
            "The changes cost 12min. The journeys cost 0min.")
        .doesNotContain("wish", "missed");
  }

  @Test
  void aMissedWishIsToldApartFromTheCostOfChanges() throws Exception {
    assertThat(text(CHANGE + "prefer arrival(local, Hub) <= 00:35"))
        .contains(
            "The wish is missed, at a cost of 1min. The changes cost 12min.",
            "That is 13min in all.");
  }

  @Test
  void aSingleTrainMeetsSomeRunOfAnEndlessOne() throws Exception {
    assertThat(
            text(
                HUB
                    + """
                    train express { connection N depart = 00:00 -> Hub depart = 00:12 -> S avoid bay runs every 30min }
                    train trip { connection V depart = 08:20 -> Hub depart = 08:50 reverse -> V }
                    change trip -> express at Hub in [2min, 20min]
                    change express -> trip at Hub in [2min, 20min]
                    """))
        .contains(
            "Hub trip express 08:31 08:42 11min",
            "Hub express trip 08:41 08:50 9min",
            "N dep :00",
            "V dep 08:20");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          depart = 01:05     | 20min | N dep :05
          depart = 1h + 330s | 20min | N dep :05:30
          depart = 01:05     | 42min | N dep 01:05
          depart = 01:05     | 2h    | N dep 01:05
          """)
  void onlyAPatternThatIsAlikeInEachHourHasMinutes(String start, String every, String row)
      throws Exception {
    assertThat(text(HUB + "train t { connection N %s -> S runs every %s }".formatted(start, every)))
        .contains(row + "\n");
  }

  @Test
  void theResultHoldsOnePeriodWithItsChangesAndReadsBack() throws Exception {
    Railway railway = ReportSamples.model(CHANGE);
    JsonObject result = json(railway);
    JsonObject schedule = result.getAsJsonArray("schedules").get(0).getAsJsonObject();
    assertThat(schedule.get("period").getAsString()).isEqualTo("3600");
    assertThat(schedule.getAsJsonArray("changes").get(0).toString().replace("\"", ""))
        .contains(
            "label:onward",
            "from:local,to:express,place:Hub,arrival:2160,departure:2520,time:360,every:3600,cost:720");
    assertThat(schedule.get("journeys").toString().replace("\"", ""))
        .isEqualTo("[{train:local,time:660,quickest:660,cost:0}]");
    assertThat(schedule.get("workings").toString().replace("\"", ""))
        .contains("trains:[local,back]", "segment:bay,arrival:2160,departure:2700,layover:540")
        .doesNotContain("sets");
    assertThat(ResultReader.read("result", result.toString().getBytes(StandardCharsets.UTF_8)))
        .isEqualTo(ReportSamples.solve(railway).schedules());
  }

  @Test
  void csvSaysWhichRowsComeAgain() throws Exception {
    Railway railway =
        ReportSamples.model(
            HUB
                + """
                train t { connection N depart = 00:05 -> S runs every 30min }
                train once { connection V depart = 08:00 -> Hub }
                """);
    Verdict verdict = ReportSamples.solve(railway);
    assertThat(CsvTimetable.of(railway, verdict).lines())
        .contains(
            "train,node,arrival,departure,segment,rounded,run,place,period",
            "t,N,,00:05:00,north,,1,,00:30:00",
            "once,V,,08:00:00,branch,,1,,");
    assertThat(CsvTimetable.byPlaces(railway, verdict).lines())
        .contains("N,dep,:05", ",repeats every,30min");
  }

  @Test
  void eachRouteOfAServiceHasItsColumn() throws Exception {
    Railway railway = ReportSamples.resource("alternate").fix(Map.of("layover", Rational.of(1200)));
    assertThat(TextAnswer.of(railway, ReportSamples.solve(railway)).replaceAll(" +", " "))
        .contains("shuttle[1]", "shuttle[2]", "City dep :05 :50", "every 30min 30min");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2*n >= 3                           | when n >= 2 within                    | 2 <= n <= 4
          n <= 1 or n >= 3                   | n <= 1                                | n = 1 or 3 <= n <= 4
          n <= 2 or n >= 3                   | Timetable for n =                  | 1 <= n <= 4
          p = 3min * n                       | n = 1: p = 3min with n = 2: p = 6min | p = 3min or p = 6min or p = 9min
          p >= 7min or n >= 2                | n >= 1: p >= 7min with n >= 2: always       | 1 <= n <= 4
          """)
  void wholeParametersAreCounts(String constraint, String answer, String range) throws Exception {
    String model =
        HUB
            + "parameter n in [1, 4] whole parameter p in [1min, 10min] train t { connection N -> S } constraint ";
    assertThat(text(model + constraint).replaceAll("\\s+", " ")).contains(answer, range);
  }

  @Test
  void anOverloadedSectionIsNamedWithItsNeed() throws Exception {
    // Each way takes 19 minutes, and the track is free a minute later.
    String model =
        """
        network n release 1min { segment a duration 19min boundary A joins a boundary B joins a }
        train u { connection A -> B runs every 30min }
        train d { connection B -> A runs every 30min }
        """;
    assertThat(text(model))
        .contains("No constraint is to blame.", "A - B needs 40min of every 30min for u and d");
    assertThat(json(ReportSamples.model(model)).get("overload").toString().replace("\"", ""))
        .isEqualTo("{trains:[u,d],segments:[a],nodes:[],blocks:[],needed:2400,period:1800}");
  }

  private static final String TWO_WAYS =
      """
      network n {
        segment a1 duration 1min segment east duration 20min oneway from a segment b1 duration 1min
        segment a2 duration 1min segment west duration 20min oneway from d segment b2 duration 1min
        buffer e1 joins a1 node a joins a1 | east node b joins east | b1 buffer e2 joins b1
        buffer e3 joins b2 node d joins b2 | west node c joins west | a2 buffer e4 joins a2
        place Ash on a1, a2 place Birch on b1, b2
      }
      train u { connection Ash -> Birch runs every 1h }
      train d { connection Birch -> Ash runs every 1h }
      """;

  @Test
  void aCircleOfChangesIsGivenInOrderWithItsLeastTime() throws Exception {
    // Two runs of 21 minutes and two changes of 2 to 5 make 46 to 52 minutes.
    assertThat(
            text(
                TWO_WAYS
                    + "change u -> d at Birch in [2min, 5min] change d -> u at Ash in [2min, 5min]"))
        .contains(
            "a circle of changes cannot close: u -> d at Birch; d -> u at Ash.",
            "at least 46min, and must take a multiple of 60min");
  }

  @Test
  void aCircleWhoseTimeDependsOnAnUnknownGetsNoFigure() throws Exception {
    assertThat(
            text(
                TWO_WAYS
                    + "parameter p in [1min, 2min] change u -> d at Birch in [p, 5min] change d -> u at Ash in [2min, 5min]"))
        .contains("a circle of changes cannot close")
        .doesNotContain("The way round");
  }

  @Test
  void changesThatMakeNoCircleAreNotCalledOne() throws Exception {
    assertThat(
            text(
                TWO_WAYS
                    + "change u -> d at Birch in [2min, 5min] change u -> d at Birch in [9min, 12min]"))
        .contains("cannot hold together")
        .doesNotContain("circle");
  }

  @Test
  void tooFewSetsAreToldWithTheRound() throws Exception {
    // 30km at 60km/h, less twice the railcar's length, with two stops of 1min and two turn-rounds
    // of 4min.
    Railway railway =
        ReportSamples.example("branch-sets")
            .fix(Map.of("1/v", Rational.of(3, 50), "n", Rational.ONE));
    assertThat(TextAnswer.of(railway, ReportSamples.solve(railway)))
        .contains(
            "The working of up and down has too few sets.", "every 30min needs at least 2 sets");
  }

  @Test
  void aSetThatIsNotBackInTimeIsBlamedWhereNoConstraintIs() throws Exception {
    assertThat(
            text(
                """
                line l speed 60km/h { station Ash at 0km station Birch at 9km }
                train u { connection Ash -> Birch reverse -> Ash forms u runs 2 every 10min }
                """))
        .contains("No constraint is to blame.", "no set is there in time");
  }

  @Test
  void aLayoverThatIsLongerThanTheIntervalIsOfferedMoreTracks() throws Exception {
    String model =
        """
        line port double track speed 72km/h { boundary City at 0km station Port at 5km tracks 4 }
        train s { connection City depart = 06:00 -> Port stop 35min reverse -> City runs 8 every 15min %s }
        """;
    assertThat(text(model.formatted("")))
        .contains("All runs of s take one track at Port, which has 4. Try 'alternate 3'");
    assertThat(text(model.formatted("alternate 3"))).startsWith("A schedule exists.");
  }
}
