package org.railsched.model.testing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.model.Crossing;
import org.railsched.model.Margins;
import org.railsched.model.Network;
import org.railsched.model.Node;
import org.railsched.model.Segment;
import org.railsched.model.Source;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;

/** Builds a small network from junctions that railways have, or by joining nodes blindly. */
final class RandomNetworks {
  private final Dice dice;
  private final RandomQuantities quantities;
  private final List<Segment> segments = new ArrayList<>();
  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final Map<Port, List<String>> joined = new LinkedHashMap<>();

  RandomNetworks(Dice dice, RandomQuantities quantities) {
    this.dice = dice;
    this.quantities = quantities;
  }

  Network build() {
    switch (dice.between(0, 9)) {
      case 0, 1 -> tangle();
      case 2 -> {
        corridor(dice.between(0, 1));
        corridor(1);
      }
      default -> corridor(dice.oneOf(1, 1, 1, 2, 2, 3));
    }
    return assemble();
  }

  /** A line with stations of one or two tracks, and sidings; it may end in a terminus. */
  Network buildLine() {
    Port end = boundary();
    boolean terminus = dice.chance(40);
    for (int i = terminus ? dice.oneOf(0, 0, 1) : dice.oneOf(1, 1, 1, 2); i > 0; i--) {
      Port home = inner(2);
      Port exit = inner(2);
      link(end, home);
      for (int track = dice.oneOf(1, 2, 2); track > 0; track--) {
        link(home.through(), exit);
      }
      if (dice.chance(30)) {
        link(
            dice.chance(50) ? home.through() : exit,
            node(Node.Kind.BUFFER, 1, LinearExpression.ZERO));
      }
      end = exit.through();
    }
    Port last = terminus ? inner(2) : boundary();
    link(end, last);
    for (int bay = terminus ? dice.between(1, 2) : 0; bay > 0; bay--) {
      link(last.through(), node(Node.Kind.BUFFER, 1, LinearExpression.ZERO));
    }
    return assemble();
  }

  private Network assemble() {
    List<Node> whole = new ArrayList<>();
    for (Node node : nodes.values()) {
      List<List<String>> sides = new ArrayList<>();
      for (int side = 0; joined.containsKey(new Port(node.name(), side)); side++) {
        sides.add(joined.get(new Port(node.name(), side)));
      }
      whole.add(
          new Node(node.name(), node.kind(), sides, node.duration(), Margins.NONE, Source.NONE));
    }
    Map<Crossing, LinearExpression> overrides = new LinkedHashMap<>();
    List<Crossing> crossings = crossings(whole);
    while (!crossings.isEmpty() && dice.chance(20)) {
      Crossing pair = dice.pick(crossings);
      overrides.put(pair, quantities.duration(0, 3, 30));
      if (dice.chance(50)) {
        overrides.put(new Crossing(pair.to(), pair.from()), overrides.get(pair));
      }
    }
    return new Network(segments, whole, overrides);
  }

  /** Every pair of segments between which a train can cross a node. */
  static List<Crossing> crossings(List<Node> nodes) {
    List<Crossing> pairs = new ArrayList<>();
    for (Node node : nodes) {
      for (int side = 0; side < node.sides().size() && node.sides().size() > 1; side++) {
        List<String> ahead = node.sides().get(new Port(node.name(), side).through().side());
        for (String from : node.sides().get(side)) {
          ahead.forEach(to -> pairs.add(new Crossing(from, to)));
        }
      }
    }
    return pairs;
  }

  private void tangle() {
    for (int i = dice.between(1, 3); i > 0; i--) {
      boundary();
    }
    for (int i = dice.between(2, 3); i > 0; i--) {
      inner(dice.chance(20) ? 4 : 2);
    }
    List<Port> ports = List.copyOf(joined.keySet());
    for (Port port : ports) {
      if (joined.get(port).isEmpty() || dice.chance(15)) {
        link(port, dice.pick(ports.stream().filter(to -> !to.node().equals(port.node())).toList()));
      }
    }
  }

