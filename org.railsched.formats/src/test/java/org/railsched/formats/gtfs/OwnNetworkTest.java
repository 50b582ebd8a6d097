package org.railsched.formats.gtfs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnNetworkTest {
  private static final String LINE =
      """
      line main speed 100km/h {
        boundary Ash at 0km
        station "BIRCH Station" at 5km
        station Middle at 10km
        station Dale at 15km
      }
      """;

  @TempDir Path folder;
  private FeedFixture feed;

  @BeforeEach
  void begin() {
    feed = new FeedFixture(folder);
  }

  @Test
  void stopsAreMatchedByNameAndTheRestListed() {
    feed.on(LINE).trip("t", "A 8:00, B 8:06, C 8:12, D 8:18, E 8:24").trip("off", "E 9:00, Y 9:10");
    assertThat(feed.text())
        .contains(
            "import \"net.rail\"",
            "connection Ash depart >= 08:00 -> \"BIRCH Station\" stop leastStop depart >= 08:06 -> Dale }");
    assertThat(feed.messages())
        .contains(
            "gtfs-unmatched-stop \"Cedar\", \"Elm\", \"Yew\":",
            "gtfs-loose-match \"Birch\" as \"BIRCH Station\"",
            "gtfs-off-network trip \"off\"");
  }

  @Test
  void theMappingComesFirst() {
    feed.on(LINE)
        .trip("t", "A 8:00, B 8:06, C 8:12, D 8:18")
        .mapping("Stop;Place\nC;Middle\nBirch;\nOak;Dale\n");
    assertThat(feed.text()).contains("Ash depart >= 08:00 -> Middle stop").doesNotContain("BIRCH");
    assertThat(feed.messages()).contains("gtfs-unused-mapping stop \"Oak\"");
    assertThat(feed.mapping("stop,place\nC,Midle\n").messages())
        .contains("map.csv, line 2: place is \"Midle\"");
  }

  @Test
  void aTrainTurnsRoundWhereTheNetworkDemandsIt() {
    feed.on(LINE).trip("t", "A 8:00, D 8:15-8:20, B 8:30");
    assertThat(feed.text())
        .contains("-> \"BIRCH Station\" -> Dale stop leastStop reverse depart >= 08:20");
  }

  @Test
  void aTripWithoutARouteIsLeftOut() {
    feed.on(LINE + "line other speed 50km/h { station Elm at 0km station Yew at 3km }");
    feed.trip("good", "A 8:00, D 8:15").trip("bad", "D 9:00, E 9:10");
    assertThat(feed.messages()).contains("gtfs-no-route trip \"bad\"");
    assertThat(feed.text()).doesNotContain("bad");
  }

  @Test
  void theNetworksOwnNamesAreLeftAlone() {
    feed.on(LINE + "constant leastStop = 1s type Local {} train t { connection Ash -> Dale }");
    assertThat(feed.trip("t", "A 8:00, B 8:06, D 8:18").text())
        .contains("constant leastStop_2", "type \"Local 2\"", "train \"t 2\"");
  }

  @Test
  void aFaultyNetworkIsNamed() {
    assertThat(feed.on("\nline {").trip("t", "A 8:00, B 8:06").messages())
        .contains("gtfs-bad-network", "net.rail, line 2");
  }
}
