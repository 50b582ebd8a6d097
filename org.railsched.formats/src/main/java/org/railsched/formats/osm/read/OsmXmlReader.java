package org.railsched.formats.osm.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.railsched.formats.importing.GeoPoint;
import org.railsched.formats.importing.ImportRefusal;
import org.railsched.formats.importing.NamePool;
import org.railsched.formats.importing.input.XmlStream;

/** Reads OSM XML, as the API, Overpass and the editors write it. */
final class OsmXmlReader {
  private final XMLStreamReader xml;
  private final XmlStream stream;
  private final OsmSink sink;

  private OsmXmlReader(XMLStreamReader xml, XmlStream stream, OsmSink sink) {
    this.xml = xml;
    this.stream = stream;
    this.sink = sink;
  }

  static void read(InputStream bytes, OsmSink sink) throws IOException {
    XmlStream.read(bytes, (xml, stream) -> new OsmXmlReader(xml, stream, sink).document());
  }

  private OsmSink document() throws XMLStreamException {
    if (!xml.getLocalName().equals("osm")) {
      throw new ImportRefusal(
          "not-a-map",
          line(),
          "this is not a map: it begins with <"
              + NamePool.shorten(xml.getLocalName())
              + ">, not <osm>");
    }
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT) {
        Optional<OsmElement.Type> type = OsmElement.Type.named(xml.getLocalName());
        if (type.isPresent()) {
          element(type.get());
        } else if (xml.getLocalName().equals("remark")) {
          OsmSink.heedRemark(xml.getElementText(), line());
        }
      }
    }
    return sink;
  }

  private void element(OsmElement.Type type) throws XMLStreamException {
    int line = line();
    long id = id("id");
    // An editor keeps what was deleted in the file until it is uploaded.
    boolean deleted = text("action").equals("delete") || text("visible").equals("false");
    Optional<GeoPoint> position = Optional.empty();
    if (!deleted && !text("lat").isEmpty()) {
      position =
          Optional.of(OsmElement.point(degrees("lat"), degrees("lon"), type.word(), id, line));
      locate(id);
    }
    List<Long> parts = new ArrayList<>();
    Map<String, String> tags = new HashMap<>();
    int depth = 1;
    while (depth > 0) {
      xml.next();
      if (xml.isEndElement()) {
        depth--;
      } else if (xml.isStartElement() && depth++ == 1) {
        Optional<GeoPoint> centre = child(id, parts, tags);
        position = position.isPresent() ? position : centre;
        OsmSink.limitParts(parts.size() + tags.size(), line);
      }
    }
    if (!deleted && (type != OsmElement.Type.NODE || !tags.isEmpty())) {
      sink.accept(new OsmElement(type, id, position, parts, tags, line));
    }
  }

  /** Returns the element's centre, if this child gives it. */
  private Optional<GeoPoint> child(long id, List<Long> parts, Map<String, String> tags) {
    String tag = xml.getLocalName();
    if (tag.equals("tag")) {
      tags.put(text("k"), text("v"));
    } else if (tag.equals("nd")) {
      parts.add(id("ref"));
      if (!text("lat").isEmpty()) {
        locate(id("ref"));
      }
    } else if (tag.equals("member") && text("type").equals("way")) {
      parts.add(id("ref"));
    } else if (tag.equals("center")) {
      return Optional.of(
          OsmElement.point(degrees("lat"), degrees("lon"), "the centre of", id, line()));
    } else if (tag.equals("bounds")) {
      double latitude = (degrees("minlat") + degrees("maxlat")) / 2;
      double longitude = (degrees("minlon") + degrees("maxlon")) / 2;
      return Optional.of(OsmElement.point(latitude, longitude, "the bounds of", id, line()));
    }
    return Optional.empty();
  }

  private void locate(long id) {
    sink.locate(id, degrees("lat"), degrees("lon"), line());
  }

  private String text(String attribute) {
    return Objects.toString(xml.getAttributeValue(null, attribute), "").strip();
  }

  private long id(String attribute) {
    try {
      return Long.parseLong(text(attribute));
    } catch (NumberFormatException e) {
      throw notANumber(attribute, "1234");
    }
  }

  private double degrees(String attribute) {
    try {
      return Double.parseDouble(text(attribute));
    } catch (NumberFormatException e) {
      throw notANumber(attribute, "50.1234");
    }
  }

  private ImportRefusal notANumber(String attribute, String example) {
    return new ImportRefusal(
        "number",
        line(),
        "<%s> has %s=\"%s\", which is not a number like %s"
            .formatted(xml.getLocalName(), attribute, NamePool.shorten(text(attribute)), example));
  }

  private int line() {
    return stream.line(xml.getLocation());
  }
}
