package org.railsched.formats.osm;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.railsched.formats.importing.ImportWarnings;
import org.railsched.formats.importing.Origin;
import org.railsched.formats.osm.graph.OsmTopic;
import org.railsched.formats.osm.graph.TrackArc;
import org.railsched.formats.osm.graph.TrackWay;

/** The limits along a line, in km/h. A gap takes the lower of the limits before and after it. */
final class LineSpeeds {
  private final Map<TrackWay, List<Optional<BigDecimal>>> mapped = new HashMap<>();
  private final Map<TrackArc, BigDecimal> gaps = new HashMap<>();

  LineSpeeds(List<TrackArc> line, OsmNames names, ImportWarnings notes) {
    NavigableMap<Integer, BigDecimal> known = new TreeMap<>();
    List<Integer> missing = new ArrayList<>();
    for (int i = 0; i < line.size(); i++) {
      TrackArc arc = line.get(i);
      Origin origin = names.of(arc);
      Optional<BigDecimal> lower =
          mapped
              .computeIfAbsent(
                  arc.way(),
                  way -> List.of(way.limit(true, origin, notes), way.limit(false, origin, notes)))
              .stream()
              .flatMap(Optional::stream)
              .min(Comparator.naturalOrder());
      if (lower.isEmpty()) {
        missing.add(i);
      } else if (arc.way().service().isEmpty()) {
        known.put(i, lower.get());
      }
    }
    for (int i : missing) {
      Stream.of(known.floorEntry(i), known.ceilingEntry(i))
          .filter(Objects::nonNull)
          .map(Map.Entry::getValue)
          .min(Comparator.naturalOrder())
          .ifPresent(
              limit -> {
                gaps.put(line.get(i).drawn(), limit);
                notes.add(OsmTopic.INHERITED_SPEED, names.of(line.get(i)));
              });
    }
  }

  Optional<BigDecimal> along(TrackArc arc) {
    return mapped
        .get(arc.way())
        .get(arc.isUp() ? 0 : 1)
        .or(() -> Optional.ofNullable(gaps.get(arc.drawn())));
  }
}
