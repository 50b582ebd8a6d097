package org.railsched.formats.importing.track;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.railsched.formats.importing.Origin;

/** The speed limits along one track of the file. Where several overlap, the lowest counts. */
public final class SpeedLimits {
  private record Zone(BigDecimal from, BigDecimal to, boolean up, BigDecimal limit) {}

  private final List<Zone> zones = new ArrayList<>();
  private Optional<BigDecimal> general = Optional.empty();

  public void add(BigDecimal from, BigDecimal to, boolean up, BigDecimal limit) {
    zones.add(new Zone(from.min(to), from.max(to), up, limit));
  }

  /** Sets the limit of the whole track or line, which holds wherever no other is given. */
  public void addGeneral(BigDecimal limit) {
    general = Optional.of(general.orElse(limit).min(limit));
  }

  public List<TrackStretch> stretches(Origin origin, BigDecimal length) {
    NavigableSet<BigDecimal> starts = new TreeSet<>(List.of(BigDecimal.ZERO, length));
    zones.forEach(zone -> starts.addAll(List.of(zone.from, zone.to)));
    Map<BigDecimal, BigDecimal> up = new TreeMap<>();
    Map<BigDecimal, BigDecimal> down = new TreeMap<>();
    for (Zone zone : zones) {
      for (BigDecimal start : starts.subSet(zone.from, zone.to)) {
        (zone.up ? up : down).merge(start, zone.limit, BigDecimal::min);
      }
    }
    List<TrackStretch> stretches = new ArrayList<>();
    for (BigDecimal start : starts.headSet(length)) {
      stretches.add(
          new TrackStretch(
              origin,
              starts.higher(start).subtract(start),
              Optional.ofNullable(up.get(start)).or(() -> general),
              Optional.ofNullable(down.get(start)).or(() -> general)));
    }
    return stretches;
  }
}
