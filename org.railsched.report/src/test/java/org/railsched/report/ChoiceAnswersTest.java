package org.railsched.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.railsched.engine.BuiltinChecker;
import org.railsched.model.Railway;
import org.railsched.model.check.Monitor;
import org.railsched.model.check.Objective;
import org.railsched.model.check.Optimum;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/** What the text, CSV and JSON say of options, counts and runs that are not made. */
class ChoiceAnswersTest {
  private static final String LOOP =
      """
      option loop option signal option far
      network n {
        segment w duration 8 segment one duration 2 segment two duration 2 if loop
        segment e duration 12 segment x duration 1 if far
        boundary W joins w node P joins w | one, two node Q joins one, two | e boundary E joins e
        boundary X joins x boundary Y joins x
        place Mill on one, two
        block section on w, one if not signal
      }
      """;

  private static String text(Railway railway) throws Exception {
    return text(railway, ReportSamples.solve(railway));
  }

  private static String text(Railway railway, Verdict verdict) {
    return TextAnswer.of(railway, verdict).replaceAll("\\s+", " ");
  }

  @Test
  void burdensAreSaidToBeSo() throws Exception {
    // Alone, up takes 23 minutes. The closure holds it for 4, and down takes 23 after it.
    assertThat(text(ReportSamples.resource("options")))
        .contains(
            "without boat or works: T >= 23min", "without boat: T >= 27min", "may be taken or not")
        .doesNotContain("further options", "0 <= boat");
  }

  @Test
  void theCheapestSchemeIsNamed() throws Exception {
    Railway railway =
        ReportSamples.model(
            LOOP
                + "train up { connection W -> Mill -> E arrive <= 30 }"
                + "train down { connection E -> Mill -> W arrive <= 30 }");
    LinearExpression price =
        LinearExpression.of(
            Map.of("loop", Rational.of(4), "signal", Rational.of(3), "far", Rational.ONE),
            Rational.ZERO);
    Objective objective = Objective.minimize(price);
    Verdict verdict = new BuiltinChecker().optimize(railway, objective, Monitor.NONE);
    // Down takes the track in the block, and up the loop.
    assertThat(text(railway, verdict)).startsWith("The cheapest is 4, with loop. Timetable");
    Verdict stopped =
        Verdict.partial(verdict.region(), verdict.schedules(), Verdict.Incomplete.STOPPED)
            .withOptimum(
                new Optimum(
                    objective,
                    Extremum.of(Rational.of(4), true),
                    Optional.of(Rational.of(3)),
                    List.of()));
    assertThat(text(railway, stopped))
        .contains("The cheapest found so far is 4, with loop.", "proved that the price >= 3.");
  }

  @Test
  void delaysAndCancellationsAreListedByRunWithTheDearestFirst() throws Exception {
    Railway railway = ReportSamples.resource("cancelled");
    Verdict verdict = ReportSamples.solve(railway);
    // The fast train leaves at 07:20: 15 minutes late at Mill, and 13 at E.
    assertThat(text(railway, verdict))
        .contains(
            "fast 15min late Mill 28min shuttle[1] cancelled 10min shuttle[3] cancelled 10min",
            "W dep 06:30 07:20",
            "runs 2 every 30min last dep 07:30",
            "2 of 2 wishes are missed, at a cost of 28min. The cancellations cost 20min. That is 48min in all.");
    assertThat(CsvTimetable.byPlaces(railway, verdict))
        .startsWith("place,event,shuttle[2],fast,shuttle[4]\r\nW,dep,06:30,07:20,07:30\r\n");
    JsonObject schedule =
        JsonParser.parseString(JsonAnswer.of(railway, verdict))
            .getAsJsonObject()
            .getAsJsonArray("schedules")
            .get(0)
            .getAsJsonObject();
    assertThat(schedule.get("cancelled").toString().replace("\"", ""))
        .isEqualTo("[{train:shuttle,run:1,cost:600},{train:shuttle,run:3,cost:600}]");
    assertThat(schedule.get("late").toString().replace("\"", ""))
        .isEqualTo("[{train:fast,run:1,by:900,at:Mill,cost:1680}]");
  }

  @Test
  void aScheduleMayBeEmpty() throws Exception {
    Railway railway =
        ReportSamples.model(
            LOOP + "train t { connection W -> E arrive <= 5 journey weight 1 optional cost 7 }");
    assertThat(text(railway))
        .contains("t cancelled 7", "No train runs.", "The cancellations cost 7.");
  }

  @Test
  void aConflictSaysWhichChoicesBearOnIt() throws Exception {
    assertThat(
            text(
                ReportSamples.model(
                    LOOP
                        + "train up { connection W -> Mill -> E arrive <= 22 }"
                        + "train down { connection E -> Mill -> W arrive <= 22 }")))
        .contains(
            "get in each other's way", "No choice helps.", "With no bearing on this conflict: far.")
        .containsPattern("but not enough: [^.]*loop")
        .containsPattern("The nearest timetable, with loop[^.]*, keeps");
  }

  @Test
  void aTrainWithoutARouteIsNamed() throws Exception {
    String model = LOOP + "train up { connection W -> E } train ferry { connection X -> Y } ";
    String sentence =
        "Train ferry has no route on the track that can be there. Train ferry has a route only with far.";
    assertThat(text(ReportSamples.model(model).fix(Map.of("far", Rational.ZERO))))
        .contains(sentence);
    assertThat(text(ReportSamples.model(model + "constraint budget: 5*far + loop <= 4")))
        .contains("budget", sentence);
  }
}
