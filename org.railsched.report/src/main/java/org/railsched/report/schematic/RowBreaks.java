package org.railsched.report.schematic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.railsched.model.Network;
import org.railsched.report.schematic.LayoutGraph.Link;
import org.railsched.report.schematic.LayoutGraph.Vertex;

/** Where a connected part may be broken: on open line, and never within a station. */
final class RowBreaks {
  /** Where no break may be. */
  private record Busy(int from, int to) {
    Busy with(Busy other) {
      return new Busy(Math.min(from, other.from), Math.max(to, other.to));
    }
  }

  private static final int MOST_TRACKS = 8;
  private static final int SYMBOL = 6;

  private final List<Vertex> part;
  private final Network network;
  private final int width;
  private final NavigableSet<Integer> clear;
  private final NavigableSet<Integer> underCaptions;

  /** For track that changes level so often that all of it looks like loops. */
  private final NavigableSet<Integer> narrow;

  RowBreaks(List<Vertex> part, Network network, int width) {
    this.part = part;
    this.network = network;
    this.width = width;
    List<Busy> loops = loops();
    List<Busy> symbols = busy(SYMBOL);
    clear = gaps(Stream.concat(busy(Integer.MAX_VALUE).stream(), loops.stream()), MOST_TRACKS);
    underCaptions = gaps(Stream.concat(symbols.stream(), loops.stream()), MOST_TRACKS);
    narrow = gaps(symbols.stream(), 2);
  }

  /** Where a row that begins here ends: at the latest point given, or before, if that can be. */
  Optional<Integer> after(int from, int latest) {
    for (int shortest : List.of(width / 2, width / 8)) {
      for (NavigableSet<Integer> gaps : List.of(clear, underCaptions)) {
        Integer cut = gaps.floor(latest);
        if (cut != null && cut > from + shortest) {
          return Optional.of(cut);
        }
      }
    }
    Integer late = underCaptions.higher(latest);
    return late != null && late < from + 3 * width
        ? Optional.of(late)
        : Stream.of(late, narrow.higher(latest))
            .filter(Objects::nonNull)
            .min(Comparator.naturalOrder());
  }

  boolean isUnderCaption(int cut) {
    return !clear.contains(cut);
  }

  /** Track that is shorter than a row is a loop, a siding or part of a throat. */
  private List<Busy> loops() {
    return part.stream()
        .flatMap(vertex -> vertex.right.stream())
        .map(link -> link.strand)
        .filter(strand -> strand != null && strand.length() < width)
        .distinct()
        .map(strand -> new Busy(strand.low, strand.high))
        .toList();
  }

  /** The middle of each stretch that is free, and has few tracks. */
  private NavigableSet<Integer> gaps(Stream<Busy> all, int mostTracks) {
    List<Busy> busy = all.sorted(Comparator.comparingInt(Busy::from)).toList();
    NavigableSet<Integer> gaps = new TreeSet<>();
    int reached = busy.get(0).to;
    int passed = 0;
    int tracks = 0;
    for (Busy next : busy) {
      if (next.from > reached + 1) {
        while (passed < part.size() && part.get(passed).x <= reached) {
          tracks += part.get(passed).right.size() - part.get(passed).left.size();
          passed++;
        }
        if (tracks <= mostTracks) {
          gaps.add((reached + next.from) / 2);
        }
      }
      reached = Math.max(reached, next.to);
    }
    return gaps;
  }

  /** Of each plain caption, only so much counts on either side of its middle. */
  private List<Busy> busy(int reach) {
    List<Busy> busy = new ArrayList<>();
    Map<String, Busy> places = new HashMap<>();
    for (Vertex vertex : part) {
      int own = vertex.footprint.exact() ? vertex.body + SYMBOL : Math.min(reach, vertex.halfWidth);
      busy.add(new Busy(vertex.x - own, vertex.x + own));
      for (Link link : vertex.right) {
        Busy whole = new Busy(link.from.x, link.to.x);
        network
            .placeOf(link.segment.name())
            .ifPresent(place -> places.merge(place.name(), whole, Busy::with));
        if (link.strand == null) {
          busy.add(whole);
          continue;
        }
        busy.add(new Busy(link.from.x, link.start() + 1));
        busy.add(new Busy(link.end() - 1, link.to.x));
        if (link.footprint.exact()) {
          busy.add(new Busy(link.nameStart(), link.nameStart() + link.footprint.reach()));
        } else {
          int middle = (link.start() + link.end()) / 2;
          int half = Math.max(Math.min(reach, link.footprint.length() / 2), SYMBOL);
          busy.add(new Busy(middle - half, middle + half));
        }
      }
    }
    busy.addAll(places.values());
    return busy;
  }
}
