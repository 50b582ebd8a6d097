package org.railsched.model.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railsched.model.Margins;
import org.railsched.model.Network;
import org.railsched.model.Node;
import org.railsched.model.Place;
import org.railsched.model.Segment;
import org.railsched.model.Source;
import org.railsched.model.Train;
import org.railsched.model.exact.LinearExpression;

/** The track of a {@link RandomTimetable}, between boundary W and boundary E or a terminus. */
final class BusyTrack {
  /** The shapes of track, each with its own kind of contention. */
  enum Layout {
    SINGLE_TRACK,
    DOUBLE_TRACK,
    TERMINUS
  }

  private final Dice dice;
  private final Layout layout;
  private final List<Segment> segments = new ArrayList<>();
  private final List<Node> nodes = new ArrayList<>();
  private final Map<String, List<String>> places = new LinkedHashMap<>();

  /** The running times of open track, in the order from W. */
  private final List<Integer> times = new ArrayList<>();

  BusyTrack(Dice dice, Layout layout) {
    this.dice = dice;
    this.layout = layout;
    int stations = layout == Layout.TERMINUS ? 0 : dice.between(1, 2);
    for (int i = 0; i <= stations; i++) {
      times.add(dice.between(4, 7));
    }
    switch (layout) {
      case SINGLE_TRACK -> {
        List<List<String>> ends = line("");
        node("W", Node.Kind.BOUNDARY, List.of(ends.get(0)));
        node("E", Node.Kind.BOUNDARY, List.of(ends.get(1)));
      }
      case DOUBLE_TRACK -> doubleTrack();
      case TERMINUS -> terminus();
    }
  }

  /** Open track and loops in turn. It returns the segments at the two ends. */
  private List<List<String>> line(String prefix) {
    List<String> first = List.of(segment(prefix + "open0", times.get(0)));
    List<String> behind = first;
    for (int i = 1; i < times.size(); i++) {
      List<String> loop =
          List.of(
              segment(prefix + "main" + i, 1), segment(prefix + "loop" + i, dice.oneOf(1, 1, 2)));
      places.computeIfAbsent("P" + i, name -> new ArrayList<>()).addAll(loop);
      List<String> ahead = List.of(segment(prefix + "open" + i, times.get(i)));
      node(prefix + "w" + i, Node.Kind.PLAIN, List.of(behind, loop));
      node(prefix + "e" + i, Node.Kind.PLAIN, List.of(loop, ahead));
      behind = ahead;
    }
    return List.of(first, behind);
  }

  private void doubleTrack() {
    List<List<String>> up = line("up_");
    List<List<String>> down = line("down_");
    node("W", Node.Kind.BOUNDARY, List.of(List.of(up.get(0).get(0), down.get(0).get(0))));
    node("E", Node.Kind.BOUNDARY, List.of(List.of(up.get(1).get(0), down.get(1).get(0))));
    oneway("up_open0", "W");
    oneway("down_open" + (times.size() - 1), "E");
  }

  private void terminus() {
    List<String> approach =
        List.of(segment("inward", times.get(0)), segment("outward", times.get(0)));
    List<String> throat = List.of(segment("throat", 1));
    List<String> platforms = new ArrayList<>();
    for (int i = dice.between(2, 3); i > 0; i--) {
      platforms.add(segment("platform" + i, 1));
      node("end" + i, Node.Kind.BUFFER, List.of(List.of("platform" + i)));
    }
    node("W", Node.Kind.BOUNDARY, List.of(approach));
    node("home", Node.Kind.PLAIN, List.of(approach, throat));
    node("fan", Node.Kind.PLAIN, List.of(throat, platforms));
    places.put("T", platforms);
    oneway("inward", "W");
    oneway("outward", "home");
  }

  private String segment(String name, int time) {
    segments.add(Segment.of(name, LinearExpression.of(time)));
    return name;
  }

  private void oneway(String name, String from) {
    segments.replaceAll(
        each ->
            each.name().equals(name) ? Records.with(each, "onewayFrom", Optional.of(from)) : each);
  }

  private void node(String name, Node.Kind kind, List<List<String>> sides) {
    nodes.add(new Node(name, kind, sides, LinearExpression.ZERO, Margins.NONE, Source.NONE));
  }

  Network network() {
    List<Place> all = new ArrayList<>();
    places.forEach((name, tracks) -> all.add(new Place(name, tracks, Source.NONE)));
    return new Network(segments, nodes, Map.of(), all, List.of());
  }

  /** A train that calls at every place. */
  Train train(String name, boolean eastwards) {
    if (layout == Layout.TERMINUS) {
      return Records.with(Train.of(name, "W", "T", "W"), "reversals", Set.of(1));
    }
    List<String> names = new ArrayList<>(List.of("W"));
    names.addAll(places.keySet());
    names.add("E");
    if (!eastwards) {
      Collections.reverse(names);
    }
    return Train.of(name, names.toArray(String[]::new));
  }

  /** About how far apart in time trains can start, if they take turns in direction. */
  int headway() {
    int longest = Collections.max(times);
    return switch (layout) {
      case SINGLE_TRACK -> longest + 7;
      case DOUBLE_TRACK -> longest / 2 + 5;
      case TERMINUS -> longest + 4;
    };
  }
}
