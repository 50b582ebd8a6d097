package org.railsched.formats.osm.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.railsched.formats.importing.ImportWarnings;
import org.railsched.formats.importing.Origin;
import org.railsched.formats.osm.read.OsmElement;

/** Tells from the angles at a node which tracks lead to which. */
public final class SwitchGeometry {
  /** In degrees. Real switches turn by under 15, but small ones are drawn roughly. */
  private static final double SHARPEST_SWITCH = 60;

  /** Two tracks that meet more sharply are the branches of a switch whose toe is missing. */
  private static final double SHARPEST_BEND = 90;

  private record Turn(TrackArc one, TrackArc other) {
    double angle() {
      return 180 - Math.abs(Math.IEEEremainder(one.bearing() - other.bearing(), 360));
    }

    boolean changesWay() {
      return !one.way().equals(other.way());
    }

    boolean changesKind() {
      return !one.way().service().equals(other.way().service());
    }
  }

  private SwitchGeometry() {}

  static void joinArcs(Vertex vertex) {
    List<Turn> turns = new ArrayList<>(turns(vertex));
    turns.forEach(turn -> turn.one.join(turn.other));
    turns.sort(Comparator.comparing(Turn::changesKind).thenComparing(Turn::angle));
    turns.forEach(turn -> turn.one.pair(turn.other));
  }

  private static List<Turn> turns(Vertex vertex) {
    List<TrackArc> arcs = vertex.arcs();
    if (arcs.size() == 2) {
      Turn turn = new Turn(arcs.get(0), arcs.get(1));
      boolean tiny = Math.min(turn.one.metres(), turn.other.metres()) < 1;
      return tiny || turn.angle() <= SHARPEST_BEND ? List.of(turn) : List.of();
    }
    if (isCrossing(vertex)) {
      return overCrossing(arcs);
    }
    List<Turn> across = acrossSides(arcs);
    return isPartOfCrossing(vertex)
        ? across.stream()
            .min(Comparator.comparing(Turn::changesWay).thenComparing(Turn::angle))
            .stream()
            .toList()
        : across;
  }

  private static List<Turn> acrossSides(List<TrackArc> arcs) {
    double axis = axis(arcs);
    Map<Boolean, List<TrackArc>> sides =
        arcs.stream()
            .collect(
                Collectors.partitioningBy(
                    arc -> Math.cos(Math.toRadians(arc.bearing()) - axis) > 0));
    return sides.get(true).stream()
        .flatMap(one -> sides.get(false).stream().map(other -> new Turn(one, other)))
        .filter(turn -> turn.angle() <= SHARPEST_SWITCH)
        .toList();
  }

  /** The mean of directions without a sense, in radians: half the mean of the doubled angles. */
  private static double axis(List<TrackArc> arcs) {
    double sine = 0;
    double cosine = 0;
    for (TrackArc arc : arcs) {
      sine += Math.sin(2 * Math.toRadians(arc.bearing()));
      cosine += Math.cos(2 * Math.toRadians(arc.bearing()));
    }
    return Math.atan2(sine, cosine) / 2;
  }

  /** Going round a crossing, each track leads to the next but one, however flat the angle. */
  private static List<Turn> overCrossing(List<TrackArc> arcs) {
    List<TrackArc> round = arcs.stream().sorted(Comparator.comparing(TrackArc::bearing)).toList();
    return List.of(new Turn(round.get(0), round.get(2)), new Turn(round.get(1), round.get(3)));
  }

  private static boolean hasTwoWaysThrough(Vertex vertex) {
    return vertex.arcs().size() == 4
        && overCrossing(vertex.arcs()).stream().allMatch(turn -> turn.angle() <= SHARPEST_SWITCH);
  }

  /** Its fourth track is cut off, disused or of another kind, which does not make it a switch. */
  private static boolean isPartOfCrossing(Vertex vertex) {
    OsmElement node = vertex.element();
    return vertex.arcs().size() == 3
        && (node.is("railway:switch", "single_slip")
            || (node.is("railway", "railway_crossing")
                && !node.is("railway:switch", "double_slip")));
  }

  /** Whether two tracks cross here with no way from one to the other. */
  public static boolean isCrossing(Vertex vertex) {
    OsmElement node = vertex.element();
    boolean slips = node.is("railway", "switch") || node.is("railway:switch", "double_slip");
    return hasTwoWaysThrough(vertex) && (!slips || node.is("railway:switch", "single_slip"));
  }

  /**
   * The map cannot say which way it slips: the two ways differ by half a turn, so they have the
   * same angles, and the same left and right.
   */
  public static boolean isSingleSlip(Vertex vertex) {
    return hasTwoWaysThrough(vertex) && vertex.element().is("railway:switch", "single_slip");
  }

  /** Says what was assumed at a vertex. */
  public static void warn(Vertex vertex, Origin origin, ImportWarnings notes) {
    OsmElement node = vertex.element();
    if (hasTwoWaysThrough(vertex) && !node.is("railway:switch", "double_slip")) {
      if (isSingleSlip(vertex)) {
        notes.add(OsmTopic.UNKNOWN_SLIP, origin);
      } else if (node.is("railway", "switch")) {
        notes.add(OsmTopic.ASSUMED_SLIP, origin);
      } else if (!node.is("railway", "railway_crossing")) {
        notes.add(OsmTopic.ASSUMED_CROSSING, origin);
      }
    }
    if (node.is("railway", "switch") && vertex.arcs().size() < 3) {
      notes.add(OsmTopic.PART_OF_SWITCH, origin);
    } else if (isPartOfCrossing(vertex)) {
      notes.add(OsmTopic.PART_OF_CROSSING, origin);
    } else if (vertex.arcs().size() > 1
        && vertex.arcs().stream().anyMatch(arc -> arc.reverse().next().isEmpty())) {
      notes.add(OsmTopic.SHARP_ANGLE, origin);
    }
    if (!node.tag("railway:maxspeed:diverging").isEmpty() && vertex.arcs().size() > 2) {
      notes.add(OsmTopic.BRANCH_SPEED, origin);
    }
  }
}
