package org.railsched.engine;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The least energy of a short train from rest to rest, by Newton's method on a barrier function.
 * With a constant greatest force and no linear resistance, the problem is convex in the squares of
 * the speeds, so this finds its true minimum. All is for one kilogram.
 */
final class ConvexDriving {
  private static final int STAGES = 150;

  /** The resistance is {@code rolling + air * v * v}. */
  record Vehicle(
      double pull,
      double braking,
      double rolling,
      double air,
      double efficiency,
      double recovery) {}

  /** A driving, in seconds and joules. */
  record Outcome(double seconds, double energy) {}

  private final Vehicle vehicle;
  private final double stride;
  private final double[] limits = new double[STAGES + 1];
  private final double[] drags = new double[STAGES];

  /** The limit and the gradient are by distance, and change only at whole stages. */
  ConvexDriving(
      Vehicle vehicle, double metres, DoubleUnaryOperator limit, DoubleUnaryOperator gradient) {
    this.vehicle = vehicle;
    stride = metres / STAGES;
    Arrays.fill(limits, Double.POSITIVE_INFINITY);
    for (int i = 0; i < STAGES; i++) {
      double middle = (i + 0.5) * stride;
      drags[i] = vehicle.rolling + 9.80665 * gradient.applyAsDouble(middle);
      limits[i + 1] = Math.pow(limit.applyAsDouble(middle), 2);
      limits[i] = Math.min(limits[i], limits[i + 1]);
    }
  }

  /** The driving for which energy plus this price for each second is least. */
  Outcome at(double price) {
    double[] squares = new double[STAGES + 1];
    Arrays.fill(squares, 1, STAGES, 0.1);
    for (double softness = 100; softness > 1e-5; softness /= 5) {
      int steps = 0;
      while (steps < 60 && improve(squares, price, softness)) {
        steps++;
      }
    }
    double seconds = 0;
    double energy = 0;
    for (int i = 0; i < STAGES; i++) {
      seconds += seconds(squares, i);
      energy +=
          Math.max(work(squares, i) / vehicle.efficiency, work(squares, i) * vehicle.recovery);
    }
    return new Outcome(seconds, energy);
  }

  private double work(double[] squares, int stage) {
    double air = vehicle.air * (squares[stage] + squares[stage + 1]) / 2;
    return (squares[stage + 1] - squares[stage]) / 2 + (drags[stage] + air) * stride;
  }

  private double seconds(double[] squares, int stage) {
    return 2 * stride / (Math.sqrt(squares[stage]) + Math.sqrt(squares[stage + 1]));
  }

  private double spareBraking(double[] squares, int stage) {
    return squares[stage + 1] - squares[stage] + 2 * vehicle.braking * stride;
  }

  /** Not a number outside the limits. */
  private double cost(double[] squares, double price, double softness) {
    double sum = 0;
    for (int i = 0; i < STAGES; i++) {
      double work = work(squares, i);
      double positive = (work + Math.sqrt(work * work + softness * softness)) / 2;
      double[] room = {
        vehicle.pull * stride - work, spareBraking(squares, i), limits[i] - squares[i]
      };
      if (room[0] <= 0 || room[1] <= 0 || room[2] <= 0) {
        return Double.NaN;
      }
      sum += price * seconds(squares, i) + work * vehicle.recovery + positive * loss();
      sum -= softness * Math.log(room[0] * room[1] * room[2]);
    }
    return sum;
  }

  private double loss() {
    return 1 / vehicle.efficiency - vehicle.recovery;
  }

  /** Returns whether the step gained anything to speak of. */
  private boolean improve(double[] squares, double price, double softness) {
    Slopes slopes = new Slopes();
    double air = vehicle.air * stride / 2;
    for (int i = 0; i < STAGES; i++) {
      double work = work(squares, i);
      double root = Math.sqrt(work * work + softness * softness);
      double spare = vehicle.pull * stride - work;
      slopes.add(
          i,
          air - 0.5,
          air + 0.5,
          vehicle.recovery + loss() * (1 + work / root) / 2 + softness / spare,
          loss() * softness * softness / (2 * root * root * root) + softness / (spare * spare));
      double braking = spareBraking(squares, i);
      slopes.add(i, -1, 1, -softness / braking, softness / (braking * braking));
      double below = limits[i] - squares[i];
      slopes.add(i, 1, 0, softness / below, softness / (below * below));
      double from = Math.sqrt(squares[i]);
      double to = Math.sqrt(squares[i + 1]);
      double saving = price * seconds(squares, i) / (from + to);
      double first = i == 0 ? 0 : 0.5 / from;
      double second = i == STAGES - 1 ? 0 : 0.5 / to;
      slopes.add(i, first, second, -saving, 2 * saving / (from + to));
      slopes.add(i, first, 0, 0, 2 * saving * first);
      slopes.add(i, 0, second, 0, 2 * saving * second);
    }
    double[] step = slopes.step();
    double before = cost(squares, price, softness);
    for (double share = 1; share > 1e-9; share /= 2) {
      double[] next = squares.clone();
      for (int i = 1; i < STAGES; i++) {
        next[i] -= share * step[i];
      }
      double after = cost(next, price, softness);
      if (after < before) {
        System.arraycopy(next, 0, squares, 0, next.length);
        return before - after > softness / 100;
      }
    }
    return false;
  }

  /** The first and second derivatives of a sum whose terms each depend on two neighbours. */
  private static final class Slopes {
    private final double[] gradient = new double[STAGES + 1];
    private final double[] diagonal = new double[STAGES + 1];
    private final double[] beside = new double[STAGES + 1];

    /** A term with this slope and bend in {@code first * x[i] + second * x[i + 1]}. */
    void add(int i, double first, double second, double slope, double bend) {
      gradient[i] += slope * first;
      gradient[i + 1] += slope * second;
      diagonal[i] += bend * first * first;
      diagonal[i + 1] += bend * second * second;
      beside[i] += bend * first * second;
    }

    /** By Gaussian elimination, with both ends held. */
    double[] step() {
      for (int i = 2; i < STAGES; i++) {
        double factor = beside[i - 1] / diagonal[i - 1];
        diagonal[i] -= factor * beside[i - 1];
        gradient[i] -= factor * gradient[i - 1];
      }
      double[] step = new double[STAGES + 1];
      for (int i = STAGES - 1; i > 0; i--) {
        step[i] = (gradient[i] - beside[i] * step[i + 1]) / diagonal[i];
      }
      return step;
    }
  }
}
