package org.railsched.formats.gtfs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.railsched.formats.importing.GeoPoint;
import org.railsched.formats.importing.ImportWarnings;
import org.railsched.formats.importing.Origin;
import org.railsched.formats.importing.csv.CsvRow;
import org.railsched.formats.importing.timetable.trip.TripStation;

/** The stations of the stops that are used: their parents, or else their namesakes close by. */
final class FeedStations {
  private static final int NEAR_METRES = 500;
  private static final Pattern DEGREES = Pattern.compile("[+-]?\\d{0,3}[.,]?\\d+([eE][+-]?\\d+)?");

  private record Stop(Origin origin, String code, String parent, Optional<GeoPoint> position) {}

  private final Feed feed;
  private final Map<String, Stop> stops = new HashMap<>();

  private FeedStations(Feed feed) {
    this.feed = feed;
  }

  /** The station of each of these stops that the feed has. */
  static Map<String, TripStation> of(Feed feed, Set<String> used, ImportWarnings notes)
      throws IOException {
    FeedStations stations = new FeedStations(feed);
    stations.read(used);
    // A boarding area's parent is a platform, whose parent is the station.
    for (int level = 0; level < 2; level++) {
      Set<String> parents = new HashSet<>();
      stations.stops.values().forEach(stop -> parents.add(stop.parent));
      parents.remove("");
      parents.removeAll(stations.stops.keySet());
      stations.read(parents);
    }
    return stations.group(used, notes);
  }

  private void read(Set<String> ids) throws IOException {
    if (ids.isEmpty()) {
      return;
    }
    feed.read(
        Feed.Table.STOPS,
        row -> {
          String id = row.required("stop_id");
          if (ids.contains(id)) {
            Origin origin = row.origin("stop", id, row.text("stop_name"));
            Stop stop =
                new Stop(origin, row.text("stop_code"), row.text("parent_station"), position(row));
            if (stops.put(id, stop) != null) {
              throw Feed.repeated(row, "stop_id");
            }
          }
        });
  }

  /** Feeds write 0, 0 for a position that they do not know. */
  private static Optional<GeoPoint> position(CsvRow row) {
    if (row.text("stop_lat").isEmpty() || row.text("stop_lon").isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(new GeoPoint(degrees(row, "stop_lat", 90), degrees(row, "stop_lon", 180)))
        .filter(position -> position.latitude() != 0 || position.longitude() != 0);
  }

  private static double degrees(CsvRow row, String column, int most) {
    String text = row.text(column);
    double degrees =
        DEGREES.matcher(text).matches()
            ? Double.parseDouble(text.replace(',', '.'))
            : Double.POSITIVE_INFINITY;
    if (Math.abs(degrees) > most) {
      throw row.badValue(column, "a number of degrees from -%d to %d".formatted(most, most));
    }
    return degrees;
  }

  private Map<String, TripStation> group(Set<String> used, ImportWarnings notes) {
    Map<String, List<Stop>> namesakes = new HashMap<>();
    Map<Stop, List<String>> members = new HashMap<>();
    for (String id : new TreeSet<>(used)) {
      if (stops.containsKey(id)) {
        Stop top = parent(parent(stops.get(id), notes), notes);
        List<Stop> others = namesakes.computeIfAbsent(top.origin.name(), key -> new ArrayList<>());
        Stop station = others.stream().filter(other -> isNear(other, top)).findFirst().orElse(top);
        if (!station.equals(top)) {
          notes.add(GtfsTopic.SAME_NAME, top.origin);
        } else if (!members.containsKey(top)) {
          others.add(top);
        }
        members.computeIfAbsent(station, key -> new ArrayList<>()).add(id);
      }
    }
    Map<String, TripStation> stations = new HashMap<>();
    members.forEach(
        (top, ids) -> {
          List<String> aliases = new ArrayList<>(List.of(top.code));
          for (String id : ids) {
            Stop stop = stops.get(id);
            Collections.addAll(aliases, id, stop.origin.givenName(), stop.code, stop.parent);
          }
          Optional<GeoPoint> position = top.position.or(() -> stops.get(ids.get(0)).position);
          TripStation station = new TripStation(top.origin, aliases, position);
          ids.forEach(id -> stations.put(id, station));
        });
    return stations;
  }

  private Stop parent(Stop stop, ImportWarnings notes) {
    if (!stop.parent.isEmpty() && !stops.containsKey(stop.parent)) {
      notes.add(GtfsTopic.MISSING_PARENT, stop.origin);
    }
    return stops.getOrDefault(stop.parent, stop);
  }

  private static boolean isNear(Stop one, Stop other) {
    return one.position.isPresent()
        && other.position.isPresent()
        && one.position.get().metresTo(other.position.get()) <= NEAR_METRES;
  }
}