  private void corridor(int junctions) {
    Port start = boundary();
    Port end = start;
    for (int i = 0; i < junctions; i++) {
      end = junction(end);
    }
    switch (junctions == 0 ? dice.between(2, 9) : dice.between(0, 9)) {
      case 0 -> link(end, start);
      case 1 -> balloon(end);
      case 2, 3 -> parallel(end, boundary());
      default -> link(end, boundary());
    }
  }

  /** Adds track after a port, and returns the port at which the corridor goes on. */
  private Port junction(Port from) {
    int kind = dice.between(0, 13);
    Port entry = inner(kind == 0 ? 4 : 2);
    switch (kind) {
      case 0 -> {
        link(from, entry);
        link(boundary(), new Port(entry.node(), 2));
        link(new Port(entry.node(), 3), boundary());
      }
      case 1, 2 -> parallel(from, entry);
      case 3, 4, 5 -> passingLoop(from, entry);
      case 6 -> {
        link(from, entry);
        linkThroughNode(from, entry);
      }
      case 7 -> {
        link(from, entry);
        Port far = inner(2);
        link(entry.through(), far);
        link(far.through(), entry);
        return far.through();
      }
      case 8 -> {
        link(from, entry);
        balloon(entry.through());
      }
      case 9, 10 -> {
        link(from, entry);
        link(boundary(), dice.chance(50) ? entry : entry.through());
      }
      default -> link(from, entry);
    }
    return entry.through();
  }

  private void balloon(Port stem) {
    linkThroughNode(stem, stem);
  }

  private void linkThroughNode(Port from, Port to) {
    Port middle = inner(2);
    link(from, middle);
    link(middle.through(), to);
  }

  private void parallel(Port from, Port to) {
    Segment first = link(from, to);
    for (int i = dice.oneOf(1, 1, 1, 2); i > 0; i--) {
      link(
          from,
          to,
          nearly(first.duration().orElse(LinearExpression.ZERO)),
          first.length(),
          first.pace());
    }
  }

  private void passingLoop(Port from, Port to) {
    Port main = inner(2);
    Segment in = link(from, main);
    Segment out = link(main.through(), to);
    Node model = nodes.get(main.node());
    Port side = node(dice.chance(85) ? model.kind() : innerKind(), 2, nearly(model.duration()));
    link(from, side, nearly(in.duration().orElse(LinearExpression.ZERO)), in.length(), in.pace());
    link(
        side.through(),
        to,
        nearly(out.duration().orElse(LinearExpression.ZERO)),
        out.length(),
        out.pace());
  }

  private LinearExpression nearly(LinearExpression duration) {
    return dice.chance(85) ? duration : quantities.runningTime();
  }

  private Port boundary() {
    return node(Node.Kind.BOUNDARY, 1, LinearExpression.ZERO);
  }

  private Node.Kind innerKind() {
    return dice.chance(55) ? Node.Kind.STATION : Node.Kind.PLAIN;
  }

  private Port inner(int sides) {
    return node(sides > 2 ? Node.Kind.PLAIN : innerKind(), sides, quantities.crossingTime());
  }

  private Port node(Node.Kind kind, int sides, LinearExpression duration) {
    String name = kind.name().substring(0, 1) + nodes.size();
    nodes.put(name, new Node(name, kind, List.of(), duration, Margins.NONE, Source.NONE));
    for (int side = 0; side < sides; side++) {
      joined.put(new Port(name, side), new ArrayList<>());
    }
    return new Port(name, 0);
  }

  private Segment link(Port from, Port to) {
    Optional<LinearExpression> pace = quantities.pace();
    return link(
        from,
        to,
        pace.isPresent() && dice.chance(70) ? LinearExpression.ZERO : quantities.runningTime(),
        pace.map(known -> Rational.of(dice.between(1, 6))),
        pace);
  }

  private Segment link(
      Port from,
      Port to,
      LinearExpression duration,
      Optional<Rational> length,
      Optional<LinearExpression> pace) {
    Segment segment =
        new Segment(
            "s" + segments.size(),
            Optional.of(duration),
            length,
            pace,
            Optional.empty(),
            Margins.NONE,
            Optional.empty(),
            false,
            Polyhedron.EVERYTHING,
            Source.NONE);
    segments.add(segment);
    joined.get(from).add(segment.name());
    joined.get(to).add(segment.name());
    return segment;
  }
}
