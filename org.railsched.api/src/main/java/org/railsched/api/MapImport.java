package org.railsched.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.railsched.formats.importing.ImportResult;
import org.railsched.formats.osm.OsmImporter;
import org.railsched.formats.osm.OsmImporter.Selection;

/** The railways of OpenStreetMap, from XML, PBF or Overpass JSON, as a network. */
public final class MapImport extends FileImport {
  private final Path file;
  private final Selection selection;

  private MapImport(Path file, Selection selection) {
    this.file = file;
    this.selection = selection;
  }

  /** The whole map. */
  public static MapImport of(Path file) {
    return new MapImport(file, new Selection(List.of(), false, OsmImporter.RAILWAYS));
  }

  /**
   * A copy that keeps only the corridor through these stations, in this order.
   *
   * @throws IllegalArgumentException if there are fewer than two
   */
  public MapImport corridor(List<String> stations) {
    if (stations.size() < 2) {
      throw new IllegalArgumentException("a corridor needs two stations, but got " + stations);
    }
    return new MapImport(
        file, new Selection(List.copyOf(stations), selection.bothWays(), selection.railways()));
  }

  /** A copy that lets trains run against a track's preferred direction. */
  public MapImport bothWays() {
    return new MapImport(file, new Selection(selection.stations(), true, selection.railways()));
  }

  /** A copy that takes these kinds of track, and not {@code rail} and {@code narrow_gauge}. */
  public MapImport railways(Set<String> kinds) {
    return new MapImport(
        file, new Selection(selection.stations(), selection.bothWays(), new TreeSet<>(kinds)));
  }

  @Override
  ImportResult attempt() {
    return OsmImporter.convert(file, selection);
  }
}
