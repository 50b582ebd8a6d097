package org.railsched.model.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.railsched.model.Margins.Approach;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.TravelTime;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.movement.Position;
import org.railsched.model.movement.UnrunnableException;

/**
 * The time that an accelerating train takes over the approach to some track, or over the overlap
 * beyond it.
 */
public final class Sighting {

  /** Some times, one for each that was asked for, and where they hold. */
  public record Timing(Polyhedron condition, List<TravelTime> times) {}

  /** One time, as a function of the paces. */
  public static final class Span {
    private final List<Motion> motions;
    private final ToDoubleFunction<Map<String, Rational>> seconds;

    private Span(List<Motion> motions, ToDoubleFunction<Map<String, Rational>> seconds) {
      this.motions = motions;
      this.seconds = seconds;
    }
  }

  private final Train train;
  private final SpeedRanges ranges;
  private final Supplement supplement;
  private final double braking;

  public Sighting(Railway railway, Train train) {
    this.train = train;
    ranges = SpeedRanges.of(railway);
    supplement = new Supplement(train, ranges.known());
    braking = train.dynamics().orElseThrow().braking().toDouble();
  }

  /** The most metres that the train may need to stop, at the end of a motion. */
  public double brakingDistance(Motion motion) {
    return motion.stretch().drive(ranges.fastest()).exit() / (2 * braking);
  }

  /** The motions lead up to the track, nearest first, and none has a stop after it. */
  public Span approach(List<Motion> before, Approach approach) {
    return new Span(
        before,
        paces -> {
          double seconds = 0;
          double distance = 0;
          for (Motion motion : before) {
            List<Spell> spells = motion.spells(paces);
            for (int i = spells.size() - 1; i >= 0; i--) {
              Spell spell = spells.get(i);
              double metres =
                  approach.braking()
                      ? withinBraking(spell, distance)
                      : Math.min(spell.metres(), approach.metres().toDouble() - distance);
              seconds += spell.part(spell.metres() - metres, spell.metres()).seconds();
              if (metres < spell.metres()) {
                return seconds;
              }
              distance += metres;
            }
          }
          return seconds;
        });
  }

  /** How much of a spell is too near to stop short of a point that is some way beyond its end. */
  private double withinBraking(Spell spell, double beyond) {
    double atEnd = spell.to() * spell.to() - 2 * braking * beyond;
    double atStart = spell.from() * spell.from() - 2 * braking * (beyond + spell.metres());
    return atEnd <= 0
        ? 0
        : atStart >= 0 ? spell.metres() : spell.metres() * atEnd / (atEnd - atStart);
  }

  /** The motions follow the tail's leaving the track, up to the next stop. */
  public Span overlap(List<Motion> after, Rational metres) {
    return new Span(
        after,
        paces -> {
          double seconds = 0;
          double left = metres.toDouble();
          for (Motion motion : after) {
            for (Spell spell : motion.spells(paces)) {
              double part = Math.min(spell.metres(), left);
              seconds += spell.part(0, part).seconds();
              left -= part;
            }
          }
          return seconds;
        });
  }

  /**
   * Never too short. With an unknown speed they are lines above close samples, and several where
   * they are not convex.
   */
  public List<Timing> timings(List<Span> spans, Position position) {
    List<String> unknowns =
        spans.stream()
            .flatMap(span -> span.motions.stream())
            .flatMap(motion -> motion.stretch().unknowns().stream())
            .distinct()
            .toList();
    Profiles.requireOne(unknowns, position, train, ranges);
    if (unknowns.isEmpty()) {
      return List.of(
          new Timing(
              Polyhedron.EVERYTHING,
              spans.stream()
                  .map(
                      span ->
                          TravelTime.of(
                              supplement.on(
                                  Decimals.up(
                                      span.seconds.applyAsDouble(Map.of()) - 1e-9,
                                      Decimals.MILLISECOND))))
                  .toList()));
    }
    String pace = unknowns.get(0);
    if (!ranges.isBounded(pace)) {
      throw new UnrunnableException(
          UnrunnableException.Cause.UNKNOWN_VALUE,
          train,
          "accelerates, and its approach or overlap at '%s' depends on '%s'. Give that speed a range that starts above zero, or a value with --set"
              .formatted(position.front().orElseThrow(), ranges.parameter(pace).name()));
    }
    List<Rational> cuts = ranges.cuts(pace);
    List<UpperPolyline> lines =
        spans.stream().map(span -> new UpperPolyline(pace, cuts, span.seconds)).toList();
    TreeSet<Integer> corners = new TreeSet<>(List.of(cuts.size() - 1));
    lines.forEach(own -> corners.addAll(own.bends()));
    List<Timing> timings = new ArrayList<>();
    for (int end : corners) {
      int start = Optional.ofNullable(corners.lower(end)).orElse(0);
      timings.add(
          new Timing(
              new TimePiece.Range(
                      pace,
                      Optional.of(cuts.get(start)).filter(any -> start > 0),
                      Optional.of(cuts.get(end)).filter(any -> end < cuts.size() - 1))
                  .condition(),
              lines.stream()
                  .map(own -> new TravelTime(own.between(start, end)).map(supplement::on))
                  .toList()));
    }
    return timings;
  }
}
