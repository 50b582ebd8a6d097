package org.railsched.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.railsched.api.FileImport;
import org.railsched.api.MapImport;
import org.railsched.cli.runtime.Failure;
import picocli.CommandLine.Option;

/** The options for OpenStreetMap. */
final class MapArguments implements ImportArguments {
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
  public boolean takes(FileImport detected) {
    return detected instanceof MapImport;
  }

  @Override
  public FileImport importOf(Path file, Optional<Path> output) throws Failure {
    if (between.size() > 2 || (between.isEmpty() && !via.isEmpty())) {
      throw Failure.usage(
          "Give --between once, with the corridor's ends, and --via for any stations on the way.");
    }
    MapImport map = MapImport.of(file);
    if (!between.isEmpty()) {
      List<String> stations = new ArrayList<>(between);
      stations.addAll(1, via);
      map = map.corridor(stations);
    }
    if (bothWays) {
      map = map.bothWays();
    }
    return railways.isEmpty() ? map : map.railways(railways);
  }
}
