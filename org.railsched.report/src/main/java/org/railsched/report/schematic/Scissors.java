package org.railsched.report.schematic;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railsched.model.Network;
import org.railsched.model.Network.End;
import org.railsched.model.Node;

/**
 * Finds two crossovers that join the same two nodes in opposite ways, as at a terminus, and draws
 * each node out to a short rail. The crossovers then cross, and neither doubles back.
 */
final class Scissors {
  private final Network network;
  private final Skeleton skeleton;

  /** By the name of a node that is drawn out, its rail. */
  private final Map<String, String> rails = new HashMap<>();

  private final Set<String> crossovers = new HashSet<>();

  Scissors(Network network, Skeleton skeleton) {
    this.network = network;
    this.skeleton = skeleton;
    for (Node node : network.nodes()) {
      for (String one : branches(new End(node.name(), 0))) {
        End far = network.farEnd(one, node.name());
        End beyond = new End(far.node(), Node.opposite(far.side()));
        for (String other : branches(new End(node.name(), 1))) {
          if (network.farEnd(other, node.name()).equals(beyond)
              && branches(far).contains(one)
              && branches(beyond).contains(other)) {
            drawOut(node.name(), one, other);
            drawOut(far.node(), far.side() == 0 ? one : other, far.side() == 0 ? other : one);
            crossovers.addAll(List.of(one, other));
          }
        }
      }
    }
  }

  /** The plain segments there that do not run straight on. */
  private List<String> branches(End end) {
    List<List<String>> sides = network.node(end.node()).sides();
    return sides.size() != 2 || rails.containsKey(end.node())
        ? List.of()
        : sides.get(end.side()).stream()
            .skip(1)
            .filter(name -> skeleton.hasSegment(name) && network.placeOf(name).isEmpty())
            .toList();
  }

  /** The node keeps its first side. Each crossover leaves from the far end of the rail. */
  private void drawOut(String node, String onFirstSide, String onSecondSide) {
    String twin = skeleton.newName();
    String rail = skeleton.newName();
    rails.put(node, rail);
    skeleton.addNode(twin, 2, skeleton.ofNode(node));
    skeleton.addSegment(rail, Optional.empty(), Footprint.plain(0));
    skeleton.side(node, 0).remove(onFirstSide);
    skeleton.side(node, 1).remove(onSecondSide);
    skeleton.side(twin, 0).addAll(List.of(rail, onFirstSide));
    skeleton.side(twin, 1).addAll(skeleton.side(node, 1));
    skeleton.side(node, 1).clear();
    skeleton.side(node, 1).addAll(List.of(rail, onSecondSide));
    for (int side = 0; side < 2; side++) {
      for (String moved : skeleton.side(twin, side)) {
        if (skeleton.entry(moved).equals(Optional.of(node))) {
          skeleton.addSegment(moved, Optional.of(twin), skeleton.ofSegment(moved));
        }
      }
    }
  }

  Optional<String> railOf(String node) {
    return Optional.ofNullable(rails.get(node));
  }

  boolean has(String segment) {
    return crossovers.contains(segment);
  }
}
