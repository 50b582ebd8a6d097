package org.railsched.model.dynamics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.railsched.model.Parameter;
import org.railsched.model.TravelTime;
import org.railsched.model.dynamics.PaceSamples.Sample;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/**
 * Lays a continuous, rising polyline over the time of each stretch that depends on an unknown pace.
 * All have their corners at the same paces, so that a region has one edge for each piece.
 *
 * <p>It works greedily from the slow end, and makes each piece as long as the budget allows. A line
 * is straight between two samples, and so are the bounds, so it is enough to compare them there.
 */
final class PieceFitter {
  /** The share of the budget that the endless piece of a range from 0 km/h may use. */
  private static final Rational CRAWLING = Rational.of(4, 5);

  private record Line(Rational slope, Rational offset) {
    Rational at(Rational pace) {
      return slope.times(pace).plus(offset);
    }
  }

  /** A line for each stretch, from this pace up to the start of the next slower piece. */
  private record Piece(Rational from, List<Line> lines) {}

  private final Parameter speed;
  private final ErrorBudget budget;
  private final List<SpeedStretch> stretches;
  private final Runnable checkpoint;
  private final Rational negligible;
  private final List<Piece> pieces = new ArrayList<>();
  private final NavigableSet<Rational> kinks;
  private final List<Sample> samples;

  PieceFitter(Parameter speed, ErrorBudget budget, Runnable checkpoint) {
    this.speed = speed;
    this.budget = budget;
    this.checkpoint = checkpoint;
    stretches = budget.stretches();
    negligible = budget.negligible();
    Rational slowest = speed.high().orElseGet(this::crawl);
    PaceSamples sampler = new PaceSamples(speed, budget, checkpoint);
    kinks = sampler.kinks(slowest);
    NavigableSet<Rational> paces = new TreeSet<>(kinks);
    Collections.addAll(paces, speed.low(), slowest);
    samples = sampler.through(paces);
  }

  /** For each stretch, by rising pace. */
  Map<SpeedStretch, List<TimePiece>> fit() {
    int end = samples.size() - 1;
    if (speed.high().isEmpty()) {
      pieces.add(endless(samples.get(end)));
    }
    while (end > 0) {
      end = addPiece(end);
    }
    Collections.reverse(pieces);
    Map<SpeedStretch, List<TimePiece>> times = new HashMap<>();
    for (int i = 0; i < stretches.size(); i++) {
      times.put(stretches.get(i), convexParts(i));
    }
    return times;
  }

  /** A pace so slow that beyond it every time is as good as straight. */
  private Rational crawl() {
    for (Rational pace = speed.low().floor().plus(Rational.ONE); ; pace = pace.plus(pace)) {
      checkpoint.run();
      Rational from = pace;
      if (budget.allows(i -> width(offsetsBeyond(stretches.get(i), from)), CRAWLING)) {
        return pace;
      }
    }
  }

  private static Rational width(Enclosure bounds) {
    return bounds.high().minus(bounds.low());
  }

  /**
   * Bounds on the time less its steepest slope times the pace, for all paces from this one on. For
   * a convex time, that difference can only fall.
   */
  private Enclosure offsetsBeyond(SpeedStretch stretch, Rational pace) {
    Map<String, Rational> paces = Map.of(speed.variable(), pace);
    Rational slope = stretch.steepest();
    return new Enclosure(
        slope.isZero() ? stretch.timeAt(paces).low() : Rational.ZERO,
        stretch.convexBound().timeAt(paces).high().minus(slope.times(pace)));
  }

