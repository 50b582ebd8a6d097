package org.railsched.formats.osm;

import com.google.gson.Gson;
import com.google.protobuf.ByteString;
import com.google.protobuf.MessageLite;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.railsched.formats.importing.GeoPoint;

/** A map drawn in metres east and north of a point on the equator, and its three encodings. */
final class MapSketch {
  private record Dot(long id, double latitude, double longitude, Map<String, String> tags) {}

  private record Line(long id, List<Long> nodes, Map<String, String> tags) {}

  private final Map<String, Dot> dots = new LinkedHashMap<>();
  private final List<Line> lines = new ArrayList<>();

  /** Tags the node at a point such as "100,5". Each tag is "key=value". */
  MapSketch node(String point, String... tags) {
    dot(point).tags.putAll(tags(tags));
    return this;
  }

  MapSketch signal(String point, String direction) {
    return node(
        point, "railway=signal", "railway:signal:main=x", "railway:signal:direction=" + direction);
  }

  /** A track through points such as "0,0 100,5". */
  MapSketch rail(String points, String... tags) {
    way(points, tags);
    lines.get(lines.size() - 1).tags.putIfAbsent("railway", "rail");
    return this;
  }

  MapSketch way(String points, String... tags) {
    List<Long> nodes = Stream.of(points.split(" ")).map(point -> dot(point).id).toList();
    lines.add(new Line(lines.size() + 1, nodes, tags(tags)));
    return this;
  }

  private Dot dot(String point) {
    double[] degrees =
        Stream.of(point.split(","))
            .mapToDouble(
                metres ->
                    Math.round(Double.parseDouble(metres) / GeoPoint.METRES_PER_DEGREE * 1e7) / 1e7)
            .toArray();
    return dots.computeIfAbsent(
        point, key -> new Dot(dots.size() + 1, degrees[1], degrees[0], new TreeMap<>()));
  }

  private static Map<String, String> tags(String... tags) {
    return Stream.of(tags)
        .map(tag -> tag.split("=", 2))
        .collect(Collectors.toMap(tag -> tag[0], tag -> tag[1], (a, b) -> b, TreeMap::new));
  }

  String xml() {
    StringBuilder xml = new StringBuilder("<osm version='0.6'>\n");
    for (Dot dot : dots.values()) {
      xml.append(
          "<node id='%d' lat='%s' lon='%s'>%s</node>\n"
              .formatted(dot.id, dot.latitude, dot.longitude, xml(dot.tags)));
    }
    for (Line line : lines) {
      xml.append("<way id='%d'>".formatted(line.id));
      line.nodes.forEach(node -> xml.append("<nd ref='%d'/>".formatted(node)));
      xml.append(xml(line.tags)).append("</way>\n");
    }
    return xml.append("</osm>").toString();
  }

  private static String xml(Map<String, String> tags) {
    return tags.entrySet().stream()
        .map(tag -> "<tag k='%s' v='%s'/>".formatted(tag.getKey(), tag.getValue()))
        .collect(Collectors.joining());
  }

  /** As "out geom" gives it: the ways first, with their points, and only the nodes with tags. */
  String json() {
    List<Dot> byId = List.copyOf(dots.values());
    List<Map<String, Object>> elements = new ArrayList<>();
    for (Line line : lines) {
      List<Map<String, Double>> geometry =
          line.nodes.stream()
              .map(id -> byId.get(id.intValue() - 1))
              .map(dot -> Map.of("lat", dot.latitude, "lon", dot.longitude))
              .toList();
      elements.add(
          0,
          new TreeMap<>(
              Map.of(
                  "type",
                  "way",
                  "id",
                  line.id,
                  "nodes",
                  line.nodes,
                  "geometry",
                  geometry,
                  "tags",
                  line.tags)));
    }
    byId.stream()
        .filter(dot -> !dot.tags.isEmpty())
        .forEach(
            dot ->
                elements.add(
                    new TreeMap<>(
                        Map.of(
                            "type",
                            "node",
                            "id",
                            dot.id,
                            "lat",
                            dot.latitude,
                            "lon",
                            dot.longitude,
                            "tags",
                            dot.tags))));
    return new Gson().toJson(Map.of("elements", elements));
  }

