package org.railsched.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railsched.model.Dynamics;
import org.railsched.model.Forces;
import org.railsched.model.Margins;
import org.railsched.model.Network;
import org.railsched.model.Railway;
import org.railsched.model.Segment;
import org.railsched.model.exact.Rational;
import org.railsched.model.testing.Seeds;

/** What the words of real running become, in a network and in a line. */
class PhysicsLoweringTest {
  private static Network line(String text) {
    return Models.railway(text).network();
  }

  @Test
  void forcesAreInSiUnitsAndATrainReplacesThoseOfItsType() {
    Railway railway =
        Models.railway(
            """
        HILL type unit { mass 90t traction 1kN resistance 6kN, 2kN, 10kN at 72km/h braking 0.5m/s2 recovery 70% }
        train t {
          type unit traction 300kN at 0km/h, 200000N at 36km/h power 1.5MW
          rotating 6% efficiency 80% economy 10% connection A -> B
        }
        """);

    assertThat(railway.trains().get(0).dynamics())
        .contains(
            new Dynamics(
                Optional.empty(),
                Rational.of(1, 2),
                Optional.of(
                    new Forces(
                        Rational.of(90_000),
                        Rational.of(6, 100),
                        List.of(
                            new Forces.Effort(Rational.ZERO, Rational.of(300_000)),
                            new Forces.Effort(Rational.of(10), Rational.of(200_000))),
                        Optional.of(Rational.of(1_500_000)),
                        new Forces.Resistance(Rational.of(6000), Rational.of(100), Rational.of(25)),
                        Rational.of(4, 5),
                        Rational.of(7, 10),
                        Rational.of(1, 10)))));
  }

  @Test
  void eachMarginIsTakenOverByItself() {
    Network network =
        line(
            """
        network n approach braking setup 1s overlap 50m {
          segment a length 1km release 2s segment b length 1km approach 0m segment c length 1km overlap 9m ROW
        }
        """);

    assertThat(network.segments())
        .map(segment -> segment.margins().approach().braking() + " " + segment.margins().overlap())
        .containsExactly("true 50", "false 50", "true 9");
    assertThat(network.node("M").margins().approach()).isEqualTo(Margins.Approach.BRAKING);
    assertThat(network.node("A").margins()).isEqualTo(Margins.NONE);
  }

  @Test
  void aLinePassesItsDistancesOn() {
    Network network =
        line(
            """
        line l approach 1km overlap 50m {
          station A at 0km approach braking section overlap 9m halt M at 2km station B at 5km
        }
        """);

    assertThat(
            Stream.of("A 1", "A - M", "M 1", "M - B").map(name -> network.segment(name).margins()))
        .map(margins -> margins.approach().metres() + " " + margins.overlap())
        .containsExactly("0 50", "1000 9", "1000 9", "1000 50");
    assertThat(network.node("A, M end").margins().approach()).isEqualTo(Margins.Approach.BRAKING);
  }

  @ParameterizedTest
  @CsvSource({
    "signals every 2km, '', '', 2 4 6 8",
    "signals every 3km, '', '', 2.5 5 7.5",
    "signals every 4km, '', '', 3.333 6.667",
    "signals every 10km, '', '', ''",
    "signals every 2km, '', halt M at 5km, 2 4 6 8",
    "signals every 4km, '', signal at 3km, 3 6.5",
    "signals every 4km, '', station M at 3km, 6.5",
    "signals every 2km, length 4km, '', 4 6 8",
    "'', section signals every 2km, halt M at 4km, 2 4",
    "signals every 3km, section signals every 2km, halt M at 4km, 2 4 7"
  })
  void spreadSignalsAreThoseThatCouldBeWritten(
      String heading, String first, String between, String kilometres) {
    String text = "line l %s { station A at 0km %s %s station B at 10km }";
    String spread = text.formatted(heading, first, between);
    String signals =
        Stream.of(kilometres.split(" "))
            .filter(at -> !at.isEmpty())
            .map(at -> " signal at " + at + "km")
            .collect(Collectors.joining());
    String written =
        text.formatted(
            "",
            first.startsWith("section") ? "" : first,
            (between.startsWith("signal") ? "" : between) + signals);

    assertThat(track(spread)).isEqualTo(track(written));
  }

