package org.railsched.formats.osm;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railsched.model.Diagnostic;

class OsmNetworkTest {
  private static final String CEDAR = "C\u00E8dre";

  @Test
  void waysThatContinueEachOtherAreOneSegment() {
    ImportedMap map =
        ImportedMap.of(
            new MapSketch()
                .rail("0,0 400,0", "maxspeed=100")
                .rail("1000,0 700,0 400,0", "maxspeed=100")
                .rail("700,0 1000,0")
                .way("0,9 900,9", "railway=tram")
                .rail("0,19 900,19", "disused=yes"));
    assertThat(map.declared("segment")).containsExactly("segment main length 1000m speed 100km/h");
    assertThat(map.warnings()).containsExactly("cut-end", "no-stations", "drawn-twice", "left-out");
    assertThat(map.result().text().orElseThrow())
        .contains("OpenStreetMap contributors", "1 railway=disused, 1 railway=tram");
  }

  @ParameterizedTest
  @CsvSource({
    "maxspeed=50 mph, , 80.4672",
    "maxspeed=100;80, , 80",
    "maxspeed=100, maxspeed:backward=60, 60",
    "maxspeed:forward=90, service=siding, 90",
    "service=crossover, , 40",
    "service=yard, maxspeed=walk, 25"
  })
  void theLimitComesFromTheTags(String tag, String other, String limit) {
    MapSketch map = new MapSketch().rail("0,0 400,0", tag, other == null ? "gauge=1435" : other);
    assertThat(ImportedMap.of(map).declared("segment").get(0)).endsWith("speed " + limit + "km/h");
  }

  @Test
  void aGapInTheLimitsTakesTheLowerNeighbour() {
    MapSketch map =
        new MapSketch()
            .rail("0,0 400,0", "maxspeed=160")
            .rail("400,0 900,0")
            .rail("900,0 1000,0", "maxspeed=80");
    assertThat(ImportedMap.of(map).declared("segment"))
        .containsExactly(
            "segment main_a length 400m speed 160km/h", "segment main_b length 600m speed 80km/h");
    assertThat(ImportedMap.of(map).declared("block"))
        .containsExactly("block main on main_a, main_b");
  }

