package org.railsched.formats.importing.timetable.lines;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.railsched.formats.importing.timetable.trip.TimetableClock;
import org.railsched.formats.importing.timetable.trip.Trip;
import org.railsched.formats.importing.timetable.trip.TripCall;
import org.railsched.formats.importing.timetable.trip.TripStation;

/** The station tracks and block signals that a double line needs for the published times. */
final class TrackGuess {
  /** How long track stays blocked after a train. */
  static final long RELEASE = 30 * TimetableClock.SECOND;

  /** Interpolated times may suggest headways that no signalling has. */
  private static final long LEAST_BLOCK_TIME = TimetableClock.MINUTE;

  private static final long LEAST_BLOCK_METRES = 400;
  private static final List<Integer> DIVISIONS = List.of(2, 4, 5, 8);
  private static final int MOST_TRACKS_EACH_WAY = 10;

  private record Span(long from, long until) {}

  private record Platform(TripStation station, boolean leavesBy) {}

  private record Direction(Link section, TripStation from) {}

  private final StationGraph graph;
  private final Map<Direction, List<Span>> running = new LinkedHashMap<>();
  private final Map<TripStation, Integer> tracksEachWay = new HashMap<>();
  private final Map<Link, Long> blocks = new HashMap<>();
  private final Map<Link, Integer> trains = new HashMap<>();

  /** The trips are {@link StationGraph#inFull}. */
  TrackGuess(StationGraph graph, StationSides sides, SectionTimes times, List<Trip> trips) {
    this.graph = graph;
    Map<Platform, List<Span>> standing = new HashMap<>();
    for (Trip trip : trips) {
      long[] departures = times.departures(trip);
      for (int i = 0; i < departures.length; i++) {
        TripCall call = trip.calls().get(i);
        long arrival = call.isTimed() ? SectionTimes.arrival(trip, i) : departures[i] - call.stop();
        Link section = graph.sectionAfter(trip, Math.max(0, i - 1));
        boolean leavesBy = sides.side(call.station(), section) == (i == 0);
        standing
            .computeIfAbsent(new Platform(call.station(), leavesBy), key -> new ArrayList<>())
            .add(new Span(arrival, departures[i] + RELEASE));
        if (i > 0) {
          running
              .computeIfAbsent(
                  new Direction(section, section.beyond(call.station())), key -> new ArrayList<>())
              .add(new Span(departures[i - 1], arrival));
          trains.merge(section, 1, Integer::sum);
        }
      }
    }
    standing.forEach((platform, spans) -> need(platform.station, mostAtOnce(spans)));
    running.forEach(this::follow);
  }

  private void need(TripStation station, int eachWay) {
    tracksEachWay.merge(station, Math.min(eachWay, MOST_TRACKS_EACH_WAY), Math::max);
  }

  private static int mostAtOnce(List<Span> spans) {
    spans.sort(Comparator.comparingLong(Span::from));
    PriorityQueue<Long> present = new PriorityQueue<>();
    int most = 0;
    for (Span span : spans) {
      while (!present.isEmpty() && present.peek() <= span.from) {
        present.remove();
      }
      present.add(span.until);
      most = Math.max(most, present.size());
    }
    return most;
  }

  private void follow(Direction direction, List<Span> spans) {
    spans.sort(Comparator.comparingLong(Span::from).thenComparingLong(Span::until));
    for (int i = 1; i < spans.size(); i++) {
      Span ahead = spans.get(i - 1);
      Span behind = spans.get(i);
      if (behind.until < ahead.until) {
        // Interpolated times do not tell at which end it overtakes.
        need(direction.section.one(), 2);
        need(direction.section.other(), 2);
      }
      long headway = Math.min(behind.from - ahead.from, Math.abs(behind.until - ahead.until));
      long forBlock = Math.max(LEAST_BLOCK_TIME, headway - RELEASE);
      long needed = (ahead.until - ahead.from + forBlock - 1) / forBlock;
      blocks.merge(direction.section, needed, Math::max);
    }
  }

  int tracks(TripStation station) {
    return 2 * tracksEachWay.get(station);
  }

  int trains(Link section) {
    return trains.get(section);
  }

  /**
   * Into how many equal blocks a section is divided. With these few numbers, the blocks' times have
   * a small common denominator, which the least-cost search needs.
   */
  int blocks(Link section) {
    long needed = blocks.getOrDefault(section, 1L);
    int count = 1;
    for (int more : DIVISIONS) {
      if (count < needed && more * LEAST_BLOCK_METRES <= section.metres()) {
        count = more;
      }
    }
    return count;
  }

  /** The signals' distances from one end, evenly over what the stations leave of the section. */
  List<BigDecimal> signals(Link section, TripStation from) {
    long open = section.metres() - reach(section.one()) - reach(section.other());
    BigDecimal block = BigDecimal.valueOf(open).divide(BigDecimal.valueOf(blocks(section)));
    return IntStream.range(1, blocks(section))
        .mapToObj(i -> block.multiply(BigDecimal.valueOf(i)).add(BigDecimal.valueOf(reach(from))))
        .toList();
  }

  /** Half of the length that a line gives a station's tracks, if it is not written. */
  private long reach(TripStation station) {
    return graph.sectionsAt(station).stream()
        .mapToLong(section -> section.metres() / 4)
        .reduce(200, Math::min);
  }

  /** Whether trains of both directions are on it at once, so that it cannot be single track. */
  boolean hasMeeting(Link section) {
    List<Span> down = running.getOrDefault(new Direction(section, section.other()), List.of());
    int next = 0;
    for (Span up : running.getOrDefault(new Direction(section, section.one()), List.of())) {
      while (next < down.size() && down.get(next).until <= up.from) {
        next++;
      }
      if (next < down.size() && down.get(next).from < up.until) {
        return true;
      }
    }
    return false;
  }
}
