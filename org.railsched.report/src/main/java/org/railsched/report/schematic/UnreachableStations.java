package org.railsched.report.schematic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railsched.model.Network;
import org.railsched.model.Network.End;
import org.railsched.model.Node;
import org.railsched.model.Place;

/** Finds the stations and places to which no train can come, wherever else it starts. */
public final class UnreachableStations {
  /** A train runs over a segment to one of its ends. */
  private record Run(String segment, End to) {}

  private record Journey(String origin, Run run) {}

  private final Network network;
  private final Deque<Journey> open = new ArrayDeque<>();

  /** Two are enough to know of one that is not the place itself. */
  private final Map<Run, Set<String>> origins = new HashMap<>();

  private UnreachableStations(Network network) {
    this.network = network;
  }

  public static List<TrackFault> of(TrackSketch sketch) {
    Network network = sketch.network();
    UnreachableStations search = new UnreachableStations(network);
    for (Node node : network.nodes()) {
      // Anything may yet be joined to a loose end.
      if (node.isBoundary() || sketch.looseEnds().contains(node.name())) {
        node.sides().get(0).forEach(segment -> search.enter(node.name(), segment, node.name()));
      }
    }
    for (Place place : network.places()) {
      for (String track : place.tracks()) {
        network.ends(track).forEach(end -> search.enter(place.name(), track, end.node()));
      }
    }
    search.spread();
    return search.faults();
  }

  private void enter(String origin, String segment, String node) {
    Run run = new Run(segment, network.farEnd(segment, node));
    if (network.segment(segment).mayBeEnteredAt(node)) {
      Set<String> known = origins.computeIfAbsent(run, key -> new HashSet<>());
      if (known.size() < 2 && known.add(origin)) {
        open.add(new Journey(origin, run));
      }
    }
  }

  private void spread() {
    while (!open.isEmpty()) {
      Journey journey = open.poll();
      Node node = network.node(journey.run.to.node());
      if (node.sides().size() > 1) {
        node.sides()
            .get(Node.opposite(journey.run.to.side()))
            .forEach(segment -> enter(journey.origin, segment, node.name()));
      }
    }
  }

  private List<TrackFault> faults() {
    Set<DrawnPart> reached = new HashSet<>();
    origins.forEach(
        (run, from) -> {
          reached.add(DrawnPart.node(run.to.node()));
          network
              .placeOf(run.segment)
              .filter(place -> !from.equals(Set.of(place.name())))
              .ifPresent(place -> reached.add(DrawnPart.place(place.name())));
        });
    List<DrawnPart> stations = new ArrayList<>();
    network.nodes().stream()
        .filter(node -> node.kind() == Node.Kind.STATION)
        .forEach(node -> stations.add(DrawnPart.node(node.name())));
    network.places().forEach(place -> stations.add(DrawnPart.place(place.name())));
    return stations.stream()
        .filter(station -> !reached.contains(station))
        .map(
            station ->
                new TrackFault(
                    station, false, "No train can get here from a boundary or from another place."))
        .toList();
  }
}
