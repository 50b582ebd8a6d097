package org.railsched.dsl.line;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.railsched.dsl.line.LineSettings.Tracking;
import org.railsched.dsl.line.RailwayLine.Kind;
import org.railsched.dsl.line.RailwayLine.Point;
import org.railsched.dsl.line.RailwayLine.Signal;
import org.railsched.dsl.line.RailwayLine.Stretch;
import org.railsched.model.exact.Rational;

/**
 * What a stretch is like in one scheme: where its stations and signals are, and how many its
 * tracks.
 */
final class StretchCourse {
  private final RailwayLine line;
  private final Stretch stretch;
  private final TrackLengths lengths;
  private final List<Signal> signals;

  StretchCourse(RailwayLine line, Stretch stretch, TrackLengths lengths) {
    this.line = line;
    this.stretch = stretch;
    this.lengths = lengths;
    signals = line.signalsIn(stretch);
  }

  RailwayLine line() {
    return line;
  }

  int first() {
    return stretch.first();
  }

  int last() {
    return stretch.last();
  }

  Point point(int index) {
    return line.points().get(index);
  }

  List<Signal> signals() {
    return signals;
  }

  IntStream sections() {
    return IntStream.range(first(), last());
  }

  boolean isHalt(int index, TrackScheme scheme) {
    return point(index).kind() == Kind.HALT || !scheme.has(point(index).condition());
  }

  /** From a point's kilometre to either end of its tracks. */
  Rational reach(int index, TrackScheme scheme) {
    return hasOneLength(index) || !isHalt(index, scheme)
        ? lengths.reach(point(index))
        : lengths.reachAsHalt(point(index));
  }

  /** Whether its tracks are as long in every scheme. */
  boolean hasOneLength(int index) {
    Point point = point(index);
    return !point.isOptional() || lengths.reach(point).equals(lengths.reachAsHalt(point));
  }

  /** Where the open line begins after a point, or ends before it. */
  Rational edge(int index, boolean after, TrackScheme scheme) {
    Rational reach = reach(index, scheme);
    return point(index).at().plus(after ? reach : reach.negate());
  }

  /** The section that a position within the stretch is in. */
  int sectionAt(Rational position) {
    return sections()
        .filter(i -> point(i + 1).at().compareTo(position) > 0)
        .findFirst()
        .orElseThrow();
  }

  /** Whether no station stands between two sections, so that they are worked as one. */
  private boolean areJoined(int one, int other, TrackScheme scheme) {
    int step = Integer.signum(other - one);
    for (int section = one; section != other; section += step) {
      if (!isHalt(Math.max(section, section + step), scheme)) {
        return false;
      }
    }
    return true;
  }

  /** The nearest statement of single or double track that counts for a section, and is wanted. */
  private Optional<Tracking> stated(int section, TrackScheme scheme, Predicate<Tracking> wanted) {
    return sections()
        .filter(other -> settings(other).tracking().filter(wanted).isPresent())
        .boxed()
        .sorted(Comparator.comparing(other -> Math.abs(other - section)))
        .filter(
            other -> areJoined(section, other, scheme) && scheme.has(settings(other).condition()))
        .findFirst()
        .flatMap(other -> settings(other).tracking());
  }

  private LineSettings settings(int section) {
    return line.sections().get(section).settings();
  }

  boolean isDouble(int section, TrackScheme scheme) {
    boolean usual = line.settings().tracking().filter(Tracking::isDouble).isPresent();
    return usual != stated(section, scheme, other -> other.isDouble() != usual).isPresent();
  }

  /** The statement by which a section is reversible. */
  Optional<Tracking> reversible(int section, TrackScheme scheme) {
    return stated(section, scheme, Tracking::isReversible)
        .or(
            () ->
                line.settings()
                    .tracking()
                    .filter(Tracking::isReversible)
                    .filter(heading -> stated(section, scheme, any -> true).isEmpty()));
  }

  boolean mayBeDouble() {
    return sections().anyMatch(i -> TrackScheme.mayHold(scheme -> isDouble(i, scheme)));
  }

  boolean mayBeSingle() {
    return sections().anyMatch(i -> TrackScheme.mayHold(scheme -> !isDouble(i, scheme)));
  }

  boolean mayBeReversible() {
    return sections()
        .anyMatch(i -> TrackScheme.mayHold(scheme -> reversible(i, scheme).isPresent()));
  }

  /**
   * Whether a section is single track, without a signal from the station before to the one after.
   */
  boolean isPlain(int section, TrackScheme scheme) {
    return !isDouble(section, scheme)
        && signals.stream()
            .noneMatch(
                signal ->
                    areJoined(section, sectionAt(signal.at()), scheme)
                        && scheme.has(signal.condition()));
  }
}
