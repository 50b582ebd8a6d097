package org.railsched.report.schematic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railsched.model.Network;
import org.railsched.model.Network.End;
import org.railsched.model.Node;
import org.railsched.model.Segment;

/**
 * A network as an acyclic graph whose links all lead to the right. A segment that turns trains
 * round gets a bend, and one that closes a ring gets two.
 */
final class LayoutGraph {
  /** How far along the line a branch takes to reach its own level, in pixels. */
  static final int TURN = 22;

  private static final int GAP = 12;

  /** A node, or a bend in a segment. On each hand, the first link runs straight on. */
  static final class Vertex {
    final Optional<Node> node;
    final Footprint footprint;

    /** With its caption, if it is plain. */
    final int halfWidth;

    /** From its middle to where its links begin. */
    final int body;

    /** Whether its first side is its right. */
    boolean turned;

    List<Link> left = new ArrayList<>();
    List<Link> right = new ArrayList<>();
    int x;
    Strand strand;

    Vertex(Optional<Node> node, Footprint footprint) {
      this.node = node;
      this.footprint = footprint;
      body = footprint.exact() ? footprint.length() / 2 : 0;
      halfWidth = footprint.exact() ? body : Math.max(6, footprint.length() / 2);
    }

    /** How far it reaches to either side, with its name. */
    int reach() {
      return Math.max(halfWidth, footprint.reach());
    }

    /** To be done to all vertices that are connected. */
    void mirror() {
      x = -x;
      turned = !turned;
      List<Link> wasRight = right;
      right = left;
      left = wasRight;
      for (Link link : left) {
        link.from = link.to;
        link.to = this;
        link.rightward = !link.rightward;
      }
    }

    private int turn(List<Link> hand, Link link) {
      return body + (node.isEmpty() || hand.get(0).equals(link) ? 0 : TURN);
    }
  }

  /** A segment, or its piece on one side of a bend. */
  static final class Link {
    final Segment segment;
    Vertex from;
    Vertex to;

    /** One piece of each segment has its caption and its arrow. */
    boolean captioned;

    Footprint footprint;

    /** Whether the arrow of one-way track points to the right. */
    boolean rightward;

    /** Null for a crossover, which is one sloping line. */
    Strand strand;

    Link(Segment segment, Vertex from, Vertex to) {
      this.segment = segment;
      this.from = from;
      this.to = to;
    }

    /** Where the name that it bears begins, such as that of a line. */
    int nameStart() {
      return rightward ? start() : end() - footprint.reach();
    }

    /** Where its level part begins. */
    int start() {
      return from.x + from.turn(from.right, this);
    }

    int end() {
      return to.x - to.turn(to.left, this);
    }

    int leastLength() {
      if (footprint.exact()) {
        return from.turn(from.right, this) + footprint.length() + to.turn(to.left, this);
      }
      int captionWidth = footprint.length();
      int turns = (from.right.size() > 1 ? TURN : 0) + (to.left.size() > 1 ? TURN : 0);
      int level =
          captionWidth == 0 && turns == 2 * TURN ? GAP / 2 : Math.max(captionWidth, GAP) + 2 * GAP;
      return Math.max(from.body + level + turns + to.body, from.halfWidth + to.halfWidth + GAP);
    }
  }

  private final Network network;
  private final Orientation orientation;
  private final Map<String, Vertex> nodes = new LinkedHashMap<>();
  private final List<Vertex> vertices = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final Map<List<String>, Link> atEnds = new HashMap<>();

  private final Map<String, List<Link>> ofSegments = new HashMap<>();

  LayoutGraph(Skeleton skeleton) {
    network = skeleton.network();
    orientation = new Orientation(network);
    for (Node node : network.nodes()) {
      Vertex vertex = new Vertex(Optional.of(node), skeleton.ofNode(node.name()));
      vertex.turned = !orientation.keepsOrder(node);
      nodes.put(node.name(), vertex);
    }
    vertices.addAll(nodes.values());
    Set<String> closing = closingRings();
    for (Segment segment : network.segments()) {
      Link main = lay(segment, closing.contains(segment.name()));
      main.captioned = true;
      main.footprint = skeleton.ofSegment(segment.name());
    }
    for (Node node : network.nodes()) {
      Vertex vertex = nodes.get(node.name());
      for (List<String> side : node.sides()) {
        for (String segment : side) {
          Link link = atEnds.get(List.of(segment, node.name()));
          if (link != null) {
            (link.from.equals(vertex) ? vertex.right : vertex.left).add(link);
          }
        }
      }
    }
  }

  Network network() {
    return network;
  }

