package org.railsched.formats.osm;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railsched.formats.importing.GeoPoint;
import org.railsched.formats.importing.NamePool;
import org.railsched.formats.importing.Origin;
import org.railsched.formats.osm.graph.TrackArc;
import org.railsched.formats.osm.graph.TrackWay;
import org.railsched.formats.osm.graph.Vertex;
import org.railsched.formats.osm.read.OsmElement;
import org.railsched.formats.osm.station.MappedStation;
import org.railsched.formats.osm.station.StationFinder;

/**
 * Calls tracks, switches and signals after the nearest station, since the map seldom names them.
 */
final class OsmNames {
  private final StationFinder stations;
  private final Map<TrackWay, Origin> ways = new HashMap<>();

  OsmNames(StationFinder stations) {
    this.stations = stations;
  }

  /** An arc's way, under one name wherever it is met. */
  Origin of(TrackArc arc) {
    return ways.computeIfAbsent(arc.way(), way -> of(way, arc.from().position()));
  }

  /** Such as "Weimar track 3", "Weimar siding", or far from any station "line 5919". */
  Origin of(TrackWay way, GeoPoint at) {
    String number = way.element().label("railway:track_ref");
    String kind = way.service().isEmpty() ? "main" : way.service();
    String line = way.element().label("ref");
    Optional<String> station = stations.nameNear(at);
    String name =
        station.isPresent() || line.isEmpty() || !way.service().isEmpty()
            ? words(station.orElse(""), number.isEmpty() ? kind : "track " + number)
            : "line " + line;
    return way.element().called(name);
  }

  /** Such as "Weimar switch 12". */
  Origin of(Vertex vertex, String kind) {
    String station = stations.nameNear(vertex.position()).orElse("");
    return vertex
        .element()
        .called(words(station, kind, kind.equals("end") ? "" : vertex.element().label("ref")));
  }

  /** Such as "Weimar 3". */
  static Origin of(MappedStation station, MappedStation.TrackStop stop) {
    String own =
        stop.source().type() == OsmElement.Type.NODE ? stop.source().label("local_ref") : "";
    String number = own.isEmpty() ? stop.arc().way().element().label("railway:track_ref") : own;
    return stop.source().called(NamePool.shorten(words(station.name(), number)));
  }

  private static String words(String... words) {
    return Stream.of(words).filter(word -> !word.isEmpty()).collect(Collectors.joining(" "));
  }
}
