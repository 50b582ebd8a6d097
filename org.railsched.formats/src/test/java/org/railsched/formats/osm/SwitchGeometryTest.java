package org.railsched.formats.osm;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railsched.dsl.LoadResult;
import org.railsched.dsl.RailLoader;

class SwitchGeometryTest {
  /** The pairs of arms between which a train can run. Each arm leaves the middle at a bearing. */
  private static String ways(int turn, String tags, String bearings) {
    MapSketch map = new MapSketch().node("0,0", tags.isEmpty() ? new String[0] : tags.split(" "));
    List<String> arms = List.of(bearings.split(" "));
    for (int i = 0; i < arms.size(); i++) {
      double angle = Math.toRadians(turn + Integer.parseInt(arms.get(i)));
      String stop = 500 * Math.sin(angle) + "," + 500 * Math.cos(angle);
      map.rail(i % 2 == 0 ? "0,0 " + stop : stop + " 0,0")
          .node(stop, "railway=stop", "name=" + (char) ('a' + i));
    }
    ImportedMap network = ImportedMap.of(map);
    List<String> names = network.places().stream().sorted().toList();
    assertThat(names).hasSameSizeAs(arms);
    return names.stream()
        .flatMap(
            from ->
                names.stream()
                    .filter(to -> from.compareTo(to) < 0 && network.runs(from, to))
                    .map(to -> from + to))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "railway=switch, 0 180 186, ab ac",
    "'', 174 0 186, ab bc",
    "railway=switch, 0 172 180 188, ab ac ad",
    "railway=switch, 0 6, ''",
    "'', 0 150, ab",
    "'', 0 90 180, ac",
    "railway=railway_crossing, 0 90 180 270, ac bd",
    "railway=railway_crossing, 0 6 183 189, ac bd",
    "'', 0 8 180 188, ac bd",
    "railway=switch railway:switch=single_slip, 0 8 180 188, ac bd",
    "railway=switch railway:switch=double_slip, 0 8 180 188, ac ad bc bd",
    "railway=railway_crossing, 0 8 180, ac",
    "railway=switch railway:switch=single_slip, 0 8 188, bc",
    "railway=switch railway:switch=double_slip, 0 8 188, ac bc",
    "railway=switch, 0 8 180 188, ac ad bc bd"
  })
  void theSidesComeFromTheAnglesWhicheverWayIsNorth(String tags, String bearings, String expected) {
    for (int turn : new int[] {0, 87, 177, 300}) {
      assertThat(ways(turn, tags, bearings)).as("turned by %d", turn).isEqualTo(expected);
    }
  }

  @Test
  void aSingleSlipIsMarkedAndTheWarningSaysHowToAddIt() {
    MapSketch map = new MapSketch().node("0,0", "railway=switch", "railway:switch=single_slip");
    map.rail("-500,0 0,0 500,0", "maxspeed=60").rail("-500,50 0,0 500,-50", "maxspeed=60");
    ImportedMap imported = ImportedMap.of(map);
    assertThat(imported.result().diagnostics())
        .filteredOn(warning -> warning.code().equals("osm-unknown-slip"))
        .singleElement()
        .satisfies(
            warning ->
                assertThat(warning.message())
                    .startsWith("node 1:")
                    .contains("'joins a | b, s and c | t'", "'node Y joins s, t | d'"));

    String crossing = "joins main_1 | main_2 and main_3 | main_4 // node 1: single slip";
    String text = imported.result().text().orElseThrow();
    assertThat(text).contains(crossing);
    String slip =
        """
        joins main_1 | main_2, s and main_3 | t
        node Y joins s, t | main_4
        segment s length 0m speed 60km/h
        segment t length 0m speed 60km/h
        """;
    LoadResult edited = new RailLoader().load(Path.of("map.rail"), text.replace(crossing, slip));
    ImportedMap slipped =
        new ImportedMap(imported.result(), edited.railway().orElseThrow().network());
    assertThat(imported.runs("end_1", "end_4")).isFalse();
    assertThat(slipped.runs("end_1", "end_4")).isTrue();
    assertThat(slipped.runs("end_1", "end_2")).isTrue();
    assertThat(slipped.runs("end_3", "end_4")).isTrue();
    assertThat(slipped.runs("end_3", "end_2")).isFalse();
  }

  @Test
  void anyTangleGivesAValidNetworkOfTheSameLength() {
    Random random = new Random(1);
    for (int round = 0; round < 150; round++) {
      MapSketch map = new MapSketch();
      Map<Set<String>, Double> pieces = new HashMap<>();
      for (int way = 0; way < 6; way++) {
        int[] east = random.ints(4, 0, 4).map(step -> 300 * step).toArray();
        int[] north = random.ints(4, 0, 3).map(step -> 90 * step).toArray();
        List<String> points =
            IntStream.range(0, 4).mapToObj(i -> east[i] + "," + north[i]).toList();
        map.rail(
            String.join(" ", points),
            "maxspeed=" + 40 * (1 + way % 3),
            "railway:preferred_direction=" + (way % 2 == 0 ? "forward" : ""));
        List<String> kinds = List.of("switch", "stop", "buffer_stop", "halt", "signal");
        map.node(
            points.get(1),
            "railway=" + kinds.get(random.nextInt(5)),
            "name=S" + way % 2,
            "railway:signal:main=" + (way < 2 ? "x" : "no"));
        for (int i = 1; i < 4; i++) {
          pieces.put(
              new HashSet<>(points.subList(i - 1, i + 1)),
              Math.hypot(east[i] - east[i - 1], north[i] - north[i - 1]));
        }
      }
      double drawn = pieces.values().stream().mapToDouble(Double::doubleValue).sum();
      assertThat(ImportedMap.of(map).metres()).as(map.xml()).isBetween(drawn - 9, drawn + 9);
    }
  }
}
