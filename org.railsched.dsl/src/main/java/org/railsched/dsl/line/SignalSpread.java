package org.railsched.dsl.line;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.railsched.dsl.line.LineSettings.Spacing;
import org.railsched.dsl.line.RailwayLine.Kind;
import org.railsched.dsl.line.RailwayLine.Point;
import org.railsched.dsl.line.RailwayLine.Signal;
import org.railsched.dsl.lowering.Proviso;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.problem.Issues;
import org.railsched.dsl.problem.MessageText;
import org.railsched.dsl.text.Limits;
import org.railsched.model.ValueText;
import org.railsched.model.exact.Rational;

/**
 * Places the signals of {@code signals every}: as few as keep that distance, evenly between the
 * stations and the signals that are written.
 */
final class SignalSpread {
  private final RailwayLine line;
  private final TrackLengths lengths;
  private final NavigableSet<Rational> divides = new TreeSet<>();
  private final List<Signal> spread = new ArrayList<>();

  /** Those within a station's tracks count too. */
  private Rational count = Rational.ZERO;

  private SignalSpread(RailwayLine line, TrackLengths lengths) {
    this.line = line;
    this.lengths = lengths;
    line.points().stream()
        .filter(point -> point.kind() != Kind.HALT)
        .forEach(point -> divides.add(point.at()));
    line.signals().stream()
        .filter(signal -> signal.condition().isAlways())
        .forEach(signal -> divides.add(signal.at()));
  }

  /** The line with all its signals. Too many are reported. */
  static RailwayLine on(RailwayLine line, TrackLengths lengths, Issues findings) {
    SignalSpread signals = new SignalSpread(line, lengths);
    int first = 0;
    for (int next = 1; next < line.points().size(); next++) {
      if (signals.goesOnPast(next)) {
        continue;
      }
      Optional<Spacing> spacing = signals.spacingOf(first);
      if (spacing.isPresent()
          && !signals.fill(line.points().get(first), line.points().get(next), spacing.get())) {
        findings.add(
            Code.LIMIT_EXCEEDED,
            spacing.get().written(),
            "This would give the line more than "
                + MessageText.count(Limits.SPREAD_SIGNALS)
                + " signals, which is the limit.");
        return line;
      }
      first = next;
    }
    // The written ones come last, so that a clash is blamed on them.
    return line.withSignals(
        Stream.concat(signals.spread.stream(), line.signals().stream()).toList());
  }

  private Optional<Spacing> spacingOf(int section) {
    return line.sections().get(section).settings().spacing().or(line.settings()::spacing);
  }

  private boolean goesOnPast(int point) {
    return line.points().get(point).kind() == Kind.HALT
        && spacingOf(point - 1).map(Spacing::metres).equals(spacingOf(point).map(Spacing::metres));
  }

  /** False past the limit. */
  private boolean fill(Point first, Point last, Spacing spacing) {
    // A halt ends no block by itself.
    for (Point end : List.of(first, last)) {
      if (divides.add(end.at())) {
        spread.add(new Signal(end.at(), Proviso.ALWAYS, spacing.written()));
      }
    }
    Rational low = first.at();
    for (Rational high : divides.subSet(first.at(), false, last.at(), true)) {
      Rational distance = high.minus(low);
      Rational blocks = distance.dividedBy(spacing.metres()).negate().floor().negate();
      count = count.plus(blocks).minus(Rational.ONE);
      if (count.compareTo(Rational.of(Limits.SPREAD_SIGNALS)) > 0) {
        return false;
      }
      Rational previous = low;
      for (int i = 1; i < blocks.floorToLong(); i++) {
        // Whole metres, since a node is named after its kilometre.
        Rational at =
            low.plus(ValueText.rounded(distance.times(Rational.of(i)).dividedBy(blocks), 0));
        if (previous.compareTo(at) < 0
            && at.compareTo(high) < 0
            && !isWithin(first, at)
            && !isWithin(last, at)) {
          spread.add(new Signal(at, Proviso.ALWAYS, spacing.written()));
          previous = at;
        }
      }
      low = high;
    }
    return true;
  }

  private boolean isWithin(Point point, Rational position) {
    return point.kind() != Kind.HALT && lengths.covers(point, position);
  }
}