  /** Where a segment is entered, if it is one-way; else either end. */
  Vertex entry(Segment segment) {
    return nodes.get(segment.onewayFrom().orElse(network.ends(segment.name()).get(0).node()));
  }

  /** More than one if it has bends. */
  List<Link> linksOf(Segment segment) {
    return ofSegments.get(segment.name());
  }

  /** In the order of their segments. */
  List<Link> links() {
    return links;
  }

  /** Each comes after those on its left (Kahn's algorithm). */
  List<Vertex> sorted() {
    Map<Vertex, Integer> reached = new HashMap<>();
    List<Vertex> sorted =
        new ArrayList<>(vertices.stream().filter(vertex -> vertex.left.isEmpty()).toList());
    for (int i = 0; i < sorted.size(); i++) {
      for (Link link : sorted.get(i).right) {
        if (reached.merge(link.to, 1, Integer::sum) == link.to.left.size()) {
          sorted.add(link.to);
        }
      }
    }
    return sorted;
  }

  /** Its ends, first one that it leaves to the right if there is any. */
  private List<End> ends(Segment segment) {
    List<End> ends = network.ends(segment.name());
    return leavesRight(segment, ends.get(0)) ? ends : List.of(ends.get(1), ends.get(0));
  }

  private boolean leavesRight(Segment segment, End end) {
    return orientation.leavesRight(segment.name(), end);
  }

  /** The back edges of a depth-first search. */
  private Set<String> closingRings() {
    Map<String, List<String>> onward = new HashMap<>();
    Set<String> entered = new HashSet<>();
    for (Segment segment : network.segments()) {
      List<End> ends = ends(segment);
      if (leavesRight(segment, ends.get(0)) && !leavesRight(segment, ends.get(1))) {
        onward.computeIfAbsent(ends.get(0).node(), key -> new ArrayList<>()).add(segment.name());
        entered.add(ends.get(1).node());
      }
    }
    record Frame(String node, Iterator<String> segments) {}
    Set<String> closing = new HashSet<>();
    Map<String, Boolean> onPath = new HashMap<>();
    Deque<Frame> path = new ArrayDeque<>();
    for (String root :
        nodes.keySet().stream().sorted(Comparator.comparing(entered::contains)).toList()) {
      if (onPath.putIfAbsent(root, true) == null) {
        path.push(new Frame(root, onward.getOrDefault(root, List.of()).iterator()));
      }
      while (!path.isEmpty()) {
        if (!path.peek().segments.hasNext()) {
          onPath.put(path.pop().node, false);
          continue;
        }
        String segment = path.peek().segments.next();
        String next = network.farEnd(segment, path.peek().node).node();
        if (onPath.putIfAbsent(next, true) == null) {
          path.push(new Frame(next, onward.getOrDefault(next, List.of()).iterator()));
        } else if (onPath.get(next)) {
          closing.add(segment);
        }
      }
    }
    return closing;
  }

  /** Returns the piece that has the caption. */
  private Link lay(Segment segment, boolean closesRing) {
    List<End> ends = ends(segment);
    String first = ends.get(0).node();
    String second = ends.get(1).node();
    Vertex one = nodes.get(first);
    Vertex other = nodes.get(second);
    Link main;
    if (closesRing) {
      Vertex out = bend();
      Vertex back = bend();
      link(segment, one, out);
      link(segment, back, other);
      main = link(segment, back, out);
      main.rightward = segment.mayBeEnteredAt(second);
    } else if (leavesRight(segment, ends.get(1))) {
      main = link(segment, one, bend());
      link(segment, other, main.to);
      main.rightward = segment.mayBeEnteredAt(first);
    } else if (leavesRight(segment, ends.get(0))) {
      main = link(segment, one, other);
      main.rightward = segment.mayBeEnteredAt(first);
    } else {
      main = link(segment, bend(), one);
      link(segment, main.from, other);
      main.rightward = segment.mayBeEnteredAt(second);
    }
    return main;
  }

  private Vertex bend() {
    Vertex bend = new Vertex(Optional.empty(), Footprint.plain(0));
    vertices.add(bend);
    return bend;
  }

  private Link link(Segment segment, Vertex from, Vertex to) {
    Link link = new Link(segment, from, to);
    link.footprint = Footprint.plain(0);
    links.add(link);
    ofSegments.computeIfAbsent(segment.name(), name -> new ArrayList<>()).add(link);
    from.node.ifPresentOrElse(
        node -> atEnds.put(List.of(segment.name(), node.name()), link), () -> from.right.add(link));
    to.node.ifPresentOrElse(
        node -> atEnds.put(List.of(segment.name(), node.name()), link), () -> to.left.add(link));
    return link;
  }
}
