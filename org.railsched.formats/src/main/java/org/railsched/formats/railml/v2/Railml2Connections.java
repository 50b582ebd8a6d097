package org.railsched.formats.railml.v2;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.formats.importing.ImportRefusal;
import org.railsched.formats.importing.ImportWarnings;
import org.railsched.formats.importing.NamePool;
import org.railsched.formats.railml.xml.Element;
import org.railsched.formats.railml.xml.RailmlTopic;

/** Pairs the connection elements of railML 2, which refer to each other. */
final class Railml2Connections {
  /**
   * Where a connection is.
   *
   * @param up the direction in which a train runs on the track to leave it by the connection
   */
  record Exit(Railml2Track track, BigDecimal at, boolean up) {}

  private final Map<Element, Exit> exits = new LinkedHashMap<>();
  private final Map<Element, Element> pairs = new LinkedHashMap<>();

  Railml2Connections(List<Railml2Track> tracks, ImportWarnings notes) {
    for (Railml2Track track : tracks) {
      track
          .begin()
          .all("connection")
          .forEach(c -> exits.put(c, new Exit(track, BigDecimal.ZERO, false)));
      track
          .end()
          .all("connection")
          .forEach(c -> exits.put(c, new Exit(track, track.length(), true)));
      for (Element fork : track.forks()) {
        for (Element connection : fork.all("connection")) {
          boolean up = connection.is("orientation", "outgoing");
          exits.put(connection, new Exit(track, track.requiredPosition(fork), up));
        }
      }
    }
    Map<String, Element> byId = Element.byId(List.copyOf(exits.keySet()));
    for (Element connection : exits.keySet()) {
      Element other = byId.get(connection.text("ref"));
      if (other != null && !other.equals(connection)) {
        pair(connection, other);
        pair(other, connection);
        if (!other.is("ref", connection.id())) {
          notes.add(RailmlTopic.ONE_SIDED, connection);
        }
      }
    }
    for (Element connection : exits.keySet()) {
      if (!pairs.containsKey(connection)) {
        throw new ImportRefusal(
            "reference",
            connection,
            "of %s refers to \"%s\", but no other connection has that id; where the export stops, a track needs an openEnd"
                .formatted(
                    exits.get(connection).track().element(),
                    NamePool.shorten(connection.text("ref"))));
      }
    }
  }

  private void pair(Element connection, Element other) {
    Element earlier = pairs.put(connection, other);
    if (earlier != null && !earlier.equals(other)) {
      throw new ImportRefusal(
          "reference", connection, "is joined both to " + earlier + " and to " + other);
    }
  }

  Map<Element, Element> pairs() {
    return pairs;
  }

  /** Where a train comes from that enters a track at one of its ends. */
  Optional<Exit> before(Element trackEnd) {
    return trackEnd.first("connection").map(pairs::get).map(exits::get);
  }
}
