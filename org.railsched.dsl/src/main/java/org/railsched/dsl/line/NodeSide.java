package org.railsched.dsl.line;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A side of a node, which gathers the segments of all variants that end there. */
final class NodeSide {
  private final Supplier<String> node;
  private final List<String> segments = new ArrayList<>();

  /** The node is named only when it is written, so that one which nothing joins takes no name. */
  NodeSide(Supplier<String> node) {
    this.node = node;
  }

  String node() {
    return node.get();
  }

  List<String> segments() {
    return segments;
  }
}