  byte[] pbf() throws IOException {
    List<String> strings = new ArrayList<>(List.of(""));
    Function<String, Integer> index =
        text -> {
          strings.add(text);
          return strings.size() - 1;
        };
    Osmformat.DenseNodes.Builder dense = Osmformat.DenseNodes.newBuilder();
    Dot last = new Dot(0, 0, 0, Map.of());
    for (Dot dot : dots.values()) {
      dense
          .addId(dot.id - last.id)
          .addLat(Math.round((dot.latitude - last.latitude) * 1e7))
          .addLon(Math.round((dot.longitude - last.longitude) * 1e7));
      dot.tags.forEach(
          (key, value) -> dense.addKeysVals(index.apply(key)).addKeysVals(index.apply(value)));
      dense.addKeysVals(0);
      last = dot;
    }
    Osmformat.PrimitiveGroup.Builder ways = Osmformat.PrimitiveGroup.newBuilder();
    for (Line line : lines) {
      Osmformat.Way.Builder way = ways.addWaysBuilder().setId(line.id);
      IntStream.range(0, line.nodes.size())
          .forEach(i -> way.addRefs(line.nodes.get(i) - (i == 0 ? 0 : line.nodes.get(i - 1))));
      line.tags.forEach((key, value) -> way.addKeys(index.apply(key)).addVals(index.apply(value)));
    }
    return pbf(
        Osmformat.PrimitiveBlock.newBuilder()
            .setStringtable(
                Osmformat.StringTable.newBuilder()
                    .addAllS(strings.stream().map(ByteString::copyFromUtf8).toList()))
            .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder().setDense(dense))
            .addPrimitivegroup(ways)
            .build()
            .toByteArray());
  }

  /** A file with this as its one block of data. */
  static byte[] pbf(byte[] data) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    block(
        file,
        "OSMHeader",
        Osmformat.HeaderBlock.newBuilder().addRequiredFeatures("DenseNodes").build().toByteArray());
    block(file, "OSMData", data);
    return file.toByteArray();
  }

  private static void block(OutputStream file, String type, byte[] content) throws IOException {
    ByteString.Output packed = ByteString.newOutput();
    try (OutputStream zlib = new DeflaterOutputStream(packed)) {
      zlib.write(content);
    }
    MessageLite blob = Fileformat.Blob.newBuilder().setZlibData(packed.toByteString()).build();
    MessageLite header =
        Fileformat.BlobHeader.newBuilder()
            .setType(type)
            .setDatasize(blob.getSerializedSize())
            .build();
    file.write(ByteBuffer.allocate(4).putInt(header.getSerializedSize()).array());
    header.writeTo(file);
    blob.writeTo(file);
  }

  /**
   * Double track from Ash by Birch to Cedar, 6 km apart, with a crossover and a loop at Birch, a
   * yard, and a branch to Dell.
   */
  static MapSketch doubleTrack() {
    String forward = "railway:preferred_direction=forward";
    return new MapSketch()
        .rail(
            "0,0 500,0 1000,0 3000,0 5000,0 5600,0 6000,0 6500,0 7000,0 7400,0 9000,0 12000,0 12500,0 13000,0",
            forward,
            "maxspeed=120")
        .rail(
            "13000,5 12500,5 12000,5 7000,5 6500,5 5100,5 3000,5 1000,5 500,5 0,5",
            forward,
            "maxspeed=120")
        .rail("5000,0 5100,5", "service=crossover")
        .rail("5600,0 5700,-5 6500,-5 7300,-5 7400,0", "service=siding")
        .rail("5700,-5 5800,-10 6200,-10", "service=yard")
        .rail("9000,0 9200,-20 11000,-2000 11300,-2300", "maxspeed=50 mph")
        .node("6200,-10", "railway=buffer_stop")
        .node("5600,0", "railway=switch", "ref=7")
        .signal("3000,0", "forward")
        .signal("3000,5", "backward")
        .signal("6000,0", "forward")
        .signal("7000,0", "forward")
        .node("500,60", "railway=station", "name=Ash")
        .node("6500,0", "railway=stop", "name=Birch", "local_ref=2")
        .node("6500,5", "railway=stop", "name=Birch", "local_ref=1")
        .node("6500,-5", "public_transport=stop_position", "local_ref=3")
        .way(
            "12400,-30 12600,-30 12600,30 12400,30 12400,-30", "railway=station", "name=C\u00E8dre")
        .node("11000,-2000", "railway=halt", "name=Dell");
  }
}