  @ParameterizedTest
  @CsvSource({"forward, true, 120", "backward, false, 60"})
  void trainsKeepToThePreferredDirection(String direction, boolean eastwards, int limit) {
    MapSketch map =
        new MapSketch()
            .rail("0,0 1000,0")
            .rail("3000,0 2000,0", "maxspeed:forward=60", "maxspeed:backward=120")
            .rail(
                "1000,0 2000,0",
                "railway:preferred_direction=" + direction,
                "maxspeed:forward=120",
                "maxspeed:backward=60")
            .node("0,0", "railway=stop", "name=W")
            .node("3000,0", "railway=stop", "name=E");
    ImportedMap network = ImportedMap.of(map);
    assertThat(network.runs("W", "E")).isEqualTo(eastwards);
    assertThat(network.runs("E", "W")).isEqualTo(!eastwards);
    assertThat(network.declared("segment").get(network.declared("segment").size() - 1))
        .contains(limit + "km/h");
    ImportedMap open = ImportedMap.of(map.xml(), ImportedMap.between(true));
    assertThat(open.runs("W", "E") && open.runs("E", "W")).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"3, false", "24, true"})
  void aRingWithManyLoopsGetsADetour(int loops, boolean needed) {
    DoubleBinaryOperator east = (degrees, radius) -> radius * Math.sin(Math.toRadians(degrees));
    BiFunction<Integer, Integer, String> at =
        (degrees, radius) ->
            east.applyAsDouble(degrees % 360, radius)
                + ","
                + east.applyAsDouble(degrees % 360 + 90, radius);
    MapSketch map = new MapSketch();
    for (int i = 0; i < 360; i += 5) {
      map.rail(at.apply(i, 9000) + " " + at.apply(i + 5, 9000));
    }
    for (int i = 0; i < 15 * loops; i += 15) {
      map.rail(at.apply(i, 9000) + " " + at.apply(i + 2, 9030) + " " + at.apply(i + 5, 9000));
    }
    map.node(at.apply(10, 9000), "railway=stop", "name=A")
        .node(at.apply(40, 9000), "railway=stop", "name=B");
    ImportedMap ring = ImportedMap.of(map);

    assertThat(ring.network().detour().isPresent()).isEqualTo(needed);
    assertThat(ring.warnings().contains("rings")).isEqualTo(needed);
    assertThat(ring.runs("A", "B")).isTrue();
  }

  @Test
  void aBlockReachesFromOneMainSignalToTheNext() {
    ImportedMap map = ImportedMap.of(MapSketch.doubleTrack());
    // From the signal at 3000 m over two switches to that at 6000 m.
    assertThat(map.network().blocks().stream().map(block -> map.metres(block.segments())))
        .contains(3000.0);
    assertThat(map.network().node("Birch switch 7").sides())
        .extracting(List::size)
        .containsExactly(1, 2);
    assertThat(map.warnings()).contains("opposing-signal");
  }

  @ParameterizedTest
  @CsvSource({
    "railway:signal:combined=DE-ESO:ks, 2",
    "railway:signal:train_protection=DE-ESO:ne14, 2",
    "railway:signal:distant=DE-ESO:ks, 1",
    "railway:signal:main=no, 1",
    "railway:signal:position=left, 1"
  })
  void onlyMainSignalsDivide(String tag, int segments) {
    MapSketch map = new MapSketch().rail("0,0 400,0 900,0").node("400,0", "railway=signal", tag);
    assertThat(ImportedMap.of(map).network().segments()).hasSize(segments);
  }

  @Test
  void aBufferStopEndsItsTrackEvenIfTheRailsRunOn() {
    MapSketch map =
        new MapSketch().rail("0,0 400,0 900,0 903,0").node("900,0", "railway=buffer_stop");
    assertThat(ImportedMap.of(map).declared("buffer")).containsExactly("buffer buffer joins main");
    assertThat(ImportedMap.of(map.node("400,0", "railway=buffer_stop")).declared("buffer"))
        .hasSize(3);
  }

  @Test
  void stationsAreNodesAreasOrStopPositions() {
    ImportedMap map = ImportedMap.of(MapSketch.doubleTrack());
    assertThat(map.places()).containsExactlyInAnyOrder("Ash", "Birch", CEDAR, "Dell");
    assertThat(map.tracks("Birch")).containsExactly("Birch 1", "Birch 2", "Birch 3");
    assertThat(map.tracks("Ash")).containsExactly("Ash a", "Ash b");
    assertThat(map.tracks(CEDAR)).hasSize(2);
    assertThat(
            map.runs("Ash", "Birch", CEDAR)
                && map.runs(CEDAR, "Birch", "Ash")
                && map.runs("Ash", "Dell"))
        .isTrue();
    assertThat(map.runs("Dell", CEDAR)).isFalse();
  }

  @Test
  void platformsSayWhichTracksAreAStations() {
    MapSketch map =
        new MapSketch()
            .rail("0,0 900,0", "railway:track_ref=1")
            .rail("0,5 900,5", "railway:track_ref=2")
            .rail("0,10 900,10", "railway:track_ref=3")
            .way("300,-2 500,-2 500,-6 300,-6 300,-2", "railway=platform")
            .way("300,14 500,14", "railway=platform")
            .way("420,-15 420,25", "railway=platform")
            .node("400,-30", "railway=station", "name=Elm")
            .node("400,40", "railway=station", "station=subway", "name=Below");
    assertThat(ImportedMap.of(map).declared("place"))
        .containsExactly("place Elm on \"Elm 1\", \"Elm 3\"");
  }

  @Test
  void aStationMayBeARelation() {
    String xml =
        new MapSketch()
            .rail("0,0 900,0")
            .way("300,20 500,20 400,40 300,20")
            .xml()
            .replace(
                "</osm>",
                "<relation id='1'><member type='way' ref='2'/><tag k='railway' v='station'/><tag k='name' v='Elm'/></relation></osm>");
    assertThat(ImportedMap.of(xml, ImportedMap.WHOLE).places()).containsExactly("Elm");
  }

  @Test
  void namesStayTextAndNamesakesApart() {
    String name = "name=say &quot;no&quot;&#10;} */";
    MapSketch map =
        new MapSketch()
            .rail("0,0 5000,0")
            .node("0,0", "railway=stop", name)
            .node("5000,0", "railway=stop", name);
    assertThat(ImportedMap.of(map).places()).containsExactly("say 'no' } */ 1", "say 'no' } */ 2");
  }

  @Test
  void aCorridorHasBothTracksAndTheLoopButNoBranchOrYard() {
    String xml = MapSketch.doubleTrack().xml();
    ImportedMap corridor = ImportedMap.of(xml, ImportedMap.between(false, "ash", "dre"));
    assertThat(corridor.places()).containsExactlyInAnyOrder("Ash", "Birch", CEDAR);
    assertThat(corridor.tracks("Birch")).hasSize(3);
    assertThat(corridor.metres()).isEqualTo(2 * 13000 + 1800);
    assertThat(corridor.runs("Ash", "Birch", CEDAR) && corridor.runs(CEDAR, "Birch", "Ash"))
        .isTrue();
    assertThat(ImportedMap.of(xml, ImportedMap.between(true, "Ash", CEDAR)).metres())
        .isEqualTo(2 * 13000 + 1800 + 100);
    assertThat(ImportedMap.of(xml, ImportedMap.between(false, "Ash", "Birch")).places())
        .containsExactlyInAnyOrder("Ash", "Birch");
  }

  @Test
  void aCorridorOpensOnlyTheWaysThatItMust() {
    ImportedMap corridor =
        ImportedMap.of(MapSketch.doubleTrack().xml(), ImportedMap.between(false, "Ash", "Dell"));
    assertThat(corridor.runs("Dell", "Ash")).isTrue();
    assertThat(corridor.result().text().orElseThrow()).contains("- way 1: opened both ways");
  }

  @ParameterizedTest
  @CsvSource({
    "Burch, unknown-station, has \"Birch\"",
    "h, unknown-station, may be",
    "Dell, no-corridor, both are",
    "dre, no-corridor, --via"
  })
  void aCorridorThatCannotBeIsRefused(String station, String code, String words) {
    byte[] map = MapSketch.doubleTrack().xml().getBytes(StandardCharsets.UTF_8);
    Diagnostic refusal =
        ImportedMap.convert(map, ImportedMap.between(false, "Dell", station)).diagnostics().get(0);
    assertThat(refusal.code()).isEqualTo("osm-" + code);
    assertThat(refusal.message()).contains(words);
  }

  @Test
  void aMapWithoutStationsSaysSo() {
    MapSketch map = new MapSketch().rail("0,0 500,0 1000,0");
    assertThat(ImportedMap.of(map).warnings()).contains("no-stations");
    assertThat(ImportedMap.of(map.node("500,0", "railway=halt", "name=Ash")).warnings())
        .doesNotContain("no-stations");
  }
}
