package org.railsched.formats.osm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InclineTest {
  /** Each segment's rise in per mille, as the first way is drawn. */
  private static List<String> gradients(ImportedMap map) {
    return map.declared("segment").stream()
        .map(
            line ->
                line.contains("gradient")
                    ? line.replaceFirst(".*gradient (.*)permil.*", "$1")
                    : "0")
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2.5% | no | 25 | incline",
        "-1,25 % | no | -12.5 | incline",
        "\u22120.8% | no | -8 | incline",
        "+12\u2030 | no | 12 | incline",
        "-1\u00B0 | no | -17.455 | incline",
        "25% | abt | 250 | incline",
        "0 | no | 0 |",
        "no | no | 0 |",
        "25% | no | 0 | steep-incline",
        "89\u00B0 | yes | 0 | steep-incline",
        "180\u00B0 | no | 0 | unreadable-incline",
        "12 | no | 0 | unreadable-incline",
        "1:40 | no | 0 | unreadable-incline",
        "1%;2% | no | 0 | unreadable-incline",
        "up | no | 0 | unmeasured-incline",
        "down | no | 0 | unmeasured-incline"
      })
  void onlyAClearValueIsTaken(String incline, String rack, String permil, String warning) {
    ImportedMap map =
        ImportedMap.of(new MapSketch().rail("0,0 400,0", "incline=" + incline, "rack=" + rack));
    assertThat(gradients(map)).containsExactly(permil);
    assertThat(map.warnings())
        .filteredOn(code -> code.endsWith("incline"))
        .isEqualTo(warning == null ? List.of() : List.of(warning));
  }

  @Test
  void itRisesAsItsOwnWayIsDrawn() {
    ImportedMap map =
        ImportedMap.of(
            new MapSketch()
                .node("0,0", "railway=buffer_stop", "ref=foot")
                .node("1000,0", "railway=buffer_stop")
                .rail("0,0 400,0", "incline=1%")
                .rail("700,0 400,0", "incline=-1%")
                .rail("900,0 700,0", "incline=2%")
                .rail("900,0 1000,0"));
    assertThat(gradients(map)).containsExactly("10", "-20", "0");
    String foot = map.network().segments().get(0).gradient().orElseThrow().from();
    assertThat(foot).contains("foot");
    assertThat(map.declared("segment").get(0)).contains("length 700m");
    assertThat(map.declared("block")).hasSize(1);
    assertThat(map.warnings()).contains("partial-gradient");
  }

  @Test
  void aWayKeepsItsInclineOverASignal() {
    MapSketch map =
        new MapSketch().rail("0,0 400,0 900,0", "incline=-1.5%").signal("400,0", "forward");
    assertThat(gradients(ImportedMap.of(map))).containsExactly("-15", "-15");
  }
}
