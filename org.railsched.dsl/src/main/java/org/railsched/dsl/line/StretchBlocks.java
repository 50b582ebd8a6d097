package org.railsched.dsl.line;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.railsched.dsl.line.LinePiece.Lie;
import org.railsched.dsl.line.RailwayLine.Point;
import org.railsched.dsl.line.RailwayLine.Signal;
import org.railsched.dsl.lowering.Proviso;
import org.railsched.model.exact.Rational;

/**
 * The blocks of a stretch. They tie the segments of a chain together from one signal or station to
 * the next. Where two chains are on the same rails, each block of one excludes each of the other:
 * trains can follow, but never meet.
 */
final class StretchBlocks {
  /** Where a block may end. */
  private record Divide(Rational at, Proviso where) {}

  /** The pieces of a chain between two places where a block may end; the second is its divide. */
  private record Reach(Rational low, Divide divide, List<LinePiece> pieces) {}

  private final StretchCourse course;
  private final TrackLengths lengths;
  private final StretchNames names;
  private final Map<LineChain, List<Reach>> reaches = new EnumMap<>(LineChain.class);
  private final List<Divide> stations = new ArrayList<>();
  private final List<PlainStatement> statements = new ArrayList<>();

  StretchBlocks(
      StretchCourse course, TrackLengths lengths, List<LinePiece> pieces, StretchNames names) {
    this.course = course;
    this.lengths = lengths;
    this.names = names;
    inner()
        .filter(Point::isOptional)
        .forEach(point -> stations.add(new Divide(point.at(), point.condition())));
    boolean twoWay = pieces.stream().allMatch(piece -> piece.chain() == LineChain.BOTH);
    for (LineChain chain : LineChain.values()) {
      List<LinePiece> own =
          pieces.stream()
              .filter(
                  piece ->
                      piece.chain() == chain
                          || (piece.chain() == LineChain.BOTH && !chain.isWrong()))
              .toList();
      if (twoWay == (chain == LineChain.BOTH) && !own.isEmpty()) {
        reaches.put(chain, reaches(chain, own));
      }
    }
  }

  private Stream<Point> inner() {
    return course.line().points().subList(course.first() + 1, course.last()).stream();
  }

  /** A signal within a halt stands at the far end of the platform. */
  private Rational position(Signal signal, LineChain chain) {
    return inner()
        .filter(
            halt ->
                lengths.start(halt).compareTo(signal.at()) < 0
                    && signal.at().compareTo(lengths.end(halt)) < 0)
        .map(halt -> chain.isBackward() ? lengths.start(halt) : lengths.end(halt))
        .findFirst()
        .orElse(signal.at());
  }

  /** Two divides at one place have an empty reach between them, unless both are always there. */
  private List<Reach> reaches(LineChain chain, List<LinePiece> pieces) {
    List<Divide> divides =
        Stream.of(
                stations.stream(),
                course.signals().stream()
                    .map(signal -> new Divide(position(signal, chain), signal.condition())),
                Stream.of(new Divide(course.point(course.last()).at(), Proviso.ALWAYS)))
            .flatMap(some -> some)
            .distinct()
            .sorted(Comparator.comparing(Divide::at))
            .toList();
    List<Reach> all = new ArrayList<>();
    NavigableMap<Rational, Reach> byStart = new TreeMap<>();
    Rational low = course.point(course.first()).at();
    for (Divide divide : divides) {
      all.add(new Reach(low, divide, new ArrayList<>()));
      byStart.put(low, all.get(all.size() - 1));
      low = divide.at;
    }
    for (LinePiece piece : pieces) {
      Lie lie = piece.lie();
      byStart
          .subMap(byStart.floorKey(lie.low()), true, lie.high(), false)
          .values()
          .forEach(reach -> reach.pieces.add(piece));
    }
    return all;
  }

  List<PlainStatement> lay() {
    boolean single = !reaches.containsKey(LineChain.BOTH) && !course.mayBeDouble();
    reaches.keySet().forEach(chain -> tie(chain, single || chain.isWrong()));
    if (!reaches.containsKey(LineChain.BOTH) && course.mayBeSingle()) {
      oppose(LineChain.FORWARD, LineChain.BACKWARD);
    }
    if (reaches.containsKey(LineChain.FORWARD_WRONG)) {
      oppose(LineChain.FORWARD, LineChain.BACKWARD_WRONG);
      oppose(LineChain.BACKWARD, LineChain.FORWARD_WRONG);
    }
    return statements;
  }

  /**
   * Reaches in a row are one block where no divide between them is there.
   *
   * @param opposed whether each single reach is in a block with the other direction in any case
   */
  private void tie(LineChain chain, boolean opposed) {
    List<Reach> all = reaches.get(chain);
    for (int first = 0; first < all.size(); first++) {
      Set<LinePiece> pieces = new LinkedHashSet<>();
      List<Divide> between = new ArrayList<>();
      for (int last = first; last < all.size(); last++) {
        List<Proviso> joined = TrackScheme.where(scheme -> areAbsent(between, scheme));
        if (joined.isEmpty()) {
          break;
        }
        pieces.addAll(all.get(last).pieces);
        if (!(opposed && first == last)) {
          String numbers = " block " + (first + 1) + (last > first ? "-" + (last + 1) : "");
          joined.forEach(where -> block(chain, all.size() > 1 ? numbers : "", pieces, where));
        }
        between.add(all.get(last).divide);
      }
    }
  }

  private static boolean areAbsent(List<Divide> divides, TrackScheme scheme) {
    return divides.stream().noneMatch(divide -> scheme.has(divide.where));
  }

  private void oppose(LineChain chain, LineChain against) {
    List<Reach> ours = reaches.get(chain);
    List<Reach> theirs = reaches.get(against);
    for (int i = 0; i < ours.size(); i++) {
      for (int j = 0; j < theirs.size(); j++) {
        Set<LinePiece> pieces = new LinkedHashSet<>(ours.get(i).pieces);
        pieces.addAll(theirs.get(j).pieces);
        String numbers = " block " + (i + 1) + " against " + (j + 1);
        for (Proviso where : whereOpposed(ours.get(i), theirs.get(j), against.isWrong())) {
          block(against.isWrong() ? chain : LineChain.BOTH, numbers, pieces, where);
        }
      }
    }
  }

  /**
   * The wrong line is on the same rails wherever it is there, the other direction only on single
   * track.
   */
  private List<Proviso> whereOpposed(Reach one, Reach other, boolean wrongLine) {
    if (one.pieces.isEmpty() || other.pieces.isEmpty()) {
      return List.of();
    }
    Rational from = one.divide.at.min(other.divide.at);
    Rational to = one.low.max(other.low);
    List<Divide> between =
        stations.stream()
            .filter(station -> from.compareTo(station.at) <= 0 && station.at.compareTo(to) <= 0)
            .toList();
    int section = course.sectionAt(one.low);
    return TrackScheme.where(
        scheme -> areAbsent(between, scheme) && (wrongLine || !course.isDouble(section, scheme)));
  }

  /**
   * It has only the pieces that can be there with it, and is left out if no two of them can be
   * together.
   */
  private void block(LineChain chain, String suffix, Set<LinePiece> all, Proviso where) {
    List<LinePiece> pieces =
        all.stream().filter(piece -> !piece.where().and(where).isNever()).toList();
    if (pieces.stream()
        .anyMatch(
            one ->
                pieces.stream()
                    .anyMatch(
                        other ->
                            !other.equals(one) && !one.where().and(other.where()).isNever()))) {
      statements.add(
          names.block(chain, suffix, pieces.stream().map(LinePiece::name).toList(), where));
    }
  }
}
