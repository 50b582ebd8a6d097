package org.railsched.formats.osm.read;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.railsched.formats.importing.GeoPoint;
import org.railsched.formats.importing.ImportRefusal;
import org.railsched.formats.importing.NamePool;

/** Reads the PBF format. The messages are osmpbf's; the blocks are unpacked here, within limits. */
final class PbfReader {
  /** The format's own limits. */
  private static final int LARGEST_HEADER = 64 << 10;

  private static final int LARGEST_BLOCK = 32 << 20;
  private static final int MOST_MEGABYTES_UNPACKED = 16_384;
  private static final Set<String> FEATURES =
      Set.of("OsmSchema-V0.6", "DenseNodes", "LocationsOnWays");

  private final OsmSink sink;
  private int number;
  private long unpacked;
  private Osmformat.PrimitiveBlock block;
  private List<String> strings;

  private PbfReader(OsmSink sink) {
    this.sink = sink;
  }

  static void read(InputStream bytes, OsmSink sink) throws IOException {
    PbfReader reader = new PbfReader(sink);
    try {
      reader.blocks(new BufferedInputStream(bytes));
    } catch (EOFException e) {
      throw new ImportRefusal(
          "incomplete", 0, "the file ends within block " + reader.number + "; download it again");
    } catch (InvalidProtocolBufferException | ZipException e) {
      throw reader.damaged("it cannot be decoded");
    }
  }

  private ImportRefusal damaged(String cause) {
    return new ImportRefusal("bad-pbf", 0, "block " + number + " is damaged: " + cause);
  }

  private void blocks(InputStream bytes) throws IOException {
    for (byte[] size = bytes.readNBytes(4); size.length > 0; size = bytes.readNBytes(4)) {
      number++;
      if (size.length < 4) {
        throw new EOFException();
      }
      Fileformat.BlobHeader header =
          Fileformat.BlobHeader.parseFrom(
              take(bytes, ByteBuffer.wrap(size).getInt(), LARGEST_HEADER));
      byte[] blob = take(bytes, header.getDatasize(), LARGEST_BLOCK);
      if (header.getType().equals("OSMHeader")) {
        checkFeatures(Osmformat.HeaderBlock.parseFrom(unpack(blob)));
      } else if (header.getType().equals("OSMData")) {
        block = Osmformat.PrimitiveBlock.parseFrom(unpack(blob));
        strings =
            sink.wantsElements()
                ? block.getStringtable().getSList().stream().map(ByteString::toStringUtf8).toList()
                : List.of();
        block.getPrimitivegroupList().forEach(this::group);
      }
    }
  }

  private byte[] take(InputStream bytes, int size, int largest) throws IOException {
    if (size < 0 || size > largest) {
      throw damaged("it claims a size that the format does not allow");
    }
    byte[] taken = bytes.readNBytes(size);
    if (taken.length < size) {
      throw new EOFException();
    }
    return taken;
  }

  private byte[] unpack(byte[] packed) throws IOException {
    Fileformat.Blob blob = Fileformat.Blob.parseFrom(packed);
    if (blob.hasRaw()) {
      return blob.getRaw().toByteArray();
    }
    if (!blob.hasZlibData()) {
      throw new ImportRefusal(
          "unsupported",
          0,
          "block " + number + " is not packed by zlib; rewrite the file with osmium cat");
    }
    try (InputStream bytes = new InflaterInputStream(blob.getZlibData().newInput())) {
      byte[] content = bytes.readNBytes(LARGEST_BLOCK + 1);
      unpacked += content.length;
      if (content.length > LARGEST_BLOCK) {
        throw damaged("unpacked, it is over the 32 MB that the format allows");
      }
      if (unpacked >> 20 > MOST_MEGABYTES_UNPACKED) {
        throw new ImportRefusal(
            "too-large",
            0,
            "unpacked, the file is over the limit of " + MOST_MEGABYTES_UNPACKED + " MB");
      }
      return content;
    }
  }

  private static void checkFeatures(Osmformat.HeaderBlock header) {
    for (String feature : header.getRequiredFeaturesList()) {
      if (!FEATURES.contains(feature)) {
        throw new ImportRefusal(
            "unsupported",
            0,
            "the file needs the feature "
                + NamePool.shorten(feature)
                + "; use a plain extract of today's map");
      }
    }
  }

