package org.railsched.formats.railml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railsched.formats.railml.Xml.elements;
import static org.railsched.formats.railml.Xml.fork;
import static org.railsched.formats.railml.Xml.railml2;
import static org.railsched.formats.railml.Xml.railml2With;
import static org.railsched.formats.railml.Xml.railml3;
import static org.railsched.formats.railml.Xml.signal;
import static org.railsched.formats.railml.Xml.speed;
import static org.railsched.formats.railml.Xml.track;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpeedsTest {
  private static List<String> speeds(String xml) {
    return Imported.of(xml).lines().stream()
        .filter(line -> line.startsWith("segment"))
        .map(line -> line.replaceFirst(".*?m( speed |$)", "").replace("km/h", ""))
        .toList();
  }

  @Test
  void aChangeDownwardsHoldsTowardsTheBeginning() {
    String xml =
        railml2(
            track(
                "m",
                "A",
                1000,
                "B",
                signal("S", 400),
                speed(1000, "down", "100"),
                speed(400, "down", "30")));
    assertThat(speeds(xml)).containsExactly("30", "100");
  }

  @Test
  void theSlowerDirectionCounts() {
    String xml =
        railml2(track("m", "A", 1000, "B", speed(0, "up", "100"), speed(1000, "down", "80")));
    assertThat(speeds(xml)).containsExactly("80");
    assertThat(Imported.of(xml).notes()).containsExactly("speed-by-direction");
  }

  @Test
  void aChangeMakesSegmentsOfOneBlock() {
    String xml = railml2(track("m", "A", 1000, "B", speed(0, "up", "60"), speed(500, "up", "40")));
    assertThat(speeds(xml)).containsExactly("60", "40");
    assertThat(Imported.of(xml).lines()).contains("block m on m_a, m_b");
  }

  @ParameterizedTest
  @CsvSource({"60, 70", "60, 60"})
  void anAllowanceDoesNotCapALaterBaseLimit(int base, int tilting) {
    String xml =
        railml2With(
            "<speedProfiles><speedProfile id='base' influence='increasing'/><speedProfile id='tilt' influence='increasing'/>"
                + "<speedProfile id='works' influence='decreasing'/></speedProfiles>",
            track(
                "m",
                "A",
                1000,
                "B",
                speed(0, "up", tilting + "' profileRef='tilt"),
                speed(0, "up", base + "' profileRef='base"),
                speed(200, "up", "160' profileRef='base"),
                speed(400, "up", "200' profileRef='tilt"),
                speed(600, "up", "30' profileRef='works"),
                speed(800, "up", "end' profileRef='works")));
    assertThat(speeds(xml)).containsExactly("60", "160", "30", "160");
  }

  @ParameterizedTest
  @ValueSource(strings = {"end", "999.9"})
  void aLimitCarriesOnAndReturnsAfterARestriction(String end) {
    String xml =
        railml2(
            track(
                "b", "B", 600, "d>c", signal("T", 200), signal("U", 400), speed(200, "down", end)),
            track(
                "a",
                "A",
                600,
                "c>d",
                signal("S", 300),
                speed(0, "up", "90"),
                speed(300, "up", "20")));
    assertThat(speeds(xml)).containsExactly("90", "20", "20", "90");
  }

  @Test
  void aBranchInheritsFromTheTrackThatLeadsIntoIt() {
    String xml =
        railml2(
            track(
                "m",
                "A",
                1000,
                "B",
                speed(0, "up", "90"),
                speed(500, "up", "50"),
                fork("sw", 500, "outgoing", "c>d")),
            track("b", "d>c", 50, "C"));
    assertThat(speeds(xml)).containsExactly("90", "50", "50");
    assertThat(Imported.of(xml).notes()).containsExactly("inherited-speed");
  }

  @Test
  void limitsMayStandInAttributeGroups() {
    String groups =
        "<infraAttrGroups><infraAttributes id='g'><speeds><speed vMax='70'/><speed vMax='85'/></speeds></infraAttributes>"
            + "<infraAttributes id='h'><speeds><speed vMax='110'/></speeds></infraAttributes></infraAttrGroups>";
    String xml =
        railml2With(
            groups,
            track(
                "m",
                "A",
                1000,
                "B",
                signal("S", 400),
                "<infraAttrGroupRef ref='h'/>",
                speed(400, "up", "200' profileRef='g")));
    assertThat(speeds(xml)).containsExactly("110", "70");
  }

  @Test
  void aFasterProfileDoesNotLiftTheLimitOfAnother() {
    String xml =
        railml2With(
            "<speedProfiles><speedProfile id='all'/><speedProfile id='tilting'/></speedProfiles>",
            track(
                "m",
                "A",
                1000,
                "B",
                speed(0, "up", "100' profileRef='all"),
                speed(400, "up", "140' profileRef='tilting")));
    assertThat(speeds(xml)).containsExactly("100");
  }

  @Test
  void aFasterProfileDoesNotLiftAnInheritedLimit() {
    String xml =
        railml2With(
            "<speedProfiles><speedProfile id='tilting'/></speedProfiles>",
            track("a", "A", 1000, "c>d", speed(0, "up", "100")),
            track("b", "d>c", 1000, "B", speed(400, "up", "140' profileRef='tilting")));
    assertThat(speeds(xml)).containsExactly("100");
  }

  @Test
  void noLimitIsInvented() {
    String xml = railml2(track("m", "A", 1000, "B", speed(0, "up", "0")));
    assertThat(speeds(xml)).containsExactly("");
    assertThat(Imported.of(xml).notes()).containsExactly("no-speed", "no-limit");
  }

  @ParameterizedTest
  @CsvSource({
    "normal, true, true",
    "reverse, false, true",
    "normal, false, false",
    "reverse, true, false"
  })
  void aSectionHoldsInItsDirection(String direction, boolean keepsOrientation, boolean up) {
    String section =
        "<speedSection maxSpeed='%d'><linearLocation applicationDirection='%s'>"
            + "<associatedNetElement netElementRef='a' keepsOrientation='%s' posBegin='%d' posEnd='%d'/></linearLocation></speedSection>";
    String sections =
        section.formatted(60, "normal", true, 0, 1000)
            + section.formatted(40, "reverse", true, 0, 1000)
            + section.formatted(40, direction, keepsOrientation, 0, 1000);
    String xml = railml3(elements(1000, "a"), "", "<speeds>" + sections + "</speeds>");
    assertThat(speeds(xml)).containsExactly("40");
    assertThat(Imported.of(xml).notes().contains("speed-by-direction")).isEqualTo(!up);
  }
}
