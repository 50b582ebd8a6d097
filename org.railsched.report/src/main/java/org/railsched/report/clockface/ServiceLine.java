package org.railsched.report.clockface;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.Workings;
import org.railsched.model.schedule.Schedule;
import org.railsched.report.MadeRuns;
import org.railsched.report.timetable.Journey;
import org.railsched.report.timetable.RunCourse;
import org.railsched.report.timetable.TimingPoint;

/**
 * An endless train's journey, and if there is one, a journey back past the same stations at the
 * same interval. A netgraph draws them as one line.
 */
public record ServiceLine(List<Journey> journeys) {
  /** The longest first. A train that takes turns over routes is shown on its first. */
  public static List<ServiceLine> of(Railway railway, Schedule schedule) {
    MadeRuns made = new MadeRuns(railway, schedule);
    List<Journey> open =
        RunCourse.ofFirstRuns(railway, schedule).stream()
            .filter(course -> course.train().service().endless())
            .filter(course -> course.run() == made.of(course.train()).get(0))
            .flatMap(course -> Journey.of(course).stream())
            .sorted(Comparator.comparingInt(journey -> -journey.timed().size()))
            .collect(Collectors.toCollection(ArrayList::new));
    Workings workings = railway.workings();
    List<ServiceLine> lines = new ArrayList<>();
    while (!open.isEmpty()) {
      Journey out = open.remove(0);
      Train train = out.itinerary().train();
      List<Train> working = workings.of(train.name());
      List<String> reversed = new ArrayList<>(stations(out));
      Collections.reverse(reversed);
      Optional<Journey> back =
          open.stream()
              .filter(
                  other ->
                      other
                          .itinerary()
                          .train()
                          .service()
                          .interval()
                          .equals(train.service().interval()))
              .filter(other -> stations(other).equals(reversed))
              .min(Comparator.comparing(other -> !working.contains(other.itinerary().train())));
      back.ifPresent(open::remove);
      lines.add(new ServiceLine(Stream.concat(Stream.of(out), back.stream()).toList()));
    }
    return lines;
  }

  /** The names of the places and nodes that a timetable lists for a journey. */
  public static List<String> stations(Journey journey) {
    return journey.waypoints().stream().map(TimingPoint::name).toList();
  }

  /** That of the first journey. */
  public Train train() {
    return journeys.get(0).itinerary().train();
  }
}
