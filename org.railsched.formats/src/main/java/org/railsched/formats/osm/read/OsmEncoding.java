package org.railsched.formats.osm.read;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.railsched.formats.importing.ImportRefusal;
import org.railsched.formats.importing.input.FileSample;
import org.railsched.formats.importing.input.PackedFile;

/** The forms in which OpenStreetMap's data comes. */
public enum OsmEncoding {
  XML,
  PBF,
  JSON,
  /** Known only so that it can be refused by name. */
  BZIP2;

  private static final int MOST_MEGABYTES = 4096;

  /** Empty if the file is none of them. */
  public static Optional<OsmEncoding> of(FileSample sample) {
    if (sample.bytes().startsWith("\n\tOSMHeader", 4)) {
      return Optional.of(PBF);
    }
    if (sample.bytes().startsWith("BZh")) {
      return Optional.of(BZIP2);
    }
    if (sample.text().startsWith("{")) {
      return Optional.of(JSON);
    }
    boolean xml =
        Set.of("osm", "osmChange").contains(sample.xmlRoot())
            || sample.members().stream().anyMatch(name -> sample.isZip() && name.endsWith(".osm"));
    return xml ? Optional.of(XML) : Optional.empty();
  }

  /** Gzip does not state a large size, and unpacking is much quicker than reading. */
  static void checkUnpackedSize(Path file) throws IOException {
    if (FileSample.of(file).isGzipped()) {
      PackedFile.read(
          file,
          List.of(),
          MOST_MEGABYTES,
          bytes -> bytes.transferTo(OutputStream.nullOutputStream()));
    }
  }

  /** One pass over the whole file. */
  void read(Path file, OsmSink sink) throws IOException {
    PackedFile.read(
        file,
        List.of(".osm"),
        MOST_MEGABYTES,
        bytes -> {
          switch (this) {
            case XML -> OsmXmlReader.read(bytes, sink);
            case PBF -> PbfReader.read(bytes, sink);
            case JSON -> OverpassJsonReader.read(bytes, sink);
            case BZIP2 ->
                throw new ImportRefusal(
                    "unsupported", 0, "this file is packed by bzip2; unpack it first");
          }
          return sink;
        });
  }
}
