package org.railsched.report.schematic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.railsched.model.Network;
import org.railsched.report.schematic.LayoutGraph.Link;
import org.railsched.report.schematic.LayoutGraph.Vertex;

/** Track that runs straight on, and is drawn on one level. */
final class Strand {
  /** A sloping line between two strands. */
  record Tie(Strand one, Strand other, int x) {
    Strand far(Strand near) {
      return near.equals(one) ? other : one;
    }
  }

  private static final int LONGEST_CROSSOVER = 240;
  private static final int CLEARANCE = 4;

  final int number;
  final List<Tie> ties = new ArrayList<>();

  /** No other strand may be on its level from here to {@link #high}. */
  int low = Integer.MAX_VALUE;

  int high = Integer.MIN_VALUE;
  int level;
  private int start = Integer.MAX_VALUE;
  private int end = Integer.MIN_VALUE;

  private Strand(int number) {
    this.number = number;
  }

  /** Gives its strand to each vertex and link of a connected part that is sorted from the left. */
  static List<Strand> divide(List<Vertex> part, Network network) {
    List<Strand> strands = new ArrayList<>();
    for (Vertex vertex : part) {
      vertex.strand = vertex.left.isEmpty() ? begin(strands) : vertex.left.get(0).strand;
      vertex.strand.cover(vertex.x - vertex.halfWidth, vertex.x + vertex.halfWidth);
      vertex.strand.reserve(
          vertex.x - vertex.reach() - CLEARANCE, vertex.x + vertex.reach() + CLEARANCE);
      for (Link link : vertex.right) {
        if (link.equals(vertex.right.get(0))) {
          vertex.strand.take(link);
        } else if (link.equals(link.to.left.get(0))) {
          begin(strands).take(link);
        }
      }
    }
    Set<List<Vertex>> crossovers = new HashSet<>();
    for (Vertex vertex : part) {
      for (Link link : vertex.right) {
        if (link.strand == null
            && isCrossover(link, network)
            && crossovers.add(List.of(link.from, link.to))) {
          tie(link.from.strand, link.to.strand, (link.from.x + link.to.x) / 2);
          continue;
        }
        if (link.strand == null) {
          begin(strands).take(link);
        }
        tie(link.strand, link.from.strand, (link.from.x + link.start()) / 2);
        tie(link.strand, link.to.strand, (link.to.x + link.end()) / 2);
      }
    }
    strands.forEach(strand -> strand.ties.sort(Comparator.comparingInt(Tie::x)));
    return strands;
  }

  private static boolean isCrossover(Link link, Network network) {
    return !link.footprint.exact()
        && !link.from.strand.equals(link.to.strand)
        && link.to.x - link.from.x <= LONGEST_CROSSOVER
        && link.from.strand.end >= link.to.x
        && link.to.strand.start <= link.from.x
        && network.placeOf(link.segment.name()).isEmpty();
  }

  private static Strand begin(List<Strand> strands) {
    Strand strand = new Strand(strands.size());
    strands.add(strand);
    return strand;
  }

  private static void tie(Strand one, Strand other, int x) {
    if (!one.equals(other)) {
      Tie tie = new Tie(one, other, x);
      one.ties.add(tie);
      other.ties.add(tie);
    }
  }

  private void take(Link link) {
    link.strand = this;
    cover(link.start(), link.end());
    reserve(link.nameStart(), link.nameStart() + link.footprint.reach());
    // The upright line at a bend needs room as well.
    reserve(
        link.from.x + (link.from.node.isEmpty() ? -CLEARANCE : CLEARANCE),
        link.to.x + (link.to.node.isEmpty() ? CLEARANCE : -CLEARANCE));
  }

  private void cover(int from, int to) {
    start = Math.min(start, from);
    end = Math.max(end, to);
  }

  private void reserve(int from, int to) {
    low = Math.min(low, from);
    high = Math.max(high, to);
  }

  /** Whether a tie that passes its level there crosses it. */
  boolean covers(int x) {
    return start <= x && x <= end;
  }

  /** Those of its ties that would cross another strand if they passed its level. */
  List<Tie> tiesAlong(Strand other) {
    return ties.subList(tiesBefore(other.start), tiesBefore(other.end + 1));
  }

  boolean isBeside(Strand other) {
    return low < other.high && other.low < high;
  }

  boolean hasTieAt(int x) {
    return tiesBefore(x) < tiesBefore(x + 1);
  }

  private int tiesBefore(int x) {
    // No tie compares as equal, so the search gives the first that is not before.
    return -1
        - Collections.binarySearch(
            ties, new Tie(this, this, x), (tie, key) -> tie.x < key.x ? -1 : 1);
  }

  int length() {
    return high - low;
  }
}
