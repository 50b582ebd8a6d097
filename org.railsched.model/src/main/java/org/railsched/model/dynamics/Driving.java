package org.railsched.model.dynamics;

import java.util.Comparator;
import java.util.List;

/**
 * One way to drive a leg.
 *
 * @param motions one for each move
 * @param times in seconds, one for each move
 * @param seconds their sum
 * @param energy in kWh
 */
public record Driving(List<Motion> motions, List<Double> times, double seconds, double energy) {
  public Driving {
    motions = List.copyOf(motions);
    times = List.copyOf(times);
  }

  public boolean hasAnEndAtRest() {
    return motions.get(0).startsAtRest() || motions.get(motions.size() - 1).endsAtRest();
  }

  /** Each once, by rising time. */
  public static List<Driving> rising(List<Driving> drivings) {
    return drivings.stream().distinct().sorted(Comparator.comparing(Driving::seconds)).toList();
  }

  static Driving of(List<Motion> motions, List<Double> times) {
    return new Driving(
        motions,
        times,
        times.stream().mapToDouble(time -> time).sum(),
        motions.stream().mapToDouble(motion -> motion.energy().orElseThrow()).sum());
  }

  /** From the quickest motions of a train with forces, at known speeds. */
  public static Driving flatOut(List<Motion> motions) {
    return of(
        motions,
        motions.stream().map(motion -> motion.stretch().nominalTime().toDouble()).toList());
  }
}
