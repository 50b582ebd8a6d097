package org.railsched.formats.gtfs;

import org.railsched.formats.importing.ImportWarnings;
import org.railsched.formats.importing.ImportWarnings.Bearing;

/** What reading a feed may leave out or assume. */
enum GtfsTopic implements ImportWarnings.Topic {
  LIGHTER_RAIL(
      Bearing.ROUTES, "left out, as it is another kind of railway than the rest; --route takes it"),
  ON_DEMAND(Bearing.ROUTES, "serves an area on demand, and that part of it was left out"),
  NO_CALENDAR(Bearing.ROUTES, "left out, as no calendar says when its service runs"),
  UNKNOWN_TRIP(Bearing.ROUTES, "not in trips.txt, so this row and any like it were left out"),
  MISSING_PARENT(Bearing.ROUTES, "its parent_station is not in the feed, so it stands for itself"),
  SAME_NAME(Bearing.DETAIL, "taken as one station with a stop of the same name close by"),
  HEADWAY_ONLY(
      Bearing.TIMES, "has a headway but no exact times, so it runs at exactly that headway");

  private final Bearing bearing;
  private final String message;

  GtfsTopic(Bearing bearing, String message) {
    this.bearing = bearing;
    this.message = message;
  }

  @Override
  public Bearing bearing() {
    return bearing;
  }

  @Override
  public String message() {
    return message;
  }
}
