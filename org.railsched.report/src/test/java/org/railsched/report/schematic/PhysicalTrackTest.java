package org.railsched.report.schematic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.railsched.model.Network;
import org.railsched.model.Segment;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Region;
import org.railsched.report.ReportSamples;

class PhysicalTrackTest {
  private static List<String> names(PhysicalTrack track, boolean optional) {
    return track.network().segments().stream()
        .map(Segment::name)
        .filter(name -> track.presence(name, Map.of()).equals(Region.EVERYTHING) != optional)
        .toList();
  }

  @Test
  void onlyTheLoopsOfOptionalStationsAreOptional() {
    PhysicalTrack track = new PhysicalTrack(ReportSamples.example("next-loop").network());
    assertThat(names(track, true)).containsExactly("Mill 2", "Ford 2", "Heath 2");
    assertThat(names(track, false))
        .contains("Mill - Ford", "Ford 1")
        .noneMatch(name -> name.contains("#"));
    assertThat(track.presence("Ford 2", Map.of("loopAtFord", Rational.ZERO)))
        .isEqualTo(Region.NOTHING);
  }

  @Test
  void aSecondTrackIsOptionalButASignalMakesNoTrackSo() {
    PhysicalTrack track =
        new PhysicalTrack(
            ReportSamples.model(
                    """
        option second option signal
        line l speed 80km/h {
          station A at 0km section double track if second
          station B at 7km section single track signal at 10km if signal
          station C at 14km
        }
        """)
                .network());
    assertThat(names(track, true))
        .contains("B to A")
        .allMatch(name -> name.equals("B to A") || name.contains("crossover"));
  }

  @Test
  void theWrongLineLiesOnTheOtherDirectionsTrack() {
    PhysicalTrack track = new PhysicalTrack(ReportSamples.example("single-line-working").network());
    assertThat(names(track, false)).noneMatch(name -> name.contains("wrong line"));
    assertThat(track.drawnAs("Birch to Cedar wrong line")).containsExactly("Cedar to Birch");
    assertThat(names(track, false))
        .filteredOn(track::isReversible)
        .contains("Cedar to Birch")
        .doesNotContain("West to Birch");
  }

  @Test
  void trackThatOnlyHasSuchANameIsDrawn() {
    Network network =
        ReportSamples.model(
                """
        network n {
          segment a duration 1 segment "b wrong line" duration 1 fallback
          boundary A joins a node p joins a | "b wrong line" boundary B joins "b wrong line"
        }
        """)
            .network();
    assertThat(new PhysicalTrack(network).network()).isSameAs(network);
  }
}
