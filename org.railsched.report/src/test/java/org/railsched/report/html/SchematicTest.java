package org.railsched.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.railsched.model.Network;
import org.railsched.model.Network.End;
import org.railsched.model.Node;
import org.railsched.model.testing.RandomRailways;
import org.railsched.report.html.Schematic.Box;

class SchematicTest {
  @Property(tries = 40, seed = "7")
  void theSidesOfANodeAreItsLeftAndRight(@ForAll @LongRange(max = 10_000) long seed) {
    Network network = RandomRailways.of(seed).network();
    Schematic schematic = Schematic.of(network).orElseThrow();
    Map<End, Boolean> onRight = new HashMap<>();
    for (int i = 0; i < network.segments().size(); i++) {
      Schematic.Track track = schematic.segments().get(i);
      for (End end : network.ends(network.segments().get(i).name())) {
        Node node = network.node(end.node());
        int number = network.nodes().indexOf(node);
        assertThat(number).isIn(track.from(), track.to());
        int x = track.points().get(number == track.from() ? 0 : track.points().size() - 1).get(0);
        Box box = schematic.nodes().get(number).box();
        boolean right = x > box.x() + box.width() / 2;
        if (!node.isBoundary()) {
          assertThat(onRight.computeIfAbsent(end, key -> right)).isEqualTo(right);
          assertThat(onRight.get(new End(end.node(), Node.opposite(end.side()))))
              .isNotEqualTo(right);
        }
      }
    }
  }

  @Property(tries = 40, seed = "8")
  void noNamesOverlap(@ForAll @LongRange(max = 10_000) long seed) {
    Schematic schematic = Schematic.of(RandomRailways.of(seed).network()).orElseThrow();
    List<Box> boxes = new ArrayList<>();
    schematic.nodes().forEach(place -> boxes.add(place.box()));
    schematic.segments().forEach(track -> boxes.add(track.label()));
    for (int i = 0; i < boxes.size(); i++) {
      Box one = boxes.get(i);
      assertThat(boxes.subList(0, i))
          .noneMatch(
              other ->
                  one.x() < other.x() + other.width()
                      && other.x() < one.x() + one.width()
                      && one.y() < other.y() + other.height()
                      && other.y() < one.y() + one.height());
    }
  }
}
