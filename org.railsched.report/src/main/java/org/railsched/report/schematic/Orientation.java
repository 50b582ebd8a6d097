package org.railsched.report.schematic;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.railsched.model.Network;
import org.railsched.model.Network.End;
import org.railsched.model.Node;

/**
 * Turns each node so that segments leave one node to the right and reach the next from the left.
 * Only a loop that reverses trains cannot be drawn so.
 */
final class Orientation {
  /** An end, and the way that its neighbour would like it to face. */
  private record Wish(End end, boolean right) {}

  private final Network network;
  private final Map<End, Boolean> facesRight = new HashMap<>();

  Orientation(Network network) {
    this.network = network;
    for (Node node : network.nodes()) {
      if (node.isBoundary()) {
        spread(new Wish(new End(node.name(), 0), true));
      }
    }
    for (Node node : network.nodes()) {
      for (int side = 0; side < node.sides().size(); side += 2) {
        spread(new Wish(new End(node.name(), side), false));
      }
    }
  }

  /** Track through inner nodes is settled first; a boundary can take segments from either hand. */
  private void spread(Wish first) {
    Deque<Wish> open = new ArrayDeque<>();
    open.add(first);
    while (!open.isEmpty()) {
      Wish wish = open.poll();
      if (facesRight.containsKey(wish.end)) {
        continue;
      }
      settle(wish.end, wish.right, open);
      if (!isTrackEnd(wish.end)) {
        settle(new End(wish.end.node(), Node.opposite(wish.end.side())), !wish.right, open);
      }
    }
  }

  private void settle(End end, boolean right, Deque<Wish> open) {
    facesRight.put(end, right);
    for (String segment : network.node(end.node()).sides().get(end.side())) {
      Wish wish = new Wish(network.farEnd(segment, end.node()), !right);
      if (isTrackEnd(end) || isTrackEnd(wish.end)) {
        open.addLast(wish);
      } else {
        open.addFirst(wish);
      }
    }
  }

  /** Whether a node's first side is its left. */
  boolean keepsOrder(Node node) {
    return !facesRight.get(new End(node.name(), 0));
  }

  /** At a boundary or a buffer. */
  private boolean isTrackEnd(End end) {
    return network.node(end.node()).sides().size() == 1;
  }

  /** Whether the segment is drawn on the right of the node at this end of it. */
  boolean leavesRight(String segment, End end) {
    End far = network.farEnd(segment, end.node());
    return (isTrackEnd(end) && !isTrackEnd(far)) ? !facesRight.get(far) : facesRight.get(end);
  }
}
