package org.railsched.railml;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.railsched.model.Network;
import org.railsched.model.Node;

/** One station in both versions of railML. */
class MillbrookTest {
  static final Path VERSION_2 = Path.of("../examples/millbrook.railml");
  static final Path VERSION_3 = Path.of("src/test/resources/millbrook-3.railml");

  @Test
  void version2IsWrittenInItsOwnNames() throws IOException {
    Imported station = Imported.of(Files.readAllBytes(VERSION_2));
    assertThat(station.lines())
        .containsExactly(
            "segment main_1 length 1600m speed 120km/h",
            "segment main_2 length 400m speed 120km/h",
            "segment main_3 length 400m speed 120km/h",
            "segment main_4 length 400m speed 120km/h",
            "segment main_5 length 400m speed 120km/h",
            // 800m take 24s and 1000m take 60s.
            "segment main_6 length 1800m speed 77.142km/h",
            "segment loop_1 length 400m speed 60km/h",
            "segment loop_2 length 220m speed 60km/h",
            "segment loop_3 length 200m speed 60km/h",
            "segment siding length 300m speed 25km/h",
            "boundary West joins main_1",
            "boundary East joins main_6",
            "boundary Sawmill joins siding",
            "station \"Millbrook 1\" joins main_3 | main_4",
            "station \"Millbrook 2\" joins loop_1 | loop_2",
            "node A joins main_1 | main_2",
            "node W1 joins main_2 | main_3, loop_1",
            "node W2 joins main_4, loop_3 | main_5",
            "node F joins main_5 | main_6",
            "node W3 joins loop_2 | loop_3, siding");
    assertThat(station.notes()).containsExactly("average-speed", "minor-signal", "left-out");
    assertThat(station.result().summary())
        .isEqualTo("10 segments (6.12km), 3 boundaries, 2 stations, 5 other nodes");
    assertThat(station.result().text().orElseThrow())
        .contains("// - left out: 1 levelCrossing", "// 1000m at 60km/h, 800m at 120km/h");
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
                        .map(Network.End::node)
                        .sorted()
                        .toList()
                    + " "
                    + segment.length()
                    + " "
                    + segment.pace())
        .toList();
  }
}
