package org.railsched.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railsched.model.Booking;
import org.railsched.model.Network;
import org.railsched.model.Railway;
import org.railsched.model.Segment;
import org.railsched.model.Service;
import org.railsched.model.Train;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/** What options, conditions, counts and costs become in the railway. */
class ChoiceLoweringTest {
  private static final String VALUES = "option x parameter n in [0, 5] whole constant two = 2\n";

  private static Train train(String members) {
    return Models.railway(VALUES + "SINGLE train t { connection A -> B " + members + " }")
        .trains()
        .get(0);
  }

  @ParameterizedTest
  @CsvSource({
    "x, x >= 1",
    "not x, x <= 0",
    "n, n >= 1",
    "n > two, n >= 3",
    "2.5 > n, n <= 2",
    "2 * n >= 3, n >= 2",
    "n = 2, n >= 2 and n <= 2",
    "x and n < 4 and n <= 9, n <= 3 and x >= 1"
  })
  void aConditionBecomesWholeBoundsWhereverItStands(String written, String rows) {
    Railway railway =
        Models.railway(
            VALUES
                + """
                network n { segment a duration 1 # segment b duration 1 block k on a, b # place P on b
                  boundary A joins a node N joins a | b boundary B joins b }
                closure c on a from 0 to 1 #
                train t # { connection A -> P }
                train u { connection P -> B }
                constraint arrival(t, P) <= 9 #
                prefer arrival(t, P) <= 8 weight 2 #
                change t -> u at P in [1, 2] #
                """
                    .replace("#", "if " + written));

    assertThat(
            List.of(
                railway.network().segment("a").condition(),
                railway.network().blocks().get(0).condition(),
                railway.closures().get(0).condition(),
                railway.trains().get(0).booking().condition(),
                railway.constraints().get(0).condition(),
                railway.constraints().get(1).condition(),
                railway.wishes().get(0).aim().condition()))
        .allSatisfy(condition -> assertThat(condition).hasToString(rows));
  }

  @Test
  void aCountedServiceHasTheMostRunsThatThereCanBe() {
    assertThat(train("runs n every 60s").service())
        .isEqualTo(new Service(5, LinearExpression.of(60)));
    assertThat(train("runs n").service()).isEqualTo(Service.paths(5));
    assertThat(train("runs n").booking().count()).contains("n");
    assertThat(train("runs two length 5m").service()).isEqualTo(Service.paths(2));
    assertThat(train("runs two").booking()).isEqualTo(Booking.ALWAYS);
  }

  @Test
  void aTypeGivesItsCostAndSupplement() {
    Train train =
        Models.railway(
                "SINGLE type k { optional cost 2min supplement 7% } train t { type k connection A -> B }")
            .trains()
            .get(0);

    assertThat(train.booking().cancelling()).contains(Rational.of(120));
    assertThat(train.supplement().constant()).isEqualTo(Rational.of(7, 100));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if",
        "option",
        "optional",
        "cost",
        "fallback",
        "flyover",
        "reversible",
        "supplement",
        "\"not\""
      })
  void aNewWordCanNameAnOptionOfALine(String name) {
    Railway railway =
        Models.railway(
            "option # line l speed 9m/s { station A at 0km station M at 1km if # signal at 1.5km if not # station B at 2km }"
                .replace("#", name));

    assertThat(railway.network().segment("M 2").condition())
        .hasToString(name.replace("\"", "") + " >= 1");
  }

  @Test
  void theWrongLineIsAFallbackFromItsFirstPieceOn() {
    Railway railway =
        Models.railway(
            "line l speed 9m/s double track reversible { station A at 0km signal at 1km station B at 2km }");

    assertThat(railway.network().segments())
        .filteredOn(Segment::fallback)
        .map(Segment::name)
        .containsExactly("A to B wrong line (1)", "B to A wrong line (2)");
  }

  private static Network withOptions(int count, String each) {
    StringBuilder options = new StringBuilder();
    StringBuilder line = new StringBuilder("line l speed 9m/s { station S0 at 0km ");
    for (int i = 1; i <= count; i++) {
      options.append("option o").append(i).append(' ');
      line.append(each.replace("#", String.valueOf(i))).append(' ');
    }
    return Models.railway(options + line.toString() + "station Z at 99km }").network();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "station S# at #km if o#",
        "signal at #km if o#",
        "station S# at #km tracks 1 + o#",
        "section double track if o# station S# at #km",
        "signal at #km - 500m station S# at #km if o#"
      })
  void twiceTheOptionsGiveAboutFourTimesTheTrackAtMost(String each) {
    Network some = withOptions(8, each);
    Network more = withOptions(16, each);

    assertThat(more.segments().size() + more.blocks().size())
        .isLessThanOrEqualTo(4 * (some.segments().size() + some.blocks().size()));
  }
}
