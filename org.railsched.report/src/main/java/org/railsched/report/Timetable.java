package org.railsched.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.railsched.model.Place;
import org.railsched.model.Railway;
import org.railsched.model.Service;
import org.railsched.model.Train;
import org.railsched.model.Unit;
import org.railsched.model.ValueText;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.Schedule;

/** The times of one schedule, written alike so that they line up in a column. */
public final class Timetable {
  public static final String ROUNDING_NOTE =
      QuantityText.ROUNDED + " marks a rounded time; the JSON result has the exact ones.";

  private final QuantityText quantities;
  private final Map<String, Rational> valuation;
  private final List<Rational> times;
  private final boolean withSeconds;

  public Timetable(QuantityText quantities, Schedule schedule) {
    this.quantities = quantities;
    this.valuation = schedule.valuation();
    this.times = schedule.runs().stream().flatMap(Timetable::timesOf).toList();
    this.withSeconds =
        quantities.momentUnit() == Unit.CLOCK
            && times.stream().anyMatch(time -> !time.dividedBy(Unit.MINUTE.size()).isWhole());
  }

  private static Stream<Rational> timesOf(Schedule.Run run) {
    return Stream.concat(
        run.calls().stream()
            .flatMap(call -> Stream.concat(call.arrival().stream(), call.departure().stream())),
        run.stops().stream().flatMap(stop -> Stream.of(stop.arrival(), stop.departure())));
  }

  /** As a constraint names it: {@code local[3]}, or only the name if the train runs once. */
  public static String runName(Railway railway, Train train, int run) {
    return train.name() + (railway.runsOf(train) > 1 ? "[" + run + "]" : "");
  }

  /** What a track is called beside its place's name: {@code 2} for {@code "Linden 2"}. */
  public static String trackName(Place place, String track) {
    String lead = place.name() + " ";
    boolean allBeginSo =
        place.tracks().stream().allMatch(any -> any.startsWith(lead) && !any.equals(lead));
    // The variants of a track are one track to a planner.
    String plain = track.replaceFirst(" #\\d+$", "");
    String name = place.tracks().contains(plain) ? plain : track;
    return allBeginSo ? name.substring(lead.length()) : name;
  }

  /** Such as {@code runs 18 times, every 1h}, for the number of runs that are made. */
  public String repeats(Service service, int runs) {
    if (!service.endless() && runs == 1) {
      return "runs once";
    }
    if (!service.inStep()) {
      return "runs " + runs + " times";
    }
    return "runs %severy %s%s"
        .formatted(
            service.endless() ? "" : runs + " times, ",
            quantities.delay(service.interval().valueAt(valuation)),
            service.routes() > 1 ? ", over " + service.routes() + " routes in turn" : "");
  }

  /**
   * The name of a service's first run on a route: the train's, if that is its only route and its
   * first run.
   */
  public static String routeName(Train train, int run) {
    return train.name() + (train.service().routes() > 1 || run > 1 ? "[" + run + "]" : "");
  }

  /** An arrival or departure; nothing where there is none. */
  public String cell(Optional<Rational> time) {
    if (time.isEmpty()) {
      return "";
    }
    return withSeconds
        ? (time.get().isWhole() ? "" : QuantityText.ROUNDED)
            + ValueText.clockWithSeconds(ValueText.rounded(time.get(), 0))
        : quantities.moment(time.get());
  }

  /** Whether some cell needs the {@link #ROUNDING_NOTE}. */
  public boolean isRounded() {
    return times.stream()
        .anyMatch(time -> quantities.moment(time).startsWith(QuantityText.ROUNDED));
  }
}
