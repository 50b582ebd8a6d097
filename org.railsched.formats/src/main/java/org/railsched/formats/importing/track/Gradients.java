package org.railsched.formats.importing.track;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** The gradients along a track, in per mille. They rise from its beginning towards its end. */
public final class Gradients {
  /** No rack railway is steeper. */
  public static final BigDecimal STEEPEST = BigDecimal.valueOf(500);

  /** By where they start. Empty where none is known. */
  private final NavigableMap<BigDecimal, Optional<BigDecimal>> changes =
      new TreeMap<>(Map.of(BigDecimal.ZERO, Optional.empty()));

  public static Gradients of(Track track) {
    Gradients all = new Gradients();
    BigDecimal at = BigDecimal.ZERO;
    for (TrackStretch stretch : track.stretches()) {
      all.changes.put(at, stretch.gradient());
      at = at.add(stretch.length());
    }
    return all;
  }

  /**
   * Gives a range its gradient, but for the parts that have one.
   *
   * @return how many metres of the range have another
   */
  public BigDecimal fill(BigDecimal from, BigDecimal to, BigDecimal permil) {
    changes.put(to, at(to));
    changes.put(from, at(from));
    BigDecimal differing = BigDecimal.ZERO;
    for (Map.Entry<BigDecimal, Optional<BigDecimal>> part : changes.subMap(from, to).entrySet()) {
      if (part.getValue().isEmpty()) {
        part.setValue(Optional.of(permil));
      } else if (part.getValue().get().compareTo(permil) != 0) {
        differing = differing.add(changes.higherKey(part.getKey()).subtract(part.getKey()));
      }
    }
    return differing;
  }

  /** The stretches of the track, divided where the gradient changes. */
  public List<TrackStretch> laidOn(List<TrackStretch> stretches) {
    List<TrackStretch> parts = new ArrayList<>();
    BigDecimal from = BigDecimal.ZERO;
    for (TrackStretch stretch : stretches) {
      BigDecimal end = from.add(stretch.length());
      do {
        BigDecimal to = nextChange(from, end);
        parts.add(stretch.withLength(to.subtract(from)).withGradient(at(from)));
        from = to;
      } while (from.compareTo(end) < 0);
    }
    return parts;
  }

  /** Where one slope gives way to another, in order. Track without a gradient is level. */
  public List<BigDecimal> changes() {
    return changes.tailMap(BigDecimal.ZERO, false).keySet().stream()
        .filter(at -> slopeAt(at).compareTo(slopeAt(changes.lowerKey(at))) != 0)
        .toList();
  }

  /** The one gradient that climbs as high over a range, to a millimetre in a kilometre. */
  public BigDecimal mean(BigDecimal from, BigDecimal to) {
    BigDecimal rise = BigDecimal.ZERO;
    for (BigDecimal at = from; at.compareTo(to) < 0; at = nextChange(at, to)) {
      rise = rise.add(slopeAt(at).multiply(nextChange(at, to).subtract(at)));
    }
    return rise.signum() == 0 ? rise : rise.divide(to.subtract(from), 3, RoundingMode.HALF_EVEN);
  }

  private BigDecimal nextChange(BigDecimal after, BigDecimal latest) {
    BigDecimal next = changes.higherKey(after);
    return next == null ? latest : next.min(latest);
  }

  /** From a point onwards; empty if none is known. */
  public Optional<BigDecimal> at(BigDecimal position) {
    return changes.floorEntry(position).getValue();
  }

  private BigDecimal slopeAt(BigDecimal position) {
    return at(position).orElse(BigDecimal.ZERO);
  }
}
