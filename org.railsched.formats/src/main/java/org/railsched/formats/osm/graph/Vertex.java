package org.railsched.formats.osm.graph;

import java.util.ArrayList;
import java.util.List;
import org.railsched.formats.importing.GeoPoint;
import org.railsched.formats.osm.read.OsmElement;

/** A node of the map that lies on the track. */
public final class Vertex {
  private final OsmElement element;
  private final GeoPoint position;
  private final List<TrackArc> arcs = new ArrayList<>(2);

  Vertex(OsmElement element, GeoPoint position) {
    this.element = element;
    this.position = position;
  }

  public OsmElement element() {
    return element;
  }

  public GeoPoint position() {
    return position;
  }

  /** The arcs that leave it. */
  public List<TrackArc> arcs() {
    return arcs;
  }
}
