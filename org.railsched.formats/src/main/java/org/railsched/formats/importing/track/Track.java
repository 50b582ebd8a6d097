package org.railsched.formats.importing.track;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import org.railsched.formats.importing.Origin;

/** Unbranched track between two ends. Divided and joined, the last of these become segments. */
public final class Track {
  /** Stands in for a length that is not known, so that what lies on the track keeps its order. */
  public static final BigDecimal NOMINAL_LENGTH = BigDecimal.valueOf(1_000_000);

  private final Origin origin;
  private final List<TrackStretch> stretches;
  private final BigDecimal length;
  private final boolean measured;
  private final TrackEnd begin;
  private final TrackEnd end;
  private final List<TrackFeature> marks = new ArrayList<>();

  public Track(
      Origin origin, List<TrackStretch> stretches, boolean measured, TrackEnd begin, TrackEnd end) {
    this.origin = longestPart(stretches).orElse(origin);
    this.stretches = List.copyOf(stretches);
    this.length =
        stretches.stream().map(TrackStretch::length).reduce(BigDecimal.ZERO, BigDecimal::add);
    this.measured = measured;
    this.begin = begin;
    this.end = end;
    begin.attachTo(this);
    end.attachTo(this);
  }

  /** A track of no length, which only connects. */
  public static Track link(Origin origin) {
    return new Track(origin, List.of(), true, new TrackEnd(), new TrackEnd());
  }

  private static Optional<Origin> longestPart(List<TrackStretch> stretches) {
    Map<Origin, BigDecimal> parts = new LinkedHashMap<>();
    stretches.forEach(stretch -> parts.merge(stretch.origin(), stretch.length(), BigDecimal::add));
    return parts.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }

  /** The element of the file that most of this track comes from. */
  public Origin origin() {
    return origin;
  }

  public List<TrackStretch> stretches() {
    return stretches;
  }

  public BigDecimal length() {
    return length;
  }

  public boolean isMeasured() {
    return measured;
  }

  public TrackEnd begin() {
    return begin;
  }

  public TrackEnd end() {
    return end;
  }

  public TrackEnd opposite(TrackEnd one) {
    return one.equals(begin) ? end : begin;
  }

  public List<TrackFeature> marks() {
    return marks;
  }

  public TrackStretch.Running running() {
    return stretches.stream()
        .map(TrackStretch::running)
        .reduce(TrackStretch.Running.UNSAID, TrackStretch.Running::and);
  }

  /** This track without so many metres at one end. Its ends pass to the shorter one. */
  public Track shortened(TrackEnd at, BigDecimal metres) {
    Deque<TrackStretch> rest = new ArrayDeque<>(stretches);
    BigDecimal start = at.equals(begin) ? metres : BigDecimal.ZERO;
    take(rest, start);
    Track shorter = new Track(origin, take(rest, length.subtract(metres)), measured, begin, end);
    marks.forEach(
        mark ->
            shorter.marks.add(
                mark.movedTo(Metres.clamp(mark.at().subtract(start), shorter.length))));
    return shorter;
  }

  /**
   * The pieces between the given positions, one more than there are positions, linked to each
   * other. A position at either end gives a piece of no length.
   */
  public List<Track> divide(NavigableSet<BigDecimal> positions) {
    Deque<TrackStretch> rest = new ArrayDeque<>(stretches);
    Deque<TrackFeature> ahead =
        new ArrayDeque<>(marks.stream().sorted(Comparator.comparing(TrackFeature::at)).toList());
    List<BigDecimal> stops = new ArrayList<>(positions);
    stops.add(length);
    List<Track> pieces = new ArrayList<>();
    BigDecimal from = BigDecimal.ZERO;
    for (BigDecimal to : stops) {
      TrackEnd first = pieces.isEmpty() ? begin : new TrackEnd();
      TrackEnd last = pieces.size() == positions.size() ? end : new TrackEnd();
      Track piece = new Track(origin, take(rest, to.subtract(from)), measured, first, last);
      while (!ahead.isEmpty() && ahead.getFirst().at().compareTo(to) <= 0) {
        TrackFeature mark = ahead.removeFirst();
        piece.marks.add(mark.movedTo(mark.at().subtract(from)));
      }
      if (!pieces.isEmpty()) {
        pieces.get(pieces.size() - 1).end.link(first);
      }
      pieces.add(piece);
      from = to;
    }
    return pieces;
  }

  private static List<TrackStretch> take(Deque<TrackStretch> rest, BigDecimal metres) {
    List<TrackStretch> taken = new ArrayList<>();
    BigDecimal wanted = metres;
    while (wanted.signum() > 0) {
      TrackStretch next = rest.removeFirst();
      if (next.length().compareTo(wanted) > 0) {
        rest.addFirst(next.withLength(next.length().subtract(wanted)));
        next = next.withLength(wanted);
      }
      taken.add(next);
      wanted = wanted.subtract(next.length());
    }
    return taken;
  }
}
