package org.railsched.formats.importing.network;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railsched.formats.importing.ImportRefusal;
import org.railsched.formats.importing.ImportWarnings;
import org.railsched.formats.importing.Origin;
import org.railsched.formats.importing.track.Junction;
import org.railsched.formats.importing.track.Track;
import org.railsched.formats.importing.track.TrackEnd;
import org.railsched.formats.importing.track.TrackFeature;
import org.railsched.formats.importing.track.TrackStretch;
import org.railsched.model.Node;

/** The sections and nodes of the network, as yet without names or places. */
final class NetworkDraft {
  /**
   * A node of the network.
   *
   * @param sides one for a boundary; otherwise two for each way through
   * @param element what it is named after; empty if the file has nothing there
   */
  record Point(
      Node.Kind kind,
      List<List<TrackEnd>> sides,
      Optional<Origin> element,
      List<TrackFeature> marks) {
    /** Whether more than two tracks meet, at a switch or crossing. */
    boolean branches() {
      return sides.size() > 1 && sides.stream().mapToInt(List::size).sum() > 2;
    }
  }

  private final List<Track> segments;
  private final List<Point> points = new ArrayList<>();
  private final Map<TrackEnd, Integer> order = new HashMap<>();
  private final ImportWarnings notes;

  NetworkDraft(List<Track> tracks, ImportWarnings notes) {
    this.notes = notes;
    segments =
        new ArrayList<>(
            BlockDivision.divide(JointRemoval.dissolve(JointRemoval.contract(tracks)), notes));
    Set<Junction> junctions = new LinkedHashSet<>();
    for (Track segment : segments) {
      for (TrackEnd end : List.of(segment.begin(), segment.end())) {
        order.put(end, order.size());
        junctions.add(end.junction());
      }
    }
    for (Junction junction : junctions) {
      List<TrackEnd> ends = inOrder(junction.ends());
      addNode(junction, ends.stream().filter(end -> !end.isDead()).toList());
      addBoundaries(junction, ends);
    }
  }

  List<Track> segments() {
    return segments;
  }

  List<Point> points() {
    return points;
  }

  private List<TrackEnd> inOrder(Collection<TrackEnd> ends) {
    return ends.stream().sorted(Comparator.comparing(order::get)).toList();
  }

  private void addBoundaries(Junction junction, List<TrackEnd> ends) {
    Map<Object, List<TrackEnd>> boundaries = new LinkedHashMap<>();
    for (TrackEnd end : ends) {
      if (end.isDead()) {
        Object shared = end.terminal().isPresent() && !end.isBuffer() ? end.terminal().get() : end;
        boundaries.computeIfAbsent(shared, key -> new ArrayList<>()).add(end);
      }
    }
    List<TrackFeature> marks =
        ends.stream().allMatch(TrackEnd::isDead) ? junction.marks() : List.of();
    for (List<TrackEnd> side : boundaries.values()) {
      Optional<Origin> terminal = side.get(0).terminal();
      if (terminal.isEmpty()) {
        notes.add(NetworkTopic.LOOSE_END, side.get(0).track().origin());
      }
      Node.Kind kind = side.get(0).isBuffer() ? Node.Kind.BUFFER : Node.Kind.BOUNDARY;
      points.add(new Point(kind, List.of(side), terminal, marks));
    }
  }

  /**
   * Ends that lead to the same ends make one side of a way. An end that several ways lead to, as at
   * a single slip, cannot be listed in each: links take those ways to a small node before it.
   */
  private void addNode(Junction junction, List<TrackEnd> ends) {
    if (ends.isEmpty()) {
      return;
    }
    Map<List<TrackEnd>, List<TrackEnd>> ways = new LinkedHashMap<>();
    for (TrackEnd end : nearSide(junction, ends)) {
      ways.computeIfAbsent(inOrder(end.leadsTo()), key -> new ArrayList<>()).add(end);
    }
    Map<TrackEnd, Integer> uses = new HashMap<>();
    ways.keySet().forEach(far -> far.forEach(end -> uses.merge(end, 1, Integer::sum)));
    Map<TrackEnd, List<TrackEnd>> fans = new LinkedHashMap<>();
    List<List<TrackEnd>> sides = new ArrayList<>();
    ways.forEach(
        (far, near) -> {
          List<TrackEnd> exits = new ArrayList<>();
          for (TrackEnd end : far) {
            exits.add(uses.get(end) == 1 ? end : linkTowards(end, junction, fans));
          }
          sides.addAll(List.of(near, exits));
        });
    Optional<TrackFeature> chief = junction.chief();
    Node.Kind kind =
        chief.filter(TrackFeature::isStation).isPresent() ? Node.Kind.STATION : Node.Kind.PLAIN;
    points.add(new Point(kind, sides, chief.map(TrackFeature::element), junction.marks()));
    fans.forEach(
        (end, links) ->
            points.add(
                new Point(
                    Node.Kind.PLAIN, List.of(links, List.of(end)), Optional.empty(), List.of())));
  }

  private TrackEnd linkTowards(
      TrackEnd end, Junction junction, Map<TrackEnd, List<TrackEnd>> fans) {
    notes.add(NetworkTopic.SINGLE_SLIP, junction.element());
    // With a limit, the link can have a length of 0, which a train that accelerates needs.
    Track link =
        new Track(
            junction.element(),
            List.of(
                new TrackStretch(junction.element(), BigDecimal.ZERO, end.limit(), end.limit())),
            true,
            new TrackEnd(),
            new TrackEnd());
    segments.add(link);
    fans.computeIfAbsent(end, key -> new ArrayList<>()).add(link.end());
    return link.begin();
  }

  /** Sorts the ends into two sides, between which every passage runs, and returns one of them. */
  private static List<TrackEnd> nearSide(Junction junction, List<TrackEnd> ends) {
    Map<TrackEnd, Boolean> near = new HashMap<>();
    Deque<TrackEnd> open = new ArrayDeque<>();
    // Starting where a track ends puts the sides in the direction of the tracks.
    for (TrackEnd start :
        ends.stream().sorted(Comparator.comparing(TrackEnd::isBeginning)).toList()) {
      if (near.putIfAbsent(start, true) == null) {
        open.add(start);
      }
      while (!open.isEmpty()) {
        TrackEnd end = open.removeFirst();
        for (TrackEnd next : end.leadsTo()) {
          Boolean known = near.putIfAbsent(next, !near.get(end));
          if (known == null) {
            open.add(next);
          } else if (known.equals(near.get(end))) {
            throw new ImportRefusal(
                "no-sides",
                junction.element(),
                "is at a junction that has no two sides: trains can pass between %s and %s, although both are on the same side"
                    .formatted(end.track().origin(), next.track().origin()));
          }
        }
      }
    }
    return ends.stream().filter(near::get).toList();
  }
}
