package org.railsched.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.railsched.cli.runtime.Failure;
import org.railsched.formats.importing.ImportResult;
import org.railsched.formats.importing.input.FileSample;
import org.railsched.formats.osm.OsmImporter;
import picocli.CommandLine.Option;

/** Imports OpenStreetMap. */
final class OsmImport implements ImportFormat {
  @Option(
      names = "--between",
      arity = "2",
      paramLabel = "STATION",
      description = "OpenStreetMap: keeps only the corridor between two stations.")
  private List<String> between = new ArrayList<>();

  @Option(
      names = "--via",
      paramLabel = "STATION",
      description = "OpenStreetMap: leads the corridor through a station. May be repeated.")
  private List<String> via = new ArrayList<>();

  @Option(
      names = "--both-ways",
      description = "OpenStreetMap: lets trains run against a track's preferred direction.")
  private boolean bothWays;

  @Option(
      names = "--railway",
      split = ",",
      paramLabel = "KIND",
      description = "OpenStreetMap: the kinds of track to take. Default: rail,narrow_gauge.")
  private Set<String> railways = new HashSet<>();

  @Override
  public String title() {
    return "OpenStreetMap";
  }

  @Override
  public boolean recognises(FileSample sample) {
    return OsmImporter.recognises(sample);
  }

  @Override
  public ImportResult convert(Path file, Optional<Path> output) throws Failure {
    if (between.size() > 2 || (between.isEmpty() && !via.isEmpty())) {
      throw Failure.usage(
          "Give --between once, with the corridor's ends, and --via for any stations on the way.");
    }
    List<String> stations = new ArrayList<>(between);
    stations.addAll(Math.min(1, stations.size()), via);
    return OsmImporter.convert(
        file,
        new OsmImporter.Selection(
            stations, bothWays, railways.isEmpty() ? OsmImporter.RAILWAYS : railways));
  }
}
