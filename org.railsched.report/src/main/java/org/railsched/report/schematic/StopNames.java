package org.railsched.report.schematic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.railsched.report.schematic.TrackDiagram.Point;

/** Puts the name of each stop above it or below, clear of its neighbours and of branches. */
final class StopNames {
  /** How far track and signals reach above a level and below it. */
  private record Extent(int above, int below) {
    Extent with(Extent other) {
      return new Extent(Math.max(above, other.above), Math.max(below, other.below));
    }
  }

  /** The best names for the stops of a level up to this one, if it has this name. */
  private record Choice(StopRails stop, Label name, int cost, Choice before) {}

  private record Slope(Point from, Point to) {}

  // What a name costs, beside 1 for standing below its stop.
  private static final int ON_A_BRANCH = 10;
  private static final int ON_A_NAME = 1000;

  private final Map<Integer, NavigableMap<Integer, Extent>> extents = new HashMap<>();
  private final List<Slope> slopes = new ArrayList<>();

  StopNames(TrackDiagram diagram) {
    for (List<List<Point>> lines : diagram.lines.values()) {
      for (List<Point> line : lines) {
        for (int i = 1; i < line.size(); i++) {
          if (line.get(i - 1).y() != line.get(i).y()) {
            slopes.add(new Slope(line.get(i - 1), line.get(i)));
          }
        }
      }
    }
  }

  /** Names keep so far from a point on a level. */
  void keepClear(Point at, int above, int below) {
    extents
        .computeIfAbsent(at.y(), y -> new TreeMap<>())
        .merge(at.x(), new Extent(above, below), Extent::with);
  }

  Map<StopRails, Label> of(Collection<StopRails> stops) {
    Map<StopRails, Label> names = new HashMap<>();
    for (List<StopRails> level :
        stops.stream()
            .sorted(Comparator.comparingInt(stop -> stop.middle.x()))
            .collect(Collectors.groupingBy(stop -> stop.middle.y()))
            .values()) {
      List<Choice> choices = List.of();
      for (StopRails stop : level) {
        choices = List.of(choice(stop, true, choices), choice(stop, false, choices));
      }
      for (Choice best = cheapest(choices); best != null; best = best.before) {
        names.put(best.stop, best.name);
      }
    }
    return names;
  }

  private Choice choice(StopRails stop, boolean above, List<Choice> earlier) {
    Label name = name(stop, above);
    int own = (above ? 0 : 1) + (isOnBranch(name) ? ON_A_BRANCH : 0);
    if (earlier.isEmpty()) {
      return new Choice(stop, name, own, null);
    }
    return cheapest(
        earlier.stream()
            .map(
                before -> {
                  boolean clear = LabelScales.apart(before.name, name) <= LineSkeleton.NAMED_SCALE;
                  return new Choice(
                      stop, name, before.cost + own + (clear ? 0 : ON_A_NAME), before);
                })
            .toList());
  }

  private static Choice cheapest(List<Choice> choices) {
    return choices.stream().min(Comparator.comparingInt(Choice::cost)).orElseThrow();
  }

  private Label name(StopRails stop, boolean above) {
    Caption caption = stop.shape.caption();
    Point middle = stop.platformMiddle();
    int reach = LineSkeleton.room(caption.width()) / 2 + StopShape.PLATFORM;
    Extent extent =
        extents.get(middle.y()).subMap(middle.x() - reach, middle.x() + reach).values().stream()
            .reduce(Extent::with)
            .orElseThrow();
    // Zooming in draws the neighbours away, so what they add need not grow with the picture.
    int own = stop.extent(above);
    int gap = 1 + (int) (((above ? extent.above : extent.below) - own) * LineSkeleton.NAMED_SCALE);
    Point at = new Point(middle.x(), middle.y() + (above ? -own : own));
    return above ? Label.above(caption, at, gap) : Label.below(caption, at, gap);
  }

  private boolean isOnBranch(Label name) {
    int left = name.at.x() + LineSkeleton.room(name.left);
    int right = name.at.x() + LineSkeleton.room(name.right);
    int top = name.at.y() + LineSkeleton.room(name.top);
    int bottom = name.at.y() + LineSkeleton.room(name.bottom());
    for (Slope slope : slopes) {
      int low = Math.max(top, Math.min(slope.from.y(), slope.to.y()));
      int high = Math.min(bottom, Math.max(slope.from.y(), slope.to.y()));
      if (low < high
          && Math.max(xAt(slope, low), xAt(slope, high)) > left
          && Math.min(xAt(slope, low), xAt(slope, high)) < right) {
        return true;
      }
    }
    return false;
  }

  private static double xAt(Slope slope, int y) {
    double share = (y - slope.from.y()) / (double) (slope.to.y() - slope.from.y());
    return slope.from.x() + share * (slope.to.x() - slope.from.x());
  }
}
