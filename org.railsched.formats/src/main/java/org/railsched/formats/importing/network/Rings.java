package org.railsched.formats.importing.network;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railsched.formats.importing.Origin;
import org.railsched.formats.importing.track.TrackEnd;
import org.railsched.formats.importing.track.TrackStretch;
import org.railsched.model.Node;
import org.railsched.model.route.Graphs;
import org.railsched.model.route.RouteGraph;

/**
 * Track that a train can run round. There, routes do not share their points, so that each loop or
 * crossover on a ring doubles them.
 */
final class Rings {
  /** Far below the limit, since a section has several segments, and a connection several legs. */
  private static final int MOST_POINTS = RouteGraph.MOST_STOPS / 20;

  /** For the end at which a train leaves a section, those at which it can leave the next. */
  private final Map<TrackEnd, List<TrackEnd>> onward = new LinkedHashMap<>();

  private final Map<TrackEnd, Integer> rings;

  private Rings(NamedNetwork network) {
    for (NetworkDraft.Point point : network.points.keySet()) {
      List<List<TrackEnd>> sides = point.sides();
      for (int side = 0; sides.size() > 1 && side < sides.size(); side++) {
        List<TrackEnd> next =
            sides.get(Node.opposite(side)).stream()
                .filter(end -> mayEnter(network.at(end), end))
                .map(end -> end.isBeginning() ? end.track().end() : end.track().begin())
                .toList();
        sides.get(side).forEach(end -> onward.put(end, next));
      }
    }
    rings = Graphs.strongComponents(onward.keySet(), this::next);
  }

  /** A track of a ring on which a connection could come near the limit on routes. */
  static Optional<Origin> withTooManyRoutes(NamedNetwork network) {
    Rings all = new Rings(network);
    Set<Integer> tried = new HashSet<>();
    return all.onward.keySet().stream()
        .filter(end -> tried.add(all.rings.get(end)) && all.hasTooManyFrom(end))
        .findFirst()
        .map(end -> end.track().origin());
  }

  private static boolean mayEnter(Section section, TrackEnd end) {
    TrackStretch.Running running = section.track.running();
    return !running.isOneWay()
        || end.isBeginning() == (running == TrackStretch.Running.UP)
        || section.pieces.stream().noneMatch(piece -> piece.place().isEmpty());
  }

  private List<TrackEnd> next(TrackEnd end) {
    return onward.getOrDefault(end, List.of());
  }

  /** Counts the ways that stay on the ring and pass nothing twice. */
  private boolean hasTooManyFrom(TrackEnd start) {
    Set<TrackEnd> passed = new HashSet<>(Set.of(start));
    Deque<Map.Entry<TrackEnd, Iterator<TrackEnd>>> path = new ArrayDeque<>();
    path.push(Map.entry(start, next(start).iterator()));
    int points = 0;
    while (!path.isEmpty() && points <= MOST_POINTS) {
      Iterator<TrackEnd> rest = path.element().getValue();
      if (rest.hasNext()) {
        TrackEnd end = rest.next();
        if (rings.get(end).equals(rings.get(start)) && passed.add(end)) {
          path.push(Map.entry(end, next(end).iterator()));
          points++;
        }
      } else {
        passed.remove(path.pop().getKey());
      }
    }
    return points > MOST_POINTS;
  }
}
