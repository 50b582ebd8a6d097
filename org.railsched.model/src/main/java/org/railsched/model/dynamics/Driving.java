package org.railsched.model.dynamics;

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
}
