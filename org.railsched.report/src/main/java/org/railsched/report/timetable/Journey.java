package org.railsched.report.timetable;

import java.util.ArrayList;
import java.util.List;

/**
 * The part of a run from its start or a reversal to the next reversal or its end.
 *
 * @param timed the indexes of the waypoints that a timetable lists
 */
public record Journey(RunCourse itinerary, List<Integer> timed) {
  public Journey {
    timed = List.copyOf(timed);
  }

  public static List<Journey> of(RunCourse itinerary) {
    List<Journey> journeys = new ArrayList<>();
    List<Integer> timed = new ArrayList<>();
    List<TimingPoint> waypoints = itinerary.waypoints();
    for (int i = 0; i < waypoints.size(); i++) {
      TimingPoint waypoint = waypoints.get(i);
      if (waypoint.timed()) {
        timed.add(i);
      }
      boolean ends = waypoint.halt() == TimingPoint.Halt.REVERSES || i == waypoints.size() - 1;
      if (ends && timed.size() > 1) {
        journeys.add(new Journey(itinerary, timed));
        timed = new ArrayList<>(List.of(i));
      }
    }
    return journeys;
  }

  public List<TimingPoint> waypoints() {
    return timed.stream().map(itinerary.waypoints()::get).toList();
  }
}
