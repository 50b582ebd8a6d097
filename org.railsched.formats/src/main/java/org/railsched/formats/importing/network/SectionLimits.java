package org.railsched.formats.importing.network;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.railsched.formats.importing.ImportWarnings;
import org.railsched.formats.importing.track.Track;
import org.railsched.formats.importing.track.TrackStretch;

/** One speed limit for each point of a section: the lower, where trains run both ways. */
final class SectionLimits {
  private final Track track;
  private final TrackStretch.Running running;

  /** The limits in km/h, by where they start. Empty if none is known anywhere. */
  private final NavigableMap<BigDecimal, BigDecimal> limits = new TreeMap<>();

  SectionLimits(Track track) {
    this.track = track;
    running = track.running();
    Optional<BigDecimal> highest =
        track.stretches().stream()
            .flatMap(stretch -> stretch.limit(running).stream())
            .max(Comparator.naturalOrder());
    BigDecimal at = BigDecimal.ZERO;
    for (TrackStretch stretch : highest.isPresent() ? track.stretches() : List.<TrackStretch>of()) {
      BigDecimal limit = stretch.limit(running).orElse(highest.get());
      if (limits.isEmpty() || limits.lastEntry().getValue().compareTo(limit) != 0) {
        limits.put(at, limit);
      }
      at = at.add(stretch.length());
    }
  }

  void warn(ImportWarnings notes) {
    if (limits.isEmpty()) {
      notes.add(NetworkTopic.NO_SPEED, track.origin());
      return;
    }
    for (TrackStretch stretch : track.stretches()) {
      if (stretch.limit(running).isEmpty()) {
        notes.add(NetworkTopic.PARTIAL_SPEED, stretch.origin());
      } else if (!running.isOneWay()
          && stretch
                  .limit(TrackStretch.Running.UP)
                  .orElseThrow()
                  .compareTo(stretch.limit(TrackStretch.Running.DOWN).orElseThrow())
              != 0) {
        notes.add(NetworkTopic.SPEED_BY_DIRECTION, stretch.origin());
      }
    }
  }

  Set<BigDecimal> changes() {
    return limits.keySet();
  }

  /** Whether the limit is the same throughout, and just beyond. */
  boolean isEven(BigDecimal from, BigDecimal to) {
    return limits.subMap(from, from.signum() > 0, to, true).isEmpty();
  }

  /** The limits that hold somewhere between two points. */
  NavigableSet<BigDecimal> between(BigDecimal from, BigDecimal to) {
    NavigableSet<BigDecimal> found = new TreeSet<>(limits.subMap(from, to).values());
    Optional.ofNullable(limits.floorEntry(from)).ifPresent(first -> found.add(first.getValue()));
    return found;
  }
}
