package org.railsched.report.schematic;

import java.util.stream.IntStream;
import org.railsched.model.WrittenLine.Kind;
import org.railsched.model.WrittenLine.StationEnd;
import org.railsched.model.WrittenLine.Stop;

/**
 * The plan of a stop. Distances are from its middle: along its own line's list, and across to the
 * right hand, on which trains run. From the platforms outwards a station has the fan of its tracks,
 * and on double track its crossovers.
 */
record StopShape(Stop stop) {
  /** From the middle of double track to either rail. */
  static final int SPREAD = 8;

  /** From the middle of a station's platforms to their ends. */
  static final int PLATFORM = 16;

  private static final int HALT_PLATFORM = 11;
  private static final int CROSSOVER = 18;
  private static final int LEAST_FAN = 10;

  StationEnd end(boolean later) {
    return later ? stop.after() : stop.before();
  }

  /** Whether each direction has its own rail at this end. */
  boolean isDouble(boolean later) {
    return stop.kind() == Kind.HALT ? stop.tracks().size() > 1 : end(later).outward().isPresent();
  }

  /**
   * Tracks count from 0 here. They lie on alternate sides, as the even ones serve one direction.
   */
  int across(int track) {
    int side = track % 2 == 0 ? 1 : -1;
    return isDouble(false) || isDouble(true)
        ? side * SPREAD * (1 + track / 2 * 2)
        : side * SPREAD * ((track + 1) / 2 * 2);
  }

  /** Where a track meets the others at an end. */
  int gathered(int track, boolean later) {
    return isDouble(later) ? (track % 2 == 0 ? SPREAD : -SPREAD) : 0;
  }

  /** The rail by which trains leave at an end. They arrive on the opposite one. */
  int exit(boolean later) {
    return gathered(later ? 0 : 1, later);
  }

  /** How far its tracks reach to the right hand, or to the left. */
  int side(boolean right) {
    return Math.max(
        0, numbers().map(track -> right ? across(track) : -across(track)).max().orElse(0));
  }

  int breadth() {
    return Math.max(side(true), side(false));
  }

  private IntStream numbers() {
    return IntStream.range(0, stop.tracks().size());
  }

  int half() {
    return (outside(false) + outside(true)) / 2;
  }

  /** It is off the stop's middle if the two ends differ. */
  int platformMiddle() {
    return at(true, 0);
  }

  int platformEnd(boolean later) {
    return at(later, platform());
  }

  /** Where the tracks have come together. */
  int fanEnd(boolean later) {
    return at(later, platform() + fan(later));
  }

  /** Where lines are joined. */
  int outerEnd(boolean later) {
    return later ? half() : -half();
  }

  private int at(boolean later, int fromPlatformMiddle) {
    int rest = outside(later) - fromPlatformMiddle;
    return later ? half() - rest : rest - half();
  }

  private int platform() {
    return switch (stop.kind()) {
      case STATION -> PLATFORM;
      case HALT -> HALT_PLATFORM;
      case JUNCTION, BOUNDARY, NODE -> 4;
    };
  }

  private int fan(boolean later) {
    int shift =
        numbers().map(track -> Math.abs(across(track) - gathered(track, later))).max().orElse(0);
    return shift == 0 || !end(later).open() ? 0 : Math.max(LEAST_FAN, shift / 2);
  }

  /** From the middle of the platforms to an end. */
  int outside(boolean later) {
    return platform() + fan(later) + (end(later).outward().isPresent() ? CROSSOVER : 0);
  }

  Caption caption() {
    return Caption.broken(
        stop.name(),
        switch (stop.kind()) {
          case STATION -> Caption.Rank.STATION;
          case BOUNDARY, NODE -> Caption.Rank.LANDMARK;
          case HALT, JUNCTION -> Caption.Rank.HALT;
        });
  }
}
