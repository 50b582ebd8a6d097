package org.railsched.formats.osm.graph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.formats.importing.ImportRefusal;
import org.railsched.formats.importing.ImportWarnings;
import org.railsched.formats.osm.read.OsmElement;
import org.railsched.formats.osm.read.RailwayExtract;

/** All the track of a map. Ways are joined wherever they share a node. */
public final class TrackGraph {
  private static final int MOST_TRACKS_AT_A_NODE = 100;

  private final Map<Long, Vertex> vertices = new LinkedHashMap<>();
  private final List<TrackArc> arcs = new ArrayList<>();

  public TrackGraph(RailwayExtract map, ImportWarnings notes) {
    for (OsmElement element : map.tracks()) {
      TrackWay way = new TrackWay(element);
      for (int i = 1; i < element.parts().size(); i++) {
        long from = element.parts().get(i - 1);
        long to = element.parts().get(i);
        if (map.position(from).isEmpty() || map.position(to).isEmpty()) {
          notes.add(OsmTopic.MISSING_NODES, element.called(""));
        } else if (from != to) {
          connect(vertex(map, from, element), vertex(map, to, element), way, notes);
        }
      }
    }
    vertices.values().forEach(SwitchGeometry::joinArcs);
  }

  private Vertex vertex(RailwayExtract map, long id, OsmElement way) {
    return vertices.computeIfAbsent(
        id, key -> new Vertex(map.node(id, way.line()), map.position(id).orElseThrow()));
  }

  private void connect(Vertex from, Vertex to, TrackWay way, ImportWarnings notes) {
    if (from.arcs().stream().anyMatch(arc -> arc.to().equals(to))) {
      notes.add(OsmTopic.DRAWN_TWICE, way.element().called(""));
      return;
    }
    arcs.add(TrackArc.between(from, to, way));
    for (Vertex end : List.of(from, to)) {
      if (end.arcs().size() > MOST_TRACKS_AT_A_NODE) {
        throw new ImportRefusal(
            "too-large", end.element().called(""), "has over " + MOST_TRACKS_AT_A_NODE + " tracks");
      }
    }
  }

  /** One arc for each piece of track: the one that is up. */
  public List<TrackArc> arcs() {
    return arcs;
  }

  /** How many switches, crossings and ends there are. */
  public long forksAndEnds() {
    return vertices.values().stream().filter(vertex -> vertex.arcs().size() != 2).count();
  }

  public Optional<Vertex> vertex(OsmElement node) {
    return Optional.ofNullable(
        node.type() == OsmElement.Type.NODE ? vertices.get(node.id()) : null);
  }
}