  private static String track(String text) {
    Railway railway = Models.railway(text);
    return Models.meaning(railway).replace(railway.notation().toString(), "");
  }

  /** The height of each node above the first, which must be the same by every way. */
  private static Map<String, Rational> heights(Network network, String first) {
    Map<String, Rational> heights = new HashMap<>(Map.of(first, Rational.ZERO));
    for (int known = 0; known < heights.size(); ) {
      known = heights.size();
      for (Segment segment : network.segments()) {
        List<String> ends = network.ends(segment.name()).stream().map(Network.End::node).toList();
        for (int from = 0; from < 2; from++) {
          String node = ends.get(from);
          Rational climb =
              segment
                  .gradient()
                  .map(slope -> slope.from().equals(node) ? slope.rise() : slope.rise().negate())
                  .orElse(Rational.ZERO)
                  .times(segment.length().orElseThrow());
          if (heights.containsKey(node)) {
            Rational height = heights.get(node).plus(climb);
            assertThat(heights.computeIfAbsent(ends.get(1 - from), key -> height))
                .as(segment.name())
                .isEqualTo(height);
          }
        }
      }
    }
    return heights;
  }

  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.first(40);
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void everyWayOverALineClimbsWhatItsGradientsSay(@ForAll long seed) {
    Random random = new Random(seed);
    boolean falling = random.nextBoolean();
    Function<Integer, String> at = metres -> (falling ? 9000 - metres : metres) + "m";
    StringBuilder gradients = new StringBuilder();
    int millimetres = 0;
    for (int from = 0, to = 0; to < 9000; from = to) {
      to = Math.min(9000, from + 50 * (1 + random.nextInt(20)));
      if (random.nextInt(4) > 0) {
        int rise = random.nextInt(41) - 20;
        gradients.append(
            " gradient %spermil from %s to %s".formatted(rise, at.apply(from), at.apply(to)));
        millimetres += rise * (to - from);
      }
    }
    String text =
        """
        option x option y
        line l %s {
          boundary A at %s station S at %s tracks 3 halt M at %s station L at %s if x signal at %s if y boundary B at %s %s
        }
        """
            .formatted(
                List.of("", "double track", "double track reversible", "signals every 1km")
                    .get(random.nextInt(4)),
                at.apply(0),
                at.apply(2000),
                at.apply(4000),
                at.apply(6000),
                at.apply(7321),
                at.apply(9000),
                gradients);

    assertThat(heights(line(text), "A").get("B"))
        .as(text)
        .isEqualTo(Rational.of(millimetres, 1000));
  }

  @ParameterizedTest
  @CsvSource({
    "boundary A at 0km station S at 2km gradient 1% from 0km to 2km, junction S at 0km boundary B at 1km gradient 3% from 0km to 1km, 50",
    "station S at 0km boundary A at 2km gradient 1% from 0km to 2km, boundary B at 0km junction S at 1km gradient 3% from 0km to 1km, -50",
    "station S at 0km boundary A at 2km gradient 1% from 0km to 2km, junction S at 0km boundary B at 1km gradient 3% from 0km to 1km, 10",
    // The branch begins where the station's tracks end, 200 m on.
    "boundary A at 0km station S at 2km boundary C at 3km gradient 1% from 0km to 3km, junction S at 0km boundary B at 1km gradient 3% from 0km to 1km, 46"
  })
  void heightsJoinUpAtAJunction(String main, String branch, int metres) {
    Network network = line("line one { %s } line two { %s }".formatted(main, branch));

    assertThat(heights(network, "A").get("B")).isEqualTo(Rational.of(metres));
  }

  @Test
  void aTerminusHasTheGradientOfTheLineThatLeadsIntoIt() {
    Map<String, Rational> heights =
        heights(
            line("line l { station A at 0km gradient 1% from 0km to 2km station B at 2km }"),
            "A 1 buffer");

    assertThat(heights.get("B 2 buffer")).isEqualTo(Rational.of(24));
  }
}
