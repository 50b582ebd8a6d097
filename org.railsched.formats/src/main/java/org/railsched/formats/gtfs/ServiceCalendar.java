package org.railsched.formats.gtfs;

import java.io.IOException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.railsched.formats.importing.csv.CsvRow;

/** Which services run on one day, by their weekly pattern and its exceptions. */
final class ServiceCalendar {
  private static final int ADDED = 1;
  private static final int REMOVED = 2;

  private final Optional<LocalDate> day;
  private final Map<String, Boolean> running = new HashMap<>();
  private LocalDate first = LocalDate.MAX;
  private LocalDate last = LocalDate.MIN;

  /** Without a day nothing runs, but the calendar still tells its {@link #extent}. */
  ServiceCalendar(Feed feed, Optional<LocalDate> day) throws IOException {
    this.day = day;
    feed.read(Feed.Table.CALENDAR, this::weekly);
    feed.read(Feed.Table.CALENDAR_DATES, this::exception);
  }

  private void weekly(CsvRow row) {
    LocalDate start = cover(Feed.date(row, "start_date"));
    LocalDate end = cover(Feed.date(row, "end_date"));
    boolean runs =
        day.filter(date -> !date.isBefore(start) && !date.isAfter(end))
            .map(date -> date.getDayOfWeek().name().toLowerCase(Locale.ROOT))
            .filter(
                weekday -> !row.required(weekday).isEmpty() && Feed.choice(row, weekday, 1) == 1)
            .isPresent();
    running.merge(row.required("service_id"), runs, Boolean::logicalOr);
  }

  private void exception(CsvRow row) {
    LocalDate date = Feed.date(row, "date");
    long type = row.count("exception_type");
    if (type == ADDED) {
      cover(date);
    } else if (type != REMOVED) {
      throw row.badValue("exception_type", "1 or 2");
    }
    if (day.equals(Optional.of(date))) {
      running.put(row.required("service_id"), type == ADDED);
    } else {
      running.putIfAbsent(row.required("service_id"), false);
    }
  }

  private LocalDate cover(LocalDate date) {
    first = date.isBefore(first) ? date : first;
    last = date.isAfter(last) ? date : last;
    return date;
  }

  boolean knows(String service) {
    return running.containsKey(service);
  }

  boolean runs(String service) {
    return running.getOrDefault(service, false);
  }

  /** The days that it covers, for a message. */
  String extent() {
    return first.isAfter(last)
        ? "the feed's calendar has no days"
        : "the feed's calendar goes from " + first + " to " + last;
  }
}
