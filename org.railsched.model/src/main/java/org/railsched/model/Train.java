package org.railsched.model;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/**
 * A train, and the nodes and places that it must visit.
 *
 * @param reversals the places at which it turns round, by their index in the connection
 * @param stops the places at which it must come to rest, likewise
 * @param avoided the segments that it keeps off
 * @param detour by how many metres a segment may lengthen its shortest route; empty for the
 *     network's
 * @param segmentDurations where this train has a duration of its own
 * @param supplement the share by which each of its movements takes longer than it would
 * @param length in metres; zero if none is given
 * @param pace the inverse of its top speed, in seconds per metre
 * @param dynamics empty if it changes speed in no time
 */
public record Train(
    String name,
    List<String> connection,
    Set<Integer> reversals,
    Set<Integer> stops,
    Set<String> avoided,
    Optional<Rational> detour,
    Map<String, LinearExpression> segmentDurations,
    Map<Crossing, LinearExpression> crossingDurations,
    Slack slack,
    LinearExpression supplement,
    Rational length,
    Optional<LinearExpression> pace,
    Optional<Dynamics> dynamics,
    Margins margins,
    Service service,
    Formation formation,
    Booking booking,
    Source source) {

  public Train {
    connection = List.copyOf(connection);
    reversals = Collections.unmodifiableSet(new TreeSet<>(reversals));
    stops = Collections.unmodifiableSet(new TreeSet<>(stops));
    avoided = Collections.unmodifiableSet(new LinkedHashSet<>(avoided));
    segmentDurations = FrozenMap.copyOf(segmentDurations);
    crossingDurations = FrozenMap.copyOf(crossingDurations);
  }

  /** A train that has nothing but its connection. */
  public static Train of(String name, String... connection) {
    return new Train(
        name,
        List.of(connection),
        Set.of(),
        Set.of(),
        Set.of(),
        Optional.empty(),
        Map.of(),
        Map.of(),
        Slack.NONE,
        LinearExpression.ZERO,
        Rational.ZERO,
        Optional.empty(),
        Optional.empty(),
        Margins.NONE,
        Service.ONCE,
        Formation.NONE,
        Booking.ALWAYS,
        Source.NONE);
  }

  /** One run with no name: equal for trains that run alike. */
  public Train anonymous() {
    return as(
        "",
        Service.ONCE,
        new Formation(List.of(), formation.start(), formation.joins()),
        Booking.ALWAYS,
        Source.NONE);
  }

  public Train with(Service other) {
    return as(name, other, formation, booking, source);
  }

  public Train with(Formation other) {
    return as(name, service, other, booking, source);
  }

  public Train with(Booking other) {
    return as(name, service, formation, other, source);
  }

  private Train as(String called, Service runs, Formation links, Booking made, Source declared) {
    return new Train(
        called,
        connection,
        reversals,
        stops,
        avoided,
        detour,
        segmentDurations,
        crossingDurations,
        slack,
        supplement,
        length,
        pace,
        dynamics,
        margins,
        runs,
        links,
        made,
        declared);
  }

  /** The first run's visit at a name of the connection; empty at a boundary that has none such. */
  public Optional<Visit> visit(Visit.Kind kind, int position, Network network) {
    String at = connection.get(position);
    if (network.place(at).isEmpty() && network.node(at).isBoundary()) {
      return Optional.of(new Visit(kind, name, at, 1, 1))
          .filter(any -> (position == 0) == (kind == Visit.Kind.DEPARTURE));
    }
    int turn = Collections.frequency(connection.subList(0, position + 1), at);
    return Optional.of(new Visit(kind, name, at, turn, 1));
  }

  /** Empty unless it runs by forces. */
  public Optional<Forces> forces() {
    return dynamics.flatMap(Dynamics::forces);
  }

  /** Whether it may take longer than its quickest run, to save energy. */
  public boolean savesEnergy() {
    return economy().signum() > 0;
  }

  /** The share by which a leg may take longer for that. */
  public Rational economy() {
    return dynamics.map(Dynamics::economy).orElse(Rational.ZERO);
  }

  /** The same without economy. */
  public Train flatOut() {
    return new Train(
        name,
        connection,
        reversals,
        stops,
        avoided,
        detour,
        segmentDurations,
        crossingDurations,
        slack,
        supplement,
        length,
        pace,
        dynamics.map(Dynamics::flatOut),
        margins,
        service,
        formation,
        booking,
        source);
  }

  /** Whether it may take longer than the crossing time at this node. */
  public boolean mayStopAt(Node node) {
    return node.kind() == Node.Kind.STATION
        && dynamics.isEmpty()
        && connection.contains(node.name());
  }

  /** How long a segment is for this train. One with a duration or no length holds all of it. */
  public Rational lengthOf(Segment segment) {
    if (length.isZero()) {
      return segment.length().orElse(length);
    }
    boolean timed = segment.duration().isPresent() || segmentDurations.containsKey(segment.name());
    return segment.length().map(metres -> timed ? metres.max(length) : metres).orElse(length);
  }

  public boolean fitsOn(Segment segment) {
    return lengthOf(segment).compareTo(length) >= 0;
  }
}
