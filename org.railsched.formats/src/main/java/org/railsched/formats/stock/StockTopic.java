package org.railsched.formats.stock;

import org.railsched.formats.importing.ImportWarnings;
import org.railsched.formats.importing.ImportWarnings.Bearing;

/** What reading rolling stock may leave out or assume. */
enum StockTopic implements ImportWarnings.Topic {
  ASSUMED_BRAKING(
      Bearing.TIMES,
      "no a_braking is given, so 0.375m/s2 was assumed with passengers, and 0.225m/s2 without"),
  ASSUMED_ROTATING(
      Bearing.TIMES,
      "no rotation_mass is given, so 1.09 was assumed for a powered vehicle, and 1.06 for another"),
  NO_RESISTANCE(
      Bearing.TIMES, "its base_resistance or air_resistance is not given, and was taken as 0"),
  LOW_RESISTANCE(
      Bearing.TIMES,
      "its resistance at rest is under 0.1 per mille of its weight; A, B and C must be in newtons for the whole train"),
  WAGON_ROLLING(
      Bearing.TIMES,
      "its rolling_resistance was left out, since the formula for freight wagons has none"),
  NO_SPEED(Bearing.TIMES, "no speed_limit is given, so it does not limit its train's speed"),
  SEVERAL_UNITS(Bearing.TIMES, "it has several powered vehicles, and all were taken to pull"),
  SHORT_CURVE(
      Bearing.TIMES,
      "its tractive effort does not reach from rest to its top speed, and was taken as level beyond its ends"),
  OTHER_CURVES(
      Bearing.TIMES,
      "only the default curve of its default mode was taken, of several curves of tractive effort"),
  GREATEST_BRAKING(
      Bearing.TIMES, "its gamma is the most that it can brake, and was taken as its constant rate"),
  COMFORT(
      Bearing.TIMES,
      "its comfort_acceleration and its start-up were left out; add 'acceleration' to the type for a cap"),
  OTHER_VERSION(Bearing.DETAIL, "read as version 2022.05, which it does not say that it is"),
  UNUSED(Bearing.DETAIL, "left out, since it is in no train");

  private final Bearing bearing;
  private final String message;

  StockTopic(Bearing bearing, String message) {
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
