package org.railsched.formats.gtfs;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.railsched.formats.importing.ImportRefusal;
import org.railsched.formats.importing.ImportWarnings;
import org.railsched.formats.importing.Origin;
import org.railsched.formats.importing.csv.CsvRow;
import org.railsched.formats.importing.timetable.TimetableOptions;
import org.railsched.formats.importing.timetable.trip.Trip;

/**
 * The routes to import. Unless the user names some, they are those of the heaviest kind of railway
 * in the feed, since a metro does not share the tracks of a station with the main line.
 */
final class RailRoutes {
  private enum Mode {
    TRAIN,
    METRO,
    TRAM
  }

  private record Route(Origin origin, Mode mode, List<String> names) {}

  private final Set<String> all = new HashSet<>();
  private final Map<String, Route> rail = new LinkedHashMap<>();
  private final Map<String, Trip.Kind> wanted = new HashMap<>();

  RailRoutes(Feed feed, TimetableOptions options, ImportWarnings notes) throws IOException {
    feed.read(Feed.Table.ROUTES, this::add);
    Mode heaviest =
        rail.values().stream()
            .map(Route::mode)
            .min(Comparator.naturalOrder())
            .orElseThrow(
                () ->
                    new ImportRefusal(
                        "no-trips", 0, "no route in routes.txt has the route_type of a railway"));
    options.checkRoutes(rail.values().stream().map(Route::names).toList());
    rail.forEach(
        (id, route) -> {
          if (options.routes().isEmpty() && route.mode != heaviest) {
            notes.add(GtfsTopic.LIGHTER_RAIL, route.origin);
          } else if (options.wantsRoute(route.names)) {
            wanted.put(id, new Trip.Kind(route.origin.name(), Optional.empty(), Optional.empty()));
          }
        });
  }

  private void add(CsvRow row) {
    String id = row.required("route_id");
    if (!all.add(id)) {
      throw Feed.repeated(row, "route_id");
    }
    List<String> names =
        Stream.of(row.text("route_short_name"), row.text("route_long_name"), id)
            .filter(name -> !name.isEmpty())
            .toList();
    mode(row.count("route_type"))
        .ifPresent(
            mode -> rail.put(id, new Route(row.origin("route", id, names.get(0)), mode, names)));
  }

  /** By the basic route types, and the extended ones that many European feeds use. */
  private static Optional<Mode> mode(long type) {
    long group = type / 100;
    if (type == 2 || group == 1 || group == 3) {
      return Optional.of(Mode.TRAIN);
    }
    if (type == 1 || type == 12 || (group >= 4 && group <= 6)) {
      return Optional.of(Mode.METRO);
    }
    boolean tram = type == 0 || type == 5 || type == 7 || group == 9 || group == 14;
    return tram ? Optional.of(Mode.TRAM) : Optional.empty();
  }

  boolean knows(String id) {
    return all.contains(id);
  }

  boolean isRail(String id) {
    return rail.containsKey(id);
  }

  /** Empty for a route that is not imported. */
  Optional<Trip.Kind> kind(String id) {
    return Optional.ofNullable(wanted.get(id));
  }
}
