package org.railsched.formats.osm.read;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.railsched.formats.importing.GeoPoint;
import org.railsched.formats.importing.ImportRefusal;
import org.railsched.formats.importing.NamePool;
import org.railsched.model.io.TextFiles;

/** Reads the JSON of the Overpass API and of OpenStreetMap's own. */
final class OverpassJsonReader {
  /** What Overpass adds to the map's own elements. */
  private static final Set<String> OTHER_TYPES = Set.of("area", "count");

  private static final Pattern LINE = Pattern.compile("at line (\\d+)");

  private final JsonReader json;
  private final OsmSink sink;

  private OverpassJsonReader(JsonReader json, OsmSink sink) {
    this.json = json;
    this.sink = sink;
  }

  static void read(InputStream bytes, OsmSink sink) throws IOException {
    InputStream stream = new BufferedInputStream(bytes);
    stream.mark(4);
    Charset charset = TextFiles.evidentCharset(stream.readNBytes(4)).orElse(StandardCharsets.UTF_8);
    stream.reset();
    OverpassJsonReader reader =
        new OverpassJsonReader(
            new JsonReader(new InputStreamReader(stream, charset.newDecoder())), sink);
    try {
      reader.document();
    } catch (CharacterCodingException e) {
      throw new ImportRefusal(
          "encoding",
          reader.line(),
          "a little further on, the file is not valid " + charset + "; save it as UTF-8");
    } catch (EOFException e) {
      throw new ImportRefusal(
          "incomplete", reader.line(), "the file ends too soon; download it again");
    } catch (MalformedJsonException | IllegalStateException | NumberFormatException e) {
      throw new ImportRefusal(
          "not-json",
          reader.line(),
          "this is not the JSON that Overpass writes, at "
              + NamePool.shorten(reader.json.getPath()));
    }
  }

  private void document() throws IOException {
    boolean found = false;
    json.beginObject();
    while (json.hasNext()) {
      String name = json.nextName();
      if (name.equals("elements")) {
        found = true;
        json.beginArray();
        while (json.hasNext()) {
          element();
        }
        json.endArray();
      } else if (name.equals("remark") && json.peek() == JsonToken.STRING) {
        OsmSink.heedRemark(json.nextString(), line());
      } else {
        json.skipValue();
      }
    }
    json.endObject();
    // The parser objects to anything after the end, such as a second download.
    if (json.peek() != JsonToken.END_DOCUMENT || !found) {
      throw new ImportRefusal(
          "not-a-map",
          0,
          "this JSON has no \"elements\"; export the raw data from Overpass, not GeoJSON");
    }
  }

  /** The members of one element, which come in any order. */
  private static final class Members {
    String type = "";
    Optional<Long> id = Optional.empty();
    final Map<String, Double> position = new HashMap<>();
    final List<Long> parts = new ArrayList<>();
    final List<Map<String, Double>> geometry = new ArrayList<>();
    final Map<String, String> tags = new HashMap<>();
  }

  private void element() throws IOException {
    Members members = new Members();
    json.beginObject();
    int line = line();
    while (json.hasNext()) {
      String name = json.nextName();
      if (json.peek() == JsonToken.NULL) {
        json.skipValue();
      } else {
        member(name, members);
      }
    }
    json.endObject();
    Optional<OsmElement.Type> type = OsmElement.Type.named(members.type);
    if (type.isEmpty() ? !OTHER_TYPES.contains(members.type) : members.id.isEmpty()) {
      throw new ImportRefusal(
          "not-json", line, "an element needs an \"id\", and a \"type\" of node, way or relation");
    }
    type.ifPresent(known -> deliver(known, members.id.get(), members, line));
  }

  private void member(String name, Members members) throws IOException {
    switch (name) {
      case "type" -> members.type = json.nextString().strip().toLowerCase(Locale.ROOT);
      case "id" -> members.id = Optional.of(json.nextLong());
      case "lat", "lon" -> members.position.put(name, json.nextDouble());
      case "center" -> members.position.putAll(numbers());
      case "bounds" -> {
        Map<String, Double> box = numbers();
        for (String axis : List.of("lat", "lon")) {
          members.position.putIfAbsent(
              axis, (number(box, "min" + axis) + number(box, "max" + axis)) / 2);
        }
      }
      case "nodes", "geometry", "members" -> list(name, members);
      case "tags" -> {
        json.beginObject();
        while (json.hasNext()) {
          String key = json.nextName();
          if (json.peek() == JsonToken.NULL) {
            json.skipValue();
          } else {
            members.tags.put(key, json.nextString());
          }
          OsmSink.limitParts(members.tags.size(), 0);
        }
        json.endObject();
      }
      default -> json.skipValue();
    }
  }

  private void list(String name, Members members) throws IOException {
    json.beginArray();
    while (json.hasNext()) {
      if (name.equals("nodes")) {
        members.parts.add(json.nextLong());
      } else if (name.equals("geometry")) {
        members.geometry.add(numbers());
      } else {
        memberWay().ifPresent(members.parts::add);
      }
      OsmSink.limitParts(members.parts.size() + members.geometry.size(), 0);
    }
    json.endArray();
  }

  private Optional<Long> memberWay() throws IOException {
    Optional<Long> ref = Optional.empty();
    boolean way = false;
    json.beginObject();
    while (json.hasNext()) {
      String name = json.nextName();
      if (name.equals("ref")) {
        ref = Optional.of(json.nextLong());
      } else if (name.equals("type")) {
        way = json.nextString().equals("way");
      } else {
        json.skipValue();
      }
    }
    json.endObject();
    return way ? ref : Optional.empty();
  }

  /** Empty for null, which stands for a point outside the area that was asked for. */
  private Map<String, Double> numbers() throws IOException {
    Map<String, Double> numbers = new HashMap<>();
    if (json.peek() == JsonToken.NULL) {
      json.skipValue();
      return numbers;
    }
    json.beginObject();
    while (json.hasNext()) {
      String name = json.nextName();
      if (name.endsWith("lat") || name.endsWith("lon")) {
        numbers.put(name, json.nextDouble());
      } else {
        json.skipValue();
      }
    }
    json.endObject();
    return numbers;
  }

  private static double number(Map<String, Double> numbers, String name) {
    return numbers.getOrDefault(name, Double.NaN);
  }

  private void deliver(OsmElement.Type type, long id, Members members, int line) {
    double latitude = number(members.position, "lat");
    double longitude = number(members.position, "lon");
    Optional<GeoPoint> position =
        members.position.isEmpty()
            ? Optional.empty()
            : Optional.of(OsmElement.point(latitude, longitude, type.word(), id, line));
    if (type == OsmElement.Type.NODE && position.isPresent()) {
      sink.locate(id, latitude, longitude, line);
    }
    for (int i = 0;
        members.geometry.size() == members.parts.size() && i < members.parts.size();
        i++) {
      Map<String, Double> point = members.geometry.get(i);
      if (!point.isEmpty()) {
        sink.locate(members.parts.get(i), number(point, "lat"), number(point, "lon"), line);
      }
    }
    if (type != OsmElement.Type.NODE || !members.tags.isEmpty()) {
      sink.accept(new OsmElement(type, id, position, members.parts, members.tags, line));
    }
  }

  /** Gson tells where it is only in its description of itself. */
  private int line() {
    Matcher at = LINE.matcher(json.toString());
    return at.find() ? Integer.parseInt(at.group(1)) : 0;
  }
}
