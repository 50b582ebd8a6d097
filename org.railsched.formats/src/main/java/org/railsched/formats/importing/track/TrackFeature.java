package org.railsched.formats.importing.track;

import java.math.BigDecimal;
import org.railsched.formats.importing.Origin;

/**
 * Something on a track that may become a node, or a track of a place.
 *
 * @param at metres from the beginning of the track
 * @param reach how far it extends to either side: half the length of a platform
 * @param place the name of the station that it belongs to; empty if there is none
 * @param node the name by which a connection can ask for this very berth; mostly empty
 */
public record TrackFeature(
    Kind kind, Origin element, BigDecimal at, BigDecimal reach, String place, String node) {
  /** Where several share a node, the earliest kind names it. */
  public enum Kind {
    PLATFORM,
    /** Where an operational point meets the track. */
    PLACE,
    STOP,
    /** A junction or block post between lines, which has no tracks of its own. */
    POST,
    SWITCH,
    CROSSING,
    SIGNAL,
    /** Where the trains of a place stand. It makes no node. */
    BERTH
  }

  public TrackFeature(Kind kind, Origin element, BigDecimal at) {
    this(kind, element, at, BigDecimal.ZERO, "");
  }

  public TrackFeature(Kind kind, Origin element, BigDecimal at, BigDecimal reach, String place) {
    this(kind, element, at, reach, place, "");
  }

  /** A platform between two positions. */
  public static TrackFeature platform(
      Origin element, BigDecimal from, BigDecimal to, String place) {
    BigDecimal reach = Metres.half(to.subtract(from));
    return new TrackFeature(Kind.PLATFORM, element, from.add(reach), reach, place);
  }

  /** A berth between two positions, which are the same if its length is not known. */
  public static TrackFeature berth(Origin element, BigDecimal from, BigDecimal to, String place) {
    BigDecimal reach = Metres.half(to.subtract(from));
    return new TrackFeature(Kind.BERTH, element, from.add(reach), reach, place);
  }

  public BigDecimal from() {
    return at.subtract(reach);
  }

  public BigDecimal to() {
    return at.add(reach);
  }

  /** Whether it is, or is part of, a place. */
  public boolean isStop() {
    return kind == Kind.PLATFORM || kind == Kind.PLACE || kind == Kind.STOP;
  }

  /** Whether it makes a station node in the draft. */
  public boolean isStation() {
    return isStop() || kind == Kind.POST;
  }

  public TrackFeature movedTo(BigDecimal position) {
    return new TrackFeature(kind, element, position, reach, place, node);
  }

  public TrackFeature withNode(String name) {
    return new TrackFeature(kind, element, at, reach, place, name);
  }
}
