package org.railsched.formats.osm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.railsched.dsl.LoadResult;
import org.railsched.dsl.RailLoader;
import org.railsched.formats.importing.ImportResult;
import org.railsched.model.Diagnostic;
import org.railsched.model.Network;
import org.railsched.model.Place;
import org.railsched.model.route.RouteAtlas;

/** A converted map, read back by the language. */
record ImportedMap(ImportResult result, Network network) {
  static final OsmImporter.Selection WHOLE = between(false);

  static OsmImporter.Selection between(boolean bothWays, String... stations) {
    return new OsmImporter.Selection(List.of(stations), bothWays, OsmImporter.RAILWAYS);
  }

  static ImportResult convert(byte[] content, OsmImporter.Selection selection) {
    try {
      Path folder = Files.createTempDirectory("osm");
      Path file = Files.write(folder.resolve("map.osm"), content);
      try {
        return OsmImporter.convert(file, selection);
      } finally {
        Files.delete(file);
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static ImportedMap of(MapSketch map) {
    return of(map.xml(), WHOLE);
  }

  static ImportedMap of(String text, OsmImporter.Selection selection) {
    ImportResult result = convert(text.getBytes(StandardCharsets.UTF_8), selection);
    assertThat(result.diagnostics()).noneMatch(Diagnostic::isError);
    LoadResult loaded = new RailLoader().load(Path.of("map.rail"), result.text().orElseThrow());
    assertThat(loaded.diagnostics()).isEmpty();
    return new ImportedMap(result, loaded.railway().orElseThrow().network());
  }

  /** The declarations that begin with a keyword, without comments. */
  List<String> declared(String keyword) {
    return result
        .text()
        .orElseThrow()
        .lines()
        .filter(line -> line.startsWith("\t" + keyword + " "))
        .map(line -> line.replaceFirst(" // .*", "").strip())
        .toList();
  }

  List<String> warnings() {
    return result.diagnostics().stream().map(note -> note.code().replace("osm-", "")).toList();
  }

  List<String> places() {
    return network.places().stream().map(Place::name).toList();
  }

  List<String> tracks(String place) {
    return network.place(place).orElseThrow().tracks();
  }

  boolean runs(String... connection) {
    return !RouteAtlas.of(network).routes(List.of(connection)).hops().isEmpty();
  }

  double metres(List<String> segments) {
    return segments.stream()
        .mapToDouble(name -> network.segment(name).length().orElseThrow().toDouble())
        .sum();
  }

  double metres() {
    return metres(network.segments().stream().map(segment -> segment.name()).toList());
  }
}
