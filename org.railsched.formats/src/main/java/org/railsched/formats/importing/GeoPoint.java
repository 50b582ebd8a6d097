package org.railsched.formats.importing;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** A point on the Earth, which is taken as a sphere of its mean radius. In degrees. */
public record GeoPoint(double latitude, double longitude) {
  public static final double METRES_PER_DEGREE = Math.toRadians(6_371_008.8);

  /** Along the great circle, by the haversine formula. */
  public double metresTo(GeoPoint other) {
    double north = Math.sin(Math.toRadians(other.latitude - latitude) / 2);
    double east = Math.sin(Math.toRadians(other.longitude - longitude) / 2);
    double haversine = north * north + narrowing() * other.narrowing() * east * east;
    return Math.toDegrees(2 * Math.asin(Math.min(1, Math.sqrt(haversine)))) * METRES_PER_DEGREE;
  }

  /** How much shorter a degree of longitude is here than at the equator. */
  public double narrowing() {
    return Math.cos(Math.toRadians(latitude));
  }

  private double eastTo(GeoPoint other) {
    return Math.IEEEremainder(other.longitude - longitude, 360) * narrowing();
  }

  /** Towards a point close by, in degrees from north through east. */
  public double bearingTo(GeoPoint other) {
    return Math.toDegrees(Math.atan2(eastTo(other), other.latitude - latitude));
  }

  /** How far along a line the foot of the perpendicular is: from 0 to 1 if it is on the line. */
  public double shareOf(GeoPoint from, GeoPoint to) {
    double east = from.eastTo(to);
    double north = to.latitude - from.latitude;
    double square = east * east + north * north;
    return square == 0
        ? 0
        : (from.eastTo(this) * east + (latitude - from.latitude) * north) / square;
  }

  public GeoPoint towards(GeoPoint other, double share) {
    return new GeoPoint(
        latitude + share * (other.latitude - latitude),
        longitude + share * Math.IEEEremainder(other.longitude - longitude, 360));
  }

  /** The middle of the box round some points. */
  public static GeoPoint centre(List<GeoPoint> points) {
    DoubleSummaryStatistics north =
        points.stream().mapToDouble(GeoPoint::latitude).summaryStatistics();
    DoubleSummaryStatistics east =
        points.stream().mapToDouble(GeoPoint::longitude).summaryStatistics();
    return new GeoPoint((north.getMin() + north.getMax()) / 2, (east.getMin() + east.getMax()) / 2);
  }
}
