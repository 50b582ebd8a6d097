package org.railsched.report.html;

import java.util.List;

/** A schedule apart from its times, as {@code Sheet} in {@code types.d.ts} describes it. */
record SheetData(
    List<WayData> ways,
    List<DirectionData> directions,
    List<List<Integer>> closures,
    String missing) {
  record WayData(
      int train,
      int route,
      int interval,
      List<Integer> later,
      List<WaypointData> waypoints,
      List<List<Integer>> holds,
      ProfileData profile) {}

  record WaypointData(
      int point,
      Boolean isPlace,
      Integer segment,
      int arrival,
      int departure,
      String halt,
      Integer crossing,
      Boolean timed) {}

  record DirectionData(List<Integer> points, int busiest, List<JourneyData> journeys) {}

  record JourneyData(int train, int route, List<Integer> waypoints) {}
}
