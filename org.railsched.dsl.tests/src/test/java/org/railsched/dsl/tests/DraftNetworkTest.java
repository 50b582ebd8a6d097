package org.railsched.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple.Tuple1;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.draft.DraftCall;
import org.railsched.dsl.draft.DraftNetwork;
import org.railsched.dsl.draft.ModelSnapshot;
import org.railsched.model.Network;
import org.railsched.model.Node;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.route.RouteAtlas;
import org.railsched.model.route.RouteGraph;
import org.railsched.model.testing.RailText;
import org.railsched.model.testing.RandomRailways;
import org.railsched.model.testing.Seeds;

class DraftNetworkTest {
  @Data
  Iterable<Tuple1<Long>> seeds() {
    return Seeds.first(150);
  }

  /** Completion saves route searches; here every node gets one. */
  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void offersExactlyTheNodesThatCanBeReachedNext(@ForAll long seed) {
    Railway railway = RandomRailways.of(seed);
    Network network = railway.network();
    DraftNetwork track =
        new ModelSnapshot(List.of(new Document("", Path.of("model"), RailText.of(railway), 1)))
            .track();
    for (Train train : railway.trains()) {
      for (int length = 1; length <= train.connection().size(); length++) {
        List<String> before = train.connection().subList(0, length);
        List<DraftCall> calls = before.stream().map(name -> new DraftCall(name, false)).toList();
        List<String> offered = track.next(calls, List.of());
        boolean ended = length > 1 && network.node(before.get(length - 1)).isBoundary();
        for (Node node : network.nodes()) {
          List<String> longer = DraftCall.names(DraftCall.joined(calls, node.name(), List.of()));
          int reached =
              ended
                  ? 0
                  : RouteAtlas.of(network)
                      .routes(longer)
                      .deadEnd()
                      .map(RouteGraph.DeadEnd::leg)
                      .orElse(longer.size());
          assertThat(offered.contains(node.name()))
              .as("%s in%n%s", longer, RailText.of(railway))
              .isEqualTo(reached == longer.size());
        }
      }
    }
  }
}
