package org.railsched.formats.osm.station;

import java.util.ArrayList;
import java.util.List;
import org.railsched.formats.importing.GeoPoint;
import org.railsched.formats.importing.Origin;
import org.railsched.formats.osm.graph.OsmTopic;
import org.railsched.formats.osm.graph.TrackArc;
import org.railsched.formats.osm.read.OsmElement;

/** A station or halt, with the points on the track at which trains stop there. */
public final class MappedStation {
  /**
   * A point on the track.
   *
   * @param arc one that is up
   * @param metres from the beginning of the arc
   * @param source the stop position, platform or station that puts it there
   */
  public record TrackStop(TrackArc arc, double metres, OsmElement source) {
    GeoPoint position() {
      double share = arc.metres() == 0 ? 0 : metres / arc.metres();
      return arc.from().position().towards(arc.to().position(), share);
    }
  }

  private final OsmElement element;
  private final GeoPoint position;
  private final List<TrackStop> stops = new ArrayList<>();
  private final List<OsmTopic> assumptions = new ArrayList<>();
  private String name;

  MappedStation(OsmElement element, GeoPoint position, String name) {
    this.element = element;
    this.position = position;
    this.name = name;
  }

  public String name() {
    return name;
  }

  void rename(String distinct) {
    name = distinct;
  }

  OsmElement element() {
    return element;
  }

  public Origin origin() {
    return element.called(name);
  }

  GeoPoint position() {
    return position;
  }

  public List<TrackStop> stops() {
    return stops;
  }

  /** What to warn of, if the station is in the network. */
  public List<OsmTopic> assumptions() {
    return assumptions;
  }
}