  private void group(Osmformat.PrimitiveGroup group) {
    for (Osmformat.Node node : group.getNodesList()) {
      node(
          node.getId(), node.getLat(), node.getLon(), tags(node.getKeysList(), node.getValsList()));
    }
    denseNodes(group.getDense());
    group.getWaysList().forEach(this::way);
    if (sink.wantsElements()) {
      group.getRelationsList().forEach(this::relation);
    }
  }

  private void denseNodes(Osmformat.DenseNodes nodes) {
    sameSize(nodes.getIdCount(), nodes.getLatCount(), nodes.getLonCount());
    long id = 0;
    long latitude = 0;
    long longitude = 0;
    int next = sink.wantsElements() ? 0 : nodes.getKeysValsCount();
    for (int i = 0; i < nodes.getIdCount(); i++) {
      id += nodes.getId(i);
      latitude += nodes.getLat(i);
      longitude += nodes.getLon(i);
      Map<String, String> tags = new HashMap<>();
      for (; next + 1 < nodes.getKeysValsCount() && nodes.getKeysVals(next) != 0; next += 2) {
        tags.put(string(nodes.getKeysVals(next)), string(nodes.getKeysVals(next + 1)));
      }
      next++;
      node(id, latitude, longitude, tags);
    }
  }

  private void node(long id, long latitude, long longitude, Map<String, String> tags) {
    double north = degrees(block.getLatOffset(), latitude);
    double east = degrees(block.getLonOffset(), longitude);
    sink.locate(id, north, east, 0);
    if (!tags.isEmpty()) {
      Optional<GeoPoint> position = Optional.of(OsmElement.point(north, east, "node", id, 0));
      sink.accept(new OsmElement(OsmElement.Type.NODE, id, position, List.of(), tags, 0));
    }
  }

  private void way(Osmformat.Way way) {
    if (!sink.wantsElements() && way.getLatCount() == 0) {
      return;
    }
    List<Long> nodes = sums(way.getRefsList());
    if (way.getLatCount() > 0) {
      sameSize(nodes.size(), way.getLatCount(), way.getLonCount());
      List<Long> latitudes = sums(way.getLatList());
      List<Long> longitudes = sums(way.getLonList());
      for (int i = 0; i < nodes.size(); i++) {
        double north = degrees(block.getLatOffset(), latitudes.get(i));
        // A node that is missing is written with a latitude out of range.
        if (Math.abs(north) <= 90) {
          sink.locate(nodes.get(i), north, degrees(block.getLonOffset(), longitudes.get(i)), 0);
        }
      }
    }
    Map<String, String> tags = tags(way.getKeysList(), way.getValsList());
    sink.accept(new OsmElement(OsmElement.Type.WAY, way.getId(), Optional.empty(), nodes, tags, 0));
  }

  private void relation(Osmformat.Relation relation) {
    sameSize(relation.getMemidsCount(), relation.getTypesCount());
    List<Long> members = sums(relation.getMemidsList());
    List<Long> ways =
        IntStream.range(0, members.size())
            .filter(i -> relation.getTypes(i) == Osmformat.Relation.MemberType.WAY)
            .mapToObj(members::get)
            .toList();
    Map<String, String> tags = tags(relation.getKeysList(), relation.getValsList());
    sink.accept(
        new OsmElement(
            OsmElement.Type.RELATION, relation.getId(), Optional.empty(), ways, tags, 0));
  }

  private static List<Long> sums(List<Long> differences) {
    OsmSink.limitParts(differences.size(), 0);
    List<Long> sums = new ArrayList<>(differences.size());
    long sum = 0;
    for (long difference : differences) {
      sum += difference;
      sums.add(sum);
    }
    return sums;
  }

  private Map<String, String> tags(List<Integer> keys, List<Integer> values) {
    sameSize(keys.size(), values.size());
    Map<String, String> tags = new HashMap<>();
    for (int i = 0; sink.wantsElements() && i < keys.size(); i++) {
      tags.put(string(keys.get(i)), string(values.get(i)));
    }
    return tags;
  }

  private String string(int index) {
    if (index < 0 || index >= strings.size()) {
      throw damaged("a tag refers to a text that the block lacks");
    }
    return strings.get(index);
  }

  private double degrees(long offset, long steps) {
    return (offset + block.getGranularity() * steps) / 1e9;
  }

  private void sameSize(int size, int... others) {
    if (IntStream.of(others).anyMatch(other -> other != size)) {
      throw damaged("lists that belong together differ in length");
    }
  }
}