  private Piece endless(Sample from) {
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < stretches.size(); i++) {
      SpeedStretch stretch = stretches.get(i);
      Rational sampled = from.times().get(i).high().minus(stretch.steepest().times(from.pace()));
      Rational offset = offsetsBeyond(stretch, from.pace()).high().max(sampled);
      lines.add(new Line(stretch.steepest(), Decimals.up(offset, Decimals.gridWithin(negligible))));
    }
    return new Piece(from.pace(), lines);
  }

  /** Adds the next faster piece, which ends at the given sample, and returns its first sample. */
  private int addPiece(int end) {
    int start = end;
    int failed = -1;
    Piece best = null;
    // Bisection: a longer piece is almost never the better fit, and each one taken is checked.
    while (start - failed > 1) {
      int tried = (start + failed) / 2;
      Optional<Piece> piece = piece(tried, end, true);
      if (piece.isPresent()) {
        start = tried;
        best = piece.get();
      } else {
        failed = tried;
      }
    }
    if (best == null) {
      pieces.add(piece(end - 1, end, false).orElseThrow());
      return end - 1;
    }
    // Where the speed meets a limit there is a true corner, beyond which times may be constant.
    for (int kink = start; start > 0 && kink <= start + (end - start) / 4; kink++) {
      Optional<Piece> piece =
          kinks.contains(samples.get(kink).pace()) ? piece(kink, end, true) : Optional.empty();
      if (piece.isPresent()) {
        pieces.add(piece.get());
        return kink;
      }
    }
    pieces.add(best);
    return start;
  }

  /** Empty if it is too far above the true times. */
  private Optional<Piece> piece(int start, int end, boolean keepConvex) {
    checkpoint.run();
    List<Line> lines =
        IntStream.range(0, stretches.size())
            .mapToObj(i -> line(i, start, end, keepConvex))
            .toList();
    for (Sample sample : samples.subList(start, end + 1)) {
      if (!budget.allows(
          i -> lines.get(i).at(sample.pace()).minus(sample.times().get(i).low()), Rational.ONE)) {
        return Optional.empty();
      }
    }
    return Optional.of(new Piece(samples.get(start).pace(), lines));
  }

  /** The steepest line that joins the slower piece and stays above the upper bounds. */
  private Line line(int index, int start, int end, boolean keepConvex) {
    SpeedStretch stretch = stretches.get(index);
    Rational pace = samples.get(end).pace();
    Optional<Line> slower =
        pieces.isEmpty()
            ? Optional.empty()
            : Optional.of(pieces.get(pieces.size() - 1).lines.get(index));
    Rational time = slower.map(line -> line.at(pace)).orElse(highest(index, end));
    Rational most =
        samples.subList(start, stretch.isConvex() ? start + 1 : end).stream()
            .map(at -> time.minus(at.times().get(index).high()).dividedBy(pace.minus(at.pace())))
            .reduce(Rational::min)
            .orElseThrow();
    Rational width = pace.minus(samples.get(start).pace());
    Rational slope = Decimals.down(most, Decimals.gridWithin(negligible.dividedBy(width)));
    Rational previous = slower.map(Line::slope).orElse(stretch.steepest());
    if (keepConvex && highest(index, start).equals(highest(index, end))) {
      slope = Rational.ZERO;
    } else if (keepConvex
        && previous.compareTo(most) <= 0
        && (stretch.isConvex() || isAlmost(stretch, most.minus(previous).times(width)))) {
      slope = previous;
    }
    Rational offset = time.minus(slope.times(pace));
    return new Line(
        slope, slower.isPresent() ? offset : Decimals.up(offset, Decimals.gridWithin(negligible)));
  }

  /** Under forces, a time that is all but convex is not worth a step with a condition. */
  private boolean isAlmost(SpeedStretch stretch, Rational error) {
    return !stretch.law().isExact() && error.compareTo(negligible.times(Rational.of(4))) <= 0;
  }

  private Rational highest(int stretch, int sample) {
    return samples.get(sample).times().get(stretch).high();
  }

  /** Lines of rising slope make one time, as the largest of them, and need no condition. */
  private List<TimePiece> convexParts(int stretch) {
    List<TimePiece> parts = new ArrayList<>();
    List<LinearExpression> terms = new ArrayList<>();
    Optional<Rational> from = Optional.empty();
    Rational slope = Rational.ZERO;
    for (Piece piece : pieces) {
      Line line = piece.lines.get(stretch);
      if (line.slope.compareTo(slope) < 0) {
        parts.add(part(terms, from, Optional.of(piece.from)));
        terms.clear();
        from = Optional.of(piece.from);
      }
      slope = line.slope;
      terms.add(LinearExpression.of(Map.of(speed.variable(), slope), line.offset));
    }
    parts.add(part(terms, from, Optional.empty()));
    return parts;
  }

  private TimePiece part(
      List<LinearExpression> terms, Optional<Rational> from, Optional<Rational> to) {
    return new TimePiece(
        new TravelTime(terms), List.of(new TimePiece.Range(speed.variable(), from, to)));
  }
}
