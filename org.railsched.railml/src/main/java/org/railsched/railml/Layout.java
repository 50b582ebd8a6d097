package org.railsched.railml;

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
import org.railsched.model.Node;

/** The segments and nodes of the network, as yet without names. */
final class Layout {
  /**
   * A node of the network.
   *
   * @param sides one for a boundary; otherwise two for each way through
   * @param element what it is named after; empty if the file has nothing there
   */
  record Point(
      Node.Kind kind, List<List<End>> sides, Optional<Element> element, List<Mark> marks) {}

  private final List<Track> segments;
  private final List<Point> points = new ArrayList<>();
  private final Map<End, Integer> order = new HashMap<>();
  private final Notes notes;

  Layout(List<Track> tracks, Notes notes) {
    this.notes = notes;
    segments = new ArrayList<>(Blocks.divide(Joints.dissolve(Joints.contract(tracks)), notes));
    Set<Junction> junctions = new LinkedHashSet<>();
    for (Track segment : segments) {
      for (End end : List.of(segment.begin(), segment.end())) {
        order.put(end, order.size());
        junctions.add(end.junction());
      }
    }
    for (Junction junction : junctions) {
      List<End> ends = inOrder(junction.ends());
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

  private List<End> inOrder(Collection<End> ends) {
    return ends.stream().sorted(Comparator.comparing(order::get)).toList();
  }

  private void addBoundaries(Junction junction, List<End> ends) {
    Map<Object, List<End>> boundaries = new LinkedHashMap<>();
    for (End end : ends) {
      if (end.isDead()) {
        Object shared = end.terminal().isPresent() ? end.terminal().get() : end;
        boundaries.computeIfAbsent(shared, key -> new ArrayList<>()).add(end);
      }
    }
    List<Mark> marks = ends.stream().allMatch(End::isDead) ? junction.marks() : List.of();
    for (List<End> side : boundaries.values()) {
      Optional<Element> terminal = side.get(0).terminal();
      if (terminal.isEmpty()) {
        notes.add(Notes.Topic.LOOSE_END, side.get(0).track().origin());
      }
      points.add(new Point(Node.Kind.BOUNDARY, List.of(side), terminal, marks));
    }
  }

  /**
   * Ends that lead to the same ends make one side of a way. An end that several ways lead to, as at
   * a single slip, cannot be listed in each: links take those ways to a small node before it.
   */
  private void addNode(Junction junction, List<End> ends) {
    if (ends.isEmpty()) {
      return;
    }
    Map<List<End>, List<End>> ways = new LinkedHashMap<>();
    for (End end : nearSide(junction, ends)) {
      ways.computeIfAbsent(inOrder(end.leadsTo()), key -> new ArrayList<>()).add(end);
    }
    Map<End, Integer> uses = new HashMap<>();
    ways.keySet().forEach(far -> far.forEach(end -> uses.merge(end, 1, Integer::sum)));
    Map<End, List<End>> fans = new LinkedHashMap<>();
    List<List<End>> sides = new ArrayList<>();
    ways.forEach(
        (far, near) -> {
          List<End> exits = new ArrayList<>();
          for (End end : far) {
            exits.add(uses.get(end) == 1 ? end : linkTowards(end, junction, fans));
          }
          sides.addAll(List.of(near, exits));
        });
    Optional<Mark> chief = junction.chief();
    Node.Kind kind =
        chief.filter(Mark::isStation).isPresent() ? Node.Kind.STATION : Node.Kind.PLAIN;
    points.add(new Point(kind, sides, chief.map(Mark::element), junction.marks()));
    fans.forEach(
        (end, links) ->
            points.add(
                new Point(
                    Node.Kind.PLAIN, List.of(links, List.of(end)), Optional.empty(), List.of())));
  }

  private End linkTowards(End end, Junction junction, Map<End, List<End>> fans) {
    notes.add(Notes.Topic.SINGLE_SLIP, junction.element());
    Track link = Track.link(junction.element());
    segments.add(link);
    fans.computeIfAbsent(end, key -> new ArrayList<>()).add(link.end());
    return link.begin();
  }

  /** Sorts the ends into two sides, between which every passage runs, and returns one of them. */
  private static List<End> nearSide(Junction junction, List<End> ends) {
    Map<End, Boolean> near = new HashMap<>();
    Deque<End> open = new ArrayDeque<>();
    // Starting where a track ends puts the sides in the direction of the tracks.
    for (End start : ends.stream().sorted(Comparator.comparing(End::isBeginning)).toList()) {
      if (near.putIfAbsent(start, true) == null) {
        open.add(start);
      }
      while (!open.isEmpty()) {
        End end = open.removeFirst();
        for (End next : end.leadsTo()) {
          Boolean known = near.putIfAbsent(next, !near.get(end));
          if (known == null) {
            open.add(next);
          } else if (known.equals(near.get(end))) {
            throw new Refusal(
                "railml-no-sides",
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
