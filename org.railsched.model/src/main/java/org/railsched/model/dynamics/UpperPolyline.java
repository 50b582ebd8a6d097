package org.railsched.model.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/**
 * A polyline just above close samples of a time that depends on an unknown pace. Its corners are
 * few, and lie on given cuts, since each different corner divides the region again.
 */
final class UpperPolyline {
  private static final Rational SLOPES = Rational.of(1, 100);

  /** From one cut to the next. */
  private static final int SAMPLES = 8;

  /** In seconds: a line goes on past a cut if it then stays this close. */
  private static final double CLOSE = 0.2;

  /** How far the samples may be above a chord, and below it. */
  private record Spread(double above, double below) {}

  private final List<Rational> cuts;
  private final double[] paces;
  private final double[] times;

  /** By the index of the cut at which they begin. */
  private final NavigableMap<Integer, LinearExpression> lines = new TreeMap<>();

  private final List<Integer> bends = new ArrayList<>();

  UpperPolyline(String pace, List<Rational> cuts, ToDoubleFunction<Map<String, Rational>> seconds) {
    this.cuts = cuts;
    paces = new double[(cuts.size() - 1) * SAMPLES + 1];
    times = new double[paces.length];
    for (int i = 0; i < paces.length; i++) {
      Rational from = cuts.get(i / SAMPLES);
      Rational at =
          i % SAMPLES == 0
              ? from
              : from.plus(
                  cuts.get(i / SAMPLES + 1).minus(from).times(Rational.of(i % SAMPLES, SAMPLES)));
      paces[i] = at.toDouble();
      times[i] = seconds.applyAsDouble(Map.of(pace, at));
    }
    lay(pace, corners());
  }

  private List<Integer> corners() {
    List<Integer> corners = new ArrayList<>(List.of(0));
    for (int end = 2; end < cuts.size(); end++) {
      Spread spread = spread(corners.get(corners.size() - 1), end);
      if (spread.above + spread.below > CLOSE) {
        corners.add(end - 1);
      }
    }
    corners.add(cuts.size() - 1);
    return corners;
  }

  private Spread spread(int fromCut, int toCut) {
    int from = fromCut * SAMPLES;
    int to = toCut * SAMPLES;
    double above = 0;
    double below = 0;
    for (int i = from + 1; i < to; i++) {
      double off = times[i] - chord(from, to, i);
      // A corner between two samples rises above them by less than the bend beside it.
      above = Math.max(above, off + Math.max(0, 2 * (times[i] - chord(i - 1, i + 1, i))));
      below = Math.max(below, -off);
    }
    return new Spread(above, below);
  }

  private double chord(int from, int to, int at) {
    return times[from]
        + (times[to] - times[from]) * (paces[at] - paces[from]) / (paces[to] - paces[from]);
  }

  private void lay(String pace, List<Integer> corners) {
    Rational height = heightAt(corners, 0);
    for (int k = 0; k + 1 < corners.size(); k++) {
      Rational from = cuts.get(corners.get(k));
      Rational width = cuts.get(corners.get(k + 1)).minus(from);
      Rational slope = Decimals.up(heightAt(corners, k + 1).minus(height).dividedBy(width), SLOPES);
      if (k > 0 && slope.compareTo(lines.lastEntry().getValue().coefficient(pace)) < 0) {
        bends.add(corners.get(k));
      }
      lines.put(
          corners.get(k),
          LinearExpression.of(Map.of(pace, slope), height.minus(slope.times(from))));
      height = height.plus(slope.times(width));
    }
  }

  private Rational heightAt(List<Integer> corners, int k) {
    double before = k == 0 ? 0 : spread(corners.get(k - 1), corners.get(k)).above;
    double after = k + 1 == corners.size() ? 0 : spread(corners.get(k), corners.get(k + 1)).above;
    return Decimals.up(
        times[corners.get(k) * SAMPLES] + Math.max(before, after) - 1e-9, Decimals.MILLISECOND);
  }

  /** The cuts at which its slope falls. Between them it is the largest of its lines. */
  List<Integer> bends() {
    return bends;
  }

  /** Its lines between two cuts. */
  List<LinearExpression> between(int from, int to) {
    return List.copyOf(lines.subMap(lines.floorKey(from), to).values());
  }
}
