package org.railsched.model.testing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railsched.model.Booking;
import org.railsched.model.Dynamics;
import org.railsched.model.Formation;
import org.railsched.model.Margins;
import org.railsched.model.Network;
import org.railsched.model.Node;
import org.railsched.model.Notation;
import org.railsched.model.Parameter;
import org.railsched.model.Place;
import org.railsched.model.Railway;
import org.railsched.model.Segment;
import org.railsched.model.Service;
import org.railsched.model.Slack;
import org.railsched.model.Source;
import org.railsched.model.Train;
import org.railsched.model.Unit;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;

/**
 * A line from boundary W to boundary E, as sections of parallel tracks, with accelerating trains.
 */
public final class TestLine {
  public static final Optional<LinearExpression> NO_LIMIT = Optional.empty();

  private final List<List<Segment>> sections = new ArrayList<>();
  private final List<Place> places = new ArrayList<>();
  private final List<Parameter> parameters = new ArrayList<>();
  private final List<Train> trains = new ArrayList<>();

  public static Optional<LinearExpression> limit(int metresPerSecond) {
    return Optional.of(LinearExpression.of(Rational.of(1, metresPerSecond)));
  }

  public static Optional<LinearExpression> limit(String share, String speed) {
    return Optional.of(
        LinearExpression.variable("1/" + speed).times(Rational.parse(share).inverse()));
  }

  public static Segment track(String name, int metres, Optional<LinearExpression> pace) {
    return new Segment(
        name,
        Optional.empty(),
        Optional.of(Rational.of(metres)),
        pace,
        Optional.empty(),
        Margins.NONE,
        Optional.empty(),
        false,
        Polyhedron.EVERYTHING,
        Source.NONE);
  }

  public static Dynamics rates(String acceleration, String braking) {
    return new Dynamics(Rational.parse(acceleration), Rational.parse(braking));
  }

  public TestLine section(Segment... tracks) {
    sections.add(List.of(tracks));
    return this;
  }

  public TestLine place(String name, Segment... tracks) {
    places.add(new Place(name, List.of(tracks).stream().map(Segment::name).toList(), Source.NONE));
    return section(tracks);
  }

  /** In metres per second; 0 for an end that is open. */
  public TestLine unknown(String name, int slowest, int fastest) {
    parameters.add(
        new Parameter(
            name,
            Unit.METRES_PER_SECOND,
            fastest == 0 ? Rational.ZERO : Rational.of(1, fastest),
            slowest == 0 ? Optional.empty() : Optional.of(Rational.of(1, slowest)),
            Optional.empty(),
            Source.NONE));
    return this;
  }

  public TestLine train(
      String connection, int length, Optional<LinearExpression> pace, Dynamics rates) {
    return train(connection, length, pace, rates, Slack.NONE);
  }

  /** In a connection such as {@code "W A! B< W"}, it stops at A and reverses at B. */
  public TestLine train(
      String connection, int length, Optional<LinearExpression> pace, Dynamics rates, Slack slack) {
    List<String> names = new ArrayList<>();
    Set<Integer> stops = new HashSet<>();
    Set<Integer> reversals = new HashSet<>();
    for (String word : connection.split(" ", -1)) {
      if (word.endsWith("!")) {
        stops.add(names.size());
      } else if (word.endsWith("<")) {
        reversals.add(names.size());
      }
      names.add(word.replaceAll("[!<]", ""));
    }
    trains.add(
        new Train(
            "t" + trains.size(),
            names,
            reversals,
            stops,
            Set.of(),
            Optional.empty(),
            Map.of(),
            Map.of(),
            slack,
            LinearExpression.ZERO,
            Rational.of(length),
            pace,
            Optional.of(rates),
            Margins.NONE,
            Service.ONCE,
            Formation.NONE,
            Booking.ALWAYS,
            new Source("line.rail", 7 + trains.size(), 1)));
    return this;
  }

  public Railway railway() {
    List<List<String>> names =
        sections.stream().map(tracks -> tracks.stream().map(Segment::name).toList()).toList();
    List<Node> nodes = new ArrayList<>();
    nodes.add(node("W", Node.Kind.BOUNDARY, names.subList(0, 1)));
    for (int i = 1; i < names.size(); i++) {
      nodes.add(node("n" + i, Node.Kind.PLAIN, names.subList(i - 1, i + 1)));
    }
    nodes.add(node("E", Node.Kind.BOUNDARY, names.subList(names.size() - 1, names.size())));
    Network network =
        new Network(
            sections.stream().flatMap(List::stream).toList(), nodes, Map.of(), places, List.of());
    return new Railway(
        parameters, network, trains, List.of(), List.of(), List.of(), Notation.PLAIN);
  }

  private static Node node(String name, Node.Kind kind, List<List<String>> sides) {
    return new Node(name, kind, sides, LinearExpression.ZERO, Margins.NONE, Source.NONE);
  }
}
