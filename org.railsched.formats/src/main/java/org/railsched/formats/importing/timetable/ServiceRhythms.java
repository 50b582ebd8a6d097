package org.railsched.formats.importing.timetable;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.railsched.formats.importing.ImportWarnings;
import org.railsched.formats.importing.timetable.trip.TimetableClock;
import org.railsched.formats.importing.timetable.trip.TimetableTopic;
import org.railsched.formats.importing.timetable.trip.TripCall;
import org.railsched.formats.importing.timetable.trip.TripStation;

/**
 * Finds services that cannot both stay evenly spaced. One every 7 and one every 8 minutes pass
 * through each other's times however they are shifted, so one would have to wait until the other
 * has ended.
 */
final class ServiceRhythms {
  /** The gaps between two services repeat at the common divisor of their intervals. */
  private static final long LEAST_COMMON_BEAT = 5 * TimetableClock.MINUTE;

  /** A service at a station, from its first run to its last. */
  private record Presence(TripStation station, String route, long interval, long from, long until) {
    boolean driftsThrough(Presence other) {
      long beat = BigInteger.valueOf(interval).gcd(BigInteger.valueOf(other.interval)).longValue();
      // A route's two directions overlap briefly where its interval changes.
      return !route.equals(other.route)
          && from <= other.until
          && other.from <= until
          && beat < Math.min(LEAST_COMMON_BEAT, Math.min(interval, other.interval));
    }
  }

  private ServiceRhythms() {}

  /** Both become trips of their own: a frequent service that cannot give way leaves no gap. */
  static List<EvenService> keptInStep(List<EvenService> services, ImportWarnings notes) {
    Map<TripStation, List<Presence>> all =
        services.stream()
            .flatMap(service -> presences(service).stream())
            .collect(Collectors.groupingBy(Presence::station));
    List<EvenService> kept = new ArrayList<>();
    for (EvenService service : services) {
      if (presences(service).stream()
          .anyMatch(one -> all.get(one.station).stream().anyMatch(one::driftsThrough))) {
        notes.add(TimetableTopic.OUT_OF_STEP, service.first().origin());
        kept.addAll(EvenService.apart(service.runs()));
      } else {
        kept.add(service);
      }
    }
    return kept;
  }

  private static List<Presence> presences(EvenService service) {
    int later = service.runs().size() - 1;
    return service.first().calls().stream()
        .filter(call -> later > 0)
        .filter(TripCall::isTimed)
        .map(
            call ->
                new Presence(
                    call.station(),
                    service.first().kind().name(),
                    service.interval(),
                    call.first().orElseThrow(),
                    call.last().orElseThrow() + later * service.interval()))
        .toList();
  }
}
