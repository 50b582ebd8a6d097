package org.railsched.formats.importing.network;

import org.railsched.formats.importing.ImportWarnings;
import org.railsched.formats.importing.ImportWarnings.Bearing;

/** What may have to be assumed on the way from tracks to a network, whatever the format. */
public enum NetworkTopic implements ImportWarnings.Topic {
  MACROSCOPIC(
      Bearing.ROUTES,
      "no track layout is given, so the sides were assumed from the lines' directions"),
  STATION_TRACKS(
      Bearing.ROUTES,
      "its tracks are not given, so one for each line was assumed, and at least two"),
  STATION_LENGTH(
      Bearing.ROUTES,
      "the length of its tracks is not given, so up to 400 m was taken from the lines"),
  NO_LINE(Bearing.ROUTES, "left out, since no line leads to it"),
  LOOSE_END(
      Bearing.ROUTES, "an end with no connection, open end or buffer stop was made a boundary"),
  SINGLE_SLIP(
      Bearing.ROUTES, "not every way in leads to every way out, so it became several nodes"),
  RINGS(
      Bearing.ROUTES,
      "on a ring with too many routes, so the network has a 'detour' that keeps trains near their shortest"),
  IN_LINE(Bearing.ROUTES, "no track of its place, since it lies in line with another of them"),
  NO_ROOM(Bearing.ROUTES, "no track of a place, since another place lies at the same point"),
  UNSIGNALLED(
      Bearing.TIMES, "it has no main signal, so its stations were taken as the limits of blocks"),
  LONG_BLOCK(
      Bearing.TIMES, "a block is over 15 km long and holds one train; signals may be missing"),
  NO_SPEED(
      Bearing.TIMES,
      "no speed limit is known, so each train that runs there needs a speed of its own"),
  PARTIAL_SPEED(
      Bearing.TIMES, "where part of a section has no speed limit, its highest limit was assumed"),
  PLATFORM_SPEED(
      Bearing.TIMES, "the limit changes along this track of a place, so the lowest was taken"),
  SPEED_BY_DIRECTION(
      Bearing.TIMES, "where the limit depends on the direction, the lower was taken"),
  PARTIAL_GRADIENT(Bearing.TIMES, "where no gradient is given, it was taken as level"),
  PLATFORM_GRADIENT(
      Bearing.DETAIL, "the gradient changes along this track of a place, so the mean was taken"),
  BOUNDARY_GRADIENT(
      Bearing.DETAIL,
      "the gradient changes within 1 km of a boundary, where trains start, so the segment's mean was taken"),
  MERGED(Bearing.DETAIL, "shares the node of a switch, station, signal or end close by"),
  LOOP(
      Bearing.DETAIL,
      "a loop was divided in the middle, since a segment joins two different nodes");

  private final Bearing bearing;
  private final String message;

  NetworkTopic(Bearing bearing, String message) {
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
