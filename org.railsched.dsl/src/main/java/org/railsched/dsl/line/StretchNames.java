package org.railsched.dsl.line;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railsched.dsl.line.LineParts.Share;
import org.railsched.dsl.line.LinePiece.Lie;
import org.railsched.dsl.line.LinePiece.Shape;
import org.railsched.dsl.line.RailwayLine.Point;
import org.railsched.dsl.lowering.Proviso;
import org.railsched.dsl.rail.TrackCount;
import org.railsched.model.exact.Rational;

/** Names the parts of a stretch, and notes which of them lie on the same rails or side by side. */
final class StretchNames {
  private final StretchCourse course;
  private final LineParts parts;
  private String via = "";

  StretchNames(StretchCourse course, LineParts parts) {
    this.course = course;
    this.parts = parts;
  }

  /** Call it when the stretches before this one have their names. */
  void begin() {
    if (parts.parts().containsKey(name(LineChain.BOTH, course.first(), course.last(), "").text())) {
      via = " via " + course.line().name();
    }
  }

  private DerivedName name(LineChain chain, int from, int to, String suffix) {
    return chain
        .between(course.point(from).name(), course.point(to).name())
        .plus(suffix + chain.suffix());
  }

  private DerivedName numbered(Shape shape, String number) {
    int section = shape.lie().index();
    return name(shape.chain(), section, section + 1, course.last() - course.first() == 1 ? via : "")
        .plus(number);
  }

  /** Parts are counted as if every signal were there, so that a number means one place. */
  String segment(Shape shape) {
    Point point = course.point(shape.lie().index());
    if (shape.lie().kind() == LinePiece.Kind.PLATFORM) {
      return parts.segment(shape.chain().platform(point.name()), point);
    }
    String numbers = shape.first() + (shape.last() > shape.first() ? "-" + shape.last() : "");
    return parts.segment(numbered(shape, shape.first() > 0 ? " (" + numbers + ")" : ""), this);
  }

  DerivedName node(LineChain chain, Rational position) {
    String where = course.line().name().replace("%", "%%") + " " + RailwayLine.kilometre(position);
    return chain == LineChain.BOTH
        ? DerivedName.of(where)
        : DerivedName.of(
                where + " to %s",
                course.point(chain.isBackward() ? course.first() : course.last()).name())
            .plus(chain.suffix());
  }

  PlainStatement block(LineChain chain, String suffix, List<String> segments, Proviso where) {
    parts.count(where);
    String name = parts.block(name(chain, course.first(), course.last(), via).plus(suffix));
    return new PlainStatement(course.line().sections().get(course.first()).written(), "block", name)
        .on(segments)
        .onlyIf(where);
  }

  /** Gives the names that stand for several pieces. */
  void group(List<LinePiece> all) {
    List<LinePiece> pieces =
        all.stream().filter(piece -> !piece.is(LinePiece.Kind.CONNECTION)).toList();
    int first = course.first();
    int last = course.last();
    span(pieces, first, last, via);
    for (int i = first; i < last && last - first > 1; i++) {
      span(pieces, i, i + 1, "");
    }
    List<Integer> stations =
        IntStream.rangeClosed(first, last)
            .filter(i -> course.point(i).kind() != RailwayLine.Kind.HALT)
            .boxed()
            .toList();
    for (int from : stations) {
      stations.stream()
          .filter(to -> to > from + 1 && to - from < last - first)
          .forEach(to -> span(pieces, from, to, ""));
    }
    for (LinePiece piece : pieces) {
      Share whole = new Share(piece.name(), Rational.ONE);
      Shape shape = piece.shape();
      if (piece.is(LinePiece.Kind.PLATFORM) && !piece.chain().isWrong()) {
        parts.extend(DerivedName.of("%s", course.point(piece.lie().index()).name()), whole);
      }
      for (int part = shape.first(); part <= shape.last() && shape.first() < shape.last(); part++) {
        parts.extend(numbered(shape, " (" + part + ")"), whole);
      }
    }
    pieces.stream()
        .collect(Collectors.groupingBy(LinePiece::lie, LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(this::relate);
    noteOneWayLines(pieces);
  }

  private void span(List<LinePiece> pieces, int from, int to, String suffix) {
    boolean known =
        to - from == 1 || IntStream.rangeClosed(from, to).allMatch(course::hasOneLength);
    Map<Integer, Rational> open = new HashMap<>();
    List<LinePiece> within = new ArrayList<>();
    for (LinePiece piece : pieces) {
      Lie lie = piece.lie();
      boolean halt = piece.is(LinePiece.Kind.PLATFORM);
      if (lie.index() < to && lie.index() >= (halt ? from + 1 : from)) {
        within.add(piece);
        open.merge(lie.index(), lie.open(), Rational::max);
      }
    }
    Rational whole = open.values().stream().reduce(Rational.ZERO, Rational::plus);
    Map<LineChain, List<Share>> chains = new EnumMap<>(LineChain.class);
    List<Share> both = new ArrayList<>();
    for (LinePiece piece : within) {
      Lie lie = piece.lie();
      Share share =
          new Share(
              piece.name(),
              piece.is(LinePiece.Kind.PLATFORM)
                  ? Rational.ZERO
                  : lie.length().dividedBy(to - from == 1 ? lie.open() : whole));
      chains.computeIfAbsent(piece.chain(), key -> new ArrayList<>()).add(share);
      if (!piece.chain().isWrong()) {
        both.add(share);
      }
    }
    // All that a stretch with two directions has for both is a platform to turn round on.
    List<Share> shared =
        chains.containsKey(LineChain.FORWARD)
            ? chains.getOrDefault(LineChain.BOTH, List.of())
            : List.of();
    chains.remove(LineChain.BOTH);
    chains.forEach(
        (chain, shares) ->
            parts.group(
                name(chain, from, to, suffix),
                chain.isWrong() ? shares : Stream.concat(shares.stream(), shared.stream()).toList(),
                known));
    parts.group(name(LineChain.BOTH, from, to, suffix), both, known);
    parts.group(name(LineChain.BOTH, to, from, suffix), both, known);
  }

  /** The pieces lie side by side. */
  private void relate(List<LinePiece> pieces) {
    int section = pieces.get(0).lie().index();
    List<Proviso> single = TrackScheme.where(scheme -> !course.isDouble(section, scheme));
    for (LinePiece one : pieces) {
      for (LinePiece other : pieces) {
        boolean opposed = one.chain().isBackward() != other.chain().isBackward();
        if (!one.chain().isWrong() && other.chain().isWrong()) {
          parts.addWrongLine(one.name(), other.name(), opposed);
        } else if (opposed && !one.chain().isWrong() && !single.isEmpty()) {
          parts.shareRails(one.name(), other.name(), single);
        }
      }
    }
  }

  private void noteOneWayLines(List<LinePiece> pieces) {
    if (course.mayBeSingle() || course.mayBeReversible()) {
      return;
    }
    TrackCount written =
        course.line().trackings(new RailwayLine.Stretch(course.first(), course.last())).stream()
            .findFirst()
            .or(course.line().settings()::tracking)
            .orElseThrow()
            .written();
    Map<Boolean, List<String>> directions =
        pieces.stream()
            .collect(
                Collectors.partitioningBy(
                    piece -> piece.chain().isBackward(),
                    Collectors.mapping(LinePiece::name, Collectors.toList())));
    parts.addDoubleTrack(
        new LineParts.DoubleTrack(written, directions.get(false), directions.get(true)));
  }
}
