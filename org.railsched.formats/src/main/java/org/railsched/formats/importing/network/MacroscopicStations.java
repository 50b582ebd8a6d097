package org.railsched.formats.importing.network;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.railsched.formats.importing.ImportWarnings;
import org.railsched.formats.importing.Origin;
import org.railsched.formats.importing.track.Junction;
import org.railsched.formats.importing.track.Track;
import org.railsched.formats.importing.track.TrackEnd;
import org.railsched.formats.importing.track.TrackFeature;

/** Joins lines at a place whose switches the file does not describe. */
public final class MacroscopicStations {
  private static final int MOST_TRACKS = 100;

  /**
   * What the file says of such a place.
   *
   * @param stops whether it is a station, and not just a junction or block post
   * @param tracks the beginnings of those of its tracks that the file describes
   * @param count how many tracks it has; 0 if that is not said
   */
  public record Site(Origin place, boolean stops, List<TrackEnd> tracks, int count) {}

  private MacroscopicStations() {}

  /**
   * Lines to the same place are on one side, and lines to two places on opposite sides. Of more,
   * those that end here are taken to be on one side, and those that begin here on the other.
   *
   * @param farPlace the place at the other end of each line; empty if there is none
   */
  public static void join(
      Site site,
      List<TrackEnd> lines,
      Function<TrackEnd, Optional<? extends Origin>> farPlace,
      ImportWarnings notes) {
    Map<Object, List<TrackEnd>> directions = new LinkedHashMap<>();
    for (TrackEnd line : lines) {
      Optional<? extends Origin> far = farPlace.apply(line);
      Object direction = far.isPresent() ? far.get() : line;
      directions.computeIfAbsent(direction, key -> new ArrayList<>()).add(line);
    }
    List<TrackEnd> side = new ArrayList<>();
    List<TrackEnd> otherSide = new ArrayList<>();
    for (List<TrackEnd> together : directions.values()) {
      boolean ending = directions.size() == 2 ? side.isEmpty() : !together.get(0).isBeginning();
      (ending ? side : otherSide).addAll(together);
    }
    join(site, side, otherSide, notes);
    if (directions.size() > 1) {
      notes.add(NetworkTopic.MACROSCOPIC, site.place);
    }
  }

  /** With lines on both sides the place is a station, and otherwise a terminus. */
  public static void join(
      Site site, List<TrackEnd> side, List<TrackEnd> otherSide, ImportWarnings notes) {
    List<TrackEnd> lines = Stream.concat(side.stream(), otherSide.stream()).toList();
    boolean through = !side.isEmpty() && !otherSide.isEmpty();
    if (lines.isEmpty()) {
      notes.add(NetworkTopic.NO_LINE, site.place);
    } else if (!site.tracks.isEmpty()) {
      joinByTracks(site, through ? side : lines, through ? otherSide : List.of());
    } else {
      end(lines, site.place);
      side.forEach(line -> otherSide.forEach(line::link));
      Junction junction = lines.get(0).junction();
      TrackFeature.Kind kind = site.stops ? TrackFeature.Kind.PLACE : TrackFeature.Kind.POST;
      junction
          .marks()
          .add(
              new TrackFeature(
                  kind, site.place, BigDecimal.ZERO, BigDecimal.ZERO, site.place.name()));
      if (through && site.stops) {
        int assumed = Math.max(2, Math.max(side.size(), otherSide.size()));
        junction.setStationTracks(Math.min(MOST_TRACKS, site.count > 0 ? site.count : assumed));
        if (site.count <= 0) {
          notes.add(NetworkTopic.STATION_TRACKS, site.place);
        }
      }
    }
  }

  private static void joinByTracks(Site site, List<TrackEnd> side, List<TrackEnd> otherSide) {
    for (TrackEnd begin : site.tracks) {
      Track track = begin.track();
      side.forEach(begin::link);
      otherSide.forEach(track.end()::link);
      if (!otherSide.isEmpty()) {
        track
            .marks()
            .add(
                TrackFeature.berth(site.place, BigDecimal.ZERO, track.length(), site.place.name()));
      }
    }
    if (otherSide.isEmpty()) {
      end(site.tracks.stream().map(begin -> begin.track().end()).toList(), site.place);
    }
  }

  private static void end(List<TrackEnd> ends, Origin place) {
    for (TrackEnd end : ends) {
      end.meet(ends.get(0));
      end.endAt(place);
    }
  }
}
