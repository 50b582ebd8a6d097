package org.railsched.formats.importing.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railsched.formats.importing.NamePool;
import org.railsched.formats.importing.Origin;
import org.railsched.formats.importing.track.Track;
import org.railsched.formats.importing.track.TrackEnd;
import org.railsched.formats.importing.track.TrackFeature;
import org.railsched.model.Node;

/** Chooses what each segment and node of a layout is called. */
final class Naming {
  private final Map<Track, String> segments;
  private final Map<NetworkDraft.Point, String> points = new HashMap<>();
  private final Map<Origin, String> tracks;

  Naming(NetworkDraft layout) {
    Set<Origin> origins = new LinkedHashSet<>();
    layout.segments().forEach(segment -> origins.add(segment.origin()));
    tracks =
        new NamePool()
            .assign(origins.stream().filter(Origin::hasOwnName).toList(), NamePool::wishes);
    origins.forEach(origin -> tracks.putIfAbsent(origin, NamePool.shorten(origin.name())));
    // The pieces of one track all wish for its name, and so are numbered.
    segments =
        new NamePool()
            .assign(
                layout.segments(),
                piece ->
                    List.of(
                        tracks.get(piece.origin())
                            + (piece.length().signum() == 0 ? "_link" : "")));

    // Trains name boundaries and stations, so these choose first.
    NamePool names = new NamePool();
    for (Node.Kind kind : Node.Kind.values()) {
      points.putAll(
          names.assign(
              layout.points().stream().filter(point -> point.kind() == kind).toList(),
              this::wishes));
    }
  }

  String of(Track segment) {
    return segments.get(segment);
  }

  String of(NetworkDraft.Point point) {
    return points.get(point);
  }

  private List<String> wishes(NetworkDraft.Point point) {
    TrackEnd first = point.sides().get(0).get(0);
    if (point.kind() == Node.Kind.STATION) {
      return stationWishes(point, tracks.get(first.track().origin()));
    }
    return point
        .element()
        .map(NamePool::wishes)
        .orElseGet(
            () -> List.of(segments.get(first.track()) + (first.isBeginning() ? "_begin" : "_end")));
  }

  /** The place with its platform, or with its track where the place has several. */
  private static List<String> stationWishes(NetworkDraft.Point point, String track) {
    Origin chief = point.element().orElseThrow();
    String place =
        point.marks().stream()
            .map(TrackFeature::place)
            .filter(name -> !name.isEmpty())
            .findFirst()
            .orElse("");
    String own = chief.givenName();
    boolean isPlatform = chief.tag().startsWith("platform");
    String name;
    if (place.isEmpty()) {
      name = chief.name();
    } else if (isPlatform && !own.isEmpty()) {
      name = own.contains(place) ? own : place + " " + own;
    } else {
      name = place;
    }
    List<String> wishes = new ArrayList<>(NamePool.wishes(name, chief));
    wishes.add(1, wishes.get(0) + " " + track);
    return wishes;
  }
}
