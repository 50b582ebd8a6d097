package org.railsched.model.dynamics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The least energy of a run against its running time, which does not count its stops.
 *
 * @param points by rising time, from the quickest run on; the curve is convex
 * @param run where the schedule's own run lies
 */
public record EnergyCurve(List<Point> points, Point run) {
  private static final int RUNGS = 12;
  private static final double CLOSENESS = 0.04;

  public EnergyCurve {
    points = List.copyOf(points);
  }

  /** In seconds and kWh. */
  public record Point(double seconds, double energy) {
    private Point plus(Point other) {
      return new Point(seconds + other.seconds, energy + other.energy);
    }

    private Point minus(Point other) {
      return new Point(seconds - other.seconds, energy - other.energy);
    }

    private double slope() {
      return energy / seconds;
    }

    private Point slowed(double factor) {
      return new Point(seconds * factor, energy);
    }
  }

  /**
   * Each further second goes to the leg on which it saves the most. All times are then multiplied
   * by the factor.
   */
  public static EnergyCurve of(List<Leg> legs, double economy, double factor, Point run) {
    Point at = new Point(0, 0);
    List<Point> changes = new ArrayList<>();
    for (Leg leg : legs) {
      List<Driving> corners = cornersOf(leg, economy, () -> {});
      at = at.plus(pointOf(corners.get(0)));
      for (int i = 1; i < corners.size(); i++) {
        changes.add(pointOf(corners.get(i)).minus(pointOf(corners.get(i - 1))));
      }
    }
    changes.sort(Comparator.comparing(Point::slope));
    List<Point> points = new ArrayList<>(List.of(at.slowed(factor)));
    for (Point change : changes) {
      at = at.plus(change);
      points.add(at.slowed(factor));
    }
    return new EnergyCurve(points, run.slowed(factor));
  }

  /**
   * Drivings of one leg, by rising time, of which each saves less for a second than the one before.
   */
  public static List<Driving> cornersOf(Leg leg, double economy, Runnable checkpoint) {
    List<Driving> hull = new ArrayList<>();
    List<Driving> drivings = new ArrayList<>(leg.ladder(economy, RUNGS, CLOSENESS, checkpoint));
    drivings.add(leg.within(leg.quickest().seconds() * (1 + economy), Leg.FINE, checkpoint));
    for (Driving next : Driving.rising(drivings)) {
      while (hull.size() > 1
          && slope(hull.get(hull.size() - 2), hull.get(hull.size() - 1))
              >= slope(hull.get(hull.size() - 1), next)) {
        hull.remove(hull.size() - 1);
      }
      if (hull.isEmpty() || next.energy() < hull.get(hull.size() - 1).energy()) {
        hull.add(next);
      }
    }
    return hull;
  }

  /** In kWh for each second. */
  public static double slope(Driving quicker, Driving slower) {
    return pointOf(slower).minus(pointOf(quicker)).slope();
  }

  private static Point pointOf(Driving driving) {
    return new Point(driving.seconds(), driving.energy());
  }
}
