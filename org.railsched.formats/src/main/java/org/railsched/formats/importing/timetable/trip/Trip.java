package org.railsched.formats.importing.timetable.trip;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import org.railsched.formats.importing.Origin;

/** One run of a train. Calls that follow each other at one station become one. */
public record Trip(Origin origin, Kind kind, List<TripCall> calls) {
  /** The most calls of all trips together. A .rail file could hardly hold their wishes. */
  public static final int MOST_CALLS = 50_000;

  /**
   * What trips of one route or formation share, which becomes a type.
   *
   * @param length in metres
   * @param speed in km/h
   */
  public record Kind(String name, Optional<BigDecimal> length, Optional<BigDecimal> speed) {}

  public Trip {
    List<TripCall> joined = new ArrayList<>();
    for (TripCall call : calls) {
      int last = joined.size() - 1;
      if (last >= 0 && joined.get(last).station().equals(call.station())) {
        joined.set(last, joined.get(last).joinedTo(call));
      } else {
        joined.add(call);
      }
    }
    calls = List.copyOf(joined);
  }

  public Trip with(List<TripCall> others) {
    return new Trip(origin, kind, others);
  }

  public Trip later(long span) {
    return with(calls.stream().map(call -> call.later(span)).toList());
  }

  public List<TripStation> stations() {
    return calls.stream().map(TripCall::station).toList();
  }

  public boolean isTimed() {
    return calls.stream().anyMatch(TripCall::isTimed);
  }

  /** Its first published departure, for a trip that {@link #isTimed}. */
  public long start() {
    return calls.stream().flatMapToLong(call -> call.last().stream()).findFirst().orElseThrow();
  }

  /**
   * When it leaves each call, for a trip that {@link #isTimed}: as published, or else interpolated.
   *
   * @param usual the usual time from the call with an index to the next, above 0
   */
  public long[] departures(IntToLongFunction usual) {
    long[] along = new long[calls.size()];
    for (int i = 1; i < along.length; i++) {
      along[i] = along[i - 1] + usual.applyAsLong(i - 1);
    }
    long[] times = new long[along.length];
    int known = -1;
    for (int i = 0; i < times.length; i++) {
      if (calls.get(i).isTimed()) {
        long arrival = calls.get(i).first().orElseThrow();
        double pace = known < 0 ? 1 : (double) (arrival - times[known]) / (along[i] - along[known]);
        for (int between = known + 1; between < i; between++) {
          times[between] = arrival - Math.round(pace * (along[i] - along[between]));
        }
        times[i] = calls.get(i).last().orElseThrow();
        known = i;
      }
    }
    for (int i = known + 1; i < times.length; i++) {
      times[i] = times[known] + along[i] - along[known];
    }
    return times;
  }
}
