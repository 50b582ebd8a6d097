package org.railsched.formats.railml;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.railsched.model.Node;

/** One station in both versions of railML. */
class MillbrookTest {
  static final Path VERSION_2 = Path.of("../examples/millbrook.railml");
  static final Path VERSION_3 = Path.of("src/test/resources/railml/millbrook-3.railml");

  @Test
  void version2IsWrittenInItsOwnNames() throws IOException {
    Imported station = Imported.of(Files.readAllBytes(VERSION_2));
    assertThat(station.lines())
        .containsExactly(
            "place Millbrook on main_3b, loop_1b",
            "segment main_1 length 1600m speed 120km/h",
            "segment main_2 length 400m speed 120km/h",
            "segment main_3a length 1m speed 120km/h",
            "segment main_3b length 799m speed 120km/h",
            "segment main_5 length 400m speed 120km/h",
            "segment main_6a length 800m speed 120km/h",
            "segment main_6b length 1000m speed 60km/h",
            "segment loop_1a length 1m speed 60km/h",
            "segment loop_1b length 619m speed 60km/h",
            "segment loop_3 length 200m speed 60km/h",
            "segment siding length 300m speed 25km/h",
            "boundary West joins main_1",
            "boundary East joins main_6b",
            "boundary Sawmill joins siding",
            "station \"Millbrook 1\" joins main_3a | main_3b",
            "station \"Millbrook 2\" joins loop_1a | loop_1b",
            "node A joins main_1 | main_2",
            "node W1 joins main_2 | main_3a, loop_1a",
            "node W2 joins main_3b, loop_3 | main_5",
            "node F joins main_5 | main_6a",
            "node W3 joins loop_1b | loop_3, siding",
            "node main_6a_end joins main_6a | main_6b",
            "block main_6 on main_6a, main_6b");
    assertThat(station.notes()).containsExactly("minor-signal", "left-out");
    assertThat(station.result().summary())
        .isEqualTo("11 segments (6.12km), 1 place, 3 boundaries, 3 switches and crossings");
    assertThat(station.result().text().orElseThrow()).contains("// - left out: 1 levelCrossing");
  }

  @Test
  void bothVersionsGiveTheSameRailway() throws IOException {
    Imported two = Imported.of(Files.readAllBytes(VERSION_2));
    Imported three = Imported.of(Files.readAllBytes(VERSION_3));
    assertThat(three.runs())
        .isEqualTo(two.runs())
        .containsExactly("East-West 5000", "Sawmill-West 2920");
    assertThat(segments(three)).containsExactlyInAnyOrderElementsOf(segments(two));
    assertThat(three.names(Node.Kind.STATION)).isEqualTo(two.names(Node.Kind.STATION));
  }

  private static List<String> segments(Imported station) {
    return station.network().segments().stream()
        .map(
            segment ->
                station.network().ends(segment.name()).stream()
                        .map(end -> end.node().endsWith("_end") ? "joint" : end.node())
                        .sorted()
                        .toList()
                    + " "
                    + segment.length()
                    + " "
                    + segment.pace())
        .toList();
  }
}
